import type { Writable } from 'node:stream';
import { DurationError, escapeControls } from '../core/errors.js';
import { inFlagTerms, readFlags } from './flags.js';
import { HELP } from './help.js';
import { Results } from './results.js';
import { OutputQueue } from './output-queue.js';
import { records, separatorOf } from './records.js';

/** What the command needs from its process. */
export interface Host {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Writable;
  readonly stderr: Writable;
  version(): string;
}

const BAD_INPUT = 1;
const BAD_USAGE = 2;

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const { stdout, stderr } = host;
  const output = new OutputQueue();
  const out = (text: string): void => output.add(stdout, text);
  const err = (text: string): void => output.add(stderr, text);
  let results: Results | undefined;
  // A failed write also reaches `flush`, which deals with it.
  for (const stream of [stdout, stderr]) stream.on('error', (): void => undefined);
  try {
    const { flags, inputs } = readFlags(args);
    if (flags.help || flags.version) {
      out(`${flags.help ? HELP : host.version()}\n`);
    } else {
      const separator = separatorOf(flags.split);
      results = new Results(flags, { out, err });
      if (inputs.length && inputs.join() !== '-') {
        for (const input of inputs) results.addArgument(input);
      } else {
        if (host.stdin.isTTY) stderr.write('Type one duration on each line, or try --help.\n');
        for await (const batch of records(host.stdin, separator)) {
          for (const record of batch) results.addRecord(record);
          await output.flush();
        }
      }
      results.finish();
    }
    await output.flush();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EPIPE') {
      const isUsage = error instanceof DurationError;
      const text = isUsage
        ? `${escapeControls(inFlagTerms(message))}\nTry nanospan --help.`
        : escapeControls(message);
      stderr.write(`nanospan: ${text}\n`);
      return isUsage ? BAD_USAGE : BAD_INPUT;
    }
  }
  return results?.failed ? BAD_INPUT : 0;
}

import type { Writable } from 'node:stream';
import { DurationError, escapeControls, fail, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { addArguments, adviceForFile } from './arguments.js';
import { createConverter } from './converter.js';
import { DecodedInput } from './encodings.js';
import { type Flags, HELP, readFlags } from './flags.js';
import { addLines } from './lines.js';
import { OutputQueue } from './output.js';
import { records, separatorOf } from './records.js';
import { Results } from './results.js';

/** What the command needs from its process. */
export interface Host {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Writable;
  readonly stderr: Writable;
  version(): string;
  exists(this: void, path: string): boolean;
}

const BAD_INPUT = 1;
const BAD_USAGE = 2;

const GUESSED_ENCODING =
  'nanospan: the input is not UTF-8, and was read as Windows-1252; if its letters look wrong, save it as UTF-8\n';

function checkColumn(flags: Flags, argument: string | undefined, host: Host): void {
  const { column, split } = flags;
  const forTable = (['all-rows', 'skip-rows'] as const).find((flag) => flag in flags);
  if (column === undefined && forTable) {
    fail('invalid-argument', `--${forTable} is for a table; leave it out, or pass --column NAME`);
  }
  if (column === undefined) return;
  if (/^(?:\s*|0+|-\d+)$/.test(column)) invalid('--column', 'a header, or a number from 1', column);
  if (split !== undefined) {
    fail('invalid-argument', '--column finds the delimiter itself; leave out --split');
  }
  if (argument === undefined) return;
  const remedy = 'leave it out, or quote a header that has spaces';
  fail(
    'invalid-argument',
    adviceForFile(argument, host.exists, true) ??
      `--column reads standard input, not ${quote(argument)}; ${remedy}`,
  );
}

/** One run of the command. It keeps what the exit status and the last messages depend on. */
class Command {
  #results: Results | undefined;
  #input: DecodedInput | undefined;
  readonly #output: OutputQueue;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    this.#output = new OutputQueue(host.stdout, host.stderr);
  }

  async run(args: readonly string[]): Promise<number> {
    try {
      const { flags, inputs } = readFlags(args);
      if (flags.help) this.#output.out(`${HELP}\n`);
      else if (flags.version) this.#output.out(`${this.#host.version()}\n`);
      else await this.#convert(flags, inputs.join() === '-' ? [] : inputs);
      if (this.#results?.failed && this.#input?.hasGuessed) this.#output.err(GUESSED_ENCODING);
      await this.#output.flush();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') return this.#stop(error as Error);
    }
    return this.#results?.failed ? BAD_INPUT : 0;
  }

  async #convert(flags: Flags, inputs: readonly string[]): Promise<void> {
    const host = this.#host;
    const { column, split } = flags;
    checkColumn(flags, inputs[0], host);
    const separator = separatorOf(split);
    const converter = createConverter(flags);
    const results = new Results(flags, converter, this.#output);
    this.#results = results;
    if (inputs.length) {
      addArguments(inputs, results, host.exists);
    } else {
      const wanted =
        column === undefined ? 'Type one duration on each line' : 'Paste a table and end the input';
      if (host.stdin.isTTY) host.stderr.write(`${wanted}, or try --help.\n`);
      const input = new DecodedInput(host.stdin);
      this.#input = input;
      const kind = split === undefined ? 'line' : 'record';
      if (column === undefined) {
        await addLines(records(input, separator), kind, results);
      } else {
        // Loaded here, so that every other run starts without it.
        const { addColumn } = await import('./table/table.js');
        await addColumn(input, column, results);
      }
    }
    results.finish();
  }

  async #stop(error: Error): Promise<number> {
    const isUsage = error instanceof DurationError;
    this.#results?.countUntold();
    this.#output.err(`nanospan: ${escapeControls(error.message)}\n`);
    if (this.#input?.hasGuessed) this.#output.err(GUESSED_ENCODING);
    if (isUsage) this.#output.err('Try nanospan --help.\n');
    // There is nowhere left to report a write that fails now.
    await this.#output.flush().catch(() => undefined);
    return isUsage ? BAD_USAGE : BAD_INPUT;
  }
}

/** Runs the command, and gives its exit status. */
export function run(args: readonly string[], host: Host): Promise<number> {
  // A failed write also reaches `flush`, which deals with it.
  for (const stream of [host.stdout, host.stderr]) stream.on('error', () => undefined);
  return new Command(host).run(args);
}

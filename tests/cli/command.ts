import { Readable, Writable } from 'node:stream';
import fc from 'fast-check';
import { run } from '../../src/cli/run.js';
import { SHARE } from '../helpers.js';

/** Runs the command in this process, with standard input given in chunks. */
export async function command(args, chunks = [], host = {}) {
  const result = { stdout: '', stderr: '', status: 0 };
  const sink = (name) =>
    new Writable({
      write(chunk, _, done) {
        result[name] += chunk;
        done();
      },
    });
  const stdin = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
  result.status = await run(args, {
    stdin,
    stdout: sink('stdout'),
    stderr: sink('stderr'),
    version: () => '1.2.3',
    exists: (path) => path === 'my hours',
    ...host,
  });
  return result;
}

/** Runs a seeded property that awaits the command. `runs` is its number of cases in CI. */
export function checkAsync(property, seed, runs) {
  return fc.assert(property, { seed, numRuns: Math.ceil(runs * SHARE) });
}

export const byteByByte = (bytes) => [...Buffer.from(bytes)].map((byte) => [byte]);

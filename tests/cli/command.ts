import { Readable, Writable } from 'node:stream';
import { run } from '../../src/cli/run.js';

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

export const byteByByte = (bytes) => [...Buffer.from(bytes)].map((byte) => [byte]);

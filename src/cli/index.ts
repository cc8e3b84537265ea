#!/usr/bin/env node
import { createRequire } from 'node:module';
import { run } from './run.js';

// Few runs need `node:fs` or the version, so each is loaded on demand.
const load = createRequire(import.meta.url);

const status = run(process.argv.slice(2), {
  get stdin(): NodeJS.ReadStream {
    // Node would give a folder as an empty stream.
    if (load('node:fs').fstatSync(0).isDirectory()) {
      throw new Error('standard input is a folder; give it a file');
    }
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  version: (): string => load('nanospan/package.json').version,
  exists: (path: string): boolean => load('node:fs').existsSync(path),
});

// The code for tables imports this module's bundle, so with a top-level await each would wait for the other.
void status.then((code) => (process.exitCode = code));

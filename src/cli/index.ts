#!/usr/bin/env node
import { createRequire } from 'node:module';
import { run } from './run.js';

process.exitCode = await run(process.argv.slice(2), {
  get stdin(): NodeJS.ReadStream {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  version: (): string => createRequire(import.meta.url)('nanospan/package.json').version,
});

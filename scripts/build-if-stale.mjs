// Builds, unless dist is newer than everything that it is made from.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './support.mjs';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// A folder changes when a file in it is removed or renamed.
const SOURCES = [
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
  'src',
  ...readdirSync(join(ROOT, 'src'), { recursive: true }).map((path) => join('src', path)),
];

// The build starts by emptying dist and writes this file late, so a build that failed has none.
const builtAt = changedAt('dist/cjs/package.json');

if (SOURCES.some((path) => changedAt(path) >= builtAt)) {
  run('npm', ['run', '--silent', 'build'], {
    cwd: ROOT,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
}

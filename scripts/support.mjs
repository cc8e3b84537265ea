import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program and gives its output. Throws if it fails. */
export function run(program, args, options) {
  return execFileSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: 'pipe',
    ...options,
  });
}

export function isInstalled(program, flag = '--version') {
  return !spawnSync(program, [flag]).error;
}

const scratchFolders = [];

process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder that is removed when the script ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nanospan-'));
  scratchFolders.push(folder);
  return folder;
}

/** Oldest first. */
export const RELEASES = [
  { version: '0.1.0', commit: '847bbf1' },
  { version: '0.2.0', commit: 'd5f21db' },
  { version: '0.3.0', commit: 'fc9dad9' },
  { version: '0.4.0', commit: '14d96ed' },
];

/** A scratch folder with a commit's files, and the current dependencies. */
export function checkOut(commit) {
  const folder = scratchFolder();
  run('git', ['archive', '--output', join(folder, 'release.tar'), commit], { cwd: ROOT });
  run('tar', ['-xf', 'release.tar'], { cwd: folder });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Installs tools that the ordinary install leaves out, and gives the folder that holds them. */
export function installApart(...packages) {
  const folder = scratchFolder();
  run('npm', ['init', '--yes'], { cwd: folder });
  run('npm', ['install', '--no-audit', '--no-fund', ...packages], { cwd: folder });
  return join(folder, 'node_modules');
}

/** A seeded source of whole numbers below a limit. */
export function seeded(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

/** The options for `bundle` that leave the polyfill out. */
export const NATIVE_TEMPORAL = { conditions: ['native-temporal'] };

/** A module with all that it imports, minified by esbuild. `options` are esbuild's. */
export async function bundle(contents, resolveDir = ROOT, options = {}) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

export async function gzippedSize(contents, resolveDir, options) {
  return gzipSync(await bundle(contents, resolveDir, options), { level: 9 }).length;
}

// Builds a release beside the current build, makes the same random calls on both, and lists every
// answer that differs: npm run check:release -- [commit] [seed]. Fails unless each is a correction.
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { ROOT, run, scratchFolder, seeded } from './support.mjs';

const [commit = '847bbf1', seed = '1'] = process.argv.slice(2);

const ENTRIES = ['', 'iso', 'locale', 'dialects', 'calendar'];
const NEWLY_READ = 'Was refused, and now has an answer';
const UNEXPLAINED = 'NOT A KNOWN CORRECTION';
const SHOWN = process.env.ALL ? Infinity : 4;

function buildRelease() {
  const folder = scratchFolder();
  run('git', ['archive', '--output', join(folder, 'release.tar'), commit], { cwd: ROOT });
  run('tar', ['-xf', 'release.tar'], { cwd: folder });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  run('npm', ['run', 'build'], { cwd: folder });
  return folder;
}

async function load(folder) {
  const files = ENTRIES.map((entry) => join(folder, 'dist/esm', entry, 'index.js'));
  return Object.assign(
    {},
    ...(await Promise.all(files.map((file) => import(pathToFileURL(file))))),
  );
}

const print = (value) => inspect(value, { depth: 4, breakLength: Infinity, compact: true });

function textOf(value) {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `[${value.map(textOf).join(', ')}]`;
  return value?.toString === Object.prototype.toString ? print(value) : String(value);
}

function answer(call, lib) {
  try {
    return textOf(call(lib));
  } catch (error) {
    return `throws ${error.code ?? error}`;
  }
}

// A folder that already holds a build may stand in for the commit.
const released = await load(existsSync(join(commit, 'dist')) ? commit : buildRelease());
const current = await load(ROOT);
const differences = new Map();
let calls = 0;

for (const file of readdirSync(join(ROOT, 'scripts/compare'))) {
  const { cases, CORRECTIONS } = await import(`./compare/${file}`);
  for (const { name, args, call } of cases(seeded(Number(seed)))) {
    calls++;
    const [before, after] = [released, current].map((lib) => answer(call, lib));
    if (before === after) continue;
    const why =
      before.startsWith('throws') && !after.startsWith('throws')
        ? NEWLY_READ
        : (CORRECTIONS.find(({ covers }) => covers({ name, args, before, after }))?.why ??
          UNEXPLAINED);
    if (!differences.has(why)) differences.set(why, []);
    differences.get(why).push(`${name} ${print(args)}: ${before} → ${after}`);
  }
}

for (const [why, lines] of differences) {
  console.log(`\n${why} (${lines.length})`);
  for (const line of why === UNEXPLAINED ? lines : lines.slice(0, SHOWN)) console.log(`  ${line}`);
}
const unexplained = differences.get(UNEXPLAINED)?.length ?? 0;
console.log(`\n${calls} calls, ${unexplained} unexplained differences. ALL=1 lists every one.`);
process.exitCode = unexplained ? 1 : 0;

// Builds each release beside the current build, makes the same random calls on both, and lists every
// answer that differs: npm run check:release -- [seed] [file]. Fails unless each is a correction,
// whose `since` is the version that made it.
// For a change that should alter nothing, MESSAGES=1 compares with the last release, word for word.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { checkOut, RELEASES, ROOT, run, seeded } from './support.mjs';

const [seed = '1', only = ''] = process.argv.slice(2);

const ENTRIES = ['', 'iso', 'ms', 'locale', 'dialects', 'calendar'];
const NEWLY_READ = 'Was refused, and now has an answer';
const UNEXPLAINED = 'NOT A KNOWN CORRECTION';
const SHOWN = process.env.ALL ? Infinity : 4;

/** A release never changes, so its build is kept among the dependencies' caches. */
function buildRelease(commit) {
  const kept = join(ROOT, 'node_modules/.cache/releases', commit);
  if (existsSync(kept)) return kept;
  const folder = checkOut(commit);
  run('npm', ['run', 'build'], { cwd: folder });
  for (const part of ['package.json', 'dist']) {
    cpSync(join(folder, part), join(kept, part), { recursive: true });
  }
  return kept;
}

async function load(folder) {
  const files = ENTRIES.map((entry) => join(folder, 'dist/esm', entry, 'index.js')).filter(
    existsSync,
  );
  return Object.assign(
    {},
    ...(await Promise.all(files.map((file) => import(pathToFileURL(file))))),
  );
}

const isAfter = (version, other) => version.localeCompare(other, 'en', { numeric: true }) > 0;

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
    return `throws ${(!process.env.MESSAGES && error.code) || error}`;
  }
}

/** The lines that differ from a release, by their reason. */
async function compare({ version, commit }, current) {
  const released = await load(buildRelease(commit));
  const differences = new Map();
  let calls = 0;
  for (const file of readdirSync(join(ROOT, 'scripts/compare'))) {
    if (!file.includes(only)) continue;
    const { cases, CORRECTIONS } = await import(`./compare/${file}`);
    const later = CORRECTIONS.filter(({ since }) => isAfter(since, version));
    for (const { name, args, call, since } of cases(seeded(Number(seed)))) {
      if (since && isAfter(since, version)) continue;
      calls++;
      const [before, after] = [released, current].map((lib) => answer(call, lib));
      if (before === after) continue;
      const why =
        before.startsWith('throws') && !after.startsWith('throws')
          ? NEWLY_READ
          : (later.find(({ covers }) => covers({ name, args, before, after, version }))?.why ??
            UNEXPLAINED);
      if (!differences.has(why)) differences.set(why, []);
      differences.get(why).push(`${name} ${print(args)}: ${before} → ${after}`);
    }
  }
  return { calls, differences };
}

const current = await load(ROOT);
for (const release of process.env.MESSAGES ? RELEASES.slice(-1) : RELEASES) {
  const { calls, differences } = await compare(release, current);
  console.log(`\n# Against ${release.version}`);
  for (const [why, lines] of differences) {
    console.log(`\n${why} (${lines.length})`);
    for (const line of why === UNEXPLAINED ? lines : lines.slice(0, SHOWN)) {
      console.log(`  ${line}`);
    }
  }
  const unexplained = differences.get(UNEXPLAINED)?.length ?? 0;
  console.log(`\n${calls} calls, ${unexplained} unexplained differences. ALL=1 lists every one.`);
  if (unexplained) process.exitCode = 1;
}

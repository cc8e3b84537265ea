// Packs the build, and uses the tarball as a newcomer would. With --everywhere, also installs the
// last commit from a git URL, and runs on other runtimes.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { execFile } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { checkOneFile } from './one-file.mjs';
import { bundle, installApart, NATIVE_TEMPORAL, ROOT, run, scratchFolder } from './support.mjs';

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

const BOTH_BUILDS = `import { notStrictEqual, ok, strictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import smoke from './smoke.cjs';
const esm = await smoke((name) => import(name));
const cjs = await smoke(createRequire(import.meta.url));
notStrictEqual(esm.Duration, cjs.Duration);
for (const [a, b] of [[esm, cjs], [cjs, esm]]) {
  ok(a.Duration.isDuration(b.Duration.hours(1)) && b.error instanceof a.DurationError);
  strictEqual(String(a.Duration.hours(1).add(b.Duration.minutes(5))), '1h5m');
  strictEqual(String(a.Duration.from('1 Tag', { vocabulary: b.vocabulary('de') })), '1d');
}`;

const NATIVE_IMPORT = `import * as main from 'nanospan';
import * as calendar from 'nanospan/calendar';
import smoke from './smoke-native.cjs';
console.log(smoke(calendar, main));`;

const NATIVE_REQUIRE = `const smoke = require('./smoke-native.cjs');
console.log(smoke(require('nanospan/calendar'), require('nanospan')));`;

const TYPES = `import { Duration } from 'nanospan';
import { addCalendar, calendarBetween } from 'nanospan/calendar';
import { go } from 'nanospan/dialects';
import { parseISOFields } from 'nanospan/iso';
import { vocabulary } from 'nanospan/locale';
export { humanMs } from 'nanospan/ms';
import { sleep } from 'nanospan/timers';
export const all: [string, Date, number, Duration, number | undefined, Duration, Promise<void>] = [
  addCalendar('2024', '1mo'), addCalendar(new Date(), '1mo'), calendarBetween('2024', '2025').years, go.parse('1h'),
  parseISOFields('P1D').days, Duration.from('1h', { vocabulary: vocabulary('de') }), sleep(Duration.of('1s')),
];`;

/** Installs into an empty folder, and gives a function that runs programs there. */
function install(source, cwd = scratchFolder()) {
  const files = {
    'package.json': '{}',
    'both.mjs': BOTH_BUILDS,
    'native.mjs': NATIVE_IMPORT,
    'native.cjs': NATIVE_REQUIRE,
    'types.mts': TYPES,
    'types.cts': TYPES,
    'plain.test.js': "test('loads', async () => { await require('./smoke.cjs')(require); });",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  for (const name of ['smoke.cjs', 'smoke-native.cjs']) {
    copyFileSync(join(ROOT, 'scripts', name), join(cwd, name));
  }
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], { cwd });
  return (program, ...args) => run(program, args, { cwd });
}

function useWith(there, label, ...runtime) {
  there(...runtime, 'both.mjs');
  strictEqual(there(...runtime, 'node_modules/nanospan/dist/esm/cli/index.js', '90m'), '1h30m\n');
  console.log(
    `${label}: every entry point works through import and require, and so does the command`,
  );
}

function useNative(there, label, node) {
  const outcome = there(node, '--conditions=native-temporal', 'native.mjs');
  strictEqual(there(node, '--conditions=native-temporal', 'native.cjs'), outcome);
  strictEqual(there(node, 'native-bundle.cjs'), outcome);
  console.log(`${label}: through import, require and a bundle, native-temporal ${outcome.trim()}`);
}

const folder = scratchFolder();
const tarball = join(
  folder,
  run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder], {
    cwd: ROOT,
  }).trim(),
);
const needed =
  /^package\/(package\.json|[A-Z]+\.md|LICENSE|docs\/(reference\/)?\w+\.(md|png)|dist\/.*\.(js|d\.ts)|dist\/cjs\/package\.json)$/;
const packed = run('tar', ['-tzf', tarball]).trim().split('\n');
deepStrictEqual(
  packed.filter((file) => !needed.test(file)),
  [],
);
for (const page of packed.filter((file) => file.endsWith('.md'))) {
  const links = [...run('tar', ['-xzOf', tarball, page]).matchAll(/\]\(([^)#:]+)[)#]/g)];
  const broken = links
    .map(([, path]) => posix.join(page, '..', path))
    .filter((file) => !packed.includes(file));
  deepStrictEqual(broken, [], `${page} links to what is not in the package`);
}
run(tool('publint'), ['--strict', tarball], { stdio: 'inherit' });
run(tool('attw'), ['--format', 'ascii', tarball], { stdio: 'inherit' });

const project = scratchFolder();
const there = install(tarball, project);
useWith(there, 'Tarball', process.execPath);
strictEqual(
  there('node_modules/.bin/nanospan', '1h30m + 45m', '--to', 'long'),
  '2 hours, 15 minutes\n',
);
there(tool('jest'));
const compile = ['--noEmit', '--strict', '--module', 'node16', 'types.mts', 'types.cts'];
there(tool('tsc'), ...compile);
there(tool('tsc'), ...compile, '--customConditions', 'native-temporal', '--skipLibCheck');
console.log('Tarball: works in Jest with no configuration, and its types compile in both formats');

await checkOneFile(join(project, 'node_modules/nanospan'));

const forNode = { ...NATIVE_TEMPORAL, platform: 'node', format: 'cjs' };
writeFileSync(join(project, 'native-bundle.cjs'), await bundle(NATIVE_IMPORT, project, forNode));
useNative(there, 'Tarball', process.execPath);

const throughBabel = ['react-native', 'env'].map((preset) =>
  promisify(execFile)(process.execPath, [join(ROOT, 'scripts/check-babel.mjs'), preset, project]),
);
for (const { stdout } of await Promise.all(throughBabel)) process.stdout.write(stdout);

if (process.argv.includes('--everywhere')) {
  const fromGit = scratchFolder();
  useWith(install(`git+${pathToFileURL(ROOT)}`, fromGit), 'Git URL', process.execPath);
  await checkOneFile(join(fromGit, 'node_modules/nanospan'));
  there(join(installApart('typescript@5.4'), '.bin/tsc'), ...compile);
  console.log('TypeScript 5.4: the types compile in both formats');
  for (const [name, ...args] of [
    ['node@20.0'],
    ['node@26'],
    ['bun'],
    ['deno', 'run', '--allow-read'],
  ]) {
    const program = join(installApart(name), '.bin', name.split('@')[0]);
    useWith(there, `${name} (${run(program, ['--version']).split('\n')[0]})`, program, ...args);
    if (name === 'node@26') useNative(there, name, program);
  }
}

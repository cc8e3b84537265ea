// Plants small faults in source files with Stryker, and lists those that the nearby tests miss:
// npm run mutate -- src/core/rounding.ts src/timers
// A second run tries again only what a change to the source or the tests may have altered.
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { installApart, ROOT, run, scratchFolder } from './support.mjs';

/** The class's own tests reach every layer below it. */
const CLASS_TESTS = ['tests/*.test.ts'];
const BELOW_THE_CLASS = /^src\/(core|parse|format|plans|duration\.ts)/;

/** For src/ms that is all of tests/ms, and for src/ms/clock-ms.ts its own test file if it has one. */
function mirrorOf(path) {
  const mirror = path.replace(/^src/, 'tests');
  if (!path.endsWith('.ts')) return `${mirror}/**/*.test.ts`;
  const own = mirror.replace(/\.ts$/, '.test.ts');
  return existsSync(join(ROOT, own)) ? own : `${dirname(mirror)}/*.test.ts`;
}

const paths = process.argv.slice(2).map((path) => relative(ROOT, resolve(path)));
const unknown = paths.find((path) => !path.startsWith('src/') || !existsSync(join(ROOT, path)));
if (!paths.length || unknown) {
  console.error(
    `${unknown ? `${unknown} is not in src. ` : ''}Name files or folders, as in: npm run mutate -- src/core/rounding.ts`,
  );
  process.exit(2);
}

const tests = process.env.TESTS?.split(' ') ?? [
  ...paths.map(mirrorOf),
  ...(paths.some((path) => BELOW_THE_CLASS.test(path)) ? CLASS_TESTS : ['tests/rounding.test.ts']),
];

const modules = installApart(
  '--legacy-peer-deps',
  '@stryker-mutator/core@9',
  '@stryker-mutator/jest-runner@9',
);
const report = join(ROOT, 'coverage/mutants', paths.join('+').replace(/src\/|\.ts|\//g, ''));
const config = {
  plugins: [join(modules, '@stryker-mutator/jest-runner/dist/src/index.js')],
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.ts',
    config: {
      testMatch: tests.map((pattern) => `<rootDir>/${pattern}`),
      runner: '<rootDir>/scripts/stop-at-failure.cjs',
    },
    enableFindRelatedTests: false,
  },
  mutate: paths.map((path) => (statSync(join(ROOT, path)).isFile() ? path : `${path}/**/*.ts`)),
  ignorePatterns: ['bench', 'coverage', 'docs'],
  // Stryker would rewrite tsconfig.json with a TypeScript of its own, and none is installed beside it.
  tsconfigFile: '',
  // On a busy machine a short limit would count a slow run as a fault that was caught.
  timeoutMS: 30_000,
  concurrency: Number(process.env.WORKERS ?? 2),
  incremental: true,
  incrementalFile: `${report}.json`,
  reporters: ['clear-text', 'progress-append-only', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: `${report}.html` },
  tempDirName: scratchFolder(),
};
const file = join(scratchFolder(), 'stryker.json');
writeFileSync(file, JSON.stringify(config));
run(join(modules, '.bin/stryker'), ['run', file], { cwd: ROOT, stdio: 'inherit' });

import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/src', '<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  // temporal-polyfill, its parts, t3-env and FormatJS are ESM only, so they are compiled along with the source.
  transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: 'tests/tsconfig.json' }] },
  transformIgnorePatterns: [
    '/node_modules/(?!temporal-|@t3-oss|@formatjs)',
    '/locale-data/',
    '<rootDir>/dist/',
  ],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Failures hold bigints, which child processes cannot send back to Jest.
  workerThreads: true,
  maxWorkers: '100%',
  // In Jest's sandbox each look at a global is slow. These are ones that no test replaces.
  sandboxInjectedGlobals: [
    'Array',
    'Boolean',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'RegExp',
    'Set',
    'String',
    'Symbol',
  ],
  testTimeout: 60_000,
  // Files with only types are left out. No test loads them, and Jest's threads fail on such a file.
  collectCoverageFrom: [
    'src/**/*.ts',
    '!src/cli/index.ts',
    '!src/types/**',
    '!src/locale/lexicon.ts',
  ],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { branches: 95 } },
};

export default config;

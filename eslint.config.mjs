import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: each part of src may import only from these. */
const CLASS = ['core', 'parse', 'format', 'types', 'duration.ts'];
const LAYERS = {
  core: [],
  types: ['core'],
  parse: ['core', 'types'],
  format: ['core', 'types'],
  'plans.ts': ['core', 'types', 'parse', 'format'],
  'duration.ts': [...CLASS, 'plans.ts'],
  presets: CLASS,
  'index.ts': [...CLASS, 'presets'],
  iso: ['core'],
  ms: ['core', 'types', 'format'],
  locale: ['core', 'types', 'parse'],
  dialects: CLASS,
  timers: CLASS,
  calendar: CLASS,
  cli: [...CLASS, 'index.ts', 'locale', 'dialects'],
};

const pathOf = (layer) => `./src/${layer}`;
const zones = Object.entries(LAYERS).map(([layer, allowed]) => ({
  target: pathOf(layer),
  from: Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map(pathOf),
}));

/** Refuses every package and Node module but those that start with `allowed`. */
const packagesOnly = (allowed) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex: `^(?!\\.|${allowed})` }] }],
});

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['docs/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      ...packagesOnly('\\.'),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
      'no-nested-ternary': 'error',
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/order': [
        'error',
        { groups: ['builtin', 'external', ['parent', 'sibling']], alphabetize: { order: 'asc' } },
      ],
      'sort-imports': ['error', { ignoreCase: true, ignoreDeclarationSort: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // A last signature with fewer parameters is what lets a function be any caller's callback.
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
    },
  },
  { files: ['src/calendar/**'], rules: packagesOnly('temporal-polyfill$') },
  {
    files: ['src/cli/**'],
    rules: { ...packagesOnly('node:|csv-parse$'), 'no-restricted-globals': 'off' },
  },
);

// Puts every entry point of a package through one Babel preset, as an app's bundler would, and holds
// the result to the package as it is: on the smoke test, and on the project's one-line examples.
// Usage: node scripts/check-babel.mjs <preset> [folder in which 'nanospan' resolves]
import { deepStrictEqual, ok } from 'node:assert';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { transformFileAsync } from '@babel/core';
import { build } from 'esbuild';
import smoke from './smoke.cjs';
import { ROOT, scratchFolder } from './support.mjs';

const PRESETS = {
  // Helpers are inlined, since only an app has @babel/runtime.
  'react-native': ['module:@react-native/babel-preset', { enableBabelRuntime: false, dev: false }],
  env: ['@babel/preset-env', { modules: false }],
};

const [presetName, folder = ROOT] = process.argv.slice(2);
ok(Object.hasOwn(PRESETS, presetName), `Name a preset: ${Object.keys(PRESETS).join(' or ')}`);

const require = createRequire(join(folder, 'package.json'));
const ENTRIES = Object.keys(require('nanospan/package.json').exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `nanospan${path.slice(1)}`);

async function transform({ path }) {
  const { code } = await transformFileAsync(path, {
    cwd: ROOT,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: true,
    presets: [PRESETS[presetName]],
  });
  return { contents: code, resolveDir: dirname(path) };
}

/** Files go into a namespace, or esbuild would take Babel's CommonJS for the ESM that package.json declares. */
function throughBabel(bundler) {
  bundler.onResolve({ filter: /./ }, async ({ path, resolveDir, pluginData: isInner }) => {
    if (isInner) return undefined;
    const found = await bundler.resolve(path, {
      resolveDir,
      kind: 'import-statement',
      pluginData: true,
    });
    return { path: found.path, errors: found.errors, namespace: 'babel' };
  });
  bundler.onLoad({ filter: /./, namespace: 'babel' }, transform);
}

/** The ES modules and their dependencies after Babel, by the name of each entry point. */
async function transformedEntries() {
  const imports = ENTRIES.map((name, i) => `import * as entry${i} from '${name}';`);
  const names = ENTRIES.map((name, i) => `'${name}': entry${i}`);
  const { outputFiles } = await build({
    stdin: { contents: `${imports.join('')} export default { ${names} };`, resolveDir: folder },
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'error',
    plugins: [{ name: 'babel', setup: throughBabel }],
  });
  const file = join(scratchFolder(), 'bundle.cjs');
  writeFileSync(file, outputFiles[0].text);
  return require(file).default;
}

function expressionsIn(top, names, pattern) {
  return readdirSync(join(ROOT, top), { recursive: true })
    .filter((file) => names.test(file))
    .flatMap((file) => [...readFileSync(join(ROOT, top, file), 'utf8').matchAll(pattern)])
    .map(([, expression]) => expression);
}

/** The expressions that have a result beside them in the pages, doc comments and example tables. */
function examples() {
  return [
    ...expressionsIn('docs', /\.md$/, /^(.+) \/\/ => /gm),
    ...expressionsIn('src', /\.ts$/, /^ *\* (.+) \/\/ => /gm),
    ...expressionsIn(
      'tests',
      /(examples|corrections|people|display)\.test\.ts$/,
      /\[\(\) => (.+), ('[^']*'|[\w.-]+)\],$/gm,
    ),
  ];
}

function outcomeOf(expression, load) {
  const scope = Object.assign({}, ...ENTRIES.map(load));
  try {
    const value = new Function(`{ ${Object.keys(scope)} }`, `return ${expression}`)(scope);
    return inspect(value, { depth: 5 });
  } catch (error) {
    return error instanceof scope.DurationError ? inspect(error.issues) : `${error}`;
  }
}

const transformed = await transformedEntries();
const load = (name) => transformed[name];
await smoke(load);

// An example that needs the lines above it, or has types in it, cannot run alone.
const runnable = examples()
  .map((expression) => [expression, outcomeOf(expression, require)])
  .filter(([, outcome]) => !/^(Reference|Syntax)Error/.test(outcome));
ok(runnable.length > 400, `Only ${runnable.length} examples were found`);
deepStrictEqual(
  runnable
    .map(([expression, expected]) => ({ expression, expected, got: outcomeOf(expression, load) }))
    .filter(({ expected, got }) => got !== expected),
  [],
);
console.log(
  `Babel, ${presetName}: ${ENTRIES.length} entry points agree on ${runnable.length} examples`,
);

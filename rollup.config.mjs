import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { transform } from 'esbuild';

const { bin, exports, license, unpkg, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// package.json lists the entry points: ./dist/esm/x/index.js is built from src/x/index.ts.
const libraries = Object.values(exports).flatMap((entry) => entry.import ?? []);
const calendar = exports['./calendar'].import;
const nativeCalendar = exports['./calendar']['native-temporal'].import.default;
const hostTemporal = './dist/esm/calendar/host-temporal.js';
const nameOf = (file) => file.replace(/^(\.\/)?dist\/esm\/|\.js$/g, '');
const inputs = (files, source) =>
  Object.fromEntries(files.map((file) => [nameOf(file), source(file)]));

const output = {
  chunkFileNames: 'shared/[name].js',
  hoistTransitiveImports: false,
  generatedCode: 'es2015',
};

/** Each layer is one chunk, since a file for each module makes the import several times slower. */
const LAYER = /src[\\/](?:(core|parse|format|dialects)[\\/]|(duration)\.ts$)/;

function manualChunks(id) {
  if (id.includes('csv-parse')) return 'csv-parse';
  const [, folder, file] = LAYER.exec(id) ?? [];
  return folder ?? file;
}

/** The CommonJS build is made from the ESM one, and keeps the chunks that entry points share. */
function sameChunks(id) {
  return /shared[\\/](core|parse|format|duration)\.js$/.exec(id)?.[1];
}

function failOnWarning(warning) {
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids[0].includes('csv-parse')) return;
  throw new Error(warning.message);
}

/** Jest and older Node 20 cannot require the ESM-only polyfill, so the CommonJS build holds a copy. */
function polyfillLicence({ moduleIds }) {
  if (!moduleIds.some((id) => id.includes('node_modules'))) return '';
  const licence = readFileSync('node_modules/temporal-polyfill/LICENSE', 'utf8');
  return `/*! Includes temporal-polyfill and temporal-utils.\n\n${licence}*/`;
}

/** The command holds a copy of csv-parse, so that the library's users do not install it. */
function csvLicence({ name }) {
  if (name !== 'csv-parse') return '';
  return `/*! Includes csv-parse.\n\n${readFileSync('node_modules/csv-parse/LICENSE', 'utf8')}*/`;
}

/** Gives the CommonJS build the same declarations, importing the polyfill's as the ESM that it is. */
function finishCommonJS() {
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const file of readdirSync('dist/esm', { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue;
    const types = readFileSync(`dist/esm/${file}`, 'utf8').replace(
      /^import .* from 'temporal-polyfill';/m,
      "import type { Temporal } from 'temporal-polyfill' with { 'resolution-mode': 'import' };",
    );
    mkdirSync(dirname(`dist/cjs/${file}`), { recursive: true });
    writeFileSync(`dist/cjs/${file}`, types);
  }
}

/** Deletes the declarations that no entry point reaches. */
function pruneDeclarations() {
  const reached = new Set(libraries.map((file) => resolve(file.replace(/js$/, 'd.ts'))));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
      reached.add(resolve(dirname(file), `${path}.d.ts`));
    }
  }
  for (const file of readdirSync('dist/esm', { recursive: true })) {
    if (file.endsWith('.d.ts') && !reached.has(resolve('dist/esm', file))) {
      rmSync(`dist/esm/${file}`);
    }
  }
}

/** The one file is copied away from the package, so its first line says what it is. */
async function minify(code) {
  const banner = `/*! nanospan/ms ${version}, ${license} licence */`;
  const options = { minify: true, treeShaking: true, format: 'esm', target: 'es2022', banner };
  return (await transform(code, options)).code;
}

export default [
  {
    input: inputs([...libraries, hostTemporal, bin.nanospan], (file) => `src/${nameOf(file)}.ts`),
    external: [/^node:/, 'temporal-polyfill'],
    onwarn: failOnWarning,
    output: {
      ...output,
      dir: 'dist/esm',
      format: 'es',
      minifyInternalExports: false,
      manualChunks,
      banner: csvLicence,
    },
    plugins: [
      { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) },
      nodeResolve({ resolveOnly: ['csv-parse'], preferBuiltins: true }),
      typescript({ outDir: 'dist/esm', noEmit: false, noEmitOnError: true }),
      { name: 'prune', writeBundle: pruneDeclarations },
      { name: 'executable', writeBundle: () => chmodSync(bin.nanospan, 0o755) },
    ],
  },
  // The calendar once more, with host-temporal.js in the polyfill's place.
  {
    input: calendar,
    external: (_, importer) => importer !== undefined,
    treeshake: false,
    onwarn: failOnWarning,
    output: { file: nativeCalendar, paths: { 'temporal-polyfill': `./${basename(hostTemporal)}` } },
  },
  // nanospan/ms once more, as one file for a page with no bundler.
  {
    input: exports['./ms'].import,
    onwarn: failOnWarning,
    output: { file: unpkg },
    plugins: [{ name: 'minify', renderChunk: minify }],
  },
  {
    input: inputs([...libraries, nativeCalendar], (file) => file),
    onwarn: failOnWarning,
    output: {
      ...output,
      dir: 'dist/cjs',
      format: 'cjs',
      manualChunks: sameChunks,
      banner: polyfillLicence,
    },
    plugins: [nodeResolve(), { name: 'commonjs-types', writeBundle: finishCommonJS }],
  },
];

import { chmodSync, cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';

const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

// package.json lists the entry points: ./dist/esm/x/index.js is built from src/x/index.ts.
const libraries = Object.values(exports).flatMap((entry) => entry.import ?? []);
const nameOf = (file) => file.replace(/^(\.\/)?dist\/esm\/|\.js$/g, '');
const inputs = (files, source) =>
  Object.fromEntries(files.map((file) => [nameOf(file), source(file)]));

const output = {
  chunkFileNames: 'shared/[name].js',
  hoistTransitiveImports: false,
  generatedCode: 'es2015',
};

function failOnWarning(warning) {
  throw new Error(warning.message);
}

function finishCommonJS() {
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  cpSync('dist/esm', 'dist/cjs', {
    recursive: true,
    filter: (path) => statSync(path).isDirectory() || path.endsWith('.d.ts'),
  });
}

export default [
  {
    input: inputs([...libraries, bin.nanospan], (file) => `src/${nameOf(file)}.ts`),
    external: [/^node:/, 'temporal-polyfill'],
    onwarn: failOnWarning,
    output: { ...output, dir: 'dist/esm', format: 'es', minifyInternalExports: false },
    plugins: [
      { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) },
      typescript({ outDir: 'dist/esm', noEmit: false, noEmitOnError: true }),
      { name: 'executable', writeBundle: () => chmodSync(bin.nanospan, 0o755) },
    ],
  },
  {
    input: inputs(libraries, (file) => file),
    onwarn: failOnWarning,
    output: { ...output, dir: 'dist/cjs', format: 'cjs' },
    plugins: [nodeResolve(), { name: 'commonjs-types', writeBundle: finishCommonJS }],
  },
];

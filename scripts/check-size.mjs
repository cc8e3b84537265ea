// Checks what users' bundles weigh, and that no entry point drags in another.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundle, gzippedSize, NATIVE_TEMPORAL, ROOT } from './support.mjs';

/** The limits catch accidents. A plain change that passes one raises it, and is not squeezed in. */
const LIMITS = [
  ['Duration', 'nanospan', 26_800],
  ['createFormatter', 'nanospan', 20_900],
  ['vocabulary', 'nanospan/locale', 12_800],
  ['sleep', 'nanospan/timers', 13_300],
  ['clockMs, relativeMs, tryParseMs, liveText', 'nanospan/ms', 6_400],
  ['clockMs', 'nanospan/ms', 2_700],
  ['tryParseMs', 'nanospan/ms', 2_750],
  ['liveText', 'nanospan/ms', 1_500],
  ['patternMs', 'nanospan/ms', 4_500],
  ['parseMs', 'nanospan/ms', 3_000],
  ['formatMs', 'nanospan/ms', 2_300],
  ['relativeMs', 'nanospan/ms', 3_350],
  ['humanMs', 'nanospan/ms', 4_850],
  ['parseISOFields, formatISOFields', 'nanospan/iso', 1_850],
  ['zoneNames', 'nanospan/calendar', 1_200],
  ['timeAgo', 'nanospan/calendar', 34_000],
  ['formatDate', 'nanospan/calendar', 34_000],
  ['timeAgo', 'nanospan/calendar', 14_500, NATIVE_TEMPORAL],
  ['formatDate', 'nanospan/calendar', 14_500, NATIVE_TEMPORAL],
];

for (const [names, entry, limit, options] of LIMITS) {
  const size = await gzippedSize(`export { ${names} } from '${entry}'`, ROOT, options);
  const label = options ? `${names}, ${options.conditions}` : names;
  console.log(`${label}: ${size} bytes, limit ${limit}${size > limit ? ', OVER' : ''}`);
  if (size > limit) process.exitCode = 1;
}

const SYSTEMS = {
  dotnet: '.NET',
  go: 'Go',
  java: 'Java',
  pandas: 'pandas',
  postgres: 'PostgreSQL',
  prometheus: 'Prometheus',
  protobuf: 'protobuf',
  python: 'Python',
  systemd: 'systemd',
};

for (const [dialect, system] of Object.entries(SYSTEMS)) {
  const code = await bundle(`export { ${dialect} } from 'nanospan/dialects'`);
  deepStrictEqual(
    Object.values(SYSTEMS).filter((name) => code.includes(`name:"${name}"`)),
    [system],
  );
}

/** The files that importing or requiring an entry point loads. */
async function filesLoadedBy(contents, options) {
  const stdin = { contents, resolveDir: ROOT };
  const { metafile } = await build({
    stdin,
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    metafile: true,
    ignoreAnnotations: true,
    ...options,
  });
  return Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
}

const LAYER = /^dist\/\w+\/shared\/(core|parse|format|duration)\.js$/;

for (const entry of ['', '/iso', '/ms', '/locale', '/dialects', '/timers', '/calendar']) {
  const own = new RegExp(`^dist/\\w+(${entry}/[\\w-]+|/shared${entry})\\.js$`);
  for (const contents of [`import 'nanospan${entry}'`, `require('nanospan${entry}')`]) {
    for (const options of [undefined, NATIVE_TEMPORAL]) {
      const files = await filesLoadedBy(contents, options);
      const foreign = files.filter(
        (file) => file.startsWith('dist') && !LAYER.test(file) && !own.test(file),
      );
      deepStrictEqual([contents, foreign], [contents, []]);
      const hasPolyfill = files.some(
        (file) =>
          file.includes('node_modules') ||
          readFileSync(join(ROOT, file), 'utf8').includes('Includes temporal-polyfill'),
      );
      deepStrictEqual([contents, hasPolyfill], [contents, entry === '/calendar' && !options]);
    }
  }
}

/** What a bundler must keep of a file even if nothing in it is used. */
async function sideEffectsOf(file) {
  const alone = ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ path }) =>
      path === file
        ? { path: join(ROOT, file), sideEffects: true }
        : { external: true, sideEffects: false },
    );
  const code = await bundle(`import '${file}'`, ROOT, {
    plugins: [{ name: 'alone', setup: alone }],
  });
  return code.replace(/import[^";]*"[^"]+";/g, '').trim();
}

for (const name of ['index', 'native', 'host-temporal']) {
  deepStrictEqual([name, await sideEffectsOf(`dist/esm/calendar/${name}.js`)], [name, '']);
}

console.log('Each dialect bundles alone, and no entry point loads another.');
console.log('The calendar does no work as it loads, and only its default build has the polyfill.');

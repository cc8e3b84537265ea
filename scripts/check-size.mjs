// Checks what users' bundles weigh, and that no entry point drags in another.
import { deepStrictEqual } from 'node:assert';
import { bundle, gzippedSize } from './support.mjs';

const LIMITS = [
  ['Duration', 'nanospan', 21_500],
  ['createFormatter', 'nanospan', 19_500],
  ['vocabulary', 'nanospan/locale', 10_500],
  ['sleep', 'nanospan/timers', 12_000],
  ['parseMs', 'nanospan/ms', 1_900],
  ['formatMs', 'nanospan/ms', 2_200],
  ['parseISOFields, formatISOFields', 'nanospan/iso', 1_800],
];

for (const [names, entry, limit] of LIMITS) {
  const size = await gzippedSize(`export { ${names} } from '${entry}'`);
  console.log(`${names}: ${size} bytes, limit ${limit}${size > limit ? ', OVER' : ''}`);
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

for (const entry of ['', '/iso', '/ms', '/locale', '/dialects', '/timers', '/calendar']) {
  const code = await bundle(`export * from 'nanospan${entry}'`);
  deepStrictEqual([entry, code.includes('globalThis.Temporal')], [entry, entry === '/calendar']);
}
console.log('Each dialect bundles alone, and only the calendar has the polyfill.');

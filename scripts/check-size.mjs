// Checks what users' bundles weigh, and that no entry point drags in another.
import { deepStrictEqual, ok } from 'node:assert';
import { bundle, gzippedSize } from './support.mjs';

const LIMITS = [
  ["export { Duration } from 'nanospan'", 20_300],
  ["export { parseMs } from 'nanospan/ms'", 1_500],
  ["export { parseMs, formatMs } from 'nanospan/ms'", 2_100],
  ["export { parseISOFields, formatISOFields } from 'nanospan/iso'", 1_600],
];

for (const [source, limit] of LIMITS) {
  const size = await gzippedSize(source);
  console.log(`${source}: ${size} bytes, limit ${limit}`);
  ok(size <= limit, 'The bundle is over its limit');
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

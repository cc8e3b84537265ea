import { fileURLToPath } from 'node:url';
import { gzippedSize, run } from '../scripts/support.mjs';

const HERE = fileURLToPath(new URL('.', import.meta.url));

const LIBRARIES = [
  { name: 'nanospan', from: '../dist/esm/index.js', make: 'Duration.milliseconds' },
  { name: 'luxon', from: 'luxon', make: 'Duration.fromMillis' },
];

const inNewProcess = (code) =>
  Number(run(process.execPath, ['--expose-gc', '--input-type=module', '-e', code], { cwd: HERE }));

export async function reportFootprint() {
  console.log('| Library | Gzipped bytes | Heap bytes a value | Import, ms |\n|---|---|---|---|');
  for (const { name, from, make } of LIBRARIES) {
    const size = await gzippedSize(`export { Duration } from '${from}'`, HERE);
    const heap = inNewProcess(`
      import { Duration } from '${from}';
      const used = () => (gc(), process.memoryUsage().heapUsed);
      const values = new Array(1e6).fill(null);
      const before = used();
      for (let i = 0; i < values.length; i++) values[i] = ${make}(i * 1001);
      console.log(String((used() - before) / values.length));`);
    const timing = `const start = performance.now(); await import('${from}'); console.log(String(performance.now() - start));`;
    const times = Array.from({ length: 21 }, () => inNewProcess(timing)).sort((a, b) => a - b);
    console.log(`| ${name} | ${size} | ${heap.toFixed(0)} | ${times[10].toFixed(1)} |`);
  }
}

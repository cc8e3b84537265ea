// An argument picks workloads by name: npm run bench -- ISO
import { cpus } from 'node:os';
import { reportFootprint } from './footprint.mjs';
import { reportSpeed } from './speed.mjs';

const [filter] = process.argv.slice(2);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
await reportSpeed(new RegExp(filter ?? '', 'i'));
if (!filter) {
  console.log();
  await reportFootprint();
}

// An argument picks workloads and calls by name: npm run bench -- ISO
import { cpus } from 'node:os';
import { reportCalls } from './calls.mjs';
import { reportFootprint } from './footprint.mjs';
import { reportSpeed } from './speed.mjs';

const [filter] = process.argv.slice(2);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
const chosen = new RegExp(filter ?? '', 'i');
await reportSpeed(chosen);
console.log();
await reportCalls(chosen);
if (!filter) {
  console.log();
  await reportFootprint();
}

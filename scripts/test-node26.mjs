// Runs the tests on Node 26, which has native Temporal and Intl.DurationFormat. Arguments go to Jest.
import { join } from 'node:path';
import { installApart, ROOT, run } from './support.mjs';

const node = join(installApart('node@26'), '.bin', 'node');
console.log(run(node, ['--version']));
run(node, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: 'inherit',
});

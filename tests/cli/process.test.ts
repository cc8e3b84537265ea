import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../helpers.js';

const { bin, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const COMMAND = join(ROOT, bin.nanospan);

test.each([
  [['1h30m + 45m', '--to', 'long'], '', '2 hours, 15 minutes\n', 0],
  [['-1.5h', '--to', 'ms'], '', '-5400000\n', 0],
  [['--unit', 'ms', '--split', ','], '1350,2000', '1s350ms\n2s\n', 0],
  [['--check', '--from', 'compact', '--split', '\\t'], '1h2m3s\tboop', 'true\nfalse\n', 1],
  [['--from', 'python', '--to', 'go', '--', '-1 day, 23:59:59'], '', '-1s\n', 0],
  [['--version'], '', `${version}\n`, 0],
  [['--nope'], '', '', 2],
])('%j with the input %j', (args, input, stdout, status) => {
  expect(
    spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: 'utf8' }),
  ).toMatchObject({ stdout, status });
});

test.each([
  ['three million lines', '1m30s\n'.repeat(3e6), '3125d\n'],
  ['a line larger than the heap', '1'.repeat(1e8), ''],
])('--sum takes %s with 48 MB of heap', (_, input, stdout) => {
  const result = spawnSync(process.execPath, ['--max-old-space-size=48', COMMAND, '--sum'], {
    input,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ stdout, status: stdout ? 0 : 1 });
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [COMMAND]);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdin.on('error', () => undefined).write('1h\n'.repeat(1e6));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [status] = await once(child, 'close');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

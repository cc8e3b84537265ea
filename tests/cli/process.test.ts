import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needsBuild, ROOT, SHARE } from '../helpers.js';

needsBuild();

const { bin, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const COMMAND = join(ROOT, bin.nanospan);

/** A large input outgrows the heap at its full size, as in CI. A quick run takes a tenth of it. */
const scaled = (count) => count * (SHARE < 1 ? 0.1 : 1);

test.each([
  [['1h30m + 45m', '--to', 'long'], '', '2 hours, 15 minutes\n', 0],
  [['-1.5h', '--to', 'ms'], '', '-5400000\n', 0],
  [['--unit', 'ms', '--split', ','], '1350,2000', '1s350ms\n2s\n', 0],
  [['--check', '--from', 'compact', '--split', '\\t'], '1h2m3s\tboop', 'true\nfalse\n', 1],
  [['--from', 'python', '--to', 'go', '--', '-1 day, 23:59:59'], '', '-1s\n', 0],
  [
    ['--column', 'time', '--sum', '--largest-unit', 'h'],
    'Task,Time\n"Plan, review",1:30:00\nBuild,36:00:00\n',
    '37h30m\n',
    0,
  ],
  [['--version'], '', `${version}\n`, 0],
  [['--nope'], '', '', 2],
])('%j with the input %j', (args, input, stdout, status) => {
  expect(
    spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: 'utf8' }),
  ).toMatchObject({ stdout, status });
});

test.each([
  ['three million lines', '1m30s\n'.repeat(scaled(3e6)), `${scaled(3e6) * 90}\n`],
  ['a line larger than the heap', '1'.repeat(scaled(1e8)), ''],
])('--sum takes %s with 48 MB of heap', (_, input, stdout) => {
  const result = spawnSync(
    process.execPath,
    ['--max-old-space-size=48', COMMAND, '--sum', '--to=s'],
    {
      input,
      encoding: 'utf8',
    },
  );
  expect(result).toMatchObject({ stdout, status: stdout ? 0 : 1 });
});

test.each([
  [
    'a table larger than the heap',
    `${'x'.repeat(195)},90s\n`.repeat(scaled(96e3)),
    `${scaled(100)}d\n`,
    '',
  ],
  [
    'sums above their rows',
    `${'x'.repeat(195)},3m\n,1m\n,2m\n${'y'.repeat(195)},5m\n,1m\n,4m\n`.repeat(scaled(36e3)),
    `${scaled(200)}d\n`,
    `${scaled(72e3) - 1000} more sums`,
  ],
  ['a quote that never closes', `a,1h\n"${'b,1h\n'.repeat(scaled(6e6))}`, '', 'row 3: is over'],
  ['a row of nothing but commas', ','.repeat(scaled(3e7)), '', 'row 2: is over'],
])('--column takes %s with a small heap', (_, rows, stdout, message) => {
  const heap = `--max-old-space-size=${stdout ? 16 : 96}`;
  const result = spawnSync(process.execPath, [heap, COMMAND, '--column', 'time', '--sum'], {
    input: `Task,Time\n${rows}`,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ stdout, status: stdout ? 0 : 1 });
  expect(result.stderr).toContain(message);
});

test.each([[['--sum']], [['--sum', '--column', '1']]])('%j refuses a folder as input', (args) => {
  const folder = openSync(ROOT, 'r');
  const options = { stdio: [folder, 'pipe', 'pipe'], encoding: 'utf8' };
  const result = spawnSync(process.execPath, [COMMAND, ...args], options);
  closeSync(folder);
  expect(result).toMatchObject({ stdout: '', stderr: expect.stringMatching(/folder/), status: 1 });
});

test('the copy of csv-parse has its licence', () => {
  const licence = readFileSync(join(ROOT, 'node_modules/csv-parse/LICENSE'), 'utf8');
  expect(readFileSync(join(ROOT, 'dist/esm/shared/csv-parse.js'), 'utf8')).toContain(licence);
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

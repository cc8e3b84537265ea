import { command } from './command.js';

const TIME = ['--column', 'time'];

// Each row has the arguments, the input, the words of the remedy, the flags that follow it, and the output then.
test.each([
  [['1:30'], '', '--clock h:m or m:s', '--clock h:m', '1h30m'],
  [['1:30'], '', '--clock h:m or m:s', '--clock m:s', '1m30s'],
  [['1:02:03:04'], '', '--clock d:h:m:s', '--clock d:h:m:s', '1d2h3m4s'],
  [['5'], '', 'pass --unit', '--unit m', '5m'],
  [['1h', '--min', '5'], '', 'pass --unit', '--unit m', '1h'],
  [['1 month'], '', '--unit-lengths common or julian', '--unit-lengths common', '30d'],
  [['1 year'], '', '--unit-lengths common or julian', '--unit-lengths julian', '365d6h'],
  [['1 mon', '--from', 'postgres'], '', '--unit-lengths common', '--unit-lengths common', '30d'],
  [['1h', '--max', '1mo'], '', '--unit-lengths common', '--unit-lengths common', '1h'],
  [['45d', '--to', 'mo'], '', '--unit-lengths common', '--unit-lengths common', '1.5'],
  [['60d', '--largest-unit', 'mo'], '', '--unit-lengths common', '--unit-lengths common', '2mo'],
  [['1.02:00:00', '--from', 'clock'], '', '--from dotnet', '--from dotnet', '1d2h'],
  [['-1 days 23:59:50'], '', '--from python, pandas or postgres', '--from python', '-10s'],
  [['-1 days 23:59:50'], '', '--from python, pandas or postgres', '--from pandas', '-10s'],
  [['-1 23:59:50'], '', '--from python, pandas or postgres', '--from postgres', '-1d23h59m50s'],
  [
    ['1500ns', '--to', 'python'],
    '',
    '--rounding-mode, such as halfExpand',
    '--rounding-mode halfExpand',
    '0:00:00.000002',
  ],
  [['7m', '--rounding-mode', 'ceil'], '', 'as in --round 15m', '--round 15m', '15m'],
  [[], 'Task,Time\na,1h\n', 'pass --column', '--column time', '1h'],
  [['--all-rows'], 'Task,Time\na,1h\n', 'pass --column', '--column time', '1h'],
  [TIME, 'Task,Time\na,1.5\n', 'no unit; pass --unit, as in --unit h', '--unit h', '1h30m'],
  [[], '6\n', 'no unit; pass --unit, as in --unit h', '--unit h', '6h'],
  [['--sum'], '1h\x002h\0', "pass --split '\\0'", '--split \\0', '3h'],
  [['--skip-rows', '2'], 'Task,Time\na,1h\nb,2h\n', 'pass --column', '--column time --sum', '2h'],
  [[...TIME, '--sum'], 'Task,Time\na,1h\nTotal,2h\n', '--skip-rows 3', '--skip-rows 3', '1h'],
  [TIME, 'Task;Time\na;1,250h\n', '--locale en or --locale de', '--locale de', '1h15m'],
  [TIME, 'Task;Time\na;1,250s\n', '--locale en or --locale de', '--locale en', '20m50s'],
  [[...TIME, '--sum'], 'Task,Time\na,1h\nTotal,2h\n', 'pass --all-rows', '--all-rows', '3h'],
])(
  '%j with the input %j says %j, and %s then gives %s',
  async (args, input, words, flags, result) => {
    expect((await command(args, [input])).stderr).toContain(words);
    const followed = await command([...args, ...flags.split(' ')], [input]);
    expect(followed).toEqual({ stdout: `${result}\n`, stderr: '', status: 0 });
  },
);

test('a column of bare numbers is not told to write seconds', async () => {
  for (const args of [TIME, [...TIME, '--json']]) {
    const { stdout, stderr } = await command(args, ['Task,Time\na,6\n']);
    expect(stdout + stderr).toContain('--unit h');
    expect(stdout + stderr).not.toContain('6s');
  }
});

test('a header that comes twice is offered by its numbers', async () => {
  const table = ['Time,Time\n1h,2h\n'];
  const offered = (await command(TIME, table)).stderr.match(/--column \d/g);
  const results = await Promise.all(offered.map((flag) => command(flag.split(' '), table)));
  expect(results.map(({ stdout }) => stdout)).toEqual(['1h\n', '2h\n']);
});

test.each([
  [['1mo', '--unit-lengths', 'work'], '--unit-lengths'],
  [['1:02:03:04', '--clock', 'h:m'], '--clock'],
  [['5', '--from', 'go'], '--unit'],
  [['1h', '--max', '1.02:00:00'], '--from'],
  [['--column', 'time', 'hours.csv'], '--column'],
])('%j is refused, and is not offered %s', async (args, flag) => {
  const { stderr, status } = await command(args);
  expect(status).not.toBe(0);
  expect(stderr).not.toContain(flag);
});

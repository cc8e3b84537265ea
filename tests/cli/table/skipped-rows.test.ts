import fc from 'fast-check';
import { checkAsync, command } from '../command.js';

/** Reads the column H, in hours, of a table whose rows are divided by " / ". */
const read = (table, ...args) =>
  command(['--column', 'h', '--unit', 'h', '--to', 'h', ...args], [table.replaceAll(' / ', '\n')]);

const POWERS = 'Task,H / a,1 / b,2 / c,4 / d,8 / e,16 / f,32';

test.each([
  [['2'], 62],
  [['3,5-6'], 37],
  [['6-7, 2'], 14],
  [['2-6,3-4'], 32],
  [['2', '--skip-rows', '7'], 30],
  [['4-999999999999'], 3],
])('--skip-rows %j leaves %d hours', async (args, hours) => {
  const result = await read(POWERS, '--sum', '--skip-rows', ...args);
  expect(result).toEqual({ stdout: `${hours}\n`, stderr: '', status: 0 });
});

test.each(['', '0', '-3', '3-', '5-3', '1,,2', '2.5', 'Total', '2 3'])(
  '--skip-rows %j is a mistake in the options',
  async (rows) => {
    const stderr = expect.stringMatching(/--skip-rows must be .* such as 12,16-18/);
    expect(await read(POWERS, '--skip-rows', rows)).toEqual({ stdout: '', stderr, status: 2 });
  },
);

test('without --sum, a skipped row gives a blank line', async () => {
  expect((await read(POWERS, '--skip-rows', '3,5-6')).stdout).toBe('1\n\n4\n\n\n32\n');
});

test('a row that the table lacks is pointed out', async () => {
  expect(await read(POWERS, '--sum', '--skip-rows', '2,61')).toEqual({
    stdout: '62\n',
    stderr: 'nanospan: there is no row 61 to skip, as the last is 7\n',
    status: 0,
  });
});

test.each(['Task,H / a,2 / b,3 / Total,8', 'Task,H / a,2 / b,3 / c,6.5+'])(
  'and is not offered again for %j',
  async (table) => {
    const { stderr } = await read(table, '--sum', '--skip-rows', '61,2');
    expect(stderr).toMatch(/row 4: .*--skip-rows 2,4 as well/);
  },
);

test.each([
  ['Task,H', [], true],
  ['Task,H / a,n/a', [], true],
  [POWERS, ['--skip-rows', '2-7'], true],
  ['Task,H / a,0', [], false],
])('%j with %j totals zero, and a note is %s', async (table, args, hasNote) => {
  const stderr = hasNote ? 'nanospan: the input has no entries, so the total is zero\n' : '';
  expect(await read(table, '--sum', ...args)).toEqual({ stdout: '0\n', stderr, status: 0 });
});

test('a header that is skipped is missed, and the message says why', async () => {
  const stderr = expect.stringContaining('no column "h" in the rows that --skip-rows leaves');
  expect(await read(POWERS, '--skip-rows', '1')).toEqual({ stdout: '', stderr, status: 2 });
});

test.each([
  ['a bad cell', 'Task,H / a,1 / b,soon / c,2', '3'],
  ['a cell too many', 'Task,H / a,1 / b,1,5 / c,2', '3'],
  ['a false header', 'H,note / Task,H / a,1 / c,2', '1'],
  ['another decimal mark', 'Task;H / a;1,250 / b;0.5 / c;1,75', '3'],
  ['the row that a total lacks', 'Task,H / a,1 / b,5 / c,2 / Total,3', '3'],
  ['a row after a title and a cell of two lines', 'May /  / Task,H / "a\nb",1 / x,9 / c,2', '5'],
  ['a Markdown table', '|Day|H| / |-|-| / |x|9| /  / |Task|H| / |-|-| / |a|3|', '1-3'],
  ['a later Markdown table', '|Task|H| / |-|-| / |a|3| /  / |Day|H| / |-|-| / |x|9|', '5-7'],
])('%s is skipped before anything is judged', async (_, table, rows) => {
  expect((await read(table, '--sum')).stdout).not.toBe('3\n');
  const result = await read(table, '--sum', '--skip-rows', rows);
  expect(result).toMatchObject({ stdout: '3\n', status: 0 });
});

test('to skip a row is to empty it', async () => {
  const label = fc.constantFrom('3.3.,a', '4.3.,b', 'Total,', 'Week 1,', ',', 'Ann,', ',c');
  const row = fc.tuple(label, fc.constantFrom(1, 2, 3, 4, 'x'), fc.boolean());
  const property = fc.asyncProperty(fc.array(row, { maxLength: 7 }), async (drawn) => {
    const rows = [...drawn, [',', 9, true]];
    const lines = rows.map(([cells, hours]) => `${cells},${hours}`);
    const numbers = rows.flatMap(([, , isSkipped], index) => (isSkipped ? [index + 2] : []));
    const emptied = lines.map((line, index) => (numbers.includes(index + 2) ? ',,' : line));
    const total = (body, ...args) => read(['Day,Task,H', ...body].join('\n'), '--sum', ...args);
    const { stdout, status } = await total(emptied);
    expect(await total(lines, '--skip-rows', numbers.join())).toMatchObject({ stdout, status });
  });
  await checkAsync(property, 12, 150);
});

describe('a refusal offers the rows to skip, and that gives the total of the entries', () => {
  test.each([
    ['Task,H / a,2 / b,3 / Total,8', '4', 5],
    ['Task,H / Total,12 / a,7 / b,2', '2', 9],
    ['Day,H / 3.3.,2 / 4.3.,3 / Week 1,5 / 10.3.,4 / Week 2,4 / 17.3.,1', '4,6', 10],
    ['Day,H / 3.3.,2 / March,2 / 1.4.,3 / 2.4.,4 / April,7 / 5.5.,1', '3,6', 10],
    ['Day,H / 3.3.,2 / Holiday,2 / 5.3.,3 / Week 1,7 / 10.3.,4', '5', 11],
    ['Day,H / 3.3.,2 / 3.3. evening,1 / 5.3.,4 / Total,9', '5', 7],
    ['Day,H / 3.3.,8 / 4.3.,7 / Total,15 / Target,16 / Balance,-1', '5,6', 15],
    ['Day,H / 3.3.,8 / 4.3.,7 / Total,19 / Target,16 / Balance,-1', '4,5,6', 15],
    ['Who,Task,H / Al,a,1 / Al Total,,5 / Bo,b,2 / Bo Total,,2 / Cy,c,3', '3,5', 6],
    ['Who,Task,H / Al,,6 / ,a,3 / ,b,2 / Bo,,1 / ,a,1', '2,5', 6],
    ['Who,Task,H / Al,,1 / Bo,,5 / ,a,3 / ,b,2', '3', 6],
    ['Task,H / a,1 / b,6.5+ / c,2', '3', 3],
    ['Task,H / a,1 / b,#REF! / c,2', '3', 3],
    ['Task,H /  / a,TBD / c,2', '3', 2],
    ['Day,H / 3.3.,1 /  / 4.3.,off / 5.3.,2', '4', 3],
    ['|Task|H| / |-|-| / |a|TBD| / |c|2|', '3', 2],
    ['Run,H / all,5 / Suite,H / a,2 /  / b,3', '3-6', 5],
    ['Run,H / all,5 /  / Suite,Took / a,2 / b,3 / Run,H / other,1', '4-6', 6],
    ['Task,H / a,1 / Task,Minutes / b,30', '3-4', 1],
    ['|Run|H| / |-|-| / |all|5| /  / |A|H| / |-|-| / |a|2| /  / |b|3| /  / Done.', '5-9', 5],
    [
      '|Run|H| / |-|-| / |all|5| /  / |A|H| / |-|-| / |a|5| /  / |B|H| / |-|-| / |b|5|',
      '5-7,9-11',
      5,
    ],
  ])('%j is offered %s', async (table, rows, hours) => {
    const { stderr } = await read(table, '--sum');
    const offers = stderr.match(/(?<=row \d+: .*--skip-rows )[\d,-]*\d/g);
    expect(new Set(offers)).toEqual(new Set([rows]));
    const followed = await read(table, '--sum', '--skip-rows', rows);
    expect(followed).toMatchObject({ stdout: `${hours}\n`, status: 0 });
  });

  test('with those that are skipped already', async () => {
    const { stderr } = await read('Task,H / a,2 / x,1 / b,3 / Total,8', '--skip-rows', '3');
    expect(stderr).toMatch(/row 5: .* --skip-rows 3,5 /);
  });

  test('and with a range cut at the last row', async () => {
    const { stderr } = await read('Task,H / a,2 / Total,8 / x,1 / y,1', '--skip-rows', '4-99');
    expect(stderr).toMatch(/row 3: .* --skip-rows 3,4-5 /);
  });

  test('but a great many rows are offered 500 at a time', async () => {
    const table = `Day,H / 3.3.,8 / Total,8${' / Target,1'.repeat(1000)}`;
    const lines = (await read(table, '--sum', '--json')).stdout.trim().split('\n');
    expect(lines).toHaveLength(1000);
    expect(lines[0]).toMatch(/--skip-rows 4,5,6,.*,503 /);
    expect(lines[999]).toMatch(/--skip-rows 504,.*,1003 /);
  });
});

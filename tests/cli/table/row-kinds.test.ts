import fc from 'fast-check';
import { checkAsync, command } from '../command.js';

/** Totals the column H, in hours, of a table whose rows are divided by " / ". */
const sum = (table, ...args) =>
  command(
    ['--column', 'h', '--sum', '--unit', 'h', '--to', 'h', ...args],
    [table.replaceAll(' / ', '\n')],
  );

const rowsIn = (stderr, words) =>
  [...stderr.matchAll(new RegExp(`row (\\d+)${words}.*--all-rows`, 'g'))]
    .map(([, row]) => Number(row))
    .sort((a, b) => a - b);

/** A test that these rows, and no others, get a note with these words. */
const noted = (words) => async (table, hours, rows) => {
  const { stdout, stderr, status } = await sum(table);
  expect([stdout, status, rowsIn(stderr, words)]).toEqual([`${hours}\n`, 0, rows]);
};

const refused = (words) => async (table, row) => {
  const { stdout, stderr, status } = await sum(table);
  expect([stdout, status, rowsIn(stderr, `: .*${words}.*--skip-rows \\d`)]).toEqual(['', 1, [row]]);
  expect(await sum(table, '--all-rows')).toMatchObject({ stderr: '', status: 0 });
};

const DATED = 'Date,Client,H / 2025-03-03,Acme,4 / 2025-03-04,Acme,4';

describe('an entry is counted in silence', () => {
  test.each([
    ['Task,H / A,1 / B,2 / C,3', 6],
    ['Task,H / A,1 / B,2 / ,4', 7],
    ['Task,H / A,1 / Total rewrite,1 / B,5 / Summary,1', 8],
    ['Task,H / ,1 / ,2 / ,3', 6],
    ['H / 1 / 2 / 3', 6],
    ['Lap,H / 1,1 / 2,2 / 3,3', 6],
    ['Task,H / A,1 / B,2 / 2nd shift,3', 6],
    ['Task,H / A,17h20m / B,20h10m / ,37.2', 74.7],
    ['Task,H,Note / A,1,x / B,2,y / C,3,', 6],
    ['Task,H,Note / A,2,x / B,2, / C,1,y / D,3,', 8],
    ['Date,Task,H / 3.3.,A,2 / ,B,1 / ,C,1', 4],
    ['Day,H / Fri 28 Feb,4 / Sat 1 Mar,5 / Sun 2 Mar,9', 18],
    [`${DATED} / 2025-03-05,Total Paints,9`, 17],
    ['Day,H / 3.3.,8 / Holiday,8 / 5.3.,8 / Sick,8 / 7.3.,4', 36],
    ['Day,H / 3.3.,9 / 4.3.,9 / 5.3.,9 / ,3', 30],
    ['Day,H / 3.3.,8 / 4.3.,8 / 5.3.,8 / ,16', 40],
    ['Day,H / 3.3.,8 / 4.3.,8 / ,15', 31],
    ['Client,Day,H / a,3.3.,8 / b,4.3.,8 / c,5.3.,8 / ,6.3.,23', 47],
    ['Task,H / a,8 / ,8 / c,8 / ,23', 47],
    ['Task,H / a,1 / b,2 / Overall design,3', 6],
    ['Task,H / a,1 / Total rewrite,2 / Total rewrite,2 / b,4', 9],
  ])('%j totals %d', async (table, hours) => {
    expect(await sum(table)).toEqual({ stdout: `${hours}\n`, stderr: '', status: 0 });
  });

  test.each([
    '2025-03-05',
    '5.3.',
    '45721',
    '3/5/25',
    '05/Mar/25 9:00 AM',
    '2025-03-05T09:00:00.000Z',
    '"Wednesday, March 5th"',
    '5. März 2025',
    '5 марта 2025 г.',
    '2025年3月5日',
  ])('%s is a date, so its row is an entry whatever its client is called', async (date) => {
    const table = `Date,Client,H / ${date},Acme,4 / ${date},Bo,4 / ${date},Total Paints,8`;
    expect((await sum(table)).stdout).toBe('16\n');
  });
});

describe('a possible sum is counted, with a note', () => {
  test.each([
    ['Task,H / A,1 / B,2 / C,4 / Iomlán,7', 14, [5]],
    ['Task,H / Iomlán,7 / A,1 / B,2 / C,4', 14, [2]],
    ['Task,H / A,2 / B,3 / Total rewrite,1', 6, [4]],
    ['Task,H / A,1 / B,2 / ,3 / C,5', 11, [4]],
    ['Day,H / 3.3.,2 / 4.3.,3 / Week 1,4 / 10.3.,1', 10, [4]],
    ['Task,H,Note / A,2,x / B,1, / C,1,', 4, [2]],
    ['Who,Task,H / Al,,6 / ,a,3 / ,b,2', 11, [2]],
    [`${DATED} / 2025-03-05,Total Paints,8`, 16, [4]],
    [`${DATED} / 2025-03-05,Total,3`, 11, [4]],
    ['Date,Client,H / 3.3.,Acme,4 / 4.3.,Total,4 / 5.3.,Acme,3', 11, [3]],
  ])('%j totals %d, and notes the rows %j', noted(' .*but is counted'));

  test('rows after a total are pointed out', async () => {
    const result = await sum('Task,H / A,1 / B,2 / Total,3 / Target,4');
    expect(result).toMatchObject({
      stdout: '7\n',
      stderr: expect.stringMatching(/after the sum in row 4.*--all-rows/),
    });
  });
});

describe('the total is left out', () => {
  test.each([
    'Total,37h20m',
    'GRAND TOTAL:,37:20:00 / , / Exported on Monday,',
    'Total for March,37h20m',
    'Project total (all staff),37h20m',
    ',37h20m',
    'Gesamt,37h20m',
    'Yht.,37h20m',
    'OVERALL:,37h20m',
    'Итого,37h20m',
    '合計,37h20m',
    'Total,37.3',
    'Total (March),37',
    'Total,13:20:00',
  ])('the last row %j, whatever --max says', async (row) => {
    const table = `Task,H / A,10 / B,20 / C,7h20m / ${row}`;
    expect(await sum(table, '--max', '24h', '--to', 'm')).toEqual({
      stdout: '2240\n',
      stderr: expect.stringMatching(/^nanospan: row 5 is the total .*--all-rows.* left out\n$/),
      status: 0,
    });
  });

  test.each([
    ['Task,H,Rate,Amount / A,2,€9,EUR 18 / B,3,€9,EUR 27 / Total,5,€9,EUR 45', 5, [4]],
    ['Lap,H / 1,2 / 2,3 / Summary,5', 5, [4]],
    ['Km,H,Lap / 1.0,2,1 / 1.0,3,2 / 2.0,5,<b>All laps</b>', 5, [4]],
    ['Day,H / Mon 3 Mar,4 / Tue 4 Mar,5 / Week,9', 9, [4]],
    ['Day,H / 1.3.,0.33 / 2.3.,0.33 / 3.3.,0.33 / yht,1.00', 0.99, [5]],
    [`${DATED} / 2025-03-31,Total,8`, 8, [4]],
    ['Who,Task,H / Al,,5 / ,a,3 / ,b,2 / ,,5', 5, [5]],
  ])('%j totals %d, without the rows %j', noted(' is the total'));
});

test.each([
  ['Task,H / a,10 / b,20 / c,7h20m / Total,37.3', 'row 5 .*"37.3", though its rows make 37h20m'],
  ['Task,H / a,10 / b,20 / Total,6:00:00', 'row 4 .*"6:00:00", though its rows make 30h'],
  ['Task,H / Total,9 / a,7 / b,2.1', 'row 2 .*"9", though its rows make 9h6m'],
  ['Task,H / a,1 / Total,1 / b,7 / c,2.1 / Total,9', 'row 6 .*"9", though its rows make 9h6m'],
  ['Who,Task,H / Al,,5 / ,a,3 / ,b,2.2', 'row 2 .*"5", though its rows make 5h12m'],
  ['Task,H / a,2 / b,3 / Total,5', 'row 4 is the total \\("5"\\) and'],
])('the note on what is left out of %j matches %j', async (table, note) => {
  expect(await sum(table)).toMatchObject({ stderr: expect.stringMatching(note), status: 0 });
});

describe('a subtotal is left out', () => {
  test.each([
    ['Who,Task,H / Al,a,1 / Al,b,2 / Al Total,,3 / Bo,c,4 / Bo Total,,4 / Total,,7', 7, [4, 6]],
    ['Who,Task,H / Al,a,1 / Al,b,2 / Al,Total,3 / Bo,c,4 / Bo,Total,4', 7, [4, 6]],
    [
      'Who,Task,H / Al,a,2 / ,b,1 / ,c,1 / Al Total,,4 / Bo,a,3 / ,b,1 / ,c,2 / Bo Total,,6',
      10,
      [5, 9],
    ],
    ['Task,H / a,1 / Total for week 1,1 / b,2 / c,3', 6, [3]],
    ['Day,H / 3.3.,1 / 4.3.,2 / Total,3 / Travel,2 / 5.3.,4', 9, [4]],
    ['Day,H / 3.3.,1 / 4.3.,2 / Subtotal,3 / Travel,2 / Total,5', 5, [4]],
    ['Date,Task,H / 3.3.,a,1 / 3.3.,Total,1 / 4.3.,b,2 / 4.3.,Total,2', 3, [3, 5]],
    [
      'Who,Job,H / Al,X,1 / Al Total,,1 / Bo,X,2 / ,X Total,2 / ,Y,4 / ,Y Total,4 / Bo Total,,6',
      7,
      [3, 5, 7, 8],
    ],
  ])('%j totals %d, without the rows %j', noted(' is a subtotal'));
});

describe('a sum above its rows is left out', () => {
  test.each([
    ['Task,H,Share / Total,9,100% / a,7,78% / b,2,22%', 9, [2]],
    ['Task,H / Total (March),9 / a,7 / b,2', 9, [2]],
    ['Date,Task,H / 31.3.,Total,9 / 3.3.,a,7 / 4.3.,b,2', 9, [2]],
    ['Task,H / Grand total,9 / Subtotal,5 / a,3 / b,2 / Subtotal,4 / a,4', 9, [2, 3, 6]],
    ['Who,Task,H / Al,,5 / ,a,3 / ,b,2 / Bo,-,4 / ,a,4', 9, [2, 5]],
    ['H,Task,Who / 5,,Al / 3,a, / 2,b, / 4,,Bo / 4,a,', 9, [2, 5]],
    ['No,Who,Task,H / 1,Al,,5 / 2,,a,3 / 3,,b,2', 5, [2]],
    ['Who,Task,H,Seen / Al,,5,yes / ,a,3,yes / ,b,2,yes / Total,,5,yes', 5, [2]],
    ['Who,Task,H / Total,,5 / Al,,5 / ,a,3 / ,b,2', 5, [2, 3]],
    ['Who,Task,H / Al,,1.00 / ,a,0.33 / ,b,0.33 / ,c,0.33', 0.99, [2]],
    ['Who,Job,Task,H / Al,,,6 / ,X,,3 / ,,a,1 / ,,b,2 / ,Y,,3 / ,,a,3', 6, [2, 3, 6]],
    [
      'Who,Task,Feb,Mar,H / Al,,,1,1 / Bo,,2,,2 / ,a,2,,2 / Cy,,1,3,4 / ,a,,3,3 / ,b,1,,1',
      7,
      [3, 5],
    ],
    ['Epic,Task,H / E1,Login,5 / ,a,3 / ,b,2 / E2,Search,4 / ,a,1 / ,b,3', 9, [2, 5]],
    ['Epic,Task,H / E1,Login,5 / ,a,3 / ,b,2 / Total,,5', 5, [2]],
    ['Who,Task,H / Al,,0 / Bo,,5 / ,a,3 / ,b,2', 5, [3]],
    ['Who,Task,H / Al,,1 / Bo,,5 / ,a,3 / ,b,2 / Total,,6', 6, [3]],
  ])('%j totals %d, without the rows %j', noted(' is the sum of rows below'));

  test('unless the total counts it', async () => {
    expect((await sum('Who,Task,H / Al,,5 / ,a,3 / ,b,2 / Total,,10')).stdout).toBe('10\n');
  });
});

describe('a stale total is refused', () => {
  test.each([
    ['Task,H / A,2 / B,3 / Total,1', 4],
    ['Task,H,Amount / A,2,200 / B,3,300 / Total,8,800', 4],
    ['Task,H / Total,12 / A,7 / B,2', 2],
    ['Task,H / A,9 / B,9 / C,9 / Total,3', 5],
    ['Row Labels,H / Acme,5 / Design,3 / Build,2 / Grand Total,5', 5],
  ])('%j, at row %d', refused('is labelled as a total'));
});

describe('a possible stale total is refused', () => {
  test.each([
    ['Task,H / A,2 / B,3 / Total (March),8', 4],
    ['Lap,H / 1,2 / 2,3 / Summary,8', 4],
    ['Day,Task,H / 45721,a,4 / 45722,b,3 / ,,7 / 45725,Total (March),16', 5],
    ['Day,H / 3.3.,8 / 4.3.,8 / 5.3.,8 / ,17', 5],
    ['Task,H,Amount / a,8,80 / b,8,80 / c,8,80 / ,30,300', 5],
    ['Day,Task,H / 3.3.,,8 / ,b,8 / 4.3.,,8 / ,,23', 5],
    ['Who,Task,H / Al,a,1 / Al,b,2 / Al Total,,5 / Bo,c,1', 4],
    [`${DATED} / 2025-03-31,Total,12`, 4],
    ['Who,Task,H / Al,,6 / ,a,3 / ,b,2 / Bo,,1 / ,a,1', 2],
  ])('%j, at row %d', refused('looks like a total'));
});

describe('a row that may be an entry or a sum is refused', () => {
  test.each([
    ['Task,H / A,1 / B,1 / Total rewrite,2 / C,5', 4],
    ['Task,H,Rate / A,1,90 / B,1,90 / C,2,free', 4],
    ['Task,H / A,1 / B,1 / -,2', 4],
    ['Task,H / A,17h20m / B,20 / ,37.3', 4],
    ['Task,H / ,1 / B,2 / ,3', 4],
    ['Task,H / A,1 / ,-3 / ,-2', 4],
    ['No,H / 1,1 / ,2 / ,3', 4],
    ['No,Task,H / 1,A,1 / 2,B,2 / 3,,3', 4],
    ['Task,Plan,H / A,1h 5m,1 / ,2h 5m,2 / ,3h 10m,3', 4],
    ['Task,H,Seen / Total,9,yes / a,7,yes / b,2,yes', 2],
    ['Task,H / a,2 / b,3 / ,5 / c,1 / d,1 / ,2', 7],
    ['Day,Task,H / Mon,Plan,2 / ,Build,1 / ,Test,1', 2],
    ['Date,Task,H / 2025-03-03,,5 / ,a,3 / ,b,2', 2],
    [`${DATED} / 2025-03-05,Total,8 / 2025-03-06,Acme,3`, 4],
    [`${DATED} / Week 1,,8 / 2025-03-10,Acme,3`, 4],
    [`${DATED} / 10. KW,,8 / 2025-03-10,Acme,3`, 4],
    ...['Mar 3 - Mar 7', '3–7 March', '3.3.-7.3.', '3/3 - 3/7', '2025-03-03 - 2025-03-07'].map(
      (week) => [`${DATED} / ${week},,8 / 2025-03-10,Acme,3`, 4],
    ),
    [`${DATED} / ,Week 1,8 / 2025-03-10,Acme,3`, 4],
    ['Day,H / Mon,4 / Tuesday,3 / Week 1,7 / Mon,2', 4],
    [`${DATED} / Holiday,Acme,8`, 4],
    ['Who,Day,H / Al,45719,1 / Al,45720,2 / Al,KW10,3 / Al,45726,5', 4],
    ['Day,H / 3.3.,0.33 / 4.3.,0.33 / 5.3.,0.33 / Woche,1.00 / 10.3.,2', 5],
    ['Day,H / 3.3.,1 / 4.3.,2 / Week 1,9 / 10.3.,2 / 11.3.,2 / Week 2,4 / 17.3.,1', 7],
    ['Who,Task,H / Al,,2 / ,a,2 / Bo,,3 / ,,3', 2],
    ['Task,H / a,1 / b,1 / Total rewrite,2 / Total rewrite,2 / c,5', 5],
    ['Task,Who,H / a,Al,1 / Total rewrite,,1 / Total rewrite,,3 / c,Al,5', 4],
    ['Task,Who,H / a,Al,1 / Total rewrite,,2 / Total rewrite,,3', 4],
  ])('%j, at row %d', refused('may be an entry'));
});

test.each([
  ['Day,H / Mon,4 / Tue,3 / Wed,7 / Thu,2', 16],
  ['Day,H / Mar-03-25,4 / Mar-04-25,3 / Mar-05-25,7 / 6-Mar-25,2', 16],
  ['Day,Task,H / 3.3.,a,4 / 4.3.,b,3 / ,second shift,7 / 5.3.,c,2', 16],
])('in %j, a day that equals those before it is counted', async (table, hours) => {
  expect(await sum(table)).toMatchObject({ stdout: `${hours}\n`, status: 0 });
});

describe('an undated row after the total of dated rows is refused', () => {
  test.each([
    [`${DATED} / Total,,8 / Target,,9`, 5],
    [`${DATED} / 2025-03-31,Total,8 / ,,1`, 5],
    [`${DATED} / ,,8 / Balance,,-1`, 5],
    ['Day,H / 3.3.,1 / Subtotal,1 / 10.3.,2 / Subtotal,2 / Total,3 / Overtime,1', 7],
  ])('%j, at row %d', refused('follows the total'));
});

test.each([
  ['Task,H / A,2 / B,3 / Total (March),8', '2h\n3h\n8h\n'],
  ['Task,H / Total,5 / A,2 / B,3', '\n2h\n3h\n'],
  ['Task,H / Total,6 / A,2 / B,3', '\n2h\n3h\n'],
  ['Day,H / 3.3.,2 / 4.3.,3 / Holiday,5 / 6.3.,1 / Total,11 / Target,9', '2h\n3h\n5h\n1h\n\n9h\n'],
  ['Who,Task,H / Al,,5 / ,a,3 / ,b,2', '5h\n3h\n2h\n'],
])('without --sum, %j prints %j', async (table, stdout) => {
  const result = await command(['--column', 'h', '--unit', 'h'], [table.replaceAll(' / ', '\n')]);
  expect(result).toMatchObject({ stdout, status: 0 });
});

test('after a bad cell, no total is called stale', async () => {
  const { stderr } = await sum('Task,H / Total,9 / a,soon / b,2 / Total,7 / c,1 / Total (May),5');
  expect(stderr.match(/row \d+:/g)).toEqual(['row 3:']);
  expect(stderr).not.toContain('rows make');
});

test('--all-rows counts every row', async () => {
  const result = await sum('Who,Task,H / Al,,5 / ,a,3 / ,b,2 / Total,,5', '--all-rows');
  expect(result).toEqual({ stdout: '15\n', stderr: '', status: 0 });
});

describe('a sheet with no total row, whose entries often equal a sum by chance, totals rightly', () => {
  const entry = fc.record({
    hours: fc.constantFrom(1, 1, 2, 3, 4, 8, 'sum', 'sum'),
    client: fc.constantFrom('Acme', 'Bo', 'Total Paints', 'Sum Up', 'Soma Labs'),
    task: fc.constantFrom('Plan', 'Build', 'Summary', 'Sprint 3', 'PRJ-12'),
    note: fc.constantFrom('', '', 'urgent', 'n/a'),
    isNewDay: fc.boolean(),
  });
  const day = (place) => `2025-03-${10 + place}`;

  test.each([
    ['Task,H', (e) => [e.task, e.hours]],
    ['Task,H,Note', (e) => [e.task, e.hours, e.note]],
    ['No,Task,H,Amount', (e, place) => [place + 1, e.task, e.hours, e.hours * 90]],
    ['Date,Client,H', (e, place) => [day(place), e.client, e.hours]],
    ['Client,Task,Date,H,Note', (e, place) => [e.client, e.task, day(place), e.hours, e.note]],
    ['Date,Task,H', (e, place) => [e.isNewDay || !place ? day(place) : '', e.task, e.hours]],
  ])('%s', async (header, cellsOf) => {
    const sheets = fc.array(entry, { minLength: 1, maxLength: 8 });
    const property = fc.asyncProperty(sheets, fc.boolean(), async (drawn, isReversed) => {
      let total = 0;
      const entries = drawn.map((found) => {
        const hours = found.hours === 'sum' ? total || 2 : found.hours;
        total += hours;
        return { ...found, hours };
      });
      const rows = (isReversed ? entries.reverse() : entries).map(cellsOf);
      expect((await sum([header, ...rows].join('\n'))).stdout).toBe(`${total}\n`);
    });
    await checkAsync(property, 19, 200);
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { ROOT } from '../../helpers.js';
import { byteByByte, checkAsync, command } from '../command.js';

const sum = (table, column = 'time', ...args) =>
  command(['--column', column, '--sum', '--largest-unit', 'h', ...args], [table]);

describe('a timesheet as people save it', () => {
  const ROWS = [
    ['Task', 'Durée', 'Note'],
    ['Plan, review', '1.5', 'first; rough'],
    ['Café “chat”', '0.125', ''],
    ['Build', '36', 'two\nlines, 5" wide'],
  ];
  const save = (delimiter, rows = ROWS) =>
    rows
      .map((row) =>
        row.map((cell) =>
          cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
        ),
      )
      .map((row) => `${row.join(delimiter)}\n`)
      .join('');
  const clean = save(',');
  const withCommas = ROWS.map((row) => row.map((cell) => cell.replace('.', ',')));
  const utf16 = Buffer.from(`\ufeff${save('\t')}`, 'utf16le');

  test.each([
    ['commas', clean],
    ['semicolons', save(';')],
    ['tabs', save('\t')],
    ['decimal commas and semicolons', save(';', withCommas)],
    ['decimal commas in quotes', save(',', withCommas)],
    ['a sep= line', `sep=;\r\n${save(';')}`],
    ['a byte-order mark and a sep= line', `\ufeffsep=~\n${save('~')}`],
    ['a title', `Hours, March\n\n${clean}`],
    ['a title as wide as the table', `2024 hours;;\n;;\n${save(';')}`],
    ['a title with the name of the column', `Durée,,\n${clean}`],
    ['blank rows', `\n${clean.replace('\nBuild', '\n\n,,\nBuild')}\n,,\n`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no final line end', clean.trimEnd()],
    ['spaces after the commas', clean.replace(/,(?! )/g, ', ')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(clean.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    ['decomposed accents', clean.normalize('NFD')],
    ['a repeated header', clean.replace('\nBuild', '\nTask,Durée,Note\nBuild')],
    ['cells kept as text', clean.replace('1.5', "'1.5").replace('36', '="36"')],
    ['exponents', clean.replace('0.125', '1.25E-01').replace('36', '3.6E+01')],
    ['full-width digits', clean.replace('36', '３６')],
    ['a NUL in another cell', clean.replace('Build', 'Bui\0ld')],
    ['one column', 'March\n\nDurée\n1,5\n0,125\n36\n', '1'],
    ['the column first, under a title', 'March,\nDurée,Task\n1.5,a\n0.125,b\n36,c\n', '1'],
  ])('%s', async (_, bytes, number = '2') => {
    for (const column of ['DURÉE', number]) {
      for (const chunks of [[bytes], byteByByte(bytes)]) {
        const args = ['--column', column, '--sum', '--unit', 'h', '--to', 'h'];
        expect(await command(args, chunks)).toEqual({ stdout: '37.625\n', stderr: '', status: 0 });
      }
    }
  });
});

test('the bytes of Windows-1252 that are not Latin-1 name a column', async () => {
  const table = Buffer.from('a,\x8cuvre \x96 \x80\x9f\nb,1h\n', 'latin1');
  expect((await sum(table, 'œuvre – €ÿ')).stdout).toBe('1h\n');
});

describe('files in the shapes of real exports', () => {
  const total = (file, flags) =>
    command(
      ['--sum', ...flags.split(' ')],
      [readFileSync(join(ROOT, 'tests/fixtures/tables', file))],
    );

  test.each([
    ['unknown-total-label.csv', '--column aika', '6h30m'],
    ['total-first.csv', '--column hours --unit h', '9h'],
    ['sums-above-their-rows.csv', '--column 4 --unit h', '9h'],
    ['laps-and-summary.csv', '--column time --clock m:s', '14m45s600ms'],
    ['client-named-total.csv', '--column hours --unit h', '16h'],
    ['placeholders.csv', '--column 2', '1h41m8s'],
    ['markdown.txt', '--column 2 --unit h', '5h30m'],
    ['quotes-in-quotes.csv', '--column time', '3h'],
    ['weekly-subtotals.csv', '--column hours --unit h --skip-rows 4,6', '12h'],
    ['rows-after-the-total.csv', '--column hours --unit h --all-rows --skip-rows 4-6', '15h'],
    ['second-shift.csv', '--column hours --unit h', '1d6h'],
    ['entries-like-sums.csv', '--column hours --unit h --all-rows', '19h'],
    ['overall.csv', '--column hours --unit h', '16h'],
    ['markdown-with-prose.txt', '--column hours --unit h', '5h'],
  ])('%s with %s totals %s', async (file, flags, right) => {
    expect(await total(file, flags)).toMatchObject({ stdout: `${right}\n`, status: 0 });
  });

  test.each([
    ['stale-total-beside-amounts.csv', '--column hours --unit h', 'row 5:'],
    ['stale-total-with-words.csv', '--column hours --unit h', 'row 5:'],
    ['unclosed-quote.csv', '--column time', 'row 2:'],
    ['weekly-subtotals.csv', '--column hours --unit h', 'row 4:'],
    ['rows-after-the-total.csv', '--column hours --unit h', 'row 5:'],
    ['stale-unlabelled-total.csv', '--column hours --unit h', 'row 5:'],
    ['entries-like-sums.csv', '--column hours --unit h', 'row 2:'],
    ['unclosed-fence.txt', '--column hours --unit h', 'row 5:'],
  ])('%s with %s is refused at %s', async (file, flags, row) => {
    const stderr = expect.stringContaining(row);
    expect(await total(file, flags)).toEqual({ stdout: '', stderr, status: 1 });
  });

  test.each([
    ['rounded-total-of-two.csv', '--column hours --unit h', '--skip-rows 4', '1d13h20m'],
    ['total-among-undated-rows.csv', '--column hours --unit h', '--skip-rows 6', '10h45m'],
    ['summary-above-detail.txt', '--column time', '--skip-rows 5-8', '5s'],
    ['total-then-zero.txt', '--column used --clock h:m', '--skip-rows 5', '4h30m'],
    ['unit-in-header.csv', '--column 2', '--unit m', '42m'],
  ])('%s with %s is offered %s, which gives %s', async (file, flags, offer, right) => {
    const { stderr, status } = await total(file, flags);
    const offers = new Set(stderr.match(/--(?:skip-rows [\d,-]*\d|unit \w+)/g));
    expect([offers, status]).toEqual([new Set([offer]), 1]);
    expect(stderr).not.toMatch(/is left out|is counted/);
    expect(await total(file, `${flags} ${offer}`)).toMatchObject({
      stdout: `${right}\n`,
      status: 0,
    });
  });
});

test.each('- -- – — --:-- --:--:-- -.-- n/a N/A n.a. NA k.A. null None NaN \\N (blank)'.split(' '))(
  '%s is an empty cell',
  async (cell) => {
    const result = await command(['--column', '2'], [`Task,Time\na,${cell}\nb,1h\n`]);
    expect(result).toEqual({ stdout: '\n1h\n', stderr: '', status: 0 });
  },
);

test.each(['---,---', '----------', '---,---,---', '=====,=====', '+----+----+'])(
  '%s is an empty row',
  async (rule) => {
    const result = await command(['--column', '1'], [`${rule}\nTime,Task\n${rule}\n1h,a\n`]);
    expect(result).toEqual({ stdout: '\n1h\n', stderr: '', status: 0 });
  },
);

test.each([
  ['outer pipes are columns where there is no rule row', '|Task|Time|\n|a|3h|\n', '3'],
  ['Markdown in a quoted cell is text', 'Key,Time,Text\nP-1,3h,"\n|a|b|\n|-|-|\n|1|2|"\n', '2'],
  ['a stray quote that loses no row is let be', 'Time,Task\n1h,"a\nb, "c" d"\n2h,e\n', '1'],
])('%s', async (_, table, column) => {
  expect(await sum(table, column)).toEqual({ stdout: '3h\n', stderr: '', status: 0 });
});

test('every valid RFC 4180 file is read', async () => {
  const unit = fc.constantFrom('a', '"', ',', ';', '\t', '|', '\r\n', ' ', '1h', '---');
  const text = fc.string({ unit, maxLength: 6 });
  const rows = fc.array(fc.tuple(text, fc.nat(99), text), { minLength: 1, maxLength: 5 });
  const save = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const property = fc.asyncProperty(rows, async (found) => {
    const lines = found.map(([before, hours, after]) => `${save(before)},${hours}h,${save(after)}`);
    const table = ['Task,Time,Note', ...lines].join('\r\n');
    const { stdout } = await command(['--column', 'time', '--all-rows', '--to', 'h'], [table]);
    expect(stdout).toBe(found.map(([, hours]) => `${hours}\n`).join(''));
  });
  await checkAsync(property, 4180, 300);
});

test('after ten bad rows with one cause, the rest are counted in one line', async () => {
  const rows = Array.from({ length: 25 }, (_, hours) => `a,${hours}:30\n`).join('');
  const { stderr, status } = await sum(`Task,Time\n${rows}b,#REF!\n"c,1h\n`);
  const told = stderr.match(/(?<=^nanospan: row )\d+/gm).map(Number);
  expect([told, status]).toEqual([[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 27, 28], 1]);
  expect(stderr).toContain('15 more rows are bad in the same way as row 2, up to row 26\n');
  const { stdout } = await command(['--column', 'time', '--json'], [`Task,Time\n${rows}`]);
  expect(stdout.match(/"ok":false/g)).toHaveLength(25);
});

test.each([
  ['Title\n\nTask,Time\n"a\nb",1h\nc,soon\n', 'row 5: "soon"'],
  ['Task,Time\na,soon\nb,1h\n', 'row 2: "soon"'],
  ['Task,Time\na,1:30\n', 'pass --clock h:m'],
  ['Task,Time\na,1.5\n', 'pass --unit'],
  ['Task,Time\na,1:30:00 AM\n', 'time of day'],
  ['Task,Time\na,1/1/1900 12:00\n', 'is a date'],
  ['Task,Time\na,#VALUE!\n', "spreadsheet's error"],
  ['Task,Time\na,1,5h\nb,2h\n', 'row 2: has 3 cells, not 2'],
  ['Task;Time\na;1,250h\n', '--locale de'],
  ['Task,Time\na,1h\n"b,1h\nc,1h\n', 'row 3: a quote opens and never closes'],
  ['Task,Time\na,1h\n"b,1h\n"c",1h\n', 'row 3: has a quote'],
  ['Task,Time,Note\n"a,1h,"x"\nb,1h,y\n', 'row 2: has a quote that runs into the next cells'],
  ['Task,Time\na,1h\n"b,2h\nc,"3h"\nd,4h\n', 'row 3: has a quote that runs into the next rows'],
  ['Task,"Time\na,1h\n', 'row 1: a quote opens and never closes'],
  ['Task,Time\na;1h\nb;2h\nc,\nd,\n', 'no row has a value in the column'],
  ['|Task|Time|\n|-|-|\n|a|b|1h|\n', 'row 3: has 3 cells, not 2; put a backslash'],
  ['Task,Time\na,#N/A\n', "spreadsheet's error"],
  ['Task,Time\na,TBD\n', 'row 2: "TBD"'],
  ['PK\x03\x04\x14\x00', 'save the sheet as CSV'],
  [Buffer.from('Task,Time\n', 'utf16le'), 'UTF-16'],
])('%j has no total, and gets the message %j', async (table, message) => {
  for (const column of ['time', '2']) {
    expect(await sum(table, column)).toEqual({
      stdout: '',
      stderr: expect.stringContaining(message),
      status: 1,
    });
  }
});

test.each([
  ['tiem', 'Title\n\nTask;Time\na;1h\n', 'the headers are "Task", "Time"; did you mean "Time"?'],
  ['3', 'Task,Time\na,1h\n', 'the headers are "Task", "Time"'],
  ['x', 'a,\u001b[2J\n', '"\\u001b[2J"'],
  ['time', 'Time,Time\n1h,2h\n', '--column 1 or --column 2'],
  ['time', '', 'empty'],
])('--column %s does not fit %j', async (column, table, message) => {
  expect(await sum(table, column)).toEqual({
    stdout: '',
    stderr: expect.stringContaining(message),
    status: 2,
  });
});

test.each([
  [[], 'a,1h\nb,\n\nc,2h\n', '1h\n\n\n2h\n'],
  [['--check'], 'Task,Time\na,1h\nb,x\n', 'true\nfalse\n'],
  [['--clock', 'h:m'], 'a,1:30\nb,0:45\n', '1h30m\n45m\n'],
  [['--from', 'python'], 'a,"1 day, 0:00:05"\n', '1d5s\n'],
  [['--locale', 'de', '--unit', 'm'], 'Was;Dauer\na;1,250\nb;2 Stunden\n', '1m15s\n2h\n'],
  [['--unit', 's'], 'a;1.200\nb;0,5\nc;1.200,5\n', '20m\n500ms\n20m500ms\n'],
  [['--unit', 's'], 'a;1\u00a0200,5\nb;1,2E+03\n', '20m500ms\n20m\n'],
  [['--unit', 's'], 'a,"1,200"\nb,2\n', '20m\n2s\n'],
])('--column 2 with %j reads %j', async (args, table, stdout) => {
  expect((await command(['--column', '2', ...args], [table])).stdout).toBe(stdout);
});

test.each([
  ['Minutes', '12', '--unit m '],
  ['Time [s]', '12', '--unit s '],
  ['elapsed_ms', '12', '--unit ms '],
  ['durationSec', '12', '--unit s '],
  ['Min duration (s)', '12', '--unit s '],
  ['Days worked', '12', '--unit d '],
  ['Minutes per day', '12', '--unit m '],
  ['Mins (last 7 days)', '12', '--unit m '],
  ['Dauer in Minuten', '12', '--unit m '],
  ['Durée (secondes)', '12', '--unit s '],
  ['Время (мин)', '12', '--unit m '],
  ['Hours or minutes', '12', "--unit with the column's unit"],
  ['Min time', '12', '--unit, as in'],
  ['Second shift', '12', '--unit, as in'],
  ['Time this week', '12', '--unit, as in'],
  ['Mon', '12', '--unit, as in'],
  ['Time (mm:ss)', '1:30', '--clock m:s\n'],
  ['Hours', '1:30', '--clock h:m\n'],
  ['Time', '1:30', '--clock h:m or m:s\n'],
])('under %j, the cell %s is offered %j', async (heading, cell, offer) => {
  const { stderr } = await sum(`Task,${heading}\na,${cell}\n`, '2');
  expect(stderr).toContain(`pass ${offer}`);
  expect(stderr).not.toContain('--skip-rows');
});

test('--json names the row of a bad cell', async () => {
  const { stdout } = await command(['--column', 'time', '--json'], ['Task,Time\na,1h\nb,x\n']);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { ok: true, input: '1h', value: '1h' },
    { ok: false, input: 'x', row: 3 },
  ]);
});

import { byteByByte, command } from './command.js';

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

describe('sums in the table', () => {
  const TABLE = 'Task,Time\nA,10h\nB,20h\nC,7h20m\n';

  test.each([
    'Total,37h20m',
    'GRAND TOTAL:,37:20:00\n,\nExported on Monday,',
    'Total for March,37h20m',
    ',37h20m',
    'Gesamt,37h20m',
    'Итого,37h20m',
    '合計,37h20m',
    'Total,37.3h',
    'Total,13:20:00',
  ])('the last row %j is left out, whatever --max says', async (row) => {
    expect(await sum(`${TABLE}${row}\n`, 'time', '--max', '24h')).toEqual({
      stdout: '37h20m\n',
      stderr: expect.stringMatching(/^nanospan: row 5 is the total .* left out\n$/),
      status: 0,
    });
  });

  test.each([
    ['Task,Time\nA,1h\nB,2h\nC,3h\n', '6h'],
    ['Task,Time\nA,1h\nB,2h\n,4h\n', '7h'],
    ['Task,Time\nA,1h\nTotal rewrite,1h\nB,5h\nSummary,1h\n', '8h'],
    ['Task,Time\n,1h\n,2h\n,3h\n', '6h'],
    ['Time\n1h\n2h\n3h\n', '6h'],
    ['Client,Task,Time\nShell,A,1h\nTotal,B,2h\n', '3h'],
    ['Task,Time,Note\nA,1h,x\nB,2h,y\nC,3h,\n', '6h'],
  ])('every row of %j counts', async (table, total) => {
    expect(await sum(table)).toEqual({ stdout: `${total}\n`, stderr: '', status: 0 });
  });

  test('subtotals are left out', async () => {
    const table =
      'Who,Task,Time\nAl,a,1h\nAl,b,2h\nAl Total,,3h\nBo,c,4h\nBo Total,,4h\nTotal,,7h\n';
    const { stdout, stderr } = await sum(table);
    expect([stdout, stderr.match(/row \d/g)]).toEqual(['7h\n', ['row 4', 'row 6', 'row 7']]);
  });

  test.each([
    [`${TABLE}Iomlán,37h20m\n`, '74h40m\n', 'row 5 equals the sum'],
    [`${TABLE}Total,37h20m\nTarget,40h\n`, '77h20m\n', 'after the sum in row 5'],
    [`${TABLE}D;1h\n`, '37h20m\n', 'row 5 ends before the column'],
    [`${TABLE}Total,30h\n`, '', 'the rows above it make 37h20m'],
  ])('the doubt in %j is told', async (table, stdout, message) => {
    expect(await sum(table)).toMatchObject({ stdout, stderr: expect.stringContaining(message) });
  });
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

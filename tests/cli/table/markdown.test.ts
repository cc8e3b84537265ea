import { byteByByte, command } from '../command.js';

const TABLE = '| Task | Time |\n|---|---|\n| a | 1h |\n| b | 2h |\n';
const PEOPLE = '| Name | Role |\n|---|---|\n| Bo | 5h |\n';
const OLD_ROW = '| Old | 4h |\n';

const sum = (page, column = 'time') => command(['--column', column, '--sum'], [page]);

test.each([
  ['outer pipes', '| Task | Time |\n|:--|--:|\n| a | 1h |\n| b | 2h |\n'],
  ['no outer pipes', 'Task | Time\n--- | ---\na | 1h\nb | 2h'],
  ['outer pipes on some rows', '| Task | Time\n| - | - |\na | 1h |\n| b | 2h\n'],
  ['escaped pipes', '|Task|Time|\n|-|-|\n|[[a\\|b]]|1h|\n|c \\| 5h|2h|\n'],
  ['quotes and commas', '|Task|Time|\n|-|-|\n|"a, b; c|1h|\n|d, e; f"|2h|\n'],
  ['emphasis', '|Task|**Time**|\n|-|-|\n|a|`1h`|\n|b|_2h_|\n'],
  ['prose around it', '# Week 9\n\nTime, 5h\n\n|Task|Time|\n|-|-|\n|a|3h|\n\nDone in 2025.\n'],
  ['a callout around it', '> [!note]\n> |Task|Time|\n> |-|-|\n> |a|3h|\n'],
  ['a second part', '|Task|Time|\n|-|-|\n|a|1h|\n\n## Tue\n|Task|Time|\n|-|-|\n|b|2h|\n'],
  ['a gap in it', '|Task|Time|\n|-|-|\n|a|1h|\n\n|b|2h|\n'],
  ['a gap, and no outer pipes', 'Task | Time\n--- | ---\na | 1h\n\nb | 2h\n\nTry sort | uniq'],
  ['a pipe in the prose after it', `${TABLE}\nEstimate | high\n\nRun \`grep 2025 | sort | wc\`.\n`],
  ['a pipe in the prose before it', `Task | Time | 5h\n\nEither | or\n${TABLE}`],
  ['a code fence straight after it', `${TABLE}\`\`\`md\n${OLD_ROW}\`\`\`\n`],
  ['an example in a fence before it', `~~~\n${TABLE}~~~\n${TABLE}`],
  ['a fence in a longer fence', `\`\`\`\`\n\`\`\`\n${TABLE}\`\`\`\n\`\`\`\`\n${TABLE}`],
  ['a fence in a list', `- \`\`\`\n  ${OLD_ROW}  \`\`\`\n\n${TABLE}`],
  ['code that opens no fence', `\`\`\`a\`\`\` is code\n\n${TABLE}`],
  ['a comment of several lines', `Was: <!--\n${TABLE}-->\n${TABLE}<!-- old\n${OLD_ROW}-->\n`],
  ['a row in a comment', TABLE.replace('| b', '<!-- | Old | 4h | -->\n| b')],
  ['comments in a row', TABLE.replace('2h |', '2h <!-- or 3h --> | <!-- a | b -->')],
  ['the start of a comment in prose', `Type <!-- first.\n\n${TABLE}`],
])('a Markdown table with %s', async (_, table) => {
  for (const column of ['time', '2']) {
    for (const chunks of [[table], byteByByte(table)]) {
      const result = await command(['--column', column, '--sum'], chunks);
      expect(result).toEqual({ stdout: '3h\n', stderr: '', status: 0 });
    }
  }
});

test.each([PEOPLE, '| Key | Value |\n|-|-|\n| Unit | Time |\n'])(
  '%j lacks the column, and is skipped in silence before the table that has it',
  async (other) => {
    expect(await sum(`${other}\n${TABLE}`)).toEqual({ stdout: '3h\n', stderr: '', status: 0 });
  },
);

test('after a counted table it gets a note, and later tables with the same headers count', async () => {
  expect(await sum(`${TABLE}\n${PEOPLE}\n${TABLE}`)).toEqual({
    stdout: '6h\n',
    stderr: 'nanospan: the table at row 6 has no column "time", and is left out\n',
    status: 0,
  });
});

test('headers may stand in the first row, under empty ones', async () => {
  const part = '| | |\n|-|-|\n| Task | Time |\n| a | 1h |\n';
  expect(await sum(`${part}\n${part}`)).toEqual({ stdout: '2h\n', stderr: '', status: 0 });
});

test.each([
  ['time', '| Day | Time |\n|-|-|\n| Mon | 5h |\n'],
  ['2', PEOPLE],
])('with --column %s, a second table %j is refused', async (column, other) => {
  const stderr = expect.stringContaining('row 6: a table with other headers');
  expect(await sum(`${TABLE}\n${other}`, column)).toEqual({ stdout: '', stderr, status: 1 });
});

test.each([
  ['a fence', `${TABLE}\n\`\`\`\n${OLD_ROW}`, 6],
  ['a fence that a shorter one follows', `${TABLE}~~~~\n~~~\n`, 5],
  ['a second fence', `~~~\n~~~\n${TABLE}~~~`, 7],
  ['a fence above the table', `Notes\n~~~\n${TABLE}`, 2],
  ['a fence after the first 100 lines', `${TABLE}${'\n'.repeat(200)}~~~\n${OLD_ROW}`, 205],
  ['a comment', `${TABLE}<!-- old\n${OLD_ROW}${OLD_ROW}`, 5],
])('%s is refused at its line if it never closes', async (_, page, line) => {
  const stderr = expect.stringMatching(`row ${line}: .* never closes`);
  expect(await sum(page)).toEqual({ stdout: '', stderr, status: 1 });
});

test('prose with a duration in the column gets a note, whose remedy counts it', async () => {
  const stderr = expect.stringMatching(/^nanospan: row 6 is taken for prose.*prefix \|\n$/);
  expect(await sum(`${TABLE}\nEstimate | 5h\n`)).toEqual({ stdout: '3h\n', stderr, status: 0 });
  expect((await sum(`${TABLE}\n|Estimate | 5h\n`)).stdout).toBe('8h\n');
});

test('a table that is only an example has no column', async () => {
  const stderr = expect.stringContaining('only in code fences');
  expect(await sum(`\`\`\`\n${TABLE}\`\`\`\n`)).toEqual({ stdout: '', stderr, status: 2 });
});

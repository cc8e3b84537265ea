import fc from 'fast-check';
import { checkAsync, command } from '../command.js';

const FORMATS = {
  csv: (rows) => rows.map((row) => row.join(',')),
  tsv: (rows) => rows.map((row) => row.join('\t')),
  markdown: ([header, ...rows]) =>
    [header, ['-', '-', '-'], ...rows].map((r) => `|${r.join('|')}|`),
};

const format = fc.constantFrom(...Object.keys(FORMATS));
const run = (text, ...args) =>
  command(['--column', 'h', '--unit', 'h', '--to', 'h', ...args], [text]);
const sumOf = (hours) => hours.reduce((sum, each) => sum + each, 0);
const entries = (group, day) => group.map((hours) => [`${day + 1}.3.`, 'Plan', hours]);

/** Each writes groups of hours, together with sums of them. */
const LAYOUTS = {
  'no subtotals': (groups) => groups.flatMap(entries),
  'a date once a day': (groups) =>
    groups.flatMap((group, day) => group.map((hours, i) => [i ? '' : `${day + 1}.3.`, '', hours])),
  weeks: (groups) =>
    groups.flatMap((group, i) => [...entries(group, i), [`Week ${i + 1}`, '', sumOf(group)]]),
  subtotals: (groups) =>
    groups.flatMap((group, i) => [...entries(group, i), ['Subtotal', '', sumOf(group)]]),
  clients: (groups) =>
    groups.flatMap((group, i) => [
      ...group.map((hours) => [`C${i}`, 'Plan', hours]),
      [`C${i} Total`, '', sumOf(group)],
    ]),
  'sums above': (groups) =>
    groups.flatMap((group, i) => [
      [`C${i}`, '', sumOf(group)],
      ...group.map((h) => ['', 'Plan', h]),
    ]),
};

/** What may follow the entries. None of it is more time. */
const ENDINGS = {
  nothing: () => [],
  total: (sum) => [['Total', '', sum]],
  'stale total': (sum) => [['Total', '', sum * 3 + 1]],
  'bare total': (sum) => [['', '', sum]],
  remark: (sum) => [
    ['Total', '', sum],
    ['Planned', '', '6.5+'],
  ],
};

test('following the remedies never counts the same time twice', async () => {
  const group = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 2, maxLength: 3 });
  const sheets = fc.record({
    groups: fc.array(group, { minLength: 1, maxLength: 3 }),
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    ending: fc.constantFrom(...Object.keys(ENDINGS)),
    hasDetail: fc.boolean(),
    format,
  });
  let followed = 0;
  const property = fc.asyncProperty(sheets, async ({ groups, layout, ending, ...sheet }) => {
    const hours = sumOf(groups.flat());
    const tables = [[['Day', 'Task', 'H'], ...LAYOUTS[layout](groups), ...ENDINGS[ending](hours)]];
    if (sheet.hasDetail) tables.push([['When', 'What', 'H'], ...groups.flatMap(entries)]);
    const text = tables.map((rows) => FORMATS[sheet.format](rows).join('\n')).join('\n\n');
    let result = await run(text, '--sum');
    if (!result.status) return;
    for (let round = 0; result.status && round < 6; round++) {
      const [, rows] = /row \d+: .*--skip-rows ([\d,-]*\d)/.exec(result.stderr);
      result = await run(text, '--sum', '--skip-rows', rows);
    }
    followed++;
    expect(result.status).toBe(0);
    expect(Number(result.stdout)).toBeLessThanOrEqual(hours);
  });
  await checkAsync(property, 7, 400);
  expect(followed).toBeGreaterThan(0);
});

test('no row gets two verdicts', async () => {
  const labels =
    '3.3.,a 4.3.,b 4.3.,Total Total, Week_1, , Ann, ,c Total_rewrite,a Total_(May), Target,';
  const label = fc.constantFrom(
    ...labels.split(' ').map((text) => text.replace('_', ' ').split(',')),
  );
  const rows = fc.array(fc.tuple(label, fc.constantFrom(0, 1, 2, 3, 'sum', 'sum')), {
    minLength: 3,
    maxLength: 8,
  });
  const flags = fc.constantFrom(['--sum'], ['--sum'], []);
  const property = fc.asyncProperty(rows, format, flags, async (drawn, name, args) => {
    let sum = 0;
    const body = drawn.map(([cells, hours]) => {
      if (hours !== 'sum') sum += hours;
      return [...cells, hours === 'sum' ? sum : hours];
    });
    const { stderr } = await run(
      FORMATS[name]([['Day', 'Task', 'H'], ...body]).join('\n'),
      ...args,
    );
    const judged = stderr.match(/^nanospan: row \d+/gm) ?? [];
    expect([...new Set(judged)]).toEqual(judged);
  });
  await checkAsync(property, 8, 600);
});

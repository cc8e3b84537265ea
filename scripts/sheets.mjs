// Made-up tables in the shapes of real exports, each with its right total. Their words are model-labelled.
const LANGUAGES = [
  { hours: 'Hours', total: 'Total', grand: 'Grand Total', month: 'March', unknown: 'Summary' },
  { hours: 'Stunden', total: 'Summe', grand: 'Gesamtergebnis', month: 'März', unknown: 'Alle' },
  { hours: 'Heures', total: 'Total', grand: 'Total général', month: 'mars', unknown: 'Cumul' },
  { hours: 'Horas', total: 'Suma', grand: 'Total general', month: 'marzo', unknown: 'Resumen' },
  { hours: 'Tunnit', total: 'Yhteensä', grand: 'Summa', month: 'maaliskuu', unknown: 'yht' },
  { hours: 'Часы', total: 'Итого', grand: 'Всего', month: 'марта', unknown: 'Сводка' },
  { hours: '時間', total: '小計', grand: '合計', month: '(3月)', unknown: '計' },
];

const NAMES = ['Acme', 'Birch & Co', 'Café Noir', 'Ольга', '田中', 'None'];
const NAMESAKES = ['Total Paints', 'Sum Up', 'Soma Labs', 'Fix total in cart'];
const TASKS = ['Plan', 'Build', 'Review, QA', 'Call "Bo"', 'PRJ-12', 'Sprint 3', 'a|b', 'x; y'];
const REMARKS = ['', '', '', 'urgent', 'two\nlines', 'n/a', '-'];

const DATES = [
  (day) => `2025-03-${String(day).padStart(2, '0')}`,
  (day) => `${day}.3.2025`,
  (day) => `3/${day}/25`,
  (day) => `${day}.3.`,
  (day) => `Mar ${day}, 2025`,
  (day) => `${day}/Mar/25 9:00 AM`,
  (day) => `${day}. März 2025`,
  (day) => `2025年3月${day}日`,
];

const sumOf = (entries) => entries.reduce((sum, { minutes }) => sum + minutes, 0);

/** Each gives a header and rows, in which a number is a duration in minutes. */
const LAYOUTS = {
  'dated entries': ({ entries, hours, namesake }) => [
    ['Date', 'Client', 'Task', hours, 'Amount'],
    ...entries.map((e) => [e.date, namesake(e.name), e.task, e.minutes, `${e.minutes * 2}`]),
  ],
  'dated entries with remarks': ({ entries, hours }) => [
    ['Client', 'Date', hours, 'Remark'],
    ...entries.map((e) => [e.name, e.date, e.minutes, e.remark]),
  ],
  'undated entries with remarks': ({ entries, hours }) => [
    ['Task', hours, 'Remark'],
    ...entries.map((e) => [e.task, e.minutes, e.remark]),
  ],
  'a date once a day': ({ groups, hours }) => [
    ['Date', 'Task', hours],
    ...groups.flatMap((group) => group.map((e, i) => [i ? '' : e.date, e.task, e.minutes])),
  ],
  'a name once a group': ({ groups, hours }) => [
    ['Client', 'Task', hours],
    ...groups.flatMap((group) => group.map((e, i) => [i ? '' : e.name, e.task, e.minutes])),
  ],
  'a total below dates': ({ entries, hours, label, shown }) => [
    ['Date', 'Task', hours],
    ...entries.map((e) => [e.date, e.task, e.minutes]),
    [label, '', shown],
  ],
  'a dated total': ({ entries, hours, total, date }) => [
    ['Date', 'Task', hours],
    ...entries.map((e) => [e.date, e.task, e.minutes]),
    [date(31), total, sumOf(entries)],
  ],
  'an invoice': ({ entries, hours, total, month, shown, any }) => [
    ['Item', hours, 'Rate', 'Amount'],
    ...entries.map((e) => [e.task, e.minutes, '$60', `$${e.minutes}`]),
    [any(total, `${total}:`, `${total} ${month}`), shown, any('', '$60'), `$${shown}`],
    ['VAT', '', '', '$20'],
  ],
  'a total first': ({ entries, hours, total, shown }) => [
    ['Project', hours, 'Share'],
    [total, shown, '100%'],
    ...entries.map((e) => [e.name, e.minutes, '10%']),
  ],
  laps: ({ entries, hours, unknown }) => [
    ['Lap', hours, 'Distance'],
    ...entries.map((e, i) => [`${i + 1}`, e.minutes, '1.00']),
    [unknown, sumOf(entries), `${entries.length}.00`],
  ],
  'a pivot table': ({ groups, entries, hours, total, grand, any }) => [
    ['Client', 'Task', hours],
    ...groups.flatMap((group) => [
      ...group.map((e, i) => [i ? '' : e.name, e.task, e.minutes]),
      [`${group[0].name} ${total}`, '', sumOf(group)],
    ]),
    ...any([], [[grand, '', sumOf(entries)]]),
  ],
  'daily subtotals': ({ groups, hours, total }) => [
    ['Date', 'Task', hours],
    ...groups.flatMap((group) => [
      ...group.map((e) => [e.date, e.task, e.minutes]),
      [group[0].date, total, sumOf(group)],
    ]),
  ],
  'weekly subtotals': ({ groups, entries, hours, total, grand, any }) => [
    ['Task', hours],
    ...groups.flatMap((group, i) => [
      ...group.map((e) => [e.task, e.minutes]),
      [`${total} week ${i + 1}`, sumOf(group)],
    ]),
    ...any([], [[grand, sumOf(entries)]]),
  ],
  'sums above their rows': ({ groups, entries, hours, grand, any }) => [
    ['User', 'Project', hours],
    ...groups.flatMap((group) => [
      [group[0].name, '', sumOf(group)],
      ...group.map((e) => ['', e.task, e.minutes]),
    ]),
    ...any([], [[grand, '', sumOf(entries)]], [['', '', sumOf(entries)]]),
  ],
  'two levels of sums above': ({ groups, hours }) => [
    ['User', 'Project', 'Task', hours, 'Remark'],
    ...groups.flatMap((group) => [
      [group[0].name, '', '', sumOf(group), ''],
      ...[group.slice(0, 2), group.slice(2)]
        .filter((part) => part.length)
        .flatMap((part) => [
          ['', 'Website', '', sumOf(part), ''],
          ...part.map((e) => ['', '', e.task, e.minutes, e.remark]),
        ]),
    ]),
  ],
};

const DURATIONS = [
  (minutes) => `${minutes / 60}`,
  (minutes) => (minutes / 60).toFixed(2),
  (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`,
  (minutes) => `${Math.floor(minutes / 60)}h ${minutes % 60}m`,
];

function delimited(delimiter) {
  const save = (cell) =>
    cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return (rows) => rows.map((row) => `${row.map(save).join(delimiter)}\n`).join('');
}

function markdown(edge) {
  const save = (cell) => cell.replaceAll('|', '\\|').replaceAll('\n', '<br>');
  return ([header, ...rows]) =>
    [header, header.map(() => '---'), ...rows]
      .map(
        (row) =>
          `${row[0] && row.at(-1) ? edge : '|'} ${row.map(save).join(' | ')} ${row[0] && row.at(-1) ? edge : '|'}\n`,
      )
      .join('');
}

const FORMATS = [...',,,;;\t'].map(delimited).concat(markdown('|'), markdown(''));

/** Groups of entries, many of which equal the sum of those before or after them. */
function groupsOf(random, any, date) {
  let sum = 0;
  return Array.from({ length: 1 + random(4) }, (_, day) => {
    let groupSum = 0;
    const group = Array.from({ length: 1 + random(4) }, () => {
      const minutes = any(sum, groupSum, 60, 120, 0, 0, 0, 0) || 15 * (1 + random(16));
      sum += minutes;
      groupSum += minutes;
      const [task, remark] = [any(...TASKS), any(...REMARKS)];
      return { minutes, task, remark, name: NAMES[day], date: date(day + 3) };
    });
    return random(2) ? group : group.reverse();
  });
}

/** A table, the flags that total it, and its right total in minutes. `isStale` is set if its own total is wrong. */
export function sheet(random) {
  const any = (...choices) => choices[random(choices.length)];
  const [language, date, write] = [any(...LANGUAGES), any(...DATES), any(...DURATIONS)];
  const groups = groupsOf(random, any, date);
  const entries = groups.flat();
  const minutes = sumOf(entries);
  const shown = any(minutes, minutes, minutes, minutes * 2);
  const layout = any(...Object.keys(LAYOUTS));
  const label = any(language.total, language.unknown, `${language.total} (${language.month})`);
  const namesake = (name) => any(name, name, ...NAMESAKES);
  const rows = LAYOUTS[layout]({ ...language, groups, entries, shown, label, namesake, date, any });
  const text = any(...FORMATS)(
    rows.map((row) => row.map((cell) => (typeof cell === 'number' ? write(cell) : cell))),
  );
  const column = any(language.hours, `${rows[0].indexOf(language.hours) + 1}`);
  const args = ['--sum', '--column', column, '--unit', 'h', '--to', 'm'];
  return { layout, text, args, minutes, isStale: shown !== minutes && rows.flat().includes(shown) };
}

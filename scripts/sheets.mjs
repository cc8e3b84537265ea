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
const WEEKS = ['Week 1', 'KW 1', 'W1', '2025-W1', 'Semaine 1'];
const AFTER_TOTAL = ['Target', 'Balance', 'Overtime', 'Soll'];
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

/** A row that is no entry, so that a refusal should offer to skip it. */
const noEntry = (...cells) => Object.assign(cells, { isNoEntry: true });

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
  'days off among dates': ({ entries, hours, any }) => [
    ['Date', 'Task', hours],
    ...entries.map((e, i) => [
      i && !any(0, 1, 1, 1, 1, 1, 1, 1) ? 'Holiday' : e.date,
      e.task,
      e.minutes,
    ]),
  ],
  'a second shift with no date': ({ groups, hours }) => [
    ['Date', hours],
    ...groups.flatMap((group) => group.map((e, i) => [i === 1 ? '' : e.date, e.minutes])),
  ],
  'tasks with a total word': ({ entries, hours, any }) => [
    ['Task', hours],
    ...entries.map((e) => [
      any(e.task, e.task, e.task, 'Total rewrite', 'Overall design'),
      e.minutes,
    ]),
  ],
  'names and tasks, each left out at times': ({ entries, hours, any }) => [
    ['Person', 'Task', hours],
    ...entries.map((e) => [any(e.name, e.name, ''), any(e.task, e.task, e.task, ''), e.minutes]),
  ],
  'a total below dates': ({ entries, hours, label, shown }) => [
    ['Date', 'Task', hours],
    ...entries.map((e) => [e.date, e.task, e.minutes]),
    noEntry(label, '', shown),
  ],
  'a total with no label': ({ entries, hours, shown }) => [
    ['Date', 'Task', hours],
    ...entries.map((e) => [e.date, e.task, e.minutes]),
    noEntry('', '', shown),
  ],
  'a total with no label, among undated rows': ({ entries, hours }) => [
    ['Date', hours],
    ...entries.map((e, i) => [i % 3 === 1 ? '' : e.date, e.minutes]),
    noEntry('', sumOf(entries)),
  ],
  'rows after the total': ({ entries, hours, total, shown, any }) => [
    ['Date', hours],
    ...entries.map((e) => [e.date, e.minutes]),
    noEntry(total, shown),
    ...AFTER_TOTAL.slice(any(0, 1, 2, 3)).map((word) => noEntry(word, any(15, 45, 2400))),
  ],
  'weeks in place of dates': ({ groups, entries, hours, grand, week, any }) => [
    ['Date', 'Task', hours],
    ...groups.flatMap((group, i) => [
      ...group.map((e) => [e.date, e.task, e.minutes]),
      noEntry(`${week}${i}`, '', sumOf(group)),
    ]),
    ...any([], [noEntry(grand, '', sumOf(entries))]),
  ],
  'an overall row': ({ entries, hours, shown, any }) => [
    ['Task', hours],
    ...entries.map((e) => [e.task, e.minutes]),
    noEntry(any('Overall', 'OVERALL:', 'yht.'), shown),
  ],
  'a dated total': ({ entries, hours, total, date }) => [
    ['Date', 'Task', hours],
    ...entries.map((e) => [e.date, e.task, e.minutes]),
    noEntry(date(31), total, sumOf(entries)),
  ],
  'an invoice': ({ entries, hours, total, month, shown, any }) => [
    ['Item', hours, 'Rate', 'Amount'],
    ...entries.map((e) => [e.task, e.minutes, '$60', `$${e.minutes}`]),
    noEntry(any(total, `${total}:`, `${total} ${month}`), shown, any('', '$60'), `$${shown}`),
    ['VAT', '', '', '$20'],
  ],
  'a total first': ({ entries, hours, total, shown }) => [
    ['Project', hours, 'Share'],
    noEntry(total, shown, '100%'),
    ...entries.map((e) => [e.name, e.minutes, '10%']),
  ],
  laps: ({ entries, hours, unknown }) => [
    ['Lap', hours, 'Distance'],
    ...entries.map((e, i) => [`${i + 1}`, e.minutes, '1.00']),
    noEntry(unknown, sumOf(entries), `${entries.length}.00`),
  ],
  'a pivot table': ({ groups, entries, hours, total, grand, any }) => [
    ['Client', 'Task', hours],
    ...groups.flatMap((group) => [
      ...group.map((e, i) => [i ? '' : e.name, e.task, e.minutes]),
      noEntry(`${group[0].name} ${total}`, '', sumOf(group)),
    ]),
    ...any([], [noEntry(grand, '', sumOf(entries))]),
  ],
  'daily subtotals': ({ groups, hours, total }) => [
    ['Date', 'Task', hours],
    ...groups.flatMap((group) => [
      ...group.map((e) => [e.date, e.task, e.minutes]),
      noEntry(group[0].date, total, sumOf(group)),
    ]),
  ],
  'weekly subtotals': ({ groups, entries, hours, total, grand, any }) => [
    ['Task', hours],
    ...groups.flatMap((group, i) => [
      ...group.map((e) => [e.task, e.minutes]),
      noEntry(`${total} week ${i + 1}`, sumOf(group)),
    ]),
    ...any([], [noEntry(grand, sumOf(entries))]),
  ],
  'sums above their rows': ({ groups, entries, hours, grand, any }) => [
    ['User', 'Project', hours],
    ...groups.flatMap((group) => [
      noEntry(group[0].name, '', sumOf(group)),
      ...group.map((e) => ['', e.task, e.minutes]),
    ]),
    ...any([], [noEntry(grand, '', sumOf(entries))], [noEntry('', '', sumOf(entries))]),
  ],
  'two levels of sums above': ({ groups, hours }) => [
    ['User', 'Project', 'Task', hours, 'Remark'],
    ...groups.flatMap((group) => [
      noEntry(group[0].name, '', '', sumOf(group), ''),
      ...[group.slice(0, 2), group.slice(2)]
        .filter((part) => part.length)
        .flatMap((part) => [
          noEntry('', 'Website', '', sumOf(part), ''),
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

/** A Markdown table among what a page of notes holds beside it. */
function page(rows) {
  const before = '# March\n\n| Name | Role |\n|---|---|\n| Bo | Tests |\n\n';
  const after =
    '\nCount them with `sort | wc -l`:\n\n```\n| Example | 2 |\n```\n\n<!--\n| Old | 4 |\n-->\n';
  return before + markdown('|')(rows) + after;
}

const FORMATS = [...',,,;;\t'].map(delimited).concat(markdown('|'), markdown(''), page);

/** Groups of entries. In a contrived sheet, one in four is made equal to the sum of those before or after it. */
function groupsOf(random, any, date, isContrived) {
  let sum = 0;
  return Array.from({ length: 1 + random(4) }, (_, day) => {
    let groupSum = 0;
    const group = Array.from({ length: 1 + random(4) }, () => {
      const equal = isContrived ? any(sum, groupSum) : 0;
      const minutes = any(equal, equal, 60, 120, 0, 0, 0, 0) || 15 * (1 + random(16));
      sum += minutes;
      groupSum += minutes;
      const [task, remark] = [any(...TASKS), any(...REMARKS)];
      return { minutes, task, remark, name: NAMES[day], date: date(day + 3) };
    });
    return random(2) ? group : group.reverse();
  });
}

/**
 * A table, the flags that total it, its right total in minutes, and the numbers of the rows that are
 * no entries.
 */
export function sheet(random) {
  const any = (...choices) => choices[random(choices.length)];
  const [language, date, write] = [any(...LANGUAGES), any(...DATES), any(...DURATIONS)];
  const isContrived = any(true, false);
  const groups = groupsOf(random, any, date, isContrived);
  const entries = groups.flat();
  const minutes = sumOf(entries);
  const shown = any(minutes, minutes, minutes, minutes, minutes * 2, minutes + 60);
  const layout = any(...Object.keys(LAYOUTS));
  const label = any(language.total, language.unknown, `${language.total} (${language.month})`);
  const namesake = (name) => any(name, name, ...NAMESAKES);
  const parts = { groups, entries, shown, label, namesake, date, any, week: any(...WEEKS) };
  const rows = LAYOUTS[layout]({ ...language, ...parts });
  const format = any(...FORMATS);
  const text = format(
    rows.map((row) => row.map((cell) => (typeof cell === 'number' ? write(cell) : cell))),
  );
  const place = `${rows[0].indexOf(language.hours) + 1}`;
  const column = format === page ? language.hours : any(language.hours, place);
  const args = ['--sum', '--column', column, '--unit', 'h', '--to', 'm'];
  // In Markdown every line has a number, so the entries are counted on from the rule.
  const rule = text.split('\n').findLastIndex((line) => line.includes('--- | ---'));
  const firstNumber = rule < 0 ? 1 : rule + 1;
  const noEntries = rows.flatMap((row, index) => (row.isNoEntry ? [firstNumber + index] : []));
  return { layout, text, args, minutes, noEntries, isContrived };
}

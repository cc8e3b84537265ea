import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Temporal } from 'temporal-polyfill';
import { formatDate, parseDate } from '../../../src/calendar/index.js';
import { examples, ROOT } from '../../helpers.js';

/** Each column of a fixture: its library, its pattern, and pairs of a time and its text. */
function columnsOf(library) {
  const [[, ...patterns], ...rows] = readFileSync(
    join(ROOT, `tests/fixtures/patterns/${library}.tsv`),
    'utf8',
  )
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return patterns.map((pattern, i) => [pattern, library, rows.map((row) => [row[0], row[i + 1]])]);
}

const COLUMNS = [...columnsOf('java'), ...columnsOf('date-fns')];
const TIMES = COLUMNS[0][2].map(([when]) => Temporal.ZonedDateTime.from(when));

/** Unlike date-fns, we write zero as `GMT`, and noon and midnight only on the hour. */
function withOurChoices(text, { minute }) {
  const offTheHour = { noon: 'PM', midnight: 'AM', n: 'p', mi: 'a' };
  return text === 'GMT+0' ? 'GMT' : (minute && offTheHour[text]) || text;
}

test.each(COLUMNS)('%s is written as %s writes it', (pattern, _, rows) => {
  expect(TIMES.map((at) => formatDate(at, pattern))).toEqual(
    rows.map(([, text], i) => withOurChoices(text, TIMES[i])),
  );
});

test.each([
  ['v', 'shortGeneric'],
  ['vvvv', 'longGeneric'],
])("%s is Intl's %s", (pattern, timeZoneName) => {
  for (const at of TIMES.slice(0, 40)) {
    const format = new Intl.DateTimeFormat('en', { timeZone: at.timeZoneId, timeZoneName });
    expect(formatDate(at, pattern)).toBe(format.formatToParts(at.epochMilliseconds).at(-1).value);
  }
});

test.each([
  ['uuu q M d c h:mm b O', 'en'],
  ['uu G qq M d cc K:mm bb OO', 'en'],
  ['u G qqq M d ccc h:mm bbbbb OOOO', 'en'],
  ['uuuu qqqq M d cccc bbbb h:mm O', 'ja'],
  ['uuuuuuuuuMMdd qqqqq ccccc h:mm bbb O', 'es'],
  ['uuuu M d cccccc h:mm b O', 'de'],
])('%j reads back in %s', (pattern, locale) => {
  for (const at of TIMES) {
    const read = parseDate(formatDate(at, pattern, { locale }), pattern, { locale });
    expect([read.epochMilliseconds, read.offset]).toEqual([at.epochMilliseconds, at.offset]);
  }
});

examples([
  [() => formatDate('2024-07-14T12:00 America/Los_Angeles', 'O OOOO'), 'GMT-7 GMT-07:00'],
  [() => formatDate('2024-07-14T12:00 America/Los_Angeles', 'v, vvvv'), 'PT, Pacific Time'],
  [() => formatDate('2024-07-14T12:00', 'uuuu qqq cccc h b'), '2024 Q3 Sunday 12 noon'],
  [() => formatDate('2024-07-14T12:00+05:30', 'v, vvvv'), 'GMT+5:30, GMT+05:30'],
  [() => formatDate('1900-01-01[Europe/Paris]', 'O'), 'GMT+0:09:21'],
  [() => formatDate('00:00', 'bbb bbbb'), 'midnight midnight'],
  [() => formatDate('12:00:00.000000001', 'bbb bbbb'), 'PM PM'],
  [() => formatDate('12:00', 'b', { locale: 'fr' }), 'midi'],
  [() => formatDate('00:00', 'b', { locale: 'ja' }), '午前'],
  [() => formatDate('13:00', 'b', { names: { dayPeriods: ['am', 'pm'] } }), 'pm'],
  [() => formatDate('2024', 'qqq', { names: { quarters: ['T1', 'T2', 'T3', 'T4'] } }), 'T1'],
  [() => formatDate('-000043-03-15', 'u G'), '-43 BC'],
  [() => formatDate('2024', 'A'), 'throws invalid-argument'],
  [() => formatDate('2024', 'uuuu-mm'), 'throws invalid-argument'],
  [() => parseDate('12 PM', 'h b'), '12:00:00'],
  [() => parseDate('noon', 'b'), '12:00:00'],
  [() => parseDate('12:30 noon', 'h:mm b'), 'throws invalid-date'],
  [() => parseDate('3 midnight', 'h b'), 'throws invalid-date'],
  [() => parseDate('Q3 2024', 'qqq u'), '2024-07-01'],
  [() => parseDate('2024 10 7', 'Y w c'), '2024-03-10'],
  [() => parseDate('5/3/24', 'd/M/u'), 'throws ambiguous'],
  [() => parseDate('2024 PT', 'y v'), 'throws invalid-argument'],
]);

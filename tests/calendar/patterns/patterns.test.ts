import fc from 'fast-check';
import { formatDate, parseDate } from '../../../src/calendar/index.js';
import { check, errorOf, outcome } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const PARIS = '2024-03-05T14:07:09.123456789[Europe/Paris]';
const months = [...'ABCDEFGHIJKL'];

test.each([
  [PARIS, 'G GGGG GGGGG y yy yyyyy', undefined, 'AD Anno Domini A 2024 24 02024'],
  [PARIS, 'Q QQ QQQ QQQQ M MM MMM MMMMM', undefined, '1 01 Q1 1st quarter 3 03 Mar M'],
  [PARIS, 'w W d D e ee eee EEEE', undefined, '10 1 5 65 2 02 Tue Tuesday'],
  [PARIS, 'h H k K m s S SSSSSSSSS', undefined, '2 14 14 2 7 9 1 123456789'],
  [
    PARIS,
    'z zzzz Z ZZZZ ZZZZZ',
    undefined,
    'CET Central European Standard Time +0100 GMT+01:00 +01:00',
  ],
  [
    PARIS,
    'X XX XXX VV VVV VVVV',
    undefined,
    '+01 +0100 +01:00 Europe/Paris Paris Central European Time',
  ],
  ['2024-01-01T00:00Z', 'X x xxx ZZZZ ZZZZZ h k K', undefined, 'Z +00 +00:00 GMT Z 12 24 0'],
  ['2024-01-01T00:00-03:30', 'X z zzzz VVVV', undefined, '-0330 -0330 GMT-03:30 GMT-03:30'],
  ['1900-01-01[Europe/Paris]', 'XXX XXXXX', undefined, '+00:09 +00:09:21'],
  ['2024-07-01', 'XXX', { timeZone: 'Europe/Paris' }, '+02:00'],
  ['2021-01-03', "YYYY-'W'ww-e", { locale: 'en-US' }, '2020-W53-7'],
  ['2024-12-30', "YYYY-'W'ww-e", undefined, '2025-W01-1'],
  ['-000043-03-15', 'y G', undefined, '44 BC'],
  ['-000043-03-15', 'yyyy', undefined, '-0043'],
  ['17:00', "h 'o''clock' ''", undefined, "5 o'clock '"],
  [PARIS, 'd MMMM, LLLL', { locale: 'ru' }, '5 марта, март'],
  [PARIS, 'yyyy年MMMd日', { locale: 'ja' }, '2024年3月5日'],
  [PARIS, 'MMM MMMM', { names: { months } }, 'C C'],
  [PARIS, 'MMM MMMM', { names: { months: { long: months }, eras: undefined } }, 'Mar C'],
  [PARIS, 'MMM', { names: { months: ['x'] } }, 'throws invalid-argument'],
  [PARIS, 'MMM', { names: { month: months } }, 'throws invalid-argument'],
  [PARIS, 'MMM', { names: months }, 'throws invalid-argument'],
  [PARIS, 'yyyy-MM-ddTHH', undefined, 'throws invalid-argument'],
  [PARIS, "d 'open", undefined, 'throws invalid-argument'],
  [PARIS, 'ddd', undefined, 'throws invalid-argument'],
  [PARIS, '', undefined, 'throws invalid-argument'],
  [PARIS, '-'.repeat(1001), undefined, 'throws too-long'],
  ['17:00', 'd', undefined, 'throws invalid-argument'],
])('%s in %j with %j is %j', (when, pattern, options, text) => {
  expect(outcome(() => formatDate(when, pattern, options))).toBe(text);
});

test.each([
  ['1.1.49', 'd.M.yy', undefined, '2049-01-01'],
  ['1.1.50', 'd.M.yy', undefined, '1950-01-01'],
  ['930', 'Hmm', undefined, '09:30:00'],
  ['2024035', 'yyyyMMd', undefined, '2024-03-05'],
  ['12:05\u202fam', 'h:mm a', undefined, '00:05:00'],
  ['JUNE 2024', 'MMMM y', undefined, '2024-06-01'],
  ['Q3 2024', 'QQQ y', undefined, '2024-07-01'],
  ['2020-W53', "YYYY-'W'ww", undefined, '2020-12-28'],
  ['44 BC', 'y G', undefined, '-000043-01-01'],
  ['T 2024-03-05', 'EEEEE y-M-d', undefined, '2024-03-05'],
  ['2024 rest', 'y', { allowTrailing: true }, '2024-01-01'],
  ['2024 10 Z', 'y H X', undefined, '2024-01-01T10:00:00+00:00[UTC]'],
  ['2024 10 GMT', 'y H z', { timeZone: 'Europe/Paris' }, '2024-01-01T11:00:00+01:00[Europe/Paris]'],
  ['2024 10', 'y H', { timeZone: 'Europe/Paris' }, '2024-01-01T10:00:00+01:00[Europe/Paris]'],
  [
    '2024-10-27 2 CET',
    'y-M-d H z',
    { timeZone: 'Europe/Paris' },
    '2024-10-27T02:00:00+01:00[Europe/Paris]',
  ],
])('%j in %j with %j is %s', (text, pattern, options, result) => {
  expect(`${parseDate(text, pattern, options)}`).toBe(result);
});

test.each([
  ['5/03/2024', 'dd/MM/yyyy', 'syntax', '5'],
  ['2024030514', 'yyyyMMdd', 'syntax', '1'],
  ['09.1234', 'ss.SSS', 'syntax', '4'],
  ['05-03', 'dd/MM', 'syntax', '-'],
  ['Foo 2024', 'MMM y', 'syntax', 'Foo'],
  ['2024 rest', 'y', 'syntax', ' '],
  ['2024 1', 'y X', 'syntax', '1'],
  ['30/02/2024', 'dd/MM/yyyy', 'invalid-date', ''],
  ['25:00', 'HH:mm', 'invalid-date', '25'],
  ['13 PM', 'h a', 'invalid-date', '13'],
  ['Mon 2024-03-05', 'E y-M-d', 'invalid-date', 'Mon'],
  ['2021 53', 'Y w', 'invalid-date', '2021'],
  ['2024 EST Europe/Paris', 'y z VV', 'invalid-date', 'EST'],
  ['2:07', 'h:mm', 'ambiguous', '2'],
  ['J 2024', 'MMMMM y', 'ambiguous', 'J'],
  ['2024 CST', 'y z', 'ambiguous', 'CST'],
  ['2024111', 'yyyyMd', 'invalid-argument', ''],
  ['5/3', 'd/M', 'invalid-argument', ''],
  ['2024 Paris', 'y VVV', 'invalid-argument', ''],
  ['-', '-', 'invalid-argument', ''],
])('%j in %j is %s at %j', (text, pattern, code, span) => {
  const [issue] = errorOf(() => parseDate(text, pattern)).issues;
  expect([issue.code, text.slice(issue.start, issue.end)]).toEqual([code, span]);
});

test('text that is huge, or no string, is refused', () => {
  expect(outcome(() => parseDate('1'.repeat(1e7), 'y'))).toBe('throws too-long');
  expect(outcome(() => parseDate(2024, 'y'))).toBe('throws invalid-argument');
});

test('parseDate reads what formatDate writes', () => {
  const dates = fc.constantFrom(
    'yyyyMMdd',
    'EEEE d MMMM y G',
    'E, d LLL y',
    "YYYY'W'wwe",
    'y/D',
    'y QQQQ MMM W eeee',
  );
  const times = fc.constantFrom(
    'HHmmssSSSSSSSSS',
    'h:m:s.SSSSSSSSS a',
    'aK:mm:ss,SSSSSSSSS',
    'k m s SSSSSSSSS',
  );
  const zones = fc.constantFrom('XXXXX VV', 'Z VV', 'ZZZZ', 'x', 'VV z');
  const locales = fc.constantFrom(
    'en',
    'de',
    'fr',
    'ru',
    'ja',
    'ar-EG',
    'tr',
    'fi',
    'es',
    'th',
    'fa',
    'ko',
    'vi',
  );
  check(
    fc.property(zonedTimes(), dates, times, zones, locales, (at, date, time, zone, locale) => {
      fc.pre(at.offset.length === 6);
      const again = (value, pattern) =>
        parseDate(formatDate(value, pattern, { locale }), pattern, { locale });
      expect(`${again(at, date)}`).toBe(`${at.toPlainDate()}`);
      expect(`${again(at, time)}`).toBe(`${at.toPlainTime()}`);
      expect(again(at, `${date} ${time} ${zone}`).epochNanoseconds).toBe(at.epochNanoseconds);
    }),
  );
});

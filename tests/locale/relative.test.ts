import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { examples, NS, outcome } from '../helpers.js';
import { SWEPT_LOCALES } from './locales.js';

examples([
  [() => Duration.from('vor 3 Tagen', { vocabulary: vocabulary('de') }), '-3d'],
  [() => Duration.from('3 Tagen', { vocabulary: vocabulary('de') }), '3d'],
  [() => Duration.from('vor 2 Monaten', { vocabulary: vocabulary('de') }), 'throws calendar-unit'],
  [() => Duration.from('hace 3 dias', { vocabulary: vocabulary('es') }), '-3d'],
  [() => Duration.from('через 5 минут', { vocabulary: vocabulary('ru') }), '5m'],
  [() => Duration.from('11초 전', { vocabulary: vocabulary('ko') }), '-11s'],
  [() => Duration.from('2 dagar', { vocabulary: vocabulary('sv') }), '2d'],
  [() => Duration.from('2 h 15', { vocabulary: vocabulary('fr') }), '2h15m'],
]);

test.each([
  ['de', 'VOR 1½ STUNDEN', '-1h30m'],
  ['de', 'vor 2 Tagen und 3 Std. 15', '-2d3h15m'],
  ['de', '1:30 Std.', '1h30m'],
  ['de', '1/2 Stunde', '30m'],
  ['de', '1/2 Stunden', 'throws ambiguous'],
  ['de', 'vor -3 Tagen', 'throws ambiguous'],
  ['de', 'vor 3 Tagen ago', 'throws ambiguous'],
  ['de', 'vor 3 Tagen later', 'throws ambiguous'],
  ['de', 'vor 3 Tagn', 'throws unknown-unit'],
  ['de', 'bevor 3 Tagen', 'throws syntax'],
  ['de', 'Tagen', 'throws syntax'],
  ['sv', '2 dagar sedan', '-2d'],
  ['sv', 'för 2 dagar', 'throws syntax'],
  ['es', 'hace 3 días'.normalize('NFD'), '-3d'],
  ['es', 'hace 3 m', 'throws calendar-unit'],
  ['fr', '-3 m.', '-3m'],
  ['id', '1h', '1h'],
  ['id', '1 h lalu', '-1d'],
  ['ja', '3日前', '-3d'],
  ['ko', '3일전', '-3d'],
  ['ar', 'قبل يومين', '-2d'],
  ['vi', '2 gio truoc', '-2h'],
  ['tr', '2 gun', '2d'],
  ['mn', '2 7 хоногийн дараа', '14d'],
])('in %s, %j gives %s', (locale, text, result) => {
  expect(outcome(() => Duration.from(text, { vocabulary: vocabulary(locale) }))).toBe(result);
});

test('tokens leave out the direction, and bounds see it', () => {
  const options = { vocabulary: vocabulary('de') };
  expect(Duration.safeParse('\u200evor 3 Tagen', options).tokens).toEqual([
    { text: '3 Tagen', start: 5, end: 12, unit: 'day', nanoseconds: -3n * NS.day },
  ]);
  expect(outcome(() => Duration.from('vor 3 Tagen', { ...options, min: 0 }))).toBe(
    'throws out-of-range',
  );
  expect(outcome(() => Duration.from('vor 3', { ...options, defaultUnit: 's' }))).toBe(
    'throws missing-unit',
  );
});

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const unitLengths = 'common';

test.each(SWEPT_LOCALES)('relative text in %s reads back, or is refused as ambiguous', (locale) => {
  const options = { vocabulary: vocabulary(locale) };
  const wrong = [];
  for (const style of ['long', 'short', 'narrow']) {
    for (const unit of UNITS) {
      for (const amount of [1, 2, 3, 5, 11, 21, 40, 102, 1234].flatMap((n) => [n, -n])) {
        const value = Duration.from({ [unit]: amount }, { unitLengths });
        const text = value.toRelative({ locale, style, largestUnit: unit, unitLengths });
        const isCalendar = unit === 'year' || unit === 'month';
        // With only a sign for its direction, a phrase is read as any other signed text.
        if (isCalendar && /^\p{Cf}*[-+−]/u.test(text)) continue;
        const result = Duration.safeParse(text, options);
        const fine = result.ok
          ? !isCalendar && result.duration.equals(value)
          : ['ambiguous', isCalendar && 'calendar-unit'].includes(result.issues[0].code);
        if (!fine) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('three units are never misread, and read back in all but a few locales', () => {
  const values = ['1d2h3m', '2d1h1m', '5d11h21m', '3h2m1s', '2w1d5h'].map(Duration.from);
  const refusing = new Set();
  const wrong = [];
  for (const locale of SWEPT_LOCALES) {
    for (const style of ['long', 'short', 'narrow']) {
      for (const value of values.flatMap((positive) => [positive, positive.negate()])) {
        const text = value.toRelative({ locale, style, maxUnits: 3, largestUnit: 'week' });
        const read = Duration.tryFrom(text, { vocabulary: vocabulary(locale) });
        if (!read) refusing.add(locale);
        else if (!read.equals(value)) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(refusing.size).toBeLessThanOrEqual(5);
});

import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { outcome } from '../helpers.js';
import { SWEPT_LOCALES } from './locales.js';

const unitLengths = 'common';
const AMBIGUOUS = 'throws ambiguous';
const NO_LENGTH = 'throws calendar-unit';

const read = (locale, text, options = {}) =>
  outcome(() => Duration.from(text, { vocabulary: vocabulary(locale), ...options }));

const messageOf = (locale, text, options = {}) =>
  Duration.safeParse(text, { vocabulary: vocabulary(locale), ...options }).issues[0].message;

test.each([
  ['ru', '1ч 30м', '1h30m', '1h30m'],
  ['ru', '2 дня 30 м. назад', '-2d30m', '-2d30m'],
  ['bg', '1ч 30м', '1h30m', '1h30m'],
  ['es', 'hace 1h30m', '-1h30m', '-1h30m'],
  ['es', '1h30m15', '1h30m15s', '1h30m15s'],
  ['fr', '1h30m.', '1h30m', '1h30m'],
  ['de', '2T 5M', '2d5m', '2d5m'],
  ['ru', '5 м.', NO_LENGTH, '150d'],
  ['ru', '5 м. 30 с', AMBIGUOUS, AMBIGUOUS],
  ['es', 'hace 5 m', NO_LENGTH, '-150d'],
  ['es', '5m 30s', '5m30s', AMBIGUOUS],
  ['es', '5 m 2 d', AMBIGUOUS, '152d'],
  ['gd', '-2 bhl. 3 m', NO_LENGTH, AMBIGUOUS],
  ['ru', '5м 30с', '5m30s', '5m30s'],
  ['es', 'hace 5m y 30s', '-5m30s', '-5m30s'],
  ['ru', '1г 5м', NO_LENGTH, '515d'],
  ['ru', '5м 2д', NO_LENGTH, '152d'],
  ['ru', '5м 2н', NO_LENGTH, '164d'],
  ['ru', '30м', AMBIGUOUS, AMBIGUOUS],
  ['ru', '30 М.', AMBIGUOUS, AMBIGUOUS],
  ['ru', '5м 2ч', AMBIGUOUS, AMBIGUOUS],
  ['es', 'hace 5m', AMBIGUOUS, AMBIGUOUS],
  ['de', '5M', AMBIGUOUS, AMBIGUOUS],
  ['uk', '5 м', NO_LENGTH, '150d'],
])('in %s, the m of %j gives %s, and %s with unitLengths', (locale, text, plain, withLengths) => {
  expect([read(locale, text), read(locale, text, { unitLengths })]).toEqual([plain, withLengths]);
});

test.each([
  ['tr', '1h30m', AMBIGUOUS],
  ['tr', '1s 500ms', AMBIGUOUS],
  ['tr', 'two hours 5 d', AMBIGUOUS],
  ['id', '1hr 30min', AMBIGUOUS],
  ['ms', '1h 30mins', AMBIGUOUS],
  ['ku', '1d 2 hours', AMBIGUOUS],
  ['tr', '1s 30dk', '1h30m'],
  ['tr', '1h 2g', '9d'],
  ['tr', '1 hour 30m', '1h30m'],
])('in %s, the English symbols of %j give %s', (locale, text, result) => {
  expect(read(locale, text)).toBe(result);
});

test("an extra word is the language's own, although English has it too", () => {
  const options = { vocabulary: vocabulary('tr', { minute: ['m'] }) };
  expect(`${Duration.from('1s 30m', options)}`).toBe('1h30m');
});

test.each([
  ['de', '2/3 Stunde', '40m'],
  ['de', '2/3 hour', '40m'],
  ['es', '2/3 hora', '40m'],
  ['de', '3/4 Std.', '45m'],
  ['de', '2/3 Std.', AMBIGUOUS],
  ['de', '2/3 hr', AMBIGUOUS],
  ['en-GB', '2/3 hr', AMBIGUOUS],
  ['de', '3/4 Stunden', AMBIGUOUS],
  ['nl', '2/3 uur', AMBIGUOUS],
  ['tr', '2/3 gün', AMBIGUOUS],
  ['ja', '2/3時間', AMBIGUOUS],
  ['tr', '3/5 gün', AMBIGUOUS],
  ['hu', '2/5 óra', AMBIGUOUS],
  ['id', '3/7 hari', AMBIGUOUS],
  ['zh', '3/5天后', AMBIGUOUS],
  ['tr', '3/4 saat', '45m'],
  ['tr', '1/3 gün', '8h'],
  ['tr', '1 3/5 saat', '1h36m'],
  ['tr', '⅗ saat', '36m'],
  ['tr', '3/5 hour', '36m'],
  ['nl', '2/5 uur', '24m'],
  ['fa', '۱/۵ ساعت', AMBIGUOUS],
  ['fa', '۳/۲ ساعت پیش', AMBIGUOUS],
  ['fa-AF', '1/2 ساعت', AMBIGUOUS],
  ['fa', '۱ ۱/۲ ساعت', AMBIGUOUS],
  ['fa', '½ ساعت', '30m'],
  ['fa', '۱٫۵ ساعت', '1h30m'],
  ['de', '1/5 Stunde', '12m'],
])('in %s, the fraction in %j gives %s', (locale, text, result) => {
  expect(read(locale, text)).toBe(result);
});

test.each([
  ['ja', '2,3日', AMBIGUOUS],
  ['ja', '２，３日前', AMBIGUOUS],
  ['ja', '1時間5,6分', AMBIGUOUS],
  ['zh-TW', '8,9天', AMBIGUOUS],
  ['ko', '1,2시간 후', AMBIGUOUS],
  ['ja', '1,234日', '1234d'],
  ['ja', '1,5時間', '1h30m'],
  ['ja', '3,2時間', '3h12m'],
  ['ja', '1,25時間', '1h15m'],
  ['ja', '12,3時間', '12h18m'],
  ['ja', '2.3時間', '2h18m'],
  ['ja', 'PT2,3S', '2s300ms'],
  ['de', '2,3 Stunden', '2h18m'],
])('in %s, the comma or point of %j gives %s', (locale, text, result) => {
  expect(read(locale, text)).toBe(result);
});

test.each([
  ['nl', 'half uur', '"uur" follows an English number word; write the number in digits'],
  ['de', 'two Stunden', '"Stunden" follows an English number word; write the number in digits'],
  ['ru', '30м', '"м" may be minutes or months; write the unit in full'],
  ['tr', '1h30m', '"1h" may be weeks or hours; write the unit in full'],
])('in %s, %j says what is wrong', (locale, text, message) => {
  expect(messageOf(locale, text)).toBe(message);
});

test('Japanese "an hour and a half" is offered no word with the half cut off', () => {
  expect(messageOf('ja', '1時間半')).not.toContain('did you mean');
});

test.each(SWEPT_LOCALES)('in %s, the units that a message offers read as they should', (locale) => {
  const options = { unitLengths };
  const names = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond'];
  const listed = messageOf(locale, '3 qqq', options).split('use one of ')[1].split(', ');
  names.slice(0, -1).forEach((name, i) => {
    const [, example] = /as in "(.*)"/.exec(messageOf(locale, `2 ${name}s 3`, options));
    const value = Duration.from({ [name]: 2, [names[i + 1]]: 3 }, options);
    const whole = `2 ${name}s ${example}`;
    expect([whole, read(locale, whole, options)]).toEqual([whole, `${value}`]);
    expect(read(locale, `3 ${listed[i]}`, options)).toBe(
      `${Duration.from({ [name]: 3 }, options)}`,
    );
  });
});

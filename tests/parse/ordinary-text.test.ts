import fc from 'fast-check';
import { addCalendar } from '../../src/calendar/index.js';
import * as dialects from '../../src/dialects/index.js';
import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { check, outcome } from '../helpers.js';

const read = (text, options) => outcome(() => Duration.from(text, options));

test.each([
  ['1 hour & 30 minutes', '1h30m'],
  ['1 day, 2 hr., & 3 min.', '1d2h3m'],
  ['1 hour & 30', '1h30m'],
  ['an hour & a half', '1h30m'],
  ['2 & 1/2 hours', '2h30m'],
  ['1 day & 2:00:00', '1d2h'],
  ['2 hours & 5 minutes ago', '-2h5m'],
  ['1 & 2 hours', 'throws missing-unit'],
  ['between 1h & 2h', 'throws syntax'],
  ['1w & -1d 3h', 'throws ambiguous'],
  ['2m & 3d', 'throws ambiguous'],
  ['1h &', 'throws syntax'],
  ['& 1h', 'throws syntax'],
  ['1h & & 2m', 'throws syntax'],
])('%j is %s, as it is with "and"', (text, result) => {
  expect([read(text), read(text.replaceAll('&', 'and'))]).toEqual([result, result]);
});

test.each(['1h&30m', '1h&30', '1&1/2h'])('%j needs no spaces', (text) => {
  expect(read(text)).toBe('1h30m');
});

test.each(['m', 'min', 'mins', 'minute', 'minutes', 'minute(s)', 'MINS', 'Minutes.'])(
  'seconds need no unit after %j',
  (word) => {
    expect(['30', '59 ago', '60', '5'].map((last) => read(`2 ${word} ${last}`))).toEqual([
      '2m30s',
      '-2m59s',
      'throws missing-unit',
      'throws missing-unit',
    ]);
    expect(read(`2.5 ${word} 30`)).toBe('throws missing-unit');
    expect(read(`2 ${word} 30`, { defaultUnit: 'm' })).toBe('throws ambiguous');
  },
);

test.each([
  ['ga', 'nóiméad'],
  ['ga', 'nóim'],
  ['de', 'Minuten'],
  ['es', 'minutos'],
  ['ro', 'de minute'],
])('seconds need their unit after the %s word %j', (locale, word) => {
  const options = { vocabulary: vocabulary(locale) };
  expect([`2 ${word}`, `2 ${word} 30`, '2 mins 30'].map((text) => read(text, options))).toEqual([
    '2m',
    'throws missing-unit',
    '2m30s',
  ]);
});

test.each([
  ['0:00', '0s'],
  ['-00:0', '0s'],
  ['0:00:00:00', '0s'],
  ['2 days, 00:00', '2d'],
  ['0:01', 'throws ambiguous'],
  ['1:00', 'throws ambiguous'],
  ['0:00:00:01', 'throws ambiguous'],
  ['1h 0:00', 'throws syntax'],
  [':00', 'throws syntax'],
])('with no clock option, %j is %s', (text, result) => expect(read(text)).toBe(result));

test.each([
  ['2h:21m:21s', '2h21m21s'],
  ['-1 day:2 hours, 5 min', '-1d2h5m'],
  ['1H:6M ago', '-1h6m'],
  ['2 hr.:30 min.', '2h30m'],
  ['1w:1d 2:00:00', '8d2h'],
  ['1h:.5m', '1h30s'],
])('a colon joins the terms of %j', (text, result) => expect(read(text)).toBe(result));

test.each([
  '1 day: 8 hours',
  '1 day :8 hours',
  '25min:5min',
  '5min:1h',
  '1h:5s:5m',
  '2h:21',
  '2h:21m:21',
  '2h:0',
  '2h:',
  '2h::21m',
  '2h:-21m',
  '2h:+21m',
  '2h:and 21m',
  '2h,:21m',
  '1d:2:03:04',
  '1d:2:30h',
  '1:30h:5s',
])('a colon does not join the terms of %j', (text) => {
  expect([read(text), read(text, { clock: 'm:s' })]).toEqual(['throws syntax', 'throws syntax']);
});

test('a refused colon is the issue, and what follows it is no token', () => {
  expect(Duration.safeParse('25min:5min')).toMatchObject({
    tokens: [{ text: '25min' }],
    issues: [{ code: 'syntax', start: 5, end: 6 }],
  });
});

test.each([
  ['3 day(s), 4 hour(s)', '3d4h'],
  ['1 WEEK(S)2second(s) ago', '-7d2s'],
  ['2 hour(s) 15', '2h15m'],
  ['1:30 hour(s)', '1h30m'],
  ['1 1/2 day(s)', '1d12h'],
  ['1/2 day(s)', 'throws ambiguous'],
  ['3 days(s)', 'throws syntax'],
  ['3 hr(s)', 'throws syntax'],
  ['3 m(s)', 'throws syntax'],
  ['3 day (s)', 'throws syntax'],
  ['3 day(s', 'throws syntax'],
  ['3 day(s)(s)', 'throws syntax'],
  ['3 day(s)ago', 'throws syntax'],
])('with "(s)", %j is %s in any language', (text, result) => {
  expect([read(text), read(text, { vocabulary: vocabulary('fr') })]).toEqual([result, result]);
});

test.each(['approx', 'approx.', 'Approximately', 'ROUGHLY'])('%j is read as "about" is', (word) => {
  const texts = ['# 90 min', 'in # an hour', '# 2h ago', '# -5s', '# 90', '#', '1h #', '# # 1h'];
  expect(texts.map((text) => read(text.replaceAll('#', word), { defaultUnit: 's' }))).toEqual([
    '1h30m',
    '1h',
    '-2h',
    '-5s',
    'throws missing-unit',
    'throws syntax',
    'throws syntax',
    'throws syntax',
  ]);
});

test('the dot of "approx." may start a fraction, and no other word has one', () => {
  expect(['approx.5h', 'roughly. 5h', 'approxim 5h'].map((text) => read(text))).toEqual([
    'throws ambiguous',
    'throws syntax',
    'throws syntax',
  ]);
});

test.each([
  ['7.1e-05', {}, '71us'],
  [' -1.5E+2 ', {}, '-2m30s'],
  ['1,5e1', {}, '15s'],
  ['5e-10', {}, '1ns'],
  ['-5e-10', {}, '-1ns'],
  ['4.9999999999999999999e-10', {}, '0s'],
  ['9.223372036854775808e27', { defaultUnit: 'ns' }, `${Duration.MAX}`],
  ['9e27', { defaultUnit: 'ns' }, `${Duration.from(9n * 10n ** 27n)}`],
  ['9.223372036854775808000000001e18', {}, 'throws out-of-range'],
  ['1e999999999', {}, 'throws out-of-range'],
  [`-1e${'9'.repeat(400)}`, {}, 'throws out-of-range'],
  [`${'9'.repeat(980)}e-999999999`, { defaultUnit: 'w' }, '0s'],
  [`0.${'0'.repeat(899)}1e900`, {}, '1s'],
  ['0e999999999', { defaultUnit: undefined }, '0s'],
  ['1e-99', { defaultUnit: undefined }, 'throws missing-unit'],
  ['1e2', { max: 100 }, '1m40s'],
  ['1e2', { max: 99 }, 'throws out-of-range'],
  ['1e-99', { min: '1ns' }, 'throws out-of-range'],
  ['1e0', { defaultUnit: 'd', unitLengths: 'work' }, '8h'],
  ['1e1', { syntax: 'units' }, '10s'],
  ['1e1', { syntax: 'compact' }, 'throws syntax'],
  ['1e1', { syntax: 'clock' }, 'throws syntax'],
  ['1e1', { syntax: 'iso' }, 'throws syntax'],
  ['1,234e-5', {}, 'throws ambiguous'],
  ['1.234e-5', { vocabulary: vocabulary('de') }, 'throws ambiguous'],
  ['1,234e3', { vocabulary: vocabulary('de') }, '20m34s'],
  ['vor 1e3', { vocabulary: vocabulary('de') }, 'throws syntax'],
  ['1e30', { vocabulary: vocabulary('br'), defaultUnit: 'm' }, '1h30m'],
  ...['1e3ms', '1e3 ago', 'about 1e3', '1h 1e3', '1e1.5', '1.e3', '1e3e3'].map((text) => [
    text,
    {},
    'throws syntax',
  ]),
])('exponent %#', (text, options, result) => {
  expect(read(text, { defaultUnit: 's', ...options })).toBe(result);
});

test('the text of a number is read as the number is', () => {
  check(
    fc.property(fc.integer(), fc.integer({ min: -25, max: 20 }), (digits, power) => {
      const number = Number(`${digits}e${power}`);
      const options = { defaultUnit: 'h' };
      expect(read(number.toExponential(), options)).toBe(read(number, options));
    }),
  );
});

test('tokens cover "(s)" and an exponent, but no colon or sign', () => {
  const tokens = (text) =>
    Duration.safeParse(text, { defaultUnit: 's' }).tokens.map((token) => token.text);
  expect(['≈1 day(s):2h', '−1e3 '].map(tokens)).toEqual([['1 day(s)', '2h'], ['1e3']]);
});

test('a calendar amount has the same forms', () => {
  expect(`${addCalendar('2025-01-31', 'roughly 1 month(s):1 day(s)')}`).toBe('2025-03-01');
});

test.each(['2h:21m', '3 day(s)', 'approx. 90min', '1h&30m'])(
  'no dialect reads %j, nor does compact text',
  (text) => {
    expect(read(text, { syntax: 'compact' })).toBe('throws syntax');
    for (const { parse } of Object.values(dialects)) {
      expect(outcome(() => parse(text))).toMatch(/^throws/);
    }
  },
);

test.each([
  ['1h 30 minute(s)', 'throws ambiguous'],
  ['3 day(s) 4 hours', '3d4h'],
])('the "s" in brackets is no Turkish hour, so %j is %s', (text, result) => {
  expect(read(text, { vocabulary: vocabulary('tr') })).toBe(result);
});

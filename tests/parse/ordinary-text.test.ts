import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { outcome } from '../helpers.js';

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

test.each(['m', 'min', 'mins', 'minute', 'minutes', 'MINS', 'Minutes.'])(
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

import { Duration } from '../../src/index.js';
import { examples, outcome } from '../helpers.js';
import { LOCALES } from '../locale/locales.js';

examples([
  [() => Duration.from('2h16m').toRelative({ maxUnits: 2 }), 'in 2 hours, 16 minutes'],
  [
    () => Duration.from('-2d3h').toRelative({ locale: 'de', maxUnits: 2 }),
    'vor 2 Tagen, 3 Stunden',
  ],
  [() => Duration.from('-2d3h').toRelative({ locale: 'ja', maxUnits: 2 }), '2 日 3 時間前'],
  [() => Duration.from('1d').toRelative({ maxUnits: 2, numeric: 'auto' }), 'tomorrow'],
  [() => Duration.from('25h').toRelative({ maxUnits: 2, numeric: 'auto' }), 'in 1 day, 1 hour'],
  [() => Duration.from('-1h59s').toRelative({ adjacentUnits: 2 }), '1 hour ago'],
  [
    () => Duration.from('-4d3h').toRelative({ locale: 'de', maxUnits: 2 }),
    'vor 4 Tagen, 3 Stunden',
  ],
  [() => Duration.from('5m5s').toRelative({ maxUnits: 2 }), 'in 5 minutes, 5 seconds'],
]);

describe('toRelative', () => {
  test.each([
    ['0s', undefined, 'in 0 seconds'],
    ['-1ms', undefined, '0 seconds ago'],
    ['0s', { numeric: 'auto' }, 'now'],
    ['400d', undefined, 'in 400 days'],
    ['15d', { largestUnit: 'week' }, 'in 2 weeks'],
    ['-400d', { largestUnit: 'year', unitLengths: 'common' }, '1 year ago'],
    ['59m40s', { roundingMode: 'halfExpand' }, 'in 1 hour'],
    ['3m', { style: 'narrow' }, 'in 3m'],
    ['3m', { locale: 'xx' }, 'in 3 minutes'],
    ['3m', { style: 'compact' }, 'throws invalid-argument'],
  ])('%s with %j is %j', (input, options, text) => {
    expect(outcome(() => Duration.from(input).toRelative(options))).toBe(text);
  });
});

test.each(['long', 'short', 'narrow'])('%s relative English is what Intl writes', (style) => {
  for (const numeric of ['always', 'auto']) {
    const intl = new Intl.RelativeTimeFormat('en', { style, numeric });
    for (const unit of ['year', 'month', 'week', 'day', 'hour', 'minute', 'second']) {
      for (const amount of [0, 1, -1, 2, -2, 1234567]) {
        const options = {
          style,
          numeric,
          largestUnit: unit,
          smallestUnit: unit,
          unitLengths: 'common',
        };
        expect(Duration.from({ [unit]: amount }, options).toRelative(options)).toBe(
          intl.format(amount, unit),
        );
      }
    }
  }
});

test.each([
  ['he', 'long', '-1h1m', /^לפני שעה \(1\).*דקה \(1\)$/],
  ['he', 'long', '-26h', /^(?!.*\(1[^)])/],
  ['is', 'narrow', '-26h', /^-1 \S+ og 2 klukkustundir$/],
  ['is', 'narrow', '-2h5m', /^-2 klst\. og 5 mín\.$/],
  ['mi', 'short', '2h5s', /^\+2 haora, 5 hēkona$/],
])('in %s %s, %s keeps both terms whole, with one direction', (locale, style, input, text) => {
  expect(Duration.from(input).toRelative({ locale, style, maxUnits: 2 })).toMatch(text);
});

test.each(LOCALES)('relative text in %s has no stray sign, bracket or number', (locale) => {
  const inputs = ['1y 1mo', '2mo 3w', '1w 1d', '1d 2h', '21d 11h', '3h 1m', '1h 21s', '11m 2s'];
  const options = { locale, maxUnits: 2, largestUnit: 'year', unitLengths: 'common' };
  const texts = ['long', 'short', 'narrow'].flatMap((style) =>
    inputs
      .flatMap((input) => [input, `-${input}`])
      .map((input) => Duration.from(input, options).toRelative({ ...options, style })),
  );
  const isBroken = (text) =>
    / [-+–]\p{Nd}/u.test(text) ||
    text.split('(').length !== text.split(')').length ||
    /^[-+]\p{Nd}+,? \p{Nd}/u.test(text);
  expect(texts.filter(isBroken)).toEqual([]);
});

test('months are "mo" where a language has only a letter for them', () => {
  const options = { locale: 'yi', maxUnits: 2, largestUnit: 'year', unitLengths: 'common' };
  expect(Duration.from('-2mo 3w', options).toRelative(options)).toMatch(/^-2 mo .*3 w$/);
});

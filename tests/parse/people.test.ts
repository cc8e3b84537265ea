import fc from 'fast-check';
import { addCalendar } from '../../src/calendar/index.js';
import { Duration } from '../../src/index.js';
import { check, examples, NS, outcome } from '../helpers.js';

examples([
  [() => Duration.from('2 1/2 hours'), '2h30m'],
  [() => Duration.from('1⅔ hours'), '1h40m'],
  [() => Duration.from('3/4 hour'), '45m'],
  [() => Duration.from('2/3 days'), 'throws ambiguous'],
  [() => Duration.from('half an hour'), '30m'],
  [() => Duration.from('an hour and a half'), '1h30m'],
  [() => Duration.from('two and a half days'), '2d12h'],
  [() => Duration.from('three quarters of an hour'), '45m'],
  [() => Duration.from('about 2 hours ago'), '-2h'],
  [() => Duration.from('3 days from now'), '3d'],
  [() => Duration.from('30-minutes'), '30m'],
  [() => Duration.from('2h15'), '2h15m'],
  [() => Duration.from('4m05'), '4m5s'],
  [() => Duration.from('2h5'), 'throws missing-unit'],
  [() => Duration.from('1d12'), 'throws missing-unit'],
  [() => Duration.from('2h15', { defaultUnit: 's' }), 'throws ambiguous'],
  [() => Duration.from('4-06:00:00'), '4d6h'],
  [() => Duration.from('4 06:00:00'), '4d6h'],
  [() => Duration.from('-1 23:59:50'), 'throws ambiguous'],
  [() => Duration.from('1:30 h'), '1h30m'],
  [() => Duration.from('4:05 min'), '4m5s'],
  [() => Duration.from(':45', { clock: 'h:m' }), '45m'],
  [() => Duration.from('1:02:03:04'), 'throws ambiguous'],
  [() => Duration.from('1:02:03:04', { clock: 'd:h:m:s' }), '1d2h3m4s'],
  [() => Duration.from('2h15', { syntax: 'compact' }), 'throws syntax'],
]);

test.each([
  ['1 ½h', '1h30m'],
  ['⅓h ⅓h ⅓h', '1h'],
  ['⅓ns ⅓ns', '1ns'],
  ['1⁄2 min', '30s'],
  ['1 1/2 min', '1m30s'],
  ['2 and 1/2 hours', '2h30m'],
  ['3/4 of an hour', '45m'],
  ['a half-hour', '30m'],
  ['Quarter of an Hour', '15m'],
  ['two-and-a-half hours', '2h30m'],
  ['one and three quarters of an hour', '1h45m'],
  ['a minute and a quarter ago', '-1m15s'],
  ['a day and half an hour', '1d30m'],
  ['1d - half an hour', '23h30m'],
  ['in about an hour', '1h'],
  ['~5m', '5m'],
  ['around 2 days later', '2d'],
  ['twenty-five-minute', '25m'],
  ['-2h15', '-2h15m'],
  ['1 hour and 30', '1h30m'],
  ['1h 4 min 05 ago', '-1h4m5s'],
  ['-1:30:00 hrs.', '-1h30m'],
  ['2 days 1:30 h', '2d1h30m'],
  ['0-48:00:00', '2d'],
  ['an hour and a half a day', 'throws ambiguous'],
  ['1/2 min', 'throws ambiguous'],
  ['1/2 hrs', 'throws ambiguous'],
  ['-3 days later', 'throws ambiguous'],
  ['1M30', 'throws ambiguous'],
  ['2-12:00', 'throws ambiguous'],
  ['+4 06:00:00', 'throws ambiguous'],
  ['1:30 s', 'throws ambiguous'],
  ['half a month', 'throws calendar-unit'],
  ['11/2 hours', 'throws syntax'],
  ['2/4 h', 'throws syntax'],
  ['1/12 h', 'throws syntax'],
  ['1/0 h', 'throws syntax'],
  ['two half days', 'throws syntax'],
  ['2 hours a quarter', 'throws syntax'],
  ['5 minutes a half hour', 'throws syntax'],
  ['1:30:00 min', 'throws syntax'],
  [':45', 'throws syntax'],
  ['2 half hours', 'throws unknown-unit'],
  ['30-minuts', 'throws unknown-unit'],
  ['1 hour half', 'throws missing-unit'],
  ['1.5 1/2 h', 'throws missing-unit'],
  ['5 later', 'throws missing-unit'],
  ['2h60', 'throws missing-unit'],
  ['1.5h30', 'throws missing-unit'],
  ['2h,15', 'throws missing-unit'],
  ['2h -15', 'throws missing-unit'],
  ['2h15 30s', 'throws missing-unit'],
  ['4 minutes 05', '4m5s'],
  ['4 06:00', 'throws missing-unit'],
])('%j gives %s', (text, result) => {
  expect(outcome(() => Duration.from(text))).toBe(result);
});

test.each([
  [':45', { clock: 'd:h:m:s' }, '45s'],
  ['1:30', { clock: 'd:h:m:s' }, '1m30s'],
  ['-1:02:03:04.5', { clock: 'd:h:m:s' }, '-1d2h3m4s500ms'],
  ['1:23:00:00', { clock: 'd:h:m:s' }, '1d23h'],
  ['1:24:00:00', { clock: 'd:h:m:s' }, 'throws syntax'],
  ['1d 1:02:03:04', { clock: 'd:h:m:s' }, 'throws syntax'],
  ['1d:30', { clock: 'h:m' }, 'throws syntax'],
  ['1:30 h', { clock: 'm:s' }, '1h30m'],
  ['1:30 h', { syntax: 'units' }, 'throws syntax'],
  ['2h15', { defaultUnit: 'm' }, '2h15m'],
  ['1½', { defaultUnit: 'h' }, '1h30m'],
  ['½h', { syntax: 'compact' }, 'throws syntax'],
  ['PT½H', { syntax: 'iso' }, 'throws syntax'],
  ['an hour and a half', { ordered: true }, '1h30m'],
  ['30m 1h15', { ordered: true }, 'throws unit-order'],
  ['half a day', { unitLengths: 'work' }, '4h'],
])('%j with %j gives %s', (text, options, result) => {
  expect(outcome(() => Duration.from(text, options))).toBe(result);
});

test.each([
  [
    'about 1 hour and a half, 2½ s',
    ['1 hour and a half', 90n * NS.minute],
    ['2½ s', 2_500_000_000n],
  ],
  ['2h15 ago', ['2h', -2n * NS.hour], ['15', -15n * NS.minute]],
  ['4-0:00:09', ['4', 4n * NS.day], ['0', 0n], ['00', 0n], ['09', 9n * NS.second]],
])('the tokens of %j', (text, ...expected) => {
  const { tokens } = Duration.safeParse(text);
  expect(
    tokens.map(({ start, end, nanoseconds }) => [text.slice(start, end), nanoseconds]),
  ).toEqual(expected);
});

test('fractions are exact, and the total is rounded once', () => {
  const term = fc.tuple(
    fc.bigInt(0n, 10n ** 6n),
    fc.constantFrom([1n, 3n], [2n, 7n], [5n, 9n], [3n, 8n], [7n, 10n], [5n, 6n]),
    fc.constantFrom(...Object.keys(NS)),
  );
  check(
    fc.property(fc.array(term, { minLength: 1, maxLength: 5 }), (terms) => {
      const text = terms.map(([whole, [top, per], unit]) => `${whole} ${top}/${per} ${unit}s`);
      const parts = terms.reduce(
        (sum, [whole, [top, per], unit]) => sum + (whole * 2520n + (top * 2520n) / per) * NS[unit],
        0n,
      );
      expect(Duration.from(text.join(', ')).nanoseconds).toBe((parts + 1260n) / 2520n);
    }),
  );
});

examples([
  [() => addCalendar('2024-01-01T00:00', 'half an hour'), '2024-01-01T00:30:00'],
  [() => addCalendar('2024-01-01', '1⅓ days'), 'throws invalid-argument'],
]);

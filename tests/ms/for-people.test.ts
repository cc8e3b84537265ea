import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { humanMs, relativeMs } from '../../src/ms/index.js';
import { check, errorOf, examples, MODES, outcome } from '../helpers.js';
import { milliseconds } from './arbitraries.js';

examples([
  [() => [250.44, 1340, 95500].map((ms) => humanMs(ms, 'narrow')), ['250ms', '1.34s', '1m 36s']],
  [() => humanMs(1337e6, { locale: 'de' }), '15 Tage, 11 Stunden'],
  [() => [0, 59_950, -1e-9].map(humanMs), ['0 seconds', '1 minute', '0 seconds']],
  [() => humanMs('1s'), 'throws invalid-argument'],
  [() => humanMs(1, 'minutes'), 'throws invalid-argument'],
  [() => humanMs(1, { Locale: 'de' }), 'throws invalid-argument'],
  [() => relativeMs(-6600000), '2 hours ago'],
  [() => relativeMs(9e9, { locale: 'es' }), 'dentro de 3 meses'],
  [() => relativeMs(-5000, { smallestUnit: 'minute', ifZero: 'just now' }), 'just now'],
  [() => [-1, 30 * 864e5].map(relativeMs), ['0 seconds ago', 'in 1 month']],
  [() => humanMs(5400000, { maxUnits: 1 }), '2 hours'],
  [() => humanMs(1340, { maxUnits: 2 }), '1 second, 340 milliseconds'],
  [() => humanMs(1, { maxUnits: 0 }), 'throws invalid-argument'],
  [() => relativeMs(-129600000, { roundingMode: 'trunc' }), '1 day ago'],
  [() => relativeMs(-1728000000, { largestUnit: 'day' }), '20 days ago'],
  [() => relativeMs(-300000, 'narrow'), '5m ago'],
  [() => relativeMs(1, { roundingMode: 'up' }), 'throws invalid-argument'],
  [() => relativeMs(1, { largestUnit: 'ms' }), 'throws invalid-argument'],
  [() => relativeMs(1, 'minutes'), 'throws invalid-argument'],
  [() => relativeMs(1, { smallestUnit: 'ms' }), 'throws invalid-argument'],
  [() => relativeMs(1, { style: 'compact' }), 'throws invalid-argument'],
  [() => relativeMs(1, { ifZero: 0 }), 'throws invalid-argument'],
  [() => relativeMs(1, { Locale: 'de' }), 'throws invalid-argument'],
  // A double holds 10^18 and prints it. It holds neither of the next two, though it prints the second.
  [() => relativeMs(1e21, { largestUnit: 's' }), 'in 1,000,000,000,000,000,000 seconds'],
  [() => relativeMs(9.007199254740993e18, { largestUnit: 's' }), 'throws inexact'],
  [() => relativeMs(1.2345678901234568e21, { largestUnit: 's' }), 'throws inexact'],
  // It holds 2^54 + 8, but prints it as 18014398509481990.
  [() => relativeMs(18014398509481992000, { largestUnit: 's' }), 'throws inexact'],
  [
    () => relativeMs(9.007199254740991e18, { largestUnit: 's' }),
    'in 9,007,199,254,740,991 seconds',
  ],
]);

examples([
  [() => humanMs(45678, { smallestUnit: 's', locale: 'de' }), '46 Sekunden'],
  [() => humanMs(95500123, { style: 'narrow', largestUnit: 'h' }), '26h 32m'],
  [() => humanMs(3600000, { style: 'narrow', zeros: 'trailing' }), '1h 0m'],
  [() => humanMs(5419000, { style: 'short', separator: ' ', roundingMode: 'ceil' }), '1 hr 31 min'],
  [() => humanMs(3456000000, { largestUnit: 'year' }), '40 days'],
  [() => humanMs(1236, { largestUnit: 'mo', smallestUnit: 'years' }), '1.24 seconds'],
  [() => humanMs(3456000000, { smallestUnit: 'w' }), '6 weeks'],
  [() => humanMs(-1340, { style: 'narrow', zeros: 'all' }), '-0d 0h 0m 1.34s'],
  [() => humanMs(3599600, { style: 'narrow', zeros: 'trailing' }), '1h 0m'],
  // Both are ties. The count of days that is shown comes out even.
  [() => humanMs(7.5 * 864e5, { largestUnit: 'w', roundingMode: 'halfEven' }), '1 week'],
  [() => humanMs(7.5 * 864e5, { smallestUnit: 'd', roundingMode: 'halfEven' }), '8 days'],
  [() => humanMs(9007199254.740993, { largestUnit: 'ns' }), '9,007,199,254,740,993 nanoseconds'],
  [() => humanMs(1, { largestUnit: 's', smallestUnit: 'h' }), 'throws invalid-argument'],
  [() => humanMs(1, { largestUnit: 'decade' }), 'throws invalid-argument'],
  [() => humanMs(1, { roundingMode: 'up' }), 'throws invalid-argument'],
  [() => humanMs(1, { zeros: true }), 'throws invalid-argument'],
  [() => humanMs(1, { separator: 0 }), 'throws invalid-argument'],
  [() => humanMs(1, { seperator: ' ' }), 'throws invalid-argument'],
  [() => relativeMs(0, { numeric: 'auto' }), 'now'],
  [() => relativeMs(-90000000, { numeric: 'auto', locale: 'de' }), 'gestern'],
  [() => relativeMs(1, { numeric: true }), 'throws invalid-argument'],
  [() => relativeMs(1767225600000, 1767225660000), 'throws invalid-argument'],
  [() => relativeMs(1000, 2 ** 32), 'in 1 second'],
  [() => relativeMs(1000, 2 ** 32 + 1), 'throws invalid-argument'],
]);

test('two times are offered their subtraction', () => {
  expect(errorOf(() => relativeMs(1767225600000, 1767225660000)).message).toMatch(/time - now/);
});

const locale = fc.constantFrom('en', 'en-GB', 'de', 'ru', 'ar-EG', 'he', 'sw', 'ja', 'xx', [
  'tg',
  'ru',
]);
const STYLES = ['narrow', 'short', 'long'];

const UNITS = ['y', 'month', 'w', 'w', 'days', 'h', 'min', 's', 'ms', 'µs', 'ns'];
const WORDING = {
  locale,
  style: fc.constantFrom('compact', ...STYLES),
  roundingMode: fc.constantFrom(...MODES),
  zeros: fc.constantFrom('skip', 'trailing', 'all'),
  separator: fc.constantFrom('', ' ', ' + '),
};
const PRECISION = {
  maxUnits: fc.constantFrom(1, 2, 3, 4, 7, Infinity),
  largestUnit: fc.constantFrom(...UNITS),
  smallestUnit: fc.constantFrom(...UNITS),
};

test.each([
  ['its own precision', WORDING],
  ['every option', { ...WORDING, ...PRECISION }],
])("humanMs gives toHuman's answer with %s", (_, choices) => {
  const options = fc.record(choices, { requiredKeys: [] });
  check(
    fc.property(milliseconds, options, (ms, given) => {
      // With both a bad value and bad options, either may be named.
      fc.pre(!!Duration.tryFrom(ms) || !given.largestUnit);
      const taken = Object.entries(given).filter(([, value]) => value !== 'y' && value !== 'month');
      expect(outcome(() => humanMs(ms, given))).toBe(
        outcome(() => Duration.from(ms).toHuman(Object.fromEntries(taken))),
      );
    }),
    6000,
  );
});

test("relativeMs gives toRelative's answer", () => {
  const feed = { largestUnit: 'year', unitLengths: 'julian', roundingMode: 'halfExpand' };
  const options = fc.record(
    {
      locale,
      style: fc.constantFrom(...STYLES),
      smallestUnit: fc.constantFrom('y', 'month', 'w', 'days', 'h', 'min', 's'),
      largestUnit: fc.constantFrom('years', 'mo', 'week', 'd', 'h', 'm', 'sec'),
      roundingMode: fc.constantFrom(...MODES),
      numeric: fc.constantFrom('always', 'auto', 'auto'),
      ifZero: fc.constantFrom('', 'now'),
    },
    { requiredKeys: [] },
  );
  check(
    fc.property(milliseconds, options, (ms, given) => {
      // With both a bad value and bad options, either may be named.
      fc.pre(!!Duration.tryFrom(ms) || !given.largestUnit);
      expect(outcome(() => relativeMs(ms, given))).toBe(
        outcome(() => Duration.from(ms).toRelative({ ...feed, ...given })),
      );
    }),
    8000,
  );
});

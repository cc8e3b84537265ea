import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { humanMs, relativeMs } from '../../src/ms/index.js';
import { check, examples, MODES, nanoseconds, outcome } from '../helpers.js';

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

/** The places at which a unit starts or a half is rounded, and a hair to either side. */
const edges = fc
  .tuple(
    fc.constantFrom(
      1e-6,
      1e-3,
      0.1,
      1,
      10,
      100,
      1e3,
      6e4,
      36e5,
      864e5,
      6048e5,
      26298e5,
      315576e5,
      25245e5,
    ),
    fc.oneof(fc.nat(125), fc.constant(1999)),
    fc.constantFrom(0, 0, -4e-7, -5e-7, -6e-7, 5e-7, -1, 1),
    fc.constantFrom(1, -1),
  )
  .map(([unit, halves, hair, sign]) => sign * ((unit * halves) / 2 + hair));

const milliseconds = fc.oneof(
  edges,
  edges,
  fc.double(),
  nanoseconds().map((x) => Number(x) / 1e6),
);
const locale = fc.constantFrom('en', 'en-GB', 'de', 'ru', 'ar-EG', 'he', 'sw', 'ja', 'xx', [
  'tg',
  'ru',
]);
const STYLES = ['narrow', 'short', 'long'];

test("humanMs gives toHuman's answer", () => {
  const options = fc.record(
    {
      locale,
      style: fc.constantFrom('compact', ...STYLES),
      maxUnits: fc.constantFrom(1, 2, 3, 4, 7, Infinity),
    },
    { requiredKeys: [] },
  );
  check(
    fc.property(milliseconds, options, (ms, given) => {
      expect(outcome(() => humanMs(ms, given))).toBe(
        outcome(() => Duration.from(ms).toHuman(given)),
      );
    }),
    8000,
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

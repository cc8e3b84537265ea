import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { clockMs } from '../../src/ms/index.js';
import { check, errorOf, examples, MODES, nanoseconds, NS, outcome } from '../helpers.js';
import { abs, rounded, times } from '../reference.js';

examples([
  [() => [65432, 3723000, 100000000].map(clockMs), ['1:05', '1:02:03', '27:46:40']],
  [() => [65432, 3723000].map((ms) => clockMs(ms, 'mm:ss')), ['01:05', '1:02:03']],
  [() => clockMs(71000, 'h:mm:ss'), '0:01:11'],
  [() => clockMs(5415000, 'h:mm'), '1:30'],
  [
    () => [2345, 62345].map((ms) => clockMs(ms, { shape: 's.SSS', sign: 'always' })),
    ['+2.345', '+1:02.345'],
  ],
  [() => [5000, 65000, 3605000].map((ms) => clockMs(ms, 'ss')), ['05', '1:05', '1:00:05']],
  [() => clockMs(3599600, { roundingMode: 'ceil' }), '1:00:00'],
  [() => [-65000, -500, -0].map(clockMs), ['-1:05', '0:00', '0:00']],
  [() => clockMs(-500, { sign: 'always' }), '+0:00'],
  [() => clockMs(-65000, { sign: 'never' }), '1:05'],
  [() => clockMs(1.001 * 1000, 's.SSS'), '1.001'],
  [() => clockMs(62345, { shape: 'm:ss.S', locale: 'de' }), '1:02,3'],
  [() => clockMs(1500000, { locale: 'ar-EG' }), '٢٥:٠٠'],
  [() => clockMs(-1500, { shape: 's.S', locale: ['xx', 'fa'] }), '-۱٫۵'],
  [() => clockMs(65000, { locale: 'en-u-nu-deva' }), '१:०५'],
  [() => ['xx', 'en'].map((locale) => clockMs(1500, { shape: 's.S', locale })), ['1.5', '1.5']],
  [() => [clockMs(NaN), clockMs(Infinity, 'hh:mm:ss')], ['-:--', '--:--:--']],
  [() => clockMs(-Infinity, { shape: 'm:ss.SS', sign: 'always', locale: 'de' }), '-:--,--'],
  [() => clockMs(1e22), 'throws out-of-range'],
]);

test.each([undefined, null, '1000', 1000n, new Date(0), Duration.ZERO])('%p is refused', (ms) => {
  expect(outcome(() => clockMs(ms))).toBe('throws invalid-argument');
});

test.each(
  [
    ...['', 'HH:MM', 'h', 'mm', 'm:s', 'h:m:s', 'h:mm.S', 's.', 'mmm:ss', 'd:hh:mm', 'm:ss\n'],
    `s.${'S'.repeat(10)}`,
    null,
    ['m:ss'],
    { shape: ['m:ss'] },
    { Shape: 'm:ss' },
    { roundingMode: 'up' },
    { sign: 'negative' },
    { locale: 1 },
  ].map((given) => [given]),
)('the argument %j is refused, even for NaN', (given) => {
  for (const ms of [1000, NaN]) {
    expect(outcome(() => clockMs(ms, given))).toBe('throws invalid-argument');
  }
});

test.each(['format', 'pattern'])('the key %s is refused, and shape is offered', (key) => {
  expect(errorOf(() => clockMs(1000, { [key]: 'h:mm:ss' })).message).toContain('write shape');
});

const shapes = fc.oneof(
  fc.constantFrom('h:mm', 'hh:mm'),
  fc
    .tuple(fc.constantFrom('m:ss', 'mm:ss', 'h:mm:ss', 'hh:mm:ss', 's', 'ss'), fc.nat(9))
    .map(([whole, places]) => (places ? `${whole}.${'S'.repeat(places)}` : whole)),
);

/** Halves of each place, where ties and carries are, and a nanosecond to either side. */
const edges = fc
  .tuple(
    fc.constantFrom(0, 59e3, 6e4, 3540e3, 3599e3, 36e5, 359999e3),
    fc.constantFrom(1e-5, 1e-3, 1, 10, 100, 1e3, 6e4),
    fc.integer({ min: -3, max: 21 }),
    fc.constantFrom(0, 0, -1e-6, 1e-6),
    fc.constantFrom(1, -1),
  )
  .map(([start, place, halves, hair, sign]) => sign * (start + (place * halves) / 2 + hair));

const milliseconds = fc.oneof(
  edges,
  nanoseconds(9n * 10n ** 27n).map((x) => Number(x) / 1e6),
);

function stepOf(shape) {
  return shape.includes('s') ? 10n ** BigInt(9 - (shape.split('.')[1]?.length ?? 0)) : NS.minute;
}

/** Writes all three fields, then takes off the zeros that the shape has no letter for. */
function expectedClock(value, shape) {
  const size = abs(value);
  const [whole, decimals] = shape.split('.');
  const fields = [size / NS.hour, (size / NS.minute) % 60n, (size / NS.second) % 60n];
  let text = fields
    .slice(0, shape.includes('s') ? 3 : 2)
    .map((count) => `${count}`.padStart(2, '0'))
    .join(':');
  while (text.length > whole.length && /^[0:]/.test(text)) text = text.slice(1);
  const fraction = `${size % NS.second}`.padStart(9, '0').slice(0, decimals?.length);
  return (value < 0n ? '-' : '') + text + (decimals ? `.${fraction}` : '');
}

const roundedTo = (value, step, mode) => rounded(value, step, mode) * step;

test('every shape and mode agrees with exact arithmetic', () => {
  check(
    fc.property(milliseconds, shapes, fc.constantFrom(...MODES), (ms, shape, roundingMode) => {
      const shown = roundedTo(times(NS.millisecond, ms), stepOf(shape), roundingMode);
      expect(clockMs(ms, { shape, roundingMode })).toBe(expectedClock(shown, shape));
    }),
    10_000,
  );
});

test.each(MODES)('%s agrees with exact arithmetic at and beside odd and even ties', (mode) => {
  for (const size of [499, 500, 501, 1499, 1500, 1501, 2500, 59_500, 3_599_500, 3_600_500]) {
    for (const ms of [size, -size]) {
      const shown = roundedTo(BigInt(ms) * NS.millisecond, NS.second, mode);
      expect(clockMs(ms, { roundingMode: mode })).toBe(expectedClock(shown, 'm:ss'));
    }
  }
});

test('the class reads back a clock that has a colon', () => {
  check(
    fc.property(milliseconds, shapes, fc.constantFrom('auto', 'always'), (ms, shape, sign) => {
      const text = clockMs(ms, { shape, sign });
      fc.pre(text.includes(':'));
      const clock = shape.includes('s') ? 'm:s' : 'h:m';
      expect(Duration.from(text, { clock })).toEqual(Duration.from(ms).trunc(stepOf(shape)));
    }),
    3000,
  );
});

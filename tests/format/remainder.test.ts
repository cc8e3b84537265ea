import fc from 'fast-check';
import { split } from '../../src/core/split.js';
import { COMMON } from '../../src/core/units.js';
import { roundExactly, roundInDoubles } from '../../src/format/remainder.js';
import { Duration } from '../../src/index.js';
import { check, MODES, nanoseconds } from '../helpers.js';

test('rounding in doubles agrees with rounding in bigints, or stands aside', () => {
  const ties = fc
    .tuple(fc.bigInt(-99_999n, 99_999n), fc.constantFrom(5n, 5_000n, 5_000_000n, 30_000_000_000n))
    .map(([count, half]) => count * half);
  const cases = fc.record({
    value: fc.oneof(nanoseconds(2n ** 54n), ties),
    units: fc.subarray([...COMMON], { minLength: 1 }),
    mode: fc.constantFrom(...MODES),
    decimals: fc.constantFrom(0, 0, 1, 2, 3, 6, 9, 12),
    shown: fc.nat(),
  });
  let tried = 0;
  let taken = 0;
  check(
    fc.property(cases, ({ value, units, mode, decimals, shown }) => {
      const args = [value, { units, mode }, split(value, units), shown % units.length, decimals];
      const fast = roundInDoubles(...args);
      tried++;
      if (!fast) return;
      taken++;
      expect({ ...fast, steps: BigInt(fast.steps) }).toEqual(roundExactly(...args));
    }),
    3000,
  );
  expect(taken).toBeGreaterThan(tried / 3);
});

// What follows 4 weeks is a month of 30 days, so the tie is at 29. Ten months are past 2^53 ns.
describe.each([1, 10])('after %d months', (months) => {
  test.each([
    ['28d 23h', 'halfExpand', `${months}mo4w`],
    ['29d', 'halfTrunc', `${months}mo4w`],
    ['29d', 'halfExpand', `${months + 1}mo`],
    ['28d 1ns', 'ceil', `${months + 1}mo`],
  ])('%s more by %s is %s', (rest, roundingMode, text) => {
    const options = { units: ['mo', 'w'], unitLengths: 'common', roundingMode };
    expect(
      Duration.from(rest)
        .addDays(30 * months)
        .toString(options),
    ).toBe(text);
  });
});

test('a nanosecond is not lost just past 2^53', () => {
  const options = { largestUnit: 'h', smallestUnit: 'h', roundingMode: 'ceil' };
  expect(Duration.from('2502h 1ns').toString(options)).toBe('2503h');
});

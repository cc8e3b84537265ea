import fc from 'fast-check';
import { split } from '../../src/core/split.js';
import { COMMON } from '../../src/core/units.js';
import { roundExactly, roundInDoubles } from '../../src/format/remainder.js';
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

import fc from 'fast-check';
import { boundedCache } from '../../src/core/cache.js';
import { toBigInt, toDouble } from '../../src/core/doubles.js';
import { split } from '../../src/core/split.js';
import { addProduct, emptySum, roundSum } from '../../src/core/sum.js';
import { JULIAN } from '../../src/core/units.js';
import { check, nanoseconds } from '../helpers.js';

const units = fc.subarray([...JULIAN], { minLength: 1 });

test('the conversions agree with Number and BigInt', () => {
  const edges = fc
    .tuple(fc.constantFrom(31n, 32n, 53n, 63n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => sign * 2n ** bits + offset);
  check(
    fc.property(fc.oneof(edges, nanoseconds()), (x) => {
      expect(toDouble(x)).toBe(Number(x));
      if (Number.isSafeInteger(Number(x))) expect(toBigInt(Number(x))).toBe(x);
    }),
    3000,
  );
});

test('splitting agrees with integer division on both sides of 2^53', () => {
  check(
    fc.property(nanoseconds(), units, (x, chosen) => {
      let rest = x < 0n ? -x : x;
      const counts = chosen.map(({ nanoseconds: length }) => {
        const count = rest / length;
        rest %= length;
        return count;
      });
      expect(split(x, chosen).map(BigInt)).toEqual(counts);
    }),
    3000,
  );
});

test('a sum is the same in doubles as in bigints', () => {
  const term = fc.tuple(
    fc.constantFrom(1, -1),
    nanoseconds(2n ** 53n - 1n),
    fc.nat(11),
    fc.constantFrom(...JULIAN),
  );
  check(
    fc.property(fc.array(term, { maxLength: 4 }), (terms) => {
      const total = (type) =>
        roundSum(
          terms.reduce(
            (sum, [sign, digits, scale, unit]) =>
              addProduct(sum, sign, { mantissa: type(digits), scale }, unit),
            emptySum(),
          ),
        );
      expect(total(Number)).toBe(total(BigInt));
    }),
    3000,
  );
});

test('a cache remembers, but no more than its limit', () => {
  const cache = boundedCache(2);
  const make = jest.fn((key) => key);
  for (const key of 'aabacba') cache(key, make);
  expect(make.mock.calls.join('')).toBe('abcba');
});

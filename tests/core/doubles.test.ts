import fc from 'fast-check';
import { decimalOf } from '../../src/core/decimal.js';
import { Duration } from '../../src/index.js';
import { check, nanoseconds, NS } from '../helpers.js';
import { fraction, rounded } from '../reference.js';

/** Short decimals, long ones, and halves, which put products on a tie. */
const factor = fc.oneof(
  fc
    .tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.integer({ min: 6, max: 20 }))
    .map(([digits, scale]) => Number(`${digits}e-${scale}`)),
  fc.tuple(fc.integer(), fc.nat(11)).map(([digits, scale]) => Number(`${digits}e-${scale}`)),
  fc.integer({ min: -99, max: 99 }).map((halves) => halves / 2),
);

test('a number is the decimal that it prints as, with few digits or many', () => {
  check(
    fc.property(factor, (value) => {
      const { mantissa, scale } = decimalOf('value', value);
      expect([BigInt(mantissa), 10n ** BigInt(scale)]).toEqual(fraction(value));
    }),
    5000,
  );
});

test('products and quotients in doubles are the exact ones, rounded once', () => {
  check(
    fc.property(
      nanoseconds(2n ** 54n),
      factor,
      fc.constantFrom(...Object.keys(NS)),
      (x, value, unit) => {
        const [top, bottom] = fraction(value);
        expect(Duration[`${unit}s`](value).nanoseconds).toBe(rounded(top * NS[unit], bottom));
        expect(Duration.from(x).multiply(value).nanoseconds).toBe(rounded(x * top, bottom));
        if (Math.abs(value) > 1e-9) {
          expect(Duration.from(x).divide(value).nanoseconds).toBe(rounded(x * bottom, top));
        }
      },
    ),
    10_000,
  );
});

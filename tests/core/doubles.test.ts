import fc from 'fast-check';
import { decimalOf } from '../../src/core/decimal.js';
import { Duration } from '../../src/index.js';
import { check, nanoseconds, NS } from '../helpers.js';

/** Short decimals, long ones, and halves, which put products on a tie. */
const factor = fc.oneof(
  fc
    .tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.integer({ min: 6, max: 20 }))
    .map(([digits, scale]) => Number(`${digits}e-${scale}`)),
  fc.tuple(fc.integer(), fc.nat(11)).map(([digits, scale]) => Number(`${digits}e-${scale}`)),
  fc.integer({ min: -99, max: 99 }).map((halves) => halves / 2),
);

/** The fraction that a number prints as. */
function printed(value) {
  const [digits, exponent = '0'] = `${value}`.split('e');
  const [whole, fraction = ''] = digits.split('.');
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length - Number(exponent))];
}

function nearest(top, bottom) {
  const sign = top < 0n === bottom < 0n ? 1n : -1n;
  const [a, b] = [top, bottom].map((x) => (x < 0n ? -x : x));
  return sign * ((2n * a + b) / (2n * b));
}

test('a number is the decimal that it prints as, with few digits or many', () => {
  check(
    fc.property(factor, (value) => {
      const { mantissa, scale } = decimalOf('value', value);
      expect([BigInt(mantissa), 10n ** BigInt(scale)]).toEqual(printed(value));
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
        const [top, bottom] = printed(value);
        expect(Duration[`${unit}s`](value).nanoseconds).toBe(nearest(top * NS[unit], bottom));
        expect(Duration.from(x).multiply(value).nanoseconds).toBe(nearest(x * top, bottom));
        if (Math.abs(value) > 1e-9) {
          expect(Duration.from(x).divide(value).nanoseconds).toBe(nearest(x * bottom, top));
        }
      },
    ),
    10_000,
  );
});

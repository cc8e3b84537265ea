// Plain arithmetic that shares no code with the library, for tests to take expected values from.
import { LIMIT } from './helpers.js';

export const abs = (x) => (x < 0n ? -x : x);

/** `x / y` as a whole number, by the definition of each mode. */
export function rounded(x, y, mode = 'halfExpand') {
  if (y < 0n) return rounded(-x, -y, mode);
  const over = ((x % y) + y) % y;
  const floor = (x - over) / y;
  if (over === 0n) return floor;
  const ceil = floor + 1n;
  const [trunc, expand] = x < 0n ? [ceil, floor] : [floor, ceil];
  const even = floor % 2n === 0n ? floor : ceil;
  if (mode.startsWith('half') && 2n * over !== y) return 2n * over < y ? floor : ceil;
  return { ceil, floor, expand, trunc, even }[mode.replace('half', '').toLowerCase()];
}

/** The double nearest to `x / y`. The engine's reading of a long decimal is correctly rounded. */
export const nearest = (x, y) => Number(`${(x * 10n ** 200n) / y}e-200`) + 0;

/** A number as the fraction that it prints as: 1.1 is `[11n, 10n]`. */
export function fraction(number) {
  const [, whole, decimals = '', exponent = 0] = /^(-?\d+)\.?(\d+)?(?:e(.+))?$/.exec(`${number}`);
  const shift = BigInt(Number(exponent) - decimals.length);
  const digits = BigInt(whole + decimals);
  return shift < 0n ? [digits, 10n ** -shift] : [digits * 10n ** shift, 1n];
}

/** `x` times a number or a bigint, rounded once. */
export function times(x, factor, mode = undefined) {
  const [numerator, denominator] = fraction(factor);
  return rounded(x * numerator, denominator, mode);
}

/** What a call gives whose result is a duration of so many nanoseconds. */
export const duration = (x) => (abs(x) <= LIMIT ? `${x}ns` : 'throws out-of-range');

import { invalid } from './faults.js';

/** The exact number `mantissa / 10^scale`. A mantissa that is a `number` is a safe integer. */
export interface Decimal {
  mantissa: number | bigint;
  scale: number;
}

/** A decimal divided by `per`, if that is set. 1⅓ is `{ mantissa: 4, scale: 0, per: 3 }`. */
export interface Rational extends Decimal {
  per?: number;
}

/** Ten to the powers 0 to 9. */
export const SMALL_POWERS: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

const POWERS: bigint[] = [];

/** Not written with `**`, which Babel turns into `Math.pow` even between bigints. */
export function powerOfTen(exponent: number): bigint {
  return (POWERS[exponent] ??= BigInt('1'.padEnd(exponent + 1, '0')));
}

export function denominatorOf({ scale, per }: Rational): bigint {
  return per ? powerOfTen(scale) * BigInt(per) : powerOfTen(scale);
}

/** Reads a number as the decimal that JavaScript prints for it, so 1.1 is eleven tenths. */
export function decimalOf(name: string, value: unknown): Decimal {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    return { mantissa: value as number | bigint, scale: 0 };
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) invalid(name, 'a finite number', value);
  // If 11 / 10 is this very double, the double prints as 1.1, since no other decimal of up to 15
  // digits is it.
  for (let scale = 1, power = 10; scale < 10; scale++, power *= 10) {
    const mantissa = Math.round(value * power);
    if (mantissa / power === value && Math.abs(mantissa) < 1e15) return { mantissa, scale };
  }
  const [digits, exponent] = value.toExponential().split('e') as [string, string];
  const [whole, fraction = ''] = digits.split('.');
  const scale = fraction.length - Number(exponent);
  const mantissa = BigInt(whole + fraction);
  return scale < 0 ? { mantissa: mantissa * powerOfTen(-scale), scale: 0 } : { mantissa, scale };
}

/** A decimal with no zeros at its end: `{ mantissa: 1500, scale: 3 }` is `'1.5'`. */
export function decimalText({ mantissa, scale }: Decimal): string {
  const digits = `${mantissa < 0 ? -mantissa : mantissa}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = trimZeros(digits.slice(point));
  return (mantissa < 0 ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** Drops a fraction's trailing zeros. */
function trimZeros(fraction: string): string {
  let end = fraction.length;
  while (end && fraction[end - 1] === '0') end--;
  return fraction.slice(0, end);
}

/**
 * A fraction's digits with at least `least` places, and no more zeros: `'500'` is `'5'`, or `'50'`
 * for 2.
 */
export function decimalsText(fraction: string, least: number): string {
  return least ? trimZeros(fraction).padEnd(least, '0') : trimZeros(fraction);
}

/** A number as up to 9 decimals, with no zeros at the end: 50 at three places is `'05'`, and 0 is `''`. */
export function asDecimals(count: number, places: number): string {
  if (!count) return '';
  // As 32-bit integers, these divide several times as fast.
  let digits = count | 0;
  let width = places;
  for (; digits % 10 === 0; width--) digits = (digits / 10) | 0;
  return padded(digits, width);
}

/** A whole number with English groups, as in `1,045`. */
export function grouped(count: number | bigint): string {
  return count < 1000 ? `${count}` : `${BigInt(count)}`.replace(/\B(?=(...)+$)/g, ',');
}

/** The decimal that a number prints as, with no exponent: 1e-7 is `'0.0000001'`. */
export function withoutExponent(value: number): string {
  const printed = `${value}`;
  if (!printed.includes('e')) return printed;
  const [mantissa, exponent] = printed.split('e') as [string, string];
  const digits = mantissa.replace(/\D/g, '');
  const power = Number(exponent);
  const size = power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, '0');
  return value < 0 ? `-${size}` : size;
}

/** A whole number with zeros before it, up to a width. */
export function padded(count: number | bigint, width: number): string {
  const digits = `${count}`;
  if (digits.length >= width) return digits;
  // This, the usual case, is several times as fast as `padStart`.
  return digits.length + 1 === width ? `0${digits}` : digits.padStart(width, '0');
}

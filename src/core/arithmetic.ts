import { EXACT_LIMIT } from './constants.js';
import { decimalOf, powerOfTen } from './decimal.js';
import { nearestWhole, toBigInt, toDouble } from './doubles.js';
import { invalid } from './faults.js';
import { divide, quotient, type RoundingMode } from './rounding.js';
import type { Measure } from './units.js';

export function compare(a: bigint, b: bigint): -1 | 0 | 1 {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/**
 * Multiplies by a number or a bigint, rounding once: 5n by 1.5 is 8n. The message for a bad factor
 * calls it `name`.
 */
export function multiply(
  value: bigint,
  name: string,
  factor: unknown,
  mode?: RoundingMode,
): bigint {
  // The engine inlines this only while it is short.
  return Number.isSafeInteger(factor)
    ? value * toBigInt(factor as number)
    : multiplyByDecimal(value, name, factor, mode);
}

function multiplyByDecimal(
  value: bigint,
  name: string,
  factor: unknown,
  mode?: RoundingMode,
): bigint {
  const product =
    !mode && typeof factor === 'number' ? nearestWhole(toDouble(value) * factor) : undefined;
  if (product !== undefined) return product;
  const { mantissa, scale } = decimalOf(name, factor);
  const exact = value * toBigInt(mantissa);
  return scale ? divide(exact, powerOfTen(scale), mode) : exact;
}

export function divideBy(value: bigint, divisor: unknown, mode?: RoundingMode): bigint {
  const quotient =
    !mode && Number.isFinite(divisor)
      ? nearestWhole(toDouble(value) / (divisor as number))
      : undefined;
  if (quotient !== undefined) return quotient;
  const { mantissa, scale } = decimalOf('divisor', divisor);
  if (!mantissa) invalid('divisor', 'other than zero', 0);
  const sign = mantissa < 0 ? -1n : 1n;
  return divide(sign * value * powerOfTen(scale), sign * toBigInt(mantissa), mode);
}

/** So many of one unit, in whole nanoseconds. */
export function amountOf(amount: unknown, { nanoseconds, size }: Measure): bigint {
  if (!Number.isSafeInteger(amount)) return multiplyByDecimal(nanoseconds, 'amount', amount);
  const product = (amount as number) * size;
  return Math.abs(product) < EXACT_LIMIT
    ? toBigInt(product)
    : nanoseconds * toBigInt(amount as number);
}

/** How many of one unit a value is: 90 minutes are 1.5 hours, or 1 with the mode `'floor'`. */
export function totalOf(value: bigint, unit: Measure, mode?: RoundingMode): number {
  if (mode) return toDouble(divide(value, unit.nanoseconds, mode));
  return quotient(value, unit.nanoseconds, unit.size);
}

import { EXACT_LIMIT } from './constants.js';
import { denominatorOf, type Rational, SMALL_POWERS } from './decimal.js';
import { toBigInt } from './doubles.js';
import { divide, type RoundingMode } from './rounding.js';
import type { Measure } from './units.js';

/** An exact running total of `small + big / divisor` nanoseconds, to be rounded once. */
export interface Sum {
  small: number;
  big: bigint | undefined;
  divisor: bigint | undefined;
}

export function emptySum(): Sum {
  return { small: 0, big: undefined, divisor: undefined };
}

/** Adds `sign × amount × unit` to the sum, and returns the sum. */
export function addProduct(sum: Sum, sign: number, amount: Rational, unit: Measure): Sum {
  const { mantissa, scale, per } = amount;
  // Exact in doubles if nothing reaches 2^53, and the last digit is worth whole nanoseconds:
  // "1.5us", but not "1.5ns".
  if (typeof mantissa === 'number' && scale < 10 && !per && unit.size < EXACT_LIMIT) {
    const step = unit.size / (SMALL_POWERS[scale] as number);
    const product = sign * mantissa * step;
    if (Math.floor(step) === step && Math.abs(product) + Math.abs(sum.small) < EXACT_LIMIT) {
      sum.small += product;
      return sum;
    }
  }
  return addBigProduct(sum, sign, amount, unit);
}

function addBigProduct(sum: Sum, sign: number, amount: Rational, unit: Measure): Sum {
  const denominator = denominatorOf(amount);
  let { big = 0n, divisor = 1n } = sum;
  if (divisor % denominator) {
    big *= denominator;
    sum.divisor = divisor *= denominator;
  }
  const product = BigInt(amount.mantissa) * unit.nanoseconds * (divisor / denominator);
  sum.big = sign < 0 ? big - product : big + product;
  return sum;
}

/**
 * The sum as a count of steps, by default nanoseconds and half away from zero: 1,500 ns is 2 steps
 * of 1,000.
 */
export function roundSum({ small, big, divisor }: Sum, step?: bigint, mode?: RoundingMode): bigint {
  if (!divisor && !step) return big === undefined ? toBigInt(small) : big + toBigInt(small);
  divisor ??= 1n;
  return divide((big ?? 0n) + toBigInt(small) * divisor, divisor * (step ?? 1n), mode);
}

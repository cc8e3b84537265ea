import { invalid } from './core/checks.js';
import { decimalOf, powerOfTen } from './core/decimal.js';
import { divide, type RoundingMode } from './core/rounding.js';
import { unitNamed } from './core/suggest.js';
import { FIXED, lengthOf } from './core/units.js';
import { toNanoseconds } from './input.js';

export function divideBy(value: bigint, divisor: unknown, mode?: RoundingMode): bigint {
  const { mantissa, scale } = decimalOf('divisor', divisor);
  if (!mantissa) invalid('divisor', 'other than zero', 0);
  const sign = mantissa < 0 ? -1n : 1n;
  return divide(sign * value * powerOfTen(scale), sign * BigInt(mantissa), mode);
}

/** The length of a duration that is to be divided by. */
export function nonZero(input: unknown): bigint {
  return toNanoseconds(input) || invalid('divisor', 'other than zero', 0);
}

/** The length of a rounding step: a unit's name, or any positive duration. */
export function stepOf(step: unknown): bigint {
  if (typeof step === 'string' && /^\p{L}{1,40}$/u.test(step)) {
    return lengthOf(unitNamed(step), FIXED).nanoseconds;
  }
  const length = toNanoseconds(step);
  return length > 0n ? length : invalid('step', 'a unit or a positive duration', step);
}

export function clamp(value: bigint, min: unknown, max: unknown): bigint {
  const low = toNanoseconds(min);
  const high = toNanoseconds(max);
  if (low > high) invalid('min', 'at most max', min);
  return value < low ? low : value > high ? high : value;
}

export function compare(a: bigint, b: bigint): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sum(inputs: Iterable<unknown>): bigint {
  if (typeof inputs !== 'object' || !inputs?.[Symbol.iterator]) {
    invalid('The argument of sum', 'a list of durations', inputs);
  }
  let total = 0n;
  for (const input of inputs) total += toNanoseconds(input);
  return total;
}

/** The least of the inputs for a `direction` of -1, and the greatest for 1. */
export function extreme(inputs: readonly unknown[], direction: number): bigint {
  if (!inputs.length) invalid('The first argument', 'a duration', undefined);
  return inputs
    .map((input: unknown): bigint => toNanoseconds(input))
    .reduce((best: bigint, next: bigint): bigint =>
      compare(next, best) === direction ? next : best,
    );
}

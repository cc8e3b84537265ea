import { codeAt, isDigit } from './core/characters.js';
import { invalid } from './core/checks.js';
import { decimalOf, powerOfTen } from './core/decimal.js';
import { nearestWhole, toBigInt, toDouble } from './core/doubles.js';
import { fail, quote, rethrow } from './core/errors.js';
import { divide, type RoundingMode } from './core/rounding.js';
import { unitNamed } from './core/suggest.js';
import { FIXED } from './core/units.js';
import { toNanoseconds } from './input.js';

/** The length of what is added or taken away. Refuses moment's `add(5, 'minutes')`, which would be 5 ms. */
export function operand(input: unknown, unit: unknown): bigint {
  if (typeof unit === 'string' && typeof input === 'number') {
    invalid('The unit', 'part of the amount, as in { minutes: 5 }', unit);
  }
  return toNanoseconds(input);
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

/** The length of a duration that is to be divided by. */
export function nonZero(input: unknown): bigint {
  return toNanoseconds(input) || invalid('divisor', 'other than zero', 0);
}

/** The length of a rounding step: a unit's name, or any positive duration. */
export function stepOf(step: unknown): bigint {
  if (typeof step === 'string' && !isDigit(codeAt(step, 0)) && /^\p{L}{1,40}$/u.test(step)) {
    const unit = FIXED[unitNamed(step, FIXED)];
    return (
      unit?.nanoseconds ??
      fail('calendar-unit', `${quote(step)} has no fixed length; give a step such as "30d"`)
    );
  }
  const length = toNanoseconds(step);
  return length > 0n ? length : invalid('step', 'a unit or a positive duration', step);
}

export function clamp(value: bigint, min: unknown, max: unknown): bigint {
  const low = toNanoseconds(min);
  const high = toNanoseconds(max);
  if (low > high) invalid('min', 'at most max', min);
  if (value < low) return low;
  return value > high ? high : value;
}

export function compare(a: bigint, b: bigint): -1 | 0 | 1 {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

export function sum(inputs: Iterable<unknown>): bigint {
  if (typeof inputs !== 'object' || !inputs?.[Symbol.iterator]) {
    invalid('The argument of sum', 'a list of durations', inputs);
  }
  let total = 0n;
  let index = 0;
  for (const input of inputs) {
    try {
      total += toNanoseconds(input);
    } catch (error) {
      rethrow(error, (message) => `At index ${index}: ${message}`);
    }
    index++;
  }
  return total;
}

/** The least of the inputs for a `direction` of -1, and the greatest for 1. */
export function extreme(inputs: readonly unknown[], direction: number): bigint {
  if (!inputs.length) invalid('The first argument', 'a duration', undefined);
  let best = toNanoseconds(inputs[0]);
  for (let i = 1; i < inputs.length; i++) {
    const next = toNanoseconds(inputs[i]);
    if (compare(next, best) === direction) best = next;
  }
  return best;
}

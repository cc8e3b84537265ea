import { compare } from '../core/arithmetic.js';
import { codeAt, isDigit } from '../core/characters.js';
import { type DurationError, fail, quote } from '../core/errors.js';
import { errorOf, type Fault, faultsOf, invalid } from '../core/faults.js';
import { unitNamed } from '../core/unit-names.js';
import { FIXED, type FixedUnitName } from '../core/units.js';
import type { DurationInput } from '../types/input.js';
import { toNanoseconds } from './input.js';
import { ARGUMENT, type Settings } from './settings.js';

/** The length of a call's last duration. Refuses moment's `add(5, 'minutes')`, which would be 5 ms. */
export function operand(input: unknown, unit: unknown, settings?: Settings): bigint {
  if (typeof unit === 'string' && (typeof input === 'number' || typeof input === 'bigint')) {
    invalid('The unit', 'in an object such as { minutes: 5 }', unit);
  }
  return toNanoseconds(input, settings);
}

/** The length of a duration that is to be divided by. */
export function nonZero(input: unknown, unit: unknown): bigint {
  return operand(input, unit) || invalid('divisor', 'other than zero', 0);
}

/** What to round to. `string & {}` is any text, written so that an editor still offers the units. */
export type Step = FixedUnitName | (string & {}) | Exclude<DurationInput, string>;

/** The length of a rounding step: a unit's name, or any positive duration. */
export function stepLength(step: unknown, unitAfter?: unknown): bigint {
  if (typeof step === 'string' && !isDigit(codeAt(step, 0)) && /^\p{L}{1,40}$/u.test(step)) {
    const unit = FIXED[unitNamed(step, FIXED)];
    return (
      unit?.nanoseconds ??
      fail('calendar-unit', `${quote(step)} has no fixed length; give a step such as "30d"`)
    );
  }
  const length = operand(step, unitAfter);
  return length > 0n ? length : invalid('step', 'a unit or a positive duration', step);
}

export function clamp(value: bigint, min: unknown, max: unknown, unit: unknown): bigint {
  const low = toNanoseconds(min);
  const high = operand(max, unit);
  if (low > high) invalid('min', 'no larger than the maximum', min);
  if (value < low) return low;
  return value > high ? high : value;
}

/** Names the item of a list that has the faults: `At index 2: "5x" is…`. */
function errorAtIndex(faults: readonly Fault[], index: number): DurationError {
  const located = faults.map((fault) => ({
    ...fault,
    subject: `At index ${index}: ${fault.subject}`,
  }));
  return errorOf(located, ARGUMENT.caller);
}

export function sum(inputs: Iterable<unknown>, unit: unknown): bigint {
  if (typeof inputs !== 'object' || !inputs?.[Symbol.iterator]) {
    invalid('The argument', 'a list of durations', inputs);
  }
  let total = 0n;
  let index = 0;
  for (const input of inputs) {
    try {
      total += operand(input, unit);
    } catch (error) {
      throw faultsOf(error).length ? errorAtIndex(faultsOf(error), index) : error;
    }
    index++;
  }
  return total;
}

/** The least of the inputs for a `direction` of -1, and the greatest for 1. */
export function extreme(inputs: readonly unknown[], direction: number): bigint {
  if (!inputs.length) invalid('The argument', 'a duration', undefined);
  let best = toNanoseconds(inputs[0]);
  for (let i = 1; i < inputs.length; i++) {
    const next = toNanoseconds(inputs[i]);
    if (compare(next, best) === direction) best = next;
  }
  return best;
}

import { codeAt, isDigit } from '../core/characters.js';
import { fail, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { checkFinite, infiniteLength } from '../core/range.js';
import { unitNamed } from '../core/unit-names.js';
import { FIXED, type FixedUnitName } from '../core/units.js';
import type { DurationInput } from '../types/input.js';
import { isBranded, readInput } from './input.js';
import { ARGUMENT, type Settings } from './settings.js';

/**
 * The length of an argument. `unit` is the argument after it: moment's `add(5, 'minutes')` would be
 * 5 ms, so it is refused. A `Duration` is taken as it is, so `settings` must have no bounds.
 */
export function operand(input: unknown, unit: unknown, settings?: Settings): bigint {
  return isBranded(input) ? input.nanoseconds : readOperand(input, unit, settings);
}

function readOperand(input: unknown, unit: unknown, settings: Settings = ARGUMENT): bigint {
  if (typeof unit === 'string' && (typeof input === 'number' || typeof input === 'bigint')) {
    invalid('The unit', 'in an object such as { minutes: 5 }', unit);
  }
  return readInput(input, settings);
}

/** The length of a duration that is only compared or waited for, and so may be `Infinity`. */
export function bound(input: unknown, unit?: unknown): bigint {
  if (isBranded(input)) return input.nanoseconds;
  return infiniteLength(input) ?? readOperand(input, unit);
}

/** The length of a duration that is to be divided by. */
export function nonZero(input: unknown, unit: unknown): bigint {
  return operand(input, unit) || invalid('divisor', 'other than zero', 0);
}

/**
 * What to round to: a unit from weeks down, such as `'h'`, or any positive {@link DurationInput},
 * such as `'15m'`.
 */
export type Step =
  | FixedUnitName
  // Any text, written so that an editor still offers the units.
  | (string & {})
  | Exclude<DurationInput, string>;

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
  const low = bound(min);
  const high = bound(max, unit);
  if (low > high) invalid('min', 'no larger than the maximum', min);
  if (value < low) return checkFinite(low);
  return value > high ? checkFinite(high) : value;
}

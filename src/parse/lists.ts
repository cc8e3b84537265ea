/* One duration from many. */
import { compare } from '../core/arithmetic.js';
import { isOptionsObject } from '../core/checks.js';
import type { DurationError } from '../core/errors.js';
import { type Caller, errorOf, type Fault, faultsOf, invalid } from '../core/faults.js';
import { checkFinite } from '../core/range.js';
import { isBranded, readInput } from './input.js';
import { bound, operand } from './operands.js';
import { settingsOf } from './options.js';

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && typeof Object(value)[Symbol.iterator] === 'function';
}

/** Names the item of a list that has the faults: `At index 2: "5x" is…`. */
function errorAtIndex(faults: readonly Fault[], index: number, caller: Caller): DurationError {
  const located = faults.map((fault) => ({
    ...fault,
    subject: `At index ${index}: ${fault.subject}`,
  }));
  return errorOf(located, caller);
}

/** `next` is the options of `from`, or else what a caller such as `map` passes after the list. */
export function sum(inputs: unknown, next: unknown): bigint {
  if (!isList(inputs)) invalid('The argument', 'a list of durations', inputs);
  const options = isOptionsObject(next) ? next : undefined;
  const settings = settingsOf(options);
  let total = 0n;
  let index = 0;
  for (const input of inputs) {
    try {
      total += options ? readInput(input, settings) : operand(input, next, settings);
    } catch (error) {
      const faults = faultsOf(error);
      throw faults.length ? errorAtIndex(faults, index, settings.caller) : error;
    }
    index++;
  }
  return total;
}

function candidate(input: unknown): bigint {
  if (isBranded(input)) return input.nanoseconds;
  return isList(input)
    ? invalid('Each argument', 'one duration (write ...list)', input)
    : bound(input);
}

/** The least of the inputs for a `direction` of -1, and the greatest for 1. */
export function extreme(inputs: readonly unknown[], direction: number): bigint {
  if (!inputs.length) invalid('The argument', 'a duration', undefined);
  let best = candidate(inputs[0]);
  for (let i = 1; i < inputs.length; i++) {
    const next = candidate(inputs[i]);
    if (compare(next, best) === direction) best = next;
  }
  return checkFinite(best);
}

import { invalid } from '../core/faults.js';
import { checkObject, refuseSlips } from '../core/options.js';
import type { Picker } from '../core/resolver.js';
import { findUnit, nameOf } from '../core/units.js';

/** Refuses options that are no object. They may be left out, or be the index that `map` passes. */
export function objectOrNone<T extends object>(options: T | number | undefined): Partial<T> {
  return options === undefined || typeof options === 'number' ? {} : checkObject(options);
}

/**
 * The options that a call takes. If it takes `locale`, the key `Locale` is refused. `retries` is
 * ignored, since programs share one object between calls.
 */
export function takeOptions<T extends object>(given: T, pick: Picker<T>): ReturnType<Picker<T>> {
  const options = pick(given);
  let hasOtherKeys = false;
  for (const key in given) hasOtherKeys ||= !(key in options);
  if (hasOtherKeys) refuseSlips(given, Object.keys(options));
  return options;
}

/** The row of an option such as `smallestUnit: 's'`, which must be in a range, or left out. */
export function unitBetween(
  name: string,
  value: unknown,
  largest: number,
  smallest: number,
): number | undefined {
  if (value === undefined) return undefined;
  const unit = findUnit(value);
  return unit >= largest && unit <= smallest
    ? unit
    : invalid(name, `a unit from ${nameOf(largest)} to ${nameOf(smallest)}`, value);
}

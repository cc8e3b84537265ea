import { invalid } from '../core/faults.js';
import { checkObject, refuseSlips } from '../core/options.js';
import { findUnit, nameOf } from '../core/units.js';

/**
 * Options that may be left out, or be the index that `map` passes. If the call takes `locale`, the
 * key `Locale` is refused. `retries` is ignored, since programs share one object between calls.
 */
export function givenOptions<T extends object>(
  options: T | number | undefined,
  names: readonly string[],
): Partial<T> {
  if (options === undefined || typeof options === 'number') return {};
  refuseSlips(checkObject(options), names);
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

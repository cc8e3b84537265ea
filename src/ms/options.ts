import { checkObject, type OptionNames, refuseSlips } from '../core/options.js';
import { UNITS } from '../core/units.js';

/** The row of a unit's spelling, or -1. A search is lighter than the class's index, and as quick for one name. */
export function rowOf(name: unknown): number {
  return UNITS.findIndex((spellings: readonly unknown[]) => spellings.includes(name));
}

/** Options that may be left out, or be the index that `map` passes. */
export function givenOptions<T extends object>(
  options: T | number | undefined,
  names: OptionNames<T>,
): Partial<T> {
  if (options === undefined || typeof options === 'number') return {};
  refuseSlips(checkObject(options), names);
  return options;
}

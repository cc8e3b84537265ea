import { checkObject, type OptionNames, refuseSlips } from '../core/options.js';

/** Options that may be left out, or be the index that `map` passes. */
export function givenOptions<T extends object>(
  options: T | number | undefined,
  names: OptionNames<T>,
): Partial<T> {
  if (options === undefined || typeof options === 'number') return {};
  refuseSlips(checkObject(options), names);
  return options;
}

import { unlessIndex } from './core/checks.js';
import { type OptionNames, optionsOf } from './core/option-names.js';

/** Resolves options now, and again only for a call that overrides some. */
export function withOverrides<Options extends object, Resolved>(
  options: Options | undefined,
  names: OptionNames<Options>,
  resolve: (options: Partial<Options>) => Resolved,
): (overrides?: Options | number) => Resolved {
  const base = { ...optionsOf(options, names) };
  const resolved = resolve(base);
  return (given?: Options | number): Resolved => {
    const overrides = unlessIndex(given);
    if (overrides === undefined) return resolved;
    const set = Object.entries(optionsOf(overrides, names)).filter(
      ([, value]): boolean => value !== undefined,
    );
    return resolve({ ...base, ...Object.fromEntries(set) });
  };
}

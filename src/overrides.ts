import { unlessIndex } from './core/checks.js';
import { type OptionNames, optionsOf } from './core/option-names.js';

/** Resolves options now, and again only for a call that overrides some. */
export function withOverrides<Options extends object, Resolved>(
  options: Options | undefined,
  names: OptionNames<Options>,
  resolve: (options: Options) => Resolved,
): (overrides?: Options | number) => Resolved {
  const base = { ...optionsOf(options, names) } as Options;
  const resolved = resolve(base);
  return (given) => {
    const overrides = unlessIndex(given);
    if (overrides === undefined) return resolved;
    const merged = { ...base };
    for (const key of Object.keys(optionsOf(overrides, names)) as (keyof Options)[]) {
      if (overrides[key] !== undefined) merged[key] = overrides[key];
    }
    return resolve(merged);
  };
}

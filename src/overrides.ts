import { optionsOf, unlessIndex } from './core/checks.js';

/** Resolves options now, and again only for a call that overrides some. */
export function withOverrides<Options extends object, Resolved>(
  options: Options | undefined,
  resolve: (options: Partial<Options>) => Resolved,
): (overrides?: Options | number) => Resolved {
  const base = { ...optionsOf(options) };
  const resolved = resolve(base);
  return (given?: Options | number): Resolved => {
    const overrides = unlessIndex(given);
    if (overrides === undefined) return resolved;
    const set = Object.entries(optionsOf(overrides)).filter(
      ([, value]): boolean => value !== undefined,
    );
    return resolve({ ...base, ...Object.fromEntries(set) });
  };
}

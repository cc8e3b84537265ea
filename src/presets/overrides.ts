import { unlessIndex } from '../core/checks.js';
import { type OptionNames, optionsOf } from '../core/options.js';
import { type Resolver, resolver } from '../core/resolver.js';

/** Resolves options now, and again for each way in which a call overrides some. */
export function withOverrides<Options extends object, Resolved>(
  options: Options | undefined,
  names: OptionNames<Options>,
  resolve: (options: Options) => Resolved,
): (overrides?: Options | number) => Resolved {
  const base = { ...optionsOf(options, names) } as Options;
  const resolved = resolve(base);
  let overridden: Resolver<Options, Resolved> | undefined;
  function merge(overrides: Options): Resolved {
    const set = Object.entries(overrides).filter(([, value]) => value !== undefined);
    return resolve({ ...base, ...Object.fromEntries(set) });
  }
  return (given) => {
    const overrides = unlessIndex(given);
    return overrides === undefined ? resolved : (overridden ??= resolver(names, merge))(overrides);
  };
}

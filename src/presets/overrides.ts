import { isRecord, unlessIndex } from '../core/checks.js';
import { MAX_OPTION_DEPTH } from '../core/constants.js';
import { checkObject, optionsOf } from '../core/options.js';
import { type Picker, type Resolver, resolver } from '../core/resolver.js';

/** A copy of any lists and records in a value, which their owner may change later. */
function detached<T>(value: T, depth: number = 0): T {
  if (Array.isArray(value)) return [...value] as T;
  if (depth > MAX_OPTION_DEPTH || !isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, detached(inner, depth + 1)]),
  ) as T;
}

/** Takes and resolves options now, and resolves them again for each way in which a call overrides some. */
export function withOverrides<Options extends object, Resolved>(
  given: Options | undefined,
  pick: Picker<NoInfer<Options>>,
  resolve: (options: Options) => Resolved,
): (overrides?: Options | number) => Resolved {
  const options = given === undefined ? ({} as Options) : checkObject(given);
  const base = detached(pick(options)) as Options;
  optionsOf(options, Object.keys(base) as never[]);
  const resolved = resolve(base);
  let overridden: Resolver<Options, Resolved> | undefined;
  function merge(overrides: Options): Resolved {
    const set = Object.entries(overrides).filter(([, value]) => value !== undefined);
    return resolve({ ...base, ...Object.fromEntries(set) });
  }
  return (overridesOrIndex) => {
    const overrides = unlessIndex(overridesOrIndex);
    return overrides === undefined ? resolved : (overridden ??= resolver(pick, merge))(overrides);
  };
}

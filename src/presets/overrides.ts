import { isRecord, unlessIndex } from '../core/checks.js';
import { MAX_OPTION_DEPTH } from '../core/constants.js';
import { type Picker, resolver } from '../core/resolver.js';

/** A copy of any lists and records in a value, which their owner may change later. */
function detached<T>(value: T, depth: number = 0): T {
  if (Array.isArray(value)) return [...value] as T;
  if (depth > MAX_OPTION_DEPTH || !isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, detached(inner, depth + 1)]),
  ) as T;
}

/**
 * Gives what a preset's options resolve to, with any overrides. A number for those is the index
 * from `map`.
 */
export type Preset<Options, Resolved> = (overrides?: Options | number) => Resolved;

/** Makes a function that takes and resolves a preset's options at once. Equal options share the work. */
export function presetMaker<Options extends object, Resolved>(
  pick: Picker<NoInfer<Options>>,
  resolve: (options: Options) => Resolved,
): (options?: Options) => Preset<Options, Resolved> {
  return resolver(pick, (options: Options): Preset<Options, Resolved> => {
    const base = detached(options);
    const resolved = resolve(base);
    const overridden = resolver(pick, (overrides: Options) => {
      const set = Object.entries(overrides).filter(([, value]) => value !== undefined);
      return resolve({ ...base, ...Object.fromEntries(set) });
    });
    return (given) => {
      const overrides = unlessIndex(given);
      return overrides === undefined ? resolved : overridden(overrides);
    };
  });
}

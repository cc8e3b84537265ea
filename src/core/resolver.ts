import { isPlainObject } from './checks.js';
import { type OptionNames, optionsOf } from './option-names.js';

/** One key and value on the way through an options object, and what the options so far resolve to. */
interface Step<Resolved> {
  readonly key?: unknown;
  readonly value?: unknown;
  readonly next: Step<Resolved>[];
  resolved?: Resolved;
}

/** Gives the checked and resolved form of an options argument. */
export type Resolver<Options, Resolved> = (options?: Options) => Resolved;

/** Past this many, a resolver starts again, so that options from requests cannot grow it for ever. */
const MAX_STEPS = 200;

/** Options nest no deeper than `labels.hour.one`. */
const MAX_DEPTH = 2;

/**
 * Makes options that are written inline as cheap as a preset's. They are a new object on each call,
 * so they are known again by their contents. `resolve` must keep no part of them that can change.
 */
export function resolver<Options extends object, Resolved>(
  names: OptionNames<NoInfer<Options>>,
  resolve: (options: Options) => Resolved,
): Resolver<Options, Resolved> {
  const root: Step<Resolved> = { next: [] };
  const resolveChecked = (options?: Options): Resolved =>
    resolve(optionsOf(options, names) as Options);
  let steps = 0;

  function follow({ next }: Step<Resolved>, key: unknown, value: unknown): Step<Resolved> {
    for (const step of next) if (step.key === key && step.value === value) return step;
    const step = { key, value, next: [], resolved: undefined };
    next.push(step);
    steps++;
    return step;
  }

  function followValue(
    from: Step<Resolved>,
    key: unknown,
    value: unknown,
    depth: number,
  ): Step<Resolved> {
    // A duration or a vocabulary is known by its identity. A list or a record may have changed.
    const isList = Array.isArray(value);
    if (depth > MAX_DEPTH || !(isList || isPlainObject(value))) return follow(from, key, value);
    let step = follow(from, key, isList ? Array : Object);
    if (isList) for (const item of value) step = follow(step, 0, item);
    else for (const inner in value) step = followValue(step, inner, value[inner], depth + 1);
    return follow(step, null, null);
  }

  return (options) => {
    if (options === undefined) return (root.resolved ??= resolveChecked());
    // Getters on a prototype could give anything.
    if (!options || Object.getPrototypeOf(options) !== Object.prototype)
      {return resolveChecked(options);}
    if (steps > MAX_STEPS) steps = root.next.length = 0;
    let step = root;
    for (const key in options) {
      const value = options[key];
      step =
        typeof value === 'object'
          ? followValue(step, key, names.includes(key) && value, 1)
          : follow(step, key, value);
    }
    // The copy has only what was followed above.
    return (step.resolved ??= resolveChecked({ ...options }));
  };
}

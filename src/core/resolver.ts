import { isPlainObject } from './checks.js';
import { type OptionNames, optionsOf } from './option-names.js';

/** One key and value on the way through an options object, and what the options so far resolve to. */
interface Step<Resolved> {
  readonly key?: unknown;
  readonly value?: unknown;
  readonly next: Step<Resolved>[];
  resolved?: Resolved;
}

/** Gives the checked and resolved form of options, and of one more argument that goes with them. */
export type Resolver<Options, Resolved> = (options?: Options, argument?: unknown) => Resolved;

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
  resolve: (options: Options, argument: unknown) => Resolved,
): Resolver<Options, Resolved> {
  const root: Step<Resolved> = { next: [] };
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
    if (typeof value !== 'object' || depth > MAX_DEPTH || !(isList || isPlainObject(value)))
      {return follow(from, key, value);}
    let step = follow(from, key, isList ? Array : Object);
    if (isList) for (const item of value) step = follow(step, 0, item);
    else for (const inner in value) step = followValue(step, inner, value[inner], depth + 1);
    return follow(step, null, null);
  }

  return (options, argument) => {
    // Getters on a prototype could give anything.
    if (
      options !== undefined &&
      (!options || Object.getPrototypeOf(options) !== Object.prototype)
    ) {
      return resolve(optionsOf(options, names) as Options, argument);
    }
    if (steps > MAX_STEPS) steps = root.next.length = 0;
    let step = argument === undefined ? root : followValue(root, 0, argument, 1);
    for (const key in options) {
      const value = options[key];
      step = followValue(
        step,
        key,
        typeof value !== 'object' || names.includes(key) ? value : 0,
        1,
      );
    }
    // The copy has only what was followed above.
    return (step.resolved ??= resolve(
      optionsOf({ ...options } as Options, names) as Options,
      argument,
    ));
  };
}

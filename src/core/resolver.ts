import { isPlainObject } from './checks.js';
import { type OptionNames, optionsOf } from './option-names.js';

/** One key and value on the way through an options object, and what the options so far resolve to. */
interface Step<Resolved> {
  readonly key: unknown;
  readonly value: unknown;
  readonly next: Step<Resolved>[];
  resolved: Resolved | undefined;
}

/** Gives the checked and resolved form of options, and of one more argument that goes with them. */
export type Resolver<Options, Resolved> = (options?: Options, argument?: unknown) => Resolved;

function stepOf<Resolved>(key: unknown, value: unknown): Step<Resolved> {
  return { key, value, next: [], resolved: undefined };
}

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
  const root = stepOf<Resolved>(0, 0);
  let steps = 0;

  function addStep(next: Step<Resolved>[], key: unknown, value: unknown): Step<Resolved> {
    if (++steps > MAX_STEPS) steps = root.next.length = 0;
    const step = stepOf<Resolved>(key, value);
    next.push(step);
    return step;
  }

  function follow({ next }: Step<Resolved>, key: unknown, value: unknown): Step<Resolved> {
    for (let i = 0; i < next.length; i++) {
      const step = next[i];
      if (step && step.value === value && step.key === key) return step;
    }
    return addStep(next, key, value);
  }

  /** A duration or a vocabulary is known by its identity. A list or a record may have changed. */
  function followObject(
    from: Step<Resolved>,
    key: unknown,
    value: unknown,
    depth: number,
  ): Step<Resolved> {
    const isList = Array.isArray(value);
    if (depth > MAX_DEPTH || !(isList || isPlainObject(value))) return follow(from, key, value);
    let step = follow(from, key, isList ? Array : Object);
    if (isList) for (const item of value) step = follow(step, 0, item);
    else for (const inner in value) step = followObject(step, inner, value[inner], depth + 1);
    return follow(step, null, null);
  }

  function resolveGiven(options: Options | undefined, argument: unknown): Resolved {
    // Getters on a prototype could give anything.
    const isPlain =
      options === undefined || (options && Object.getPrototypeOf(options) === Object.prototype);
    if (!isPlain) return resolve(optionsOf(options, names) as Options, argument);
    let step = root;
    if (argument !== undefined) step = followObject(step, 0, argument, 1);
    for (const key in options) {
      const value = options[key];
      if (typeof value !== 'object') step = follow(step, key, value);
      else step = followObject(step, key, names.includes(key) && value, 1);
    }
    // The copy has only what was followed above.
    return (step.resolved ??= resolve(
      optionsOf({ ...options } as Options, names) as Options,
      argument,
    ));
  }

  // The commonest calls have no options, and their part is small enough for the engine to inline.
  return (options, argument) => {
    if (options !== undefined || typeof argument === 'object') {
      return resolveGiven(options, argument);
    }
    const { resolved } = argument === undefined ? root : follow(root, 0, argument);
    return resolved ?? resolveGiven(options, argument);
  };
}

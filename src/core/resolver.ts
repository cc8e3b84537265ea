import { isRecord } from './checks.js';
import { MAX_OPTION_DEPTH } from './constants.js';
import { checkObject, optionsOf } from './options.js';

/** One key and value on the way through an options object, and what the options so far resolve to. */
interface Branch<Resolved> {
  readonly key: unknown;
  readonly value: unknown;
  readonly next: Branch<Resolved>[];
  resolved: Resolved | undefined;
}

/**
 * Copies the options that a call takes, with a key for each. It reads them as properties, so that
 * a getter, a prototype or a `Proxy` may give them, and by name, which is several times as fast as a loop.
 */
export type Picker<Options> = (options: Options) => {
  readonly [Name in keyof Options & string]: Options[Name];
};

/** Gives the checked and resolved form of options, and of one more argument that goes with them. */
export type Resolver<Options, Resolved> = (options?: Options, argument?: unknown) => Resolved;

function branchOf<Resolved>(key: unknown, value: unknown): Branch<Resolved> {
  return { key, value, next: [], resolved: undefined };
}

/**
 * Makes options that are written inline as cheap as a preset's. They are a new object on each call,
 * so they are known again by their contents. `resolve` must keep no part of them that can change.
 */
export function resolver<Options extends object, Resolved>(
  pick: Picker<NoInfer<Options>>,
  resolve: (options: Options, argument: unknown) => Resolved,
): Resolver<Options, Resolved> {
  // Past this many, a resolver starts again, so that options from requests cannot grow it for ever.
  const MAX_BRANCHES = 200;
  const root = branchOf<Resolved>(0, 0);
  let branches = 0;

  function startAgain(): void {
    root.next.length = 0;
    branches = 0;
  }

  function addBranch(next: Branch<Resolved>[], key: unknown, value: unknown): Branch<Resolved> {
    if (++branches > MAX_BRANCHES) startAgain();
    const branch = branchOf<Resolved>(key, value);
    next.push(branch);
    return branch;
  }

  function follow({ next }: Branch<Resolved>, key: unknown, value: unknown): Branch<Resolved> {
    for (let i = 0; i < next.length; i++) {
      const branch = next[i];
      if (branch && branch.value === value && branch.key === key) return branch;
    }
    return addBranch(next, key, value);
  }

  /** A duration or a vocabulary is known by its identity. A list or a record may have changed. */
  function followObject(
    from: Branch<Resolved>,
    key: unknown,
    value: unknown,
    depth: number,
  ): Branch<Resolved> {
    const isList = Array.isArray(value);
    if (depth > MAX_OPTION_DEPTH || !(isList || isRecord(value))) return follow(from, key, value);
    let branch = follow(from, key, isList ? Array : Object);
    if (isList) for (const item of value) branch = follow(branch, 0, item);
    else for (const inner in value) branch = followObject(branch, inner, value[inner], depth + 1);
    return follow(branch, null, null);
  }

  function resolveGiven(options: Options = {} as Options, argument: unknown): Resolved {
    const picked = pick(checkObject(options)) as Options;
    let branch = argument === undefined ? root : followObject(root, 0, argument, 1);
    for (const name in picked) {
      const value = picked[name];
      if (typeof value === 'object') branch = followObject(branch, name, value, 1);
      else if (value !== undefined) branch = follow(branch, name, value);
    }
    // A key may be a slip, so options with other keys are checked apart.
    for (const key in options) branch = follow(branch, key, undefined);
    if (branch.resolved === undefined) {
      optionsOf(options, Object.keys(picked) as never[]);
      branch.resolved = resolve(picked, argument);
    }
    return branch.resolved;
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

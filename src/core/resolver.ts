/*
 * Options that are written inline are a new object on each call, so they are known again by their
 * contents. Those are a path through a tree, whose end holds what they resolve to. The path of
 * `toPattern('hh', { roundingMode: 'ceil', retries: 3 })` is:
 *
 *   'hh', 'roundingMode', 'retries', END, 'roundingMode', 'ceil'
 *
 * The keys are on the path because one may be a slip, which is refused. They come before the values
 * because they vary less: sixty locales then share one run of keys.
 */
import { isRecord } from './checks.js';
import { MAX_OPTION_DEPTH } from './constants.js';
import { checkObject, optionsOf } from './options.js';

// Past either limit a resolver starts again, so that options from requests cannot grow it for ever.
const MAX_RESOLVED = 2000;
const MAX_BRANCHES = 20_000;
/** A branch keeps its step alive, and a vocabulary takes 100 kB. So an object counts as this many. */
const OBJECT_WEIGHT = 70;

// Steps that no key or value can equal. `['h', 'm']` is LIST, 'h', 'm', END.
const LIST = /* @__PURE__ */ Symbol('list');
const RECORD = /* @__PURE__ */ Symbol('record');
const END = /* @__PURE__ */ Symbol('end');

interface Branch<Resolved> {
  /** The key, value or marker that leads here. */
  readonly step: unknown;
  /** Most branches lead on in one way only, and that needs no map. */
  first: Branch<Resolved> | undefined;
  others: Map<unknown, Branch<Resolved>> | undefined;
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

function branchOf<Resolved>(step: unknown): Branch<Resolved> {
  return { step, first: undefined, others: undefined, resolved: undefined };
}

function findBranch<Resolved>(
  { first, others }: Branch<Resolved>,
  step: unknown,
): Branch<Resolved> | undefined {
  return first !== undefined && first.step === step ? first : others?.get(step);
}

/** Runs `resolve` once for equal options. It must keep no part of them that can change, such as a list. */
export function resolver<Options extends object, Resolved>(
  pick: Picker<NoInfer<Options>>,
  resolve: (options: Options, argument: unknown) => Resolved,
): Resolver<Options, Resolved> {
  const root = branchOf<Resolved>(undefined);
  let branchCount = 0;
  let resolvedCount = 0;

  function addBranch(from: Branch<Resolved>, step: unknown): Branch<Resolved> {
    const branch = branchOf<Resolved>(step);
    if (from.first) (from.others ??= new Map()).set(step, branch);
    else from.first = branch;
    branchCount += typeof step === 'object' ? OBJECT_WEIGHT : 1;
    if (branchCount > MAX_BRANCHES || resolvedCount >= MAX_RESOLVED) {
      root.first = root.others = undefined;
      branchCount = resolvedCount = 0;
    }
    return branch;
  }

  function follow(from: Branch<Resolved>, step: unknown): Branch<Resolved> {
    return findBranch(from, step) ?? addBranch(from, step);
  }

  function followValue(from: Branch<Resolved>, value: unknown, depth: number): Branch<Resolved> {
    return typeof value === 'object' ? followObject(from, value, depth) : follow(from, value);
  }

  /** A duration or a vocabulary is known by its identity. A list or a record may have changed since. */
  function followObject(from: Branch<Resolved>, value: unknown, depth: number): Branch<Resolved> {
    const isList = Array.isArray(value);
    if (depth > MAX_OPTION_DEPTH || !(isList || isRecord(value))) return follow(from, value);
    let branch = follow(from, isList ? LIST : RECORD);
    if (isList) for (const item of value) branch = follow(branch, item);
    else for (const key in value) branch = followValue(follow(branch, key), value[key], depth + 1);
    return follow(branch, END);
  }

  function resolveGiven(options: Options | undefined, argument: unknown): Resolved {
    const picked = pick(options === undefined ? ({} as Options) : checkObject(options)) as Options;
    let branch = followValue(root, argument, 1);
    if (options !== undefined) {
      for (const key in options) branch = follow(branch, key);
      branch = follow(branch, END);
      for (const name in picked) {
        const value = picked[name];
        if (value !== undefined) branch = followValue(follow(branch, name), value, 1);
      }
    }
    if (branch.resolved === undefined) {
      optionsOf(options, Object.keys(picked) as never[]);
      branch.resolved = resolve(picked, argument);
      resolvedCount++;
    }
    return branch.resolved;
  }

  // The commonest calls have no options, and this much is small enough for the engine to inline.
  return (options, argument) =>
    (options === undefined ? findBranch(root, argument)?.resolved : undefined) ??
    resolveGiven(options, argument);
}

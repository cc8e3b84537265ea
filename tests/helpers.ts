import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { DurationError } from '../src/index.js';

export const ROOT = join(__dirname, '..');

/** Call this first in a test that loads the built package. */
export function needsBuild() {
  if (!existsSync(join(ROOT, 'dist/cjs/package.json'))) {
    throw new Error('This test needs the built package; run npm run build, or npm test');
  }
}

export const NS = {
  week: 604_800_000_000_000n,
  day: 86_400_000_000_000n,
  hour: 3_600_000_000_000n,
  minute: 60_000_000_000n,
  second: 1_000_000_000n,
  millisecond: 1_000_000n,
  microsecond: 1_000n,
  nanosecond: 1n,
};

export const LIMIT = 2n ** 63n * NS.second;

export const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

/** A result as the examples write it: objects with a text form as that text, errors by code. */
export function outcome(run) {
  try {
    return shown(run());
  } catch (error) {
    if (error instanceof DurationError) return `throws ${error.code}`;
    throw error;
  }
}

function shown(value) {
  if (Array.isArray(value)) return [...value].map(shown);
  if ({}.toString.call(value) === '[object Date]') return value.toISOString();
  const hasText =
    value && typeof value === 'object' && value.toString !== Object.prototype.toString;
  return hasText ? value.toString() : value;
}

/** One test for each `[() => expression, result]` row, named after the expression. */
export function examples(rows) {
  for (const [run, result] of rows) {
    const name = String(run)
      .replace(/\(0, \w+\.(\w+)\)/g, '$1')
      .replace(/^\(\) => |\w+_\d\.|cov_\w+/g, '');
    test(name, () => expect(outcome(run)).toStrictEqual(result));
  }
}

export function errorOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(DurationError);
    return error;
  }
  throw new Error('Nothing was thrown');
}

/**
 * How much of each property and sweep is run. `npm test` runs a tenth. `THOROUGH=1`, as in CI, runs
 * all of it, and `THOROUGH=20` runs twenty times as many cases.
 */
export const SHARE = Number(process.env.THOROUGH || 0.1);

/** How many cases to try where CI tries `runs`. A quick run keeps at least 25. */
export function cases(runs) {
  return Math.max(Math.min(runs, 25), Math.ceil(runs * SHARE));
}

/** Runs a seeded property. `runs` is its number of cases in CI. */
export function check(property, runs = 500) {
  fc.assert(property, { seed: 20261220, numRuns: cases(runs) });
}

/** The items of a wide sweep: all of them in CI, and in a quick run every tenth and those of `always`. */
export function sweep(items, always = []) {
  const stride = Math.ceil(1 / SHARE);
  return items.filter((item, i) => i % stride === 0 || always.includes(item));
}

/** Nanoseconds of either sign, spread over magnitudes, with round values and the edges mixed in. */
export function nanoseconds(limit = LIMIT) {
  const anySize = fc
    .integer({ min: 1, max: 93 })
    .chain((bits) => fc.bigInt({ min: 0n, max: 2n ** BigInt(bits) }));
  const round = fc
    .tuple(fc.constantFrom(...Object.values(NS)), fc.bigInt(0n, 130n), fc.bigInt(-1n, 1n))
    .map(([unit, count, offset]) => unit * count + offset);
  const edges = fc.bigInt(-2000n, 2000n).map((offset) => 2n ** 53n + offset);
  return fc
    .tuple(
      fc.oneof({ arbitrary: anySize, weight: 5 }, round, edges, fc.constant(limit)),
      fc.boolean(),
    )
    .map(([size, negative]) => (negative ? -1n : 1n) * (size % (limit + 1n)));
}

export function oracle(name) {
  return readFileSync(join(ROOT, 'tests/fixtures/oracles', `${name}.jsonl`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

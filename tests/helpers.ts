import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { DurationError } from '../src/index.js';

export const ROOT = join(__dirname, '..');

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

/** Runs a seeded property. `THOROUGH=20 npx jest` runs twenty times as many cases. */
export function check(property, runs = 500) {
  fc.assert(property, { seed: 20261220, numRuns: runs * Number(process.env.THOROUGH ?? 1) });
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

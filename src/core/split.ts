import { toDouble } from './doubles.js';
import { EXACT_LIMIT } from './range.js';
import { abs } from './rounding.js';
import type { Measure } from './units.js';

/** A whole, unsigned amount of one unit: a `number` below 2^53, and a `bigint` from there. */
export type Count = number | bigint;

/** Splits a value's magnitude over units, largest first. What the last cannot hold is dropped. */
export function split(nanoseconds: bigint, units: readonly Measure[]): Count[] {
  const counts = new Array<Count>(units.length);
  let rest = Math.abs(toDouble(nanoseconds));
  let i = 0;
  if (rest >= EXACT_LIMIT) {
    for (let big = abs(nanoseconds); rest >= EXACT_LIMIT && i < units.length; i++) {
      const length = (units[i] as Measure).nanoseconds;
      const count = big / length;
      counts[i] = Number(count) < EXACT_LIMIT ? Number(count) : count;
      big %= length;
      rest = Number(big);
    }
  }
  // Below 2^53 a quotient cannot round up to a whole number, so doubles give the same counts.
  for (; i < units.length; i++) {
    const { size } = units[i] as Measure;
    const count = rest < size ? 0 : Math.floor(rest / size);
    counts[i] = count;
    rest -= count * size;
  }
  return counts;
}

/*
 * Rounds what is left of a value after its whole counts. The choice is between the text that is cut
 * off and the next that the layout can show. That is one step up in the last place, or the start
 * of a larger unit if it comes sooner: with months of 30 days, "1 month" follows "4 weeks".
 */
import { EXACT_LIMIT } from '../core/constants.js';
import { powerOfTen, SMALL_POWERS } from '../core/decimal.js';
import { toBigInt, toDouble } from '../core/doubles.js';
import { abs, roundsAway } from '../core/rounding.js';
import type { Count } from '../core/split.js';
import { measureAt } from '../core/units.js';
import type { Layout } from './layout.js';

export interface Remainder {
  /** The last unit's decimals as a whole number: 24 for 1.236 s with two decimals. */
  readonly steps: Count;
  /** Set where rounding changes a whole count, as 59.96 s does with one decimal: the magnitude to split instead. */
  readonly carried: bigint | undefined;
}

/** `counts` are the value's over the layout's units, of which that at `last` takes `decimals`. */
export function roundExactly(
  nanoseconds: bigint,
  { units, mode }: Layout,
  counts: readonly Count[],
  last: number,
  decimals: number,
): Remainder {
  const step = measureAt(units, last).nanoseconds;
  let rest = abs(nanoseconds);
  let toCarry = step;
  for (let i = 0; i <= last; i++) {
    const length = measureAt(units, i).nanoseconds;
    if (counts[i]) rest %= length;
    if (length - rest < toCarry) toCarry = length - rest;
  }
  // From here lengths are scaled up, so that one `step` is one in the last decimal place.
  const scale = powerOfTen(decimals);
  const steps = (rest * scale) / step;
  const over = (rest * scale) % step;
  const carries = toCarry * scale <= step - over;
  const missing = carries ? toCarry * scale : step - over;
  const isOdd = !!((decimals ? steps : toBigInt(counts[last] ?? 0)) & 1n);
  if (!roundsAway(mode, nanoseconds < 0n, isOdd, over, missing)) {
    return { steps, carried: undefined };
  }
  return { steps: steps + 1n, carried: carries ? abs(nanoseconds) + toCarry : undefined };
}

/** The fast lane of `roundExactly`. It gives `undefined` unless every number stays below 2^53. */
export function roundInDoubles(
  nanoseconds: bigint,
  { units, mode }: Layout,
  counts: readonly Count[],
  last: number,
  decimals: number,
): Remainder | undefined {
  const magnitude = Math.abs(toDouble(nanoseconds));
  const step = measureAt(units, last).size;
  const scale = SMALL_POWERS[decimals] ?? Infinity;
  if (magnitude + step >= EXACT_LIMIT || step * scale >= EXACT_LIMIT) return undefined;
  let rest = magnitude;
  let toCarry = step;
  for (let i = 0; i <= last; i++) {
    const { size } = measureAt(units, i);
    rest -= (counts[i] as number) * size;
    toCarry = Math.min(toCarry, size - rest);
  }
  const steps = Math.floor((rest * scale) / step);
  const over = rest * scale - steps * step;
  const carries = toCarry * scale <= step - over;
  const missing = carries ? toCarry * scale : step - over;
  const isOdd = !!((decimals ? steps : (counts[last] as number)) & 1);
  if (!roundsAway(mode, nanoseconds < 0n, isOdd, over, missing)) {
    return { steps, carried: undefined };
  }
  return { steps: steps + 1, carried: carries ? toBigInt(magnitude + toCarry) : undefined };
}

import { padded, powerOfTen } from '../core/decimal.js';
import { toBigInt } from '../core/doubles.js';
import { abs, roundsAway } from '../core/rounding.js';
import { type Count, split } from '../core/split.js';
import { measureAt } from '../core/units.js';
import type { Layout } from './layout.js';

/** A value, rounded once and split over a layout's units. */
export interface Fields {
  /** False where the value was rounded to zero. */
  readonly negative: boolean;
  /** One count for each unit. Only those up to `last` are shown. */
  readonly counts: readonly Count[];
  readonly last: number;
  /** The last unit's decimals, all that the layout allows, or `''` if they are zero. */
  readonly fraction: string;
}

/** The place of the last unit that the layout shows, up to a limit. */
function lastShown(
  counts: readonly Count[],
  { maxUnits, adjacentUnits }: Layout,
  limit: number,
): number {
  if (maxUnits > limit && adjacentUnits > limit) return limit;
  let nonZero = 0;
  let sinceFirst = 0;
  for (let i = 0; i < limit; i++) {
    if (counts[i]) nonZero++;
    if (nonZero) sinceFirst++;
    if (nonZero === maxUnits || sinceFirst === adjacentUnits) return i;
  }
  return limit;
}

/** How many decimals the last unit may have. With a limit on digits, it is the only unit. */
function decimalsFor(
  nanoseconds: bigint,
  { minDecimals, maxDecimals, significant }: Layout,
  step: bigint,
  count: Count | undefined,
): number {
  if (!significant) return maxDecimals;
  // Below one this is zero or less, by the zeros that follow the point.
  const wholeDigits = count
    ? `${count}`.length
    : `${(abs(nanoseconds) * powerOfTen(maxDecimals)) / step}`.length - maxDecimals;
  return Math.max(minDecimals, Math.min(maxDecimals, significant - wholeDigits));
}

export function toFields(nanoseconds: bigint, layout: Layout): Fields {
  const counts = split(nanoseconds, layout.units);
  const last = lastShown(counts, layout, counts.length - 1);
  if (layout.mode !== 'trunc' || layout.maxDecimals) {
    return rounded(nanoseconds, layout, counts, last);
  }
  return { negative: nanoseconds < 0n && counts.some(Boolean), counts, last, fraction: '' };
}

/**
 * Chooses between the truncated fields and the next value that the layout can show. That is one
 * step up, or the start of a larger unit if it comes sooner: weeks do not divide a month evenly.
 */
function rounded(nanoseconds: bigint, layout: Layout, counts: Count[], last: number): Fields {
  const { units } = layout;
  const negative = nanoseconds < 0n;
  const step = measureAt(units, last).nanoseconds;
  const decimals = decimalsFor(nanoseconds, layout, step, counts[last]);
  let rest = abs(nanoseconds);
  let toCarry = step;
  for (let i = 0; i <= last; i++) {
    const length = measureAt(units, i).nanoseconds;
    if (counts[i]) rest %= length;
    if (length - rest < toCarry) toCarry = length - rest;
  }
  // From here lengths are scaled up, so that one `step` is one in the last decimal place.
  const scale = powerOfTen(decimals);
  let steps = (rest * scale) / step;
  const below = (rest * scale) % step;
  const carries = toCarry * scale <= step - below;
  const isOdd = !!((decimals ? steps : toBigInt(counts[last] ?? 0)) & 1n);
  if (roundsAway(layout.mode, negative, isOdd, below, carries ? toCarry * scale : step - below)) {
    if (carries) {
      const next = split(abs(nanoseconds) + toCarry, units);
      return { negative, counts: next, last: lastShown(next, layout, last), fraction: '' };
    }
    steps++;
  }
  const fraction = steps ? padded(steps, decimals) : '';
  return { negative: negative && (!!steps || counts.some(Boolean)), counts, last, fraction };
}

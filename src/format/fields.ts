import { padded, powerOfTen } from '../core/decimal.js';
import { abs } from '../core/rounding.js';
import { type Count, split } from '../core/split.js';
import { measureAt } from '../core/units.js';
import type { Layout } from './layout.js';
import { roundExactly, roundInDoubles } from './remainder.js';

/** A value, rounded once and split over a layout's units. */
export interface Fields {
  /** False where the value was rounded to zero. */
  readonly negative: boolean;
  /** One count for each unit. Only those up to `last` are shown. */
  readonly counts: readonly Count[];
  readonly last: number;
  /** The last unit's decimals, all that the layout allows: `'50'` for 1.5 with two. `''` if they are zero. */
  readonly fraction: string;
}

/**
 * The index of the last unit that the layout shows, up to a limit. For 1h 0m 59s, that is seconds
 * with `maxUnits: 2`, and minutes with `adjacentUnits: 2`.
 */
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

/** How many decimals the last unit may have. Three significant digits leave 12.345 one, and 0.012345 four. */
function decimalsFor(
  nanoseconds: bigint,
  { minDecimals, maxDecimals, significant }: Layout,
  step: bigint,
  count: Count | undefined,
): number {
  if (!significant) return maxDecimals;
  // Each zero after the point takes one off: 12 has 2, 0.12 has 0, and 0.012 has -1.
  const wholeDigits = count
    ? `${count}`.length
    : `${(abs(nanoseconds) * powerOfTen(maxDecimals)) / step}`.length - maxDecimals;
  return Math.max(minDecimals, Math.min(maxDecimals, significant - wholeDigits));
}

export function toFields(nanoseconds: bigint, layout: Layout): Fields {
  const counts = split(nanoseconds, layout.units);
  const last = lastShown(counts, layout, counts.length - 1);
  const negative = nanoseconds < 0n;
  if (layout.mode === 'trunc' && !layout.maxDecimals) {
    return { negative: negative && counts.some(Boolean), counts, last, fraction: '' };
  }
  const step = measureAt(layout.units, last).nanoseconds;
  const decimals = decimalsFor(nanoseconds, layout, step, counts[last]);
  const { steps, carried } =
    roundInDoubles(nanoseconds, layout, counts, last, decimals) ??
    roundExactly(nanoseconds, layout, counts, last, decimals);
  if (carried !== undefined) {
    const next = split(carried, layout.units);
    return { negative, counts: next, last: lastShown(next, layout, last), fraction: '' };
  }
  const fraction = steps ? padded(steps, decimals) : '';
  return { negative: negative && (!!steps || counts.some(Boolean)), counts, last, fraction };
}

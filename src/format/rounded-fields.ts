import { powerOfTen } from '../core/decimal.js';
import { abs, divide } from '../core/rounding.js';
import { type Count, split } from '../core/split.js';
import type { Measure } from '../core/units.js';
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

function lastShown(counts: readonly Count[], maxUnits: number, limit: number): number {
  if (maxUnits > limit) return limit;
  let last = 0;
  while (last < limit && !(counts[last] && !--maxUnits)) last++;
  return last;
}

export function toFields(nanoseconds: bigint, layout: Layout): Fields {
  const counts = split(nanoseconds, layout.units);
  const last = lastShown(counts, layout.maxUnits, counts.length - 1);
  if (layout.mode !== 'trunc' || layout.decimals) return rounded(nanoseconds, layout, counts, last);
  return { negative: nanoseconds < 0n && counts.some(Boolean), counts, last, fraction: '' };
}

/**
 * Chooses between the truncated fields and the next value that the layout can show. That is one
 * step up, or the start of a larger unit if it comes sooner: weeks do not divide a month evenly.
 */
function rounded(nanoseconds: bigint, layout: Layout, counts: Count[], last: number): Fields {
  const { units, decimals } = layout;
  const negative = nanoseconds < 0n;
  const step = (units[last] as Measure).nanoseconds;
  let rest = abs(nanoseconds);
  let toCarry = step;
  for (const { nanoseconds: length } of units.slice(0, last + 1)) {
    rest %= length;
    if (length - rest < toCarry) toCarry = length - rest;
  }
  // From here lengths are scaled up, so that one `step` is one in the last decimal place.
  const scale = powerOfTen(decimals);
  let steps = (rest * scale) / step;
  const below = (rest * scale) % step;
  const carries = toCarry * scale <= step - below;
  const gap = carries ? below + toCarry * scale : step;
  const odd = (decimals ? steps : BigInt(counts[last] as Count)) % 2n;
  const position = odd * gap + below;
  if (abs(divide(negative ? -position : position, gap, layout.mode)) > odd) {
    if (carries) {
      const next = split(abs(nanoseconds) + toCarry, units);
      return { negative, counts: next, last: lastShown(next, layout.maxUnits, last), fraction: '' };
    }
    steps++;
  }
  const fraction = steps ? `${steps}`.padStart(decimals, '0') : '';
  return { negative: negative && (!!steps || counts.some(Boolean)), counts, last, fraction };
}

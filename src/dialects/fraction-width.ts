import { powerOfTen } from '../core/decimal.js';
import type { Duration } from '../duration.js';

/** The decimals of a second that reach down to a nanosecond. */
export const NANOSECOND_PLACES = 9;

/** The first of a system's fraction widths that shows a value's seconds exactly. */
export function placesFor(
  { nanoseconds }: Duration,
  widths: readonly number[],
): number | undefined {
  return widths.find(
    (places: number): boolean => nanoseconds % powerOfTen(NANOSECOND_PLACES - places) === 0n,
  );
}

import { powerOfTen } from '../core/decimal.js';
import type { Duration } from '../duration.js';

/** The first of a system's fraction widths that shows a value's seconds exactly. */
export function placesFor(
  { nanoseconds }: Duration,
  widths: readonly number[],
): number | undefined {
  return widths.find((places: number): boolean => nanoseconds % powerOfTen(9 - places) === 0n);
}

import { powerOfTen } from '../core/decimal.js';
import { padded } from '../core/digits.js';
import { toDouble } from '../core/doubles.js';

/** The decimals of a second that reach down to a nanosecond. */
export const NANOSECOND_PLACES = 9;

/**
 * The point and the decimals that a value has beyond whole units, or `''` if it has none. They are
 * padded to the first of a system's `widths` that holds them. The unit is 10^`places` nanoseconds.
 */
export function fractionOf(
  nanoseconds: bigint,
  widths: readonly number[],
  places: number = NANOSECOND_PLACES,
): string {
  let digits = Math.abs(toDouble(nanoseconds % powerOfTen(places)));
  if (!digits) return '';
  let needed = places;
  for (; digits % 10 === 0; needed--) digits /= 10;
  const width = widths.find((each) => each >= needed) ?? needed;
  return `.${padded(digits, needed).padEnd(width, '0')}`;
}

import { COMMA, DOT, EITHER_MARK, END, ZERO } from '../core/constants.js';
import { asDecimals, powerOfTen } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import { type Cursor, peekAhead, skip } from '../parse/cursor.js';
import { readDecimal } from '../parse/number.js';

/** Reads a decimal that may end with its mark, as `5.` does. */
export function readOpenDecimal(cursor: Cursor, point: number): boolean {
  if (!readDecimal(cursor, point)) return false;
  if (!cursor.scale && !skip(cursor, DOT) && point === EITHER_MARK) skip(cursor, COMMA);
  return true;
}

/** Reads a zero that has no unit and ends the text. */
export function readLoneZero(cursor: Cursor): boolean {
  return peekAhead(cursor, 1) === END && skip(cursor, ZERO);
}

/** The decimals of a second that reach down to a nanosecond. */
export const NANOSECOND_PLACES = 9;

/**
 * The point and the decimals that a value has beyond whole units, or `''`. They are padded to the
 * first of `widths` that holds them: with `[3, 6, 9]`, 1.5 s gives ".500". The unit is 10^`places`
 * nanoseconds.
 */
export function fractionOf(
  nanoseconds: bigint,
  widths: readonly number[],
  places: number = NANOSECOND_PLACES,
): string {
  const decimals = asDecimals(Math.abs(toDouble(nanoseconds % powerOfTen(places))), places);
  const width = widths.find((each) => each >= decimals.length) ?? 0;
  return decimals && `.${decimals.padEnd(width, '0')}`;
}

/*
 * iso   = "P" { field(Y M W D) } [ "T" field(H M S) { field(H M S) } ]     at least one field
 * field = [sign] digits [ ("." | ",") digits ] designator                  in order, each once
 */
import { isDigit, lower } from '../core/characters.js';
import {
  DAY,
  EITHER_MARK,
  HOUR,
  LOWER_P,
  LOWER_T,
  MAX_LENGTH,
  SECOND,
  SPACE,
  YEAR,
} from '../core/constants.js';
import { quote } from '../core/errors.js';
import { DESIGNATORS } from '../core/units.js';
import { addTerm, type Cursor, expected, peek, readSign } from './cursor.js';
import { readDecimal } from './number.js';

/**
 * The text with the `T` that it may lack, in quotes: `"PT20M"` for `P20M`, and `"P1DT2H"` for
 * `P1D2H`.
 */
export function withTimeMark(text: string): string | undefined {
  const [, date, time] =
    /^ *([-+]?P(?:[\d.,]+[WD])*)((?:[\d.,]+[HMS])+) *$/i.exec(text.slice(0, MAX_LENGTH)) ?? [];
  return time && quote(`${date}T${time}`);
}

/** Reads a signed ISO 8601 duration, up to a space or the end of the text. */
export function readISO(cursor: Cursor, readNumber: typeof readDecimal = readDecimal): boolean {
  const { text } = cursor;
  cursor.sign = readSign(cursor) || 1;
  if (lower(peek(cursor)) !== LOWER_P) return expected(cursor, 'ISO 8601, as in "PT1H30M"');
  cursor.at++;
  // The next field's unit is from `unit` down to `last`: years to days, and after the T hours to seconds.
  let unit = YEAR;
  let last = DAY;
  do {
    if (last === DAY && lower(peek(cursor)) === LOWER_T) {
      cursor.at++;
      unit = HOUR;
      last = SECOND;
    }
    const start = cursor.at;
    const sign = readSign(cursor) || 1;
    if (!isDigit(peek(cursor))) {
      return expected(cursor, 'a number, as in "PT1H30M"');
    }
    readNumber(cursor, EITHER_MARK);
    const designator = lower(peek(cursor));
    while (unit <= last && lower(DESIGNATORS.charCodeAt(unit)) !== designator) unit++;
    const isUnknownOrMisplaced = unit > last;
    if (isUnknownOrMisplaced) {
      const meant = withTimeMark(text);
      const order = 'a unit in the order P Y M W D T H M S';
      return expected(cursor, meant ? `${meant}, or ${order}` : order, start);
    }
    cursor.at++;
    addTerm(cursor, start, unit++, sign * cursor.sign);
  } while (peek(cursor) > SPACE);
  return true;
}

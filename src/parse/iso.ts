/*
 * iso   = "P" { field(Y M W D) } [ "T" field(H M S) { field(H M S) } ]     at least one field
 * field = [sign] digits [ ("." | ",") digits ] designator                  in order, each once
 */
import { DAY, DESIGNATORS, HOUR, SECOND, YEAR } from '../core/units.js';
import {
  addTerm,
  type Cursor,
  END,
  expected,
  isDigit,
  lower,
  peek,
  readSign,
  SPACE,
} from './cursor.js';
import { EITHER_MARK, readDecimal } from './number.js';

export const LOWER_P = 112;
export const LOWER_T = 116;

/** Reads a signed ISO 8601 duration, up to a space or the end of the text. */
export function readISO(cursor: Cursor, readNumber: typeof readDecimal = readDecimal): boolean {
  cursor.sign = readSign(cursor) || 1;
  if (lower(peek(cursor)) !== LOWER_P) return expected(cursor, 'ISO 8601, as in "PT1H30M"');
  cursor.at++;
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
    if (!isDigit(peek(cursor))) return expected(cursor, 'a number, as in "PT1H30M"');
    readNumber(cursor, EITHER_MARK);
    while (unit <= last && lower(DESIGNATORS.charCodeAt(unit)) !== lower(peek(cursor))) unit++;
    if (unit > last) return expected(cursor, 'a unit in the order P Y M W D T H M S', start);
    cursor.at++;
    addTerm(cursor, start, unit++, sign * cursor.sign);
  } while (peek(cursor) !== END && peek(cursor) > SPACE);
  return true;
}

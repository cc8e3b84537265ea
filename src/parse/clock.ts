/*
 * clock = digits ":" sixty [ ":" sixty ] [ ("." | ",") digits ]      "_" may group the fraction
 * sixty = one or two digits, below 60
 */
import { HOUR, MINUTE, NO_UNIT } from '../core/units.js';
import {
  addTerm,
  COLON,
  COMMA,
  type Cursor,
  DOT,
  expected,
  isDigit,
  peek,
  report,
  skip,
  type Term,
  UNDERSCORE,
} from './cursor.js';
import { EITHER_MARK, NO_MARK, readDecimal } from './number.js';

/** Reads a clock's fields as terms. `firstOfTwo` is the first unit of a clock with two fields. */
export function readClock(cursor: Cursor, firstOfTwo?: number): boolean {
  const { at: start, terms } = cursor;
  const first = terms.length;
  const read = readFields(cursor);
  const fields = terms.length - first;
  const largest = fields === 3 ? HOUR : (firstOfTwo ?? (cursor.scale ? MINUTE : NO_UNIT));
  if (!read || largest === NO_UNIT) {
    terms.length = first;
    const remedy = "may start with hours or minutes; write h:mm:ss, or pass clock ('h:m' or 'm:s')";
    return read && report(cursor, 'ambiguous', remedy, start);
  }
  for (let i = 0; i < fields; i++) (terms[first + i] as Term).unit = largest + i;
  return true;
}

function readFields(cursor: Cursor): boolean {
  const start = cursor.at;
  if (!readDecimal(cursor, NO_MARK) || peek(cursor) !== COLON) {
    const hint = peek(cursor) === DOT ? ', or use the dotnet dialect' : '';
    return expected(cursor, `a clock, as in "1:30:00"${hint}`);
  }
  addTerm(cursor, start, NO_UNIT);
  for (let field = 1; field < 3 && skip(cursor, COLON); field++) {
    const from = cursor.at;
    if (!isDigit(peek(cursor))) return expected(cursor, 'two digits', start);
    readDecimal(cursor, NO_MARK);
    if (cursor.at - from > 2 || cursor.mantissa > 59) {
      return report(cursor, 'syntax', 'does not fit a clock; write 00 to 59 after a colon', from);
    }
    if (peek(cursor) === DOT || peek(cursor) === COMMA) {
      cursor.at = from;
      readDecimal(cursor, EITHER_MARK, UNDERSCORE);
    }
    addTerm(cursor, from, NO_UNIT);
    if (cursor.scale) break;
  }
  return true;
}

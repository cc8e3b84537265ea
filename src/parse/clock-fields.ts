/*
 * clock = digits ":" sixty [ ":" sixty ] [ ("." | ",") digits ]      "_" may group the fraction
 * sixty = one or two digits, below 60
 */
import { COLON, COMMA, DOT, UNDERSCORE } from '../core/characters.js';
import { HOUR, NO_UNIT } from '../core/units.js';
import { type Cursor, expected, peek, report, skip, type Term, termOf } from './cursor.js';
import { EITHER_MARK, NO_MARK, readDecimal } from './number.js';

/** Reads a clock of two or three fields as terms. `firstOfTwo` is the first unit where there are two. */
export function readClock(cursor: Cursor, firstOfTwo: number): boolean {
  const fields = readClockFields(cursor, 3);
  return !!fields && addClock(cursor, fields, fields.length === 3 ? HOUR : firstOfTwo);
}

/** Records a clock's fields as terms, from the unit of the first. An empty field makes none. */
export function addClock(cursor: Cursor, fields: readonly Term[], firstUnit: number): true {
  let unit = firstUnit;
  for (const field of fields) {
    field.unit = unit++;
    if (field.end > field.start) cursor.terms.push(field);
  }
  return true;
}

/** Reads up to `most` fields, whose units are not yet known. Gives `false` after a syntax error. */
export function readClockFields(
  cursor: Cursor,
  most: number,
  mayStartEmpty?: boolean,
): Term[] | false {
  const start = cursor.at;
  if (!(readDecimal(cursor, NO_MARK) || mayStartEmpty) || peek(cursor) !== COLON) {
    const hint = peek(cursor) === DOT ? ', or use the dotnet dialect' : '';
    return expected(cursor, `a clock, as in "1:30:00"${hint}`);
  }
  const fields = [termOf(cursor, start, NO_UNIT)];
  while (fields.length < most && !cursor.scale && skip(cursor, COLON)) {
    const from = cursor.at;
    if (!readDecimal(cursor, NO_MARK)) return expected(cursor, 'two digits', start);
    if (cursor.at - from > 2 || cursor.mantissa > 59) {
      return report(cursor, 'syntax', 'does not fit a clock; write 00 to 59 after a colon', from);
    }
    if (peek(cursor) === DOT || peek(cursor) === COMMA) {
      cursor.at = from;
      readDecimal(cursor, EITHER_MARK, UNDERSCORE);
    }
    fields.push(termOf(cursor, from, NO_UNIT));
  }
  return fields;
}

/*
 * iso   = "P" [date] [ "T" [time] ]                at least one number
 * date  = { field(Y M W D) } | number [ "-" number [ "-" number ] ] | yyyymmdd
 * time  = { field(H M S) }   | number [ ":" number [ ":" number ] ] | hhmmss
 * field = [sign] number designator                 in order, each once
 */
import { isDigit, isLetter, lower } from '../core/characters.js';
import {
  COLON,
  DAY,
  DOT,
  EITHER_MARK,
  HOUR,
  LOWER_T,
  MINUS,
  MINUTE,
  MONTH,
  NO_UNIT,
  PLUS,
  SECOND,
  WEEK,
  YEAR,
} from '../core/constants.js';
import { isSmaller } from '../core/unit-order.js';
import { DESIGNATORS } from '../core/units.js';
import { addTerm, type Cursor, expected, peek, readSign, skip } from '../parse/cursor.js';
import { readDecimal } from '../parse/number.js';
import { readOpenDecimal } from './numbers.js';
import { afterDigits, isAt } from './scanning.js';

/** What stands before the `T`, or after it. */
interface Half {
  /** The units that take a designator, largest first. */
  readonly designated: readonly number[];
  /**
   * The units of the alternative format, such as `P0001-02-03`, in which a number's position gives
   * its unit.
   */
  readonly positional: readonly number[];
  readonly separator: number;
  /** The alternative format with separators. */
  readonly extended: RegExp;
  /** The alternative format without them, such as `P00010203`, with a group for each number. */
  readonly basic: RegExp;
}

const DATE: Half = {
  designated: [YEAR, MONTH, WEEK, DAY],
  positional: [YEAR, MONTH, DAY],
  separator: MINUS,
  extended: /^\d+(?:-\d+){0,2}(?=T|\s|$)/,
  basic: /^(\d{4})(\d\d)(\d\d)(?=T|\s|$)/,
};

const TIME: Half = {
  designated: [HOUR, MINUTE, SECOND],
  positional: [HOUR, MINUTE, SECOND],
  separator: COLON,
  // The server takes the fraction of "hhmmss.f" for a fraction of a microsecond.
  extended: /^(?!\d{6}\.)\d+(?::\d+){0,2}(?:\.\d+)?(?=\s|$)/,
  basic: /^(\d\d)(\d\d)(\d\d)(?=\s|$)/,
};

function readBasic(cursor: Cursor, { basic, positional }: Half): boolean {
  const match = basic.exec(cursor.text.slice(cursor.at));
  if (!match) return false;
  for (const [index, unit] of positional.entries()) {
    const digits = match[index + 1] ?? '';
    const start = cursor.at;
    cursor.at += digits.length;
    cursor.mantissa = Number(digits);
    cursor.scale = 0;
    addTerm(cursor, start, unit);
  }
  return true;
}

function readExtended(cursor: Cursor, { extended, positional, separator }: Half): boolean {
  if (!isAt(cursor, extended)) return false;
  for (const unit of positional) {
    const start = cursor.at;
    readDecimal(cursor, DOT);
    addTerm(cursor, start, unit);
    if (!skip(cursor, separator)) break;
  }
  return true;
}

/** Whether the cursor is at a number that starts with a sign or a point. */
function isAtOtherNumber(cursor: Cursor): boolean {
  const code = peek(cursor);
  return (code === PLUS || code === MINUS || code === DOT) && isAt(cursor, /^[+-]?\.?\d/);
}

function readDesignated(cursor: Cursor, { designated }: Half): boolean {
  let before = NO_UNIT;
  while (isDigit(peek(cursor)) || isAtOtherNumber(cursor)) {
    const start = cursor.at;
    const sign = readSign(cursor) || 1;
    readOpenDecimal(cursor, EITHER_MARK);
    const letter = lower(peek(cursor));
    const unit = designated.find(
      (each) => isSmaller(each, before) && lower(DESIGNATORS.charCodeAt(each)) === letter,
    );
    if (unit === undefined) return expected(cursor, 'a unit in the order P Y M W D T H M S', start);
    cursor.at++;
    addTerm(cursor, start, unit, sign);
    before = unit;
  }
  return true;
}

function readHalf(cursor: Cursor, half: Half): boolean {
  // The alternative format starts with digits, and has no letter but the T.
  const next = afterDigits(cursor);
  if (next === undefined || (isLetter(next) && lower(next) !== LOWER_T)) {
    return readDesignated(cursor, half);
  }
  return readBasic(cursor, half) || readExtended(cursor, half) || readDesignated(cursor, half);
}

/** Reads ISO 8601 as the server does, from the `P` at the cursor. */
export function readPostgresISO(cursor: Cursor): boolean {
  cursor.at++;
  if (!readHalf(cursor, DATE)) return false;
  if (lower(peek(cursor)) === LOWER_T) {
    cursor.at++;
    if (!readHalf(cursor, TIME)) return false;
  }
  return cursor.terms.length > 0 || expected(cursor, 'a number, as in "PT1H30M"');
}

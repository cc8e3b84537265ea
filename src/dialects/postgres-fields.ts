/*
 * fields = ["@"] field { [","] field } [","] ["ago"]             each unit once
 * field  = [sign] ( decimal [unit] | years "-" months | clock )  spaces may follow the sign or the decimal
 * clock  = h:mm [ ":" ss [ "." digits ] ] | m:ss "." digits
 *
 * A decimal with no unit is days before a clock, and seconds at the end.
 */
import { isDigit, isLetter } from '../core/characters.js';
import {
  COLON,
  COMMA,
  DAY,
  DOT,
  END,
  HOUR,
  MINUS,
  MONTH,
  NO_MARK,
  NO_UNIT,
  SECOND,
  YEAR,
} from '../core/constants.js';
import { ambiguous, malformed } from '../core/faults.js';
import type { Lengths } from '../core/units.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  type Cursor,
  expected,
  peek,
  peekAhead,
  readSign,
  report,
  skip,
  skipSpaces,
  skipWord,
  type Term,
} from '../parse/cursor.js';
import { readDecimal } from '../parse/number.js';
import { notAPostgresUnit, postgresUnit } from './postgres-units.js';
import { afterDigits, isAt, isAtClock, refuseTerm, skipComma, wordAt } from './scanning.js';

export const MONTHS_PER_YEAR = 12n;

const AT_SIGN = 64;

/** The server reads "1:30" as hours and minutes, but "1:30.5" as minutes and seconds. */
function readTime(cursor: Cursor): boolean {
  const first = cursor.terms.length;
  if (!readClock(cursor, HOUR)) return false;
  if (cursor.terms.length === first + 2 && cursor.scale) {
    for (const field of cursor.terms.slice(first)) field.unit++;
  }
  // "1:30-5" and "1:30+02" are a range or a time of day, and the server refuses them.
  if (peek(cursor) === END || !isAt(cursor, /^\.|^[+-][\d.:]+\s*(?:ago\s*)?$/i)) return true;
  return expected(cursor, 'one clock, with no zone or range, as in "1:30:00"');
}

/** Reads the months of `1-2`, whose years have just been read. */
function readYearMonth(cursor: Cursor, start: number): boolean {
  addTerm(cursor, start, YEAR);
  const from = ++cursor.at;
  readDecimal(cursor, NO_MARK);
  addTerm(cursor, from, MONTH);
  if (cursor.mantissa >= MONTHS_PER_YEAR) {
    return report(cursor, malformed('is too many months', 'write 0 to 11'), from);
  }
  if (peek(cursor) !== MINUS) return true;
  return expected(cursor, 'years-months, then a space and the rest, as in "1-2 3 days"');
}

/**
 * Whether a clock follows the number that ends at `end`, as in "3 4:05:06" and "3, 4:05:06". The
 * number is then days.
 */
function isBeforeClock(cursor: Cursor, end: number): boolean {
  if (peek(cursor) === COMMA) return isAt(cursor, /^,\s+[+-]?\s*\d+:/);
  return cursor.at > end && (isAtClock(cursor) || isAt(cursor, /^[+-]?\s*\d+:/));
}

/** Records a number that ends at `end` and has no unit. */
function readUnitless(cursor: Cursor, start: number, end: number): boolean {
  if (peek(cursor) === COMMA && isAt(cursor, /^,\d/) && !isAt(cursor, /^,\d+:/)) {
    return expected(cursor, 'a point before decimals, and no group marks');
  }
  const isDays = isBeforeClock(cursor, end);
  if (!isDays && !isAt(cursor, /^(?:ago|$)/i)) return expected(cursor, 'a unit before it');
  cursor.at = end;
  addTerm(cursor, start, isDays ? DAY : SECOND);
  return true;
}

/**
 * Reads one unsigned field of any style. "2 decades" is recorded as 20 years, with a 10 in `counts`
 * at its term's index.
 */
function readField(cursor: Cursor, lengths: Lengths, counts: bigint[]): boolean {
  const start = cursor.at;
  const next = afterDigits(cursor);
  if (next === COLON) return readTime(cursor);
  if (!readDecimal(cursor, DOT)) return expected(cursor, 'an interval, as in "1 day 02:00:00"');
  if (next === MINUS && isDigit(peekAhead(cursor, 1))) return readYearMonth(cursor, start);
  if (next === DOT && !cursor.scale && isAt(cursor, /^\.(?:\s|$)/)) cursor.at++;
  const end = cursor.at;
  skipSpaces(cursor);
  const { at } = cursor;
  const word = wordAt(cursor);
  const found = word && postgresUnit(word);
  if (!word || (!found && word.toLowerCase() === 'ago')) return readUnitless(cursor, start, end);
  cursor.at += word.length;
  if (!found) return report(cursor, notAPostgresUnit(word, lengths), at);
  if (found.count > 1n) {
    cursor.mantissa = BigInt(cursor.mantissa) * found.count;
    counts[cursor.terms.length] = found.count;
  }
  addTerm(cursor, start, found.unit);
  return true;
}

/**
 * The minus of "-1 2:03:04" covers every field, as in the SQL standard's style. What the minus of
 * "-1 day 2 hours" covers depends on the server, so that text is refused.
 */
function spreadMinus(cursor: Cursor, start: number): boolean {
  const isStandardStyle = !/[a-z@]|,(?!\d)|-\s/i.test(cursor.text);
  if (!isStandardStyle) {
    return report(
      cursor,
      ambiguous(
        "may cover one field or all, by the server's IntervalStyle",
        'sign every field, as in "-1 day -2 hours"',
      ),
      start,
      start + 1,
    );
  }
  for (const term of cursor.terms) term.sign = -1;
  return true;
}

/** Whether each unit is smaller than the one before, as in all that the server prints. */
function isLargestFirst(terms: readonly Term[]): boolean {
  let before = NO_UNIT;
  for (const { unit } of terms) {
    if (unit <= before) return false;
    before = unit;
  }
  return true;
}

function refuseRepeats(cursor: Cursor, counts: readonly bigint[]): boolean {
  const { terms } = cursor;
  return refuseTerm(cursor, { problem: 'repeats a unit', fix: 'write each once' }, (term, at) =>
    terms.slice(0, at).some(({ unit }, i) => unit === term.unit && counts[i] === counts[at]),
  );
}

/** Reads an interval in any style but ISO 8601. */
export function readPostgresFields(cursor: Cursor, lengths: Lengths): boolean {
  const { terms } = cursor;
  let signsLaterField = false;
  const counts: bigint[] = [];
  let next: number;
  let ago: boolean;
  skip(cursor, AT_SIGN);
  skipSpaces(cursor);
  const start = cursor.at;
  const startsWithMinus = peek(cursor) === MINUS;
  let fields = 0;
  do {
    const sign = readSign(cursor);
    if (sign && fields) signsLaterField = true;
    fields++;
    cursor.sign = sign || 1;
    if (sign) skipSpaces(cursor);
    if (!readField(cursor, lengths, counts)) return false;
    next = skipComma(cursor);
    ago = isLetter(next) && skipWord(cursor, 'ago');
  } while (!ago && next !== END);
  const hasLoneMinus = startsWithMinus && fields > 1 && !signsLaterField;
  if (hasLoneMinus && !spreadMinus(cursor, start)) return false;
  if (ago) for (const term of terms) term.sign *= -1;
  return isLargestFirst(terms) || refuseRepeats(cursor, counts);
}

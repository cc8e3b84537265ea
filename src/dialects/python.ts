/*
 * python = days "," time                           str(timedelta)
 *        | days [time]                             Django, from PostgreSQL
 *        | whole " " ( time | ["-"] m:ss )         Django
 *        | time | ["-"] ( m:ss | decimal )         Django; the decimal is seconds
 *        | iso                                     no years or months; a sign only before the P
 * days   = whole ("day" | "days")
 * whole  = ["-"] digits
 * time   = [sign] h:mm:ss                          added to the days, whatever their sign
 */
import { isDigit } from '../core/characters.js';
import { COMMA, DAY, EITHER_MARK, END, MINUTE, NO_MARK, SECOND } from '../core/constants.js';
import { FIXED } from '../core/units.js';
import { type ClockPlan, clockPlanOf, formatClock } from '../format/clock.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  type Cursor,
  expected,
  peek,
  readSign,
  skip,
  skipSpaces,
  skipWord,
} from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';
import { readDecimal } from '../parse/number.js';
import { type Dialect, dialect } from './dialect.js';
import { fractionOf } from './numbers.js';
import { hasOwnSign, isAt, isAtClock, isAtISO, refuseMonths, refuseTerm } from './scanning.js';
import { floorDays, readFullClock } from './timedelta.js';

function readISOForm(cursor: Cursor): boolean {
  return (
    readISO(cursor) &&
    refuseMonths(cursor, 'Python') &&
    refuseTerm(
      cursor,
      { problem: 'has a sign of its own', fix: 'put one sign before the P' },
      (term) => hasOwnSign(cursor, term),
    )
  );
}

/** Reads the number of days, with their word if they have one. */
function readDays(cursor: Cursor): void {
  const start = cursor.at;
  const sign = readSign(cursor) || 1;
  readDecimal(cursor, NO_MARK);
  skipSpaces(cursor);
  if (!skipWord(cursor, 'days')) skipWord(cursor, 'day');
  addTerm(cursor, start, DAY, sign);
}

/** Reads a clock that ends in seconds, or seconds alone. */
function readShortTime(cursor: Cursor): boolean {
  cursor.sign = readSign(cursor) || 1;
  if (isAtClock(cursor)) return readClock(cursor, MINUTE);
  const start = cursor.at;
  if (!isDigit(peek(cursor))) return expected(cursor, 'a clock, as in "1 day, 2:30:00"');
  readDecimal(cursor, EITHER_MARK);
  addTerm(cursor, start, SECOND);
  return true;
}

function readDaysAndTime(cursor: Cursor): boolean {
  if (isAtClock(cursor)) return readShortTime(cursor);
  if (isAt(cursor, /^-?\d+\s*days?(?![a-z])/i)) {
    readDays(cursor);
    if (peek(cursor) === END) return true;
    skip(cursor, COMMA);
    skipSpaces(cursor);
    cursor.sign = readSign(cursor) || 1;
    return isAtClock(cursor) ? readFullClock(cursor) : expected(cursor, 'a clock, as in "1:30:00"');
  }
  if (isAt(cursor, /^-?\d+\s+-?\d+:/)) readDays(cursor);
  return readShortTime(cursor);
}

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  const found = isAtISO(cursor) ? readISOForm(cursor) : readDaysAndTime(cursor);
  skipSpaces(cursor);
  return found;
}

const CLOCK: ClockPlan = /* @__PURE__ */ clockPlanOf({ pad: 'none', maximumFractionDigits: 0 });

function write(nanoseconds: bigint): string {
  const [days, rest] = floorDays(nanoseconds);
  const clock = formatClock(rest, CLOCK) + fractionOf(rest, [6]);
  return days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ${clock}` : clock;
}

/**
 * Python's `str(timedelta)`. It holds microseconds, from -999,999,999 days to 10^9 days - 1 µs. A
 * minus on the days does not cover the clock, which is added to them.
 *
 * `parse` also reads what Django's `parse_duration` takes: `[DD] [[HH:]MM:]ss[.uuuuuu]`,
 * PostgreSQL's days and clock, and ISO 8601 from weeks down. As in Django, two fields are minutes
 * and seconds. After the word `day`, a clock needs all three.
 * @see {@link Dialect} for `parse`, `format` and their errors, and {@link pandas}.
 * @example
 * python.parse('-1 day, 23:59:59') // => '-1s'
 * python.parse('-1 23:59:50') // => '-10s'
 * python.parse('15:30') // => '15m30s'
 */
export const python: Dialect = /* @__PURE__ */ dialect({
  name: 'Python',
  min: -86_399_999_913_600_000_000_000n,
  max: 86_399_999_999_999_999_999_000n,
  resolution: 1000n,
  lengths: FIXED,
  read,
  write,
});

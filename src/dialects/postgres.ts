/*
 * postgres = ["@"] field { field } ["ago"] | iso
 * field    = [sign] ( decimal [unit] | years "-" months | clock )
 */
import { notAUnit } from '../core/suggest.js';
import { roundSum } from '../core/sum.js';
import {
  DAY,
  FIXED,
  fixed,
  HOUR,
  type Lengths,
  measure,
  MICROSECOND,
  MONTH,
  NANOSECOND,
  NO_UNIT,
  SECOND,
  UNITS,
  YEAR,
} from '../core/units.js';
import type { Duration } from '../duration.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  COLON,
  type Cursor,
  DOT,
  END,
  expected,
  isDigit,
  MINUS,
  peek,
  peekAhead,
  readSign,
  report,
  skip,
  skipSpaces,
  skipWord,
  type Term,
  wordEnd,
} from '../parse/cursor.js';
import { readUnit } from '../parse/english.js';
import { readISO } from '../parse/iso.js';
import { NO_MARK, readDecimal } from '../parse/number.js';
import { sumTerms } from '../parse/total.js';
import { type Dialect, dialect } from './dialect.js';
import { refuse } from './refuse.js';

const AT_SIGN = 64;
const MONTHS_PER_YEAR = 12n;

/** The server reads two fields as hours and minutes, or with a fraction as minutes and seconds. */
function readTime(cursor: Cursor): boolean {
  const first = cursor.terms.length;
  if (!readClock(cursor, HOUR)) return false;
  const fields = cursor.terms.slice(first);
  if (fields.length === 2 && cursor.scale) for (const field of fields) field.unit++;
  return true;
}

/** Reads the months of `1-2`, whose years have just been read. */
function readYearMonth(cursor: Cursor, start: number): boolean {
  addTerm(cursor, start, YEAR);
  const from = ++cursor.at;
  readDecimal(cursor, NO_MARK);
  addTerm(cursor, from, MONTH);
  return (
    cursor.mantissa < MONTHS_PER_YEAR ||
    report(cursor, 'syntax', 'is too many months; write 0 to 11', from)
  );
}

/** Reads one unsigned field of any style. */
function readField(cursor: Cursor): boolean {
  const start = cursor.at;
  if (!readDecimal(cursor, DOT)) return expected(cursor, 'an interval, as in "1 day 02:00:00"');
  if (peek(cursor) === COLON) {
    cursor.at = start;
    return readTime(cursor);
  }
  if (peek(cursor) === MINUS && isDigit(peekAhead(cursor, 1)) && !cursor.scale) {
    return readYearMonth(cursor, start);
  }
  const end = cursor.at;
  skipSpaces(cursor);
  const { at, text } = cursor;
  let unit = readUnit(cursor);
  if (unit === NO_UNIT) {
    const word = text.slice(at, wordEnd(cursor));
    if (word && word.toLowerCase() !== 'ago') {
      return report(
        cursor,
        'unknown-unit',
        notAUnit(word, UNITS.slice(YEAR, NANOSECOND)),
        at,
        at + word.length,
      );
    }
    // A bare number is days before a clock, and seconds at the end.
    unit = at > end && /^[+-]?\d+:/.test(text.slice(at)) ? DAY : SECOND;
    if (unit === SECOND && !word && peek(cursor) !== END) return expected(cursor, 'a unit');
    cursor.at = end;
  }
  addTerm(cursor, start, unit);
  return true;
}

function readFields(cursor: Cursor): boolean {
  const { terms, text } = cursor;
  const signs: number[] = [];
  let ago: boolean;
  skip(cursor, AT_SIGN);
  skipSpaces(cursor);
  const start = cursor.at;
  do {
    signs.push(readSign(cursor));
    cursor.sign = signs.at(-1) || 1;
    if (!readField(cursor)) return false;
    skipSpaces(cursor);
    ago = skipWord(cursor, 'ago');
  } while (!ago && peek(cursor) !== END);
  // A lone leading minus covers every field in the SQL standard's style, and one in the others.
  if (signs[0] === -1 && signs.length > 1 && !signs.slice(1).some(Boolean)) {
    if (/[a-z@]/i.test(text)) {
      const remedy = "may cover one field or all, by the server's IntervalStyle; sign every field";
      return report(cursor, 'ambiguous', remedy, start, start + 1);
    }
    for (const term of terms) term.sign = -1;
  }
  if (ago) for (const term of terms) term.sign *= -1;
  const isRepeat = (term: Term): boolean =>
    terms.find(({ unit }): boolean => unit === term.unit) !== term;
  return refuse(cursor, 'repeats a unit; write each once', isRepeat);
}

/** An interval is three integers, and each must hold its own terms. */
function checkStorage(cursor: Cursor): boolean {
  const inMonths: Lengths = [measure(YEAR, MONTHS_PER_YEAR), measure(MONTH, 1n)];
  const isTime = ({ unit }: Term): boolean => unit > DAY;
  const sum = (terms: Term[], lengths: Lengths, step: bigint): bigint =>
    roundSum(sumTerms(terms, lengths), step, 'trunc');
  const fits = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;
  const dates = cursor.terms.filter((term): boolean => !isTime(term));
  const remedy =
    'is out of range for PostgreSQL; keep months and days within 2^31, and time within 2^63 microseconds';
  return (
    (fits(sum(dates, inMonths, 1n), 32) &&
      fits(sum(dates, FIXED, fixed(DAY).nanoseconds), 32) &&
      fits(sum(cursor.terms.filter(isTime), FIXED, fixed(MICROSECOND).nanoseconds), 64)) ||
    report(cursor, 'out-of-range', remedy, 0)
  );
}

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  const found = cursor.text[cursor.at] === 'P' ? readISO(cursor) : readFields(cursor);
  skipSpaces(cursor);
  return found && checkStorage(cursor);
}

/**
 * PostgreSQL's `interval`. `parse` reads all four output styles, with months and years under
 * `unitLengths`. `format` writes the time-only form, which the server reads alike in every style.
 * @example
 * postgres.parse('@ 1 day -2 hours ago') // => '-22h'
 */
export const postgres: Dialect = /* @__PURE__ */ dialect({
  name: 'PostgreSQL',
  min: -9_223_372_036_854_775_808_000n,
  max: 9_223_372_036_854_775_807_000n,
  resolution: 1000n,
  checksOwnRange: true,
  read,
  write: (value: Duration): string => value.toClock(),
});

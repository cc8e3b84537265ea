/*
 * postgres = iso | fields                          see postgres-iso.ts and postgres-fields.ts
 */
import { isLetter } from '../core/characters.js';
import { DAY, MICROSECOND, MINUS, MONTH, PLUS, SECOND, YEAR } from '../core/constants.js';
import { roundSum } from '../core/sum.js';
import { isDateUnit, isLarger } from '../core/unit-order.js';
import { FIXED, fixed, type Lengths, measure } from '../core/units.js';
import { clockPlanOf, formatClock } from '../format/clock.js';
import {
  type Cursor,
  expected,
  peekAhead,
  readSign,
  report,
  skipSpaces,
  type Term,
} from '../parse/cursor.js';
import { sumTerms } from '../parse/total.js';
import { type Dialect, dialect } from './dialect.js';
import { MONTHS_PER_YEAR, readPostgresFields } from './postgres-fields.js';
import { readPostgresISO } from './postgres-iso.js';
import { isAt, isAtISO } from './scanning.js';

/** Whether a term is so small that one of every unit would still fit the server's integers. */
function isModest({ unit, mantissa }: Term): boolean {
  return mantissa < (isLarger(unit, SECOND) ? 1e7 : 1e12);
}

/**
 * The server keeps months, days and time in three integers. "2147483648 days" overflows one,
 * whatever the others hold.
 */
function checkStorage(cursor: Cursor): boolean {
  if (cursor.terms.every(isModest)) return true;
  const inMonths: Lengths = [measure(YEAR, MONTHS_PER_YEAR), measure(MONTH, 1n)];
  const isUnderADay = ({ unit }: Term): boolean => !isDateUnit(unit);
  const sum = (terms: Term[], lengths: Lengths, step: bigint): bigint =>
    roundSum(sumTerms(terms, lengths), step, 'trunc');
  const fits = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;
  const dates = cursor.terms.filter((term): boolean => !isUnderADay(term));
  return (
    (fits(sum(dates, inMonths, 1n), 32) &&
      fits(sum(dates, FIXED, fixed(DAY).nanoseconds), 32) &&
      fits(sum(cursor.terms.filter(isUnderADay), FIXED, fixed(MICROSECOND).nanoseconds), 64)) ||
    report(
      cursor,
      {
        code: 'out-of-range',
        problem: 'is out of range for PostgreSQL',
        fix: 'keep months and days within 2^31, and time within 2^63 microseconds',
      },
      0,
    )
  );
}

function read(cursor: Cursor, lengths: Lengths): boolean {
  const first = skipSpaces(cursor);
  const afterSign = first === PLUS || first === MINUS ? peekAhead(cursor, 1) : first;
  if (isLetter(afterSign) && isAt(cursor, /^[+-]?infinity\s*$/i)) {
    return report(
      cursor,
      { code: 'out-of-range', problem: 'has no length', fix: 'test for infinity before parsing' },
      cursor.at,
      cursor.text.trimEnd().length,
    );
  }
  const isISO = isAtISO(cursor);
  if (isISO && readSign(cursor)) {
    return expected(cursor, 'the sign on each field, as in "PT-6H-3M"');
  }
  const found = isISO ? readPostgresISO(cursor) : readPostgresFields(cursor, lengths);
  skipSpaces(cursor);
  return found && checkStorage(cursor);
}

/**
 * PostgreSQL's `interval`. `format` writes only a time, of int64 microseconds, which the server
 * reads alike in every style. `parse` takes int32 days and months as well.
 *
 * `parse` reads all four output styles, and the server's input: commas, a space after a sign, its
 * unit words up to millennia, and ISO 8601's alternative format. `infinity` is `out-of-range`.
 *
 * Months and years need `unitLengths`, which also sets days and weeks if it names them. A fraction
 * is a share of that length: with `'common'`, `0.1 year` is 36.5 days. The server would round that
 * to one month, and it splits a month into 30 days. PostgreSQL 15 drops the hours of a fractional
 * day, week or month that follows a clock, as in `1:00 1.5 days`; `parse` keeps them.
 *
 * In `-1 day 2 hours`, the server's `IntervalStyle` decides whether the minus covers the hours, so
 * that is `ambiguous`. `-1 2:03:04` is read as the `sql_standard` style prints it, with the minus
 * on every field. A default server reads it otherwise, as -21:56:56. Sign every field to be safe.
 * @see {@link Dialect} for `parse`, `format` and their errors, and `Duration`'s `toPostgres` in
 * `nanospan`.
 * @example
 * postgres.parse('@ 1 day -2 hours ago') // => '-22h'
 * postgres.parse('P0000-00-01T02:03:04') // => '1d2h3m4s'
 * postgres.parse('-1 2:03:04') // => '-1d2h3m4s'
 */
export const postgres: Dialect = /* @__PURE__ */ dialect({
  name: 'PostgreSQL',
  min: -9_223_372_036_854_775_808_000n,
  max: 9_223_372_036_854_775_807_000n,
  resolution: 1000n,
  checksOwnRange: true,
  read,
  write: (nanoseconds: bigint): string => formatClock(nanoseconds, clockPlanOf()),
});

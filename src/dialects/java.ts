/*
 * java    = [sign] "P" [ whole "D" ] [ "T" [ whole "H" ] [ whole "M" ] [ seconds "S" ] ]   either case
 * whole   = [sign] digits
 * seconds = whole [ ("." | ",") up to nine digits ]
 */
import { COMMA, DOT, SECOND, WEEK } from '../core/constants.js';
import { FIXED } from '../core/units.js';
import { formatSignedFields } from '../format/iso.js';
import type { Cursor, Term } from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';
import { type Dialect, dialect } from './dialect.js';
import { NANOSECOND_PLACES, readOpenDecimal } from './numbers.js';
import { refuseMonths, refuseTerm } from './scanning.js';

/** Whether a field has a decimal mark, which may stand just before its letter. */
function hasMark({ text }: Cursor, { scale, end }: Term): boolean {
  const last = text.charCodeAt(end - 2);
  return scale > 0 || last === DOT || last === COMMA;
}

function read(cursor: Cursor): boolean {
  return (
    readISO(cursor, readOpenDecimal) &&
    refuseMonths(cursor, 'Java') &&
    refuseTerm(
      cursor,
      { problem: 'is not a field that Java has', fix: 'write days' },
      ({ unit }) => unit === WEEK,
    ) &&
    refuseTerm(
      cursor,
      {
        problem: 'has a fraction that Java refuses',
        fix: 'put up to 9 decimals on seconds only, as in "PT1H30M0.5S"',
      },
      (term): boolean =>
        term.unit === SECOND ? term.scale > NANOSECOND_PLACES : hasMark(cursor, term),
    )
  );
}

/**
 * Java's `java.time.Duration`. It holds nanoseconds, from -2^63 s to 2^63 s - 1 ns.
 *
 * `parse` reads ISO 8601 up to days, with a sign on any field and a fraction on seconds only.
 * `format` puts a minus on each field.
 * @see {@link Dialect} for `parse`, `format` and their errors.
 * @example
 * java.format('-90m') // => 'PT-1H-30M'
 */
export const java: Dialect = /* @__PURE__ */ dialect({
  name: 'Java',
  min: -9_223_372_036_854_775_808_000_000_000n,
  max: 9_223_372_036_854_775_807_999_999_999n,
  resolution: 1n,
  lengths: FIXED,
  read,
  write: formatSignedFields,
});

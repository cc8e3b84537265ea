/*
 * java    = [sign] "P" [ whole "D" ] [ "T" [ whole "H" ] [ whole "M" ] [ seconds "S" ] ]   either case
 * whole   = [sign] digits
 * seconds = whole [ ("." | ",") up to nine digits ]
 */
import { FIXED, SECOND, WEEK } from '../core/units.js';
import type { Duration } from '../duration.js';
import { formatSignedFields } from '../format/iso-text.js';
import type { Cursor, Term } from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';
import { type Dialect, dialect } from './dialect.js';
import { NANOSECOND_PLACES } from './fraction-width.js';
import { readOpenDecimal } from './numbers.js';
import { refuse, refuseMonths } from './refuse.js';

function read(cursor: Cursor): boolean {
  const hasMark = ({ start, end }: Term): boolean => /[.,]/.test(cursor.text.slice(start, end));
  return (
    readISO(cursor, readOpenDecimal) &&
    refuseMonths(cursor, 'Java') &&
    refuse(cursor, 'is not a field that Java has; write days', ({ unit }) => unit === WEEK) &&
    refuse(
      cursor,
      'has a fraction that Java refuses; put up to 9 decimals on seconds only, as in "PT1H30M0.5S"',
      (term): boolean => (term.unit === SECOND ? term.scale > NANOSECOND_PLACES : hasMark(term)),
    )
  );
}

/**
 * Java's `java.time.Duration`: ISO 8601 with a minus on each field.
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
  write: (value: Duration): string => formatSignedFields(value.nanoseconds),
});

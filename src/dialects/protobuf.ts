/*
 * protobuf = [sign] ( digits [ "." [digits] ] | "." digits ) "s"        up to nine decimals
 */
import { DOT } from '../core/characters.js';
import { FIXED } from '../core/units.js';
import type { Duration } from '../duration.js';
import { type Cursor, expected, readSign } from '../parse/cursor.js';
import { type Dialect, dialect } from './dialect.js';
import { NANOSECOND_PLACES, placesFor } from './fraction-width.js';
import { readOpenDecimal } from './numbers.js';
import { refuse } from './refuse.js';
import { readSymbol } from './unit-words.js';

function read(cursor: Cursor): boolean {
  cursor.sign = readSign(cursor) || 1;
  const start = cursor.at;
  if (!readOpenDecimal(cursor, DOT)) return expected(cursor, 'seconds, as in "1.5s"');
  return (
    readSymbol(cursor, start, [['s']]) &&
    refuse(
      cursor,
      'has too many decimals; write at most 9',
      ({ scale }): boolean => scale > NANOSECOND_PLACES,
    )
  );
}

function write(value: Duration): string {
  const places = placesFor(value, [0, 3, 6, 9]);
  return value.toString({ units: ['s'], minimumFractionDigits: places });
}

/**
 * The JSON form of `google.protobuf.Duration`.
 * @example
 * protobuf.format('1.5s') // => '1.500s'
 */
export const protobuf: Dialect = /* @__PURE__ */ dialect({
  name: 'protobuf',
  min: -315_576_000_000_999_999_999n,
  max: 315_576_000_000_999_999_999n,
  resolution: 1n,
  lengths: FIXED,
  read,
  write,
});

/*
 * go     = [sign] ( "0" | term { term } )          no spaces; terms in any order
 * term   = number ( "h" | "m" | "s" | "ms" | "us" | "µs" | "ns" )
 * number = digits [ "." [digits] ] | "." digits
 */
import { DOT, END } from '../core/characters.js';
import { FIXED } from '../core/units.js';
import type { Duration } from '../duration.js';
import { type Cursor, expected, peek, readSign } from '../parse/cursor.js';
import { type Dialect, dialect, INT64_MAX, INT64_MIN } from './dialect.js';
import { readLoneZero, readOpenDecimal } from './numbers.js';
import { readSymbol, type Symbols } from './unit-words.js';

const SYMBOLS: Symbols = [['h'], ['m'], ['s'], ['ms'], ['us', 'µs', 'μs'], ['ns']];

function read(cursor: Cursor): boolean {
  cursor.sign = readSign(cursor) || 1;
  if (readLoneZero(cursor)) return true;
  do {
    const start = cursor.at;
    if (!readOpenDecimal(cursor, DOT)) {
      return expected(cursor, 'numbers with units and no spaces, as in "1h30m"');
    }
    if (!readSymbol(cursor, start, SYMBOLS)) return false;
  } while (peek(cursor) !== END);
  return true;
}

function write(value: Duration): string {
  return value.abs().isLessThan('1s')
    ? value.toString({ maxUnits: 1, maximumFractionDigits: 6, labels: { us: 'µs' } })
    : value.toString({ units: ['h', 'm', 's'], zeros: 'trailing', maximumFractionDigits: 9 });
}

/**
 * Go's `time.Duration`, which Kubernetes also uses. It has no days.
 * @example
 * go.format('26h') // => '26h0m0s'
 */
export const go: Dialect = /* @__PURE__ */ dialect({
  name: 'Go',
  min: INT64_MIN,
  max: INT64_MAX,
  resolution: 1n,
  lengths: FIXED,
  read,
  write,
});

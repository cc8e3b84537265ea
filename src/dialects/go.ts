/*
 * go     = [sign] ( "0" | term { term } )          no spaces; terms in any order
 * term   = number ( "h" | "m" | "s" | "ms" | "us" | "µs" | "ns" )
 * number = digits [ "." [digits] ] | "." digits
 */
import { DOT, END, HOUR, SECOND } from '../core/constants.js';
import { split } from '../core/split.js';
import { FIXED, type Measure } from '../core/units.js';
import { unitRange } from '../format/layout.js';
import { type Cursor, expected, peek, readSign } from '../parse/cursor.js';
import { type Dialect, dialect, INT64_MAX, INT64_MIN } from './dialect.js';
import { fractionOf, readLoneZero, readOpenDecimal } from './numbers.js';
import { readSymbol, symbolsOf, type SymbolTable } from './unit-words.js';

const SYMBOLS: SymbolTable = /* @__PURE__ */ symbolsOf([
  ['h'],
  ['m'],
  ['s'],
  ['ms'],
  ['us', 'µs', 'μs'],
  ['ns'],
]);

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

const CLOCK_UNITS: readonly Measure[] = /* @__PURE__ */ unitRange(HOUR, SECOND, FIXED);

function writeUnsigned(size: bigint): string {
  if (!size) return '0s';
  if (size < 1000n) return `${size}ns`;
  if (size < 1_000_000n) return `${size / 1000n}${fractionOf(size, [], 3)}µs`;
  if (size < 1_000_000_000n) return `${size / 1_000_000n}${fractionOf(size, [], 6)}ms`;
  const [hours, minutes, seconds] = split(size, CLOCK_UNITS);
  const last = `${seconds}${fractionOf(size, [])}s`;
  if (hours) return `${hours}h${minutes}m${last}`;
  return minutes ? `${minutes}m${last}` : last;
}

function write(nanoseconds: bigint): string {
  return nanoseconds < 0n ? `-${writeUnsigned(-nanoseconds)}` : writeUnsigned(nanoseconds);
}

/**
 * Go's `time.Duration`, which Kubernetes also uses. It holds int64 nanoseconds.
 *
 * `parse` reads one sign, then lower-case terms up to hours, with no spaces. There are no days.
 * @see {@link Dialect} for `parse`, `format` and their errors.
 * @example
 * go.format('26h') // => '26h0m0s'
 * go.parse('1d') // => throws unknown-unit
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

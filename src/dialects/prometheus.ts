/*
 * prometheus = "0" | term { term }                 no spaces; largest unit first, each once
 * term       = digits ( "y" | "w" | "d" | "h" | "m" | "s" | "ms" )
 */
import { END } from '../core/characters.js';
import { COMMON, type Unit } from '../core/units.js';
import type { Duration } from '../duration.js';
import { type Cursor, expected, peek, report } from '../parse/cursor.js';
import { OUT_OF_ORDER } from '../parse/neighbours.js';
import { NO_MARK, readDecimal } from '../parse/number.js';
import { type Dialect, dialect } from './dialect.js';
import { isAt } from './lookahead.js';
import { readLoneZero } from './numbers.js';
import { readSymbol, type Symbols } from './unit-words.js';

const SYMBOLS: Symbols = [['y'], ['w'], ['d'], ['h'], ['m'], ['s'], ['ms']];

function read(cursor: Cursor): boolean {
  if (readLoneZero(cursor)) return true;
  do {
    const start = cursor.at;
    if (!readDecimal(cursor, NO_MARK) || isAt(cursor, /^[.,]/)) {
      return expected(cursor, 'whole numbers with units and no sign or spaces, as in "1h30m"');
    }
    if (!readSymbol(cursor, start, SYMBOLS)) return false;
    const [before, last] = cursor.terms.slice(-2);
    if (before && last && before.unit >= last.unit) {
      return report(cursor, 'unit-order', OUT_OF_ORDER, start);
    }
  } while (peek(cursor) !== END);
  return true;
}

/** Years and weeks are printed only where nothing is left over. */
function largestUnitOf(value: Duration): Unit {
  if (value.remainder('365d').isZero()) return 'year';
  return value.remainder('7d').isZero() ? 'week' : 'day';
}

function write(value: Duration): string {
  return value.toString({
    largestUnit: largestUnitOf(value),
    unitLengths: 'common',
  });
}

/**
 * Prometheus' durations: whole, unsigned and in order. A year is 365 days.
 * @example
 * prometheus.format('1.5ms', { roundingMode: 'ceil' }) // => '2ms'
 */
export const prometheus: Dialect = /* @__PURE__ */ dialect({
  name: 'Prometheus',
  min: 0n,
  max: 9_223_372_036_854_000_000n,
  resolution: 1_000_000n,
  lengths: COMMON,
  read,
  write,
});

/*
 * systemd = term { term }                          spaces may surround a number or a unit
 * term    = ["+"] decimal [unit]                   seconds, with no unit
 */
import { DOT, END, isDigit, PLUS } from '../core/characters.js';
import { JULIAN, SECOND, type Unit } from '../core/units.js';
import type { Duration } from '../duration.js';
import {
  addTerm,
  type Cursor,
  expected,
  peek,
  peekAhead,
  report,
  skip,
  skipSpaces,
  wordEnd,
} from '../parse/cursor.js';
import { readDecimal } from '../parse/number.js';
import { type Dialect, dialect } from './dialect.js';
import { readSymbol, type Symbols } from './unit-words.js';

const SYMBOLS: Symbols = [
  ['y', 'year', 'years'],
  ['month', 'months', 'M'],
  ['w', 'week', 'weeks'],
  ['d', 'day', 'days'],
  ['h', 'hr', 'hour', 'hours'],
  ['min', 'm', 'minute', 'minutes'],
  ['s', 'sec', 'second', 'seconds'],
  ['ms', 'msec'],
  ['us', 'usec', 'µs', 'μs'],
];

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  if (cursor.text.trim() === 'infinity') {
    return report(
      cursor,
      'out-of-range',
      'has no length; test for infinity before parsing',
      cursor.at,
      wordEnd(cursor),
    );
  }
  do {
    const start = cursor.at;
    if (isDigit(peekAhead(cursor, 1))) skip(cursor, PLUS);
    if (!readDecimal(cursor, DOT)) {
      return expected(cursor, 'numbers with units and no minus, as in "1h 30min"');
    }
    const end = cursor.at;
    skipSpaces(cursor);
    const isBare = peek(cursor) === END || (cursor.at > end && wordEnd(cursor) === cursor.at);
    if (isBare) addTerm(cursor, start, SECOND);
    else if (!readSymbol(cursor, start, SYMBOLS)) return false;
    skipSpaces(cursor);
  } while (peek(cursor) !== END);
  return true;
}

/** What is left below a minute is one term, with all its decimals or none. */
function lastTermOf(value: Duration): [unit: Unit, places: number] {
  if (value.getSeconds()) return ['second', 6];
  return value.getMilliseconds() ? ['millisecond', 3] : ['microsecond', 0];
}

function write(value: Duration): string {
  if (value.isZero()) return '0';
  const [smallestUnit, places] = lastTermOf(value);
  return value.toString({
    largestUnit: 'year',
    unitLengths: 'julian',
    smallestUnit,
    minimumFractionDigits: value.trunc(smallestUnit).equals(value) ? 0 : places,
    separator: ' ',
    labels: { month: 'month', minute: 'min' },
  });
}

/**
 * systemd's time spans. A bare number is seconds, a year is 365.25 days, and `M` is a twelfth of it.
 * @example
 * systemd.parse('1M') // => '30d10h30m'
 */
export const systemd: Dialect = /* @__PURE__ */ dialect({
  name: 'systemd',
  min: 0n,
  max: 18_446_744_073_709_551_614_000n,
  resolution: 1000n,
  lengths: JULIAN,
  read,
  write,
});

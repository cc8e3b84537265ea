/*
 * systemd = term { term }                          spaces may surround a number or a unit
 * term    = ["+"] decimal [unit]                   seconds, with no unit
 */
import { isDigit } from '../core/characters.js';
import { DOT, END, MINUTE, PLUS, SECOND } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { fixed, JULIAN } from '../core/units.js';
import { makePlan, type Plan } from '../format/plan.js';
import { formatText } from '../format/text.js';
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
import { fractionOf } from './numbers.js';
import { wordAt } from './scanning.js';
import { readSymbol, symbolsOf, type SymbolTable } from './unit-words.js';

const SYMBOLS: SymbolTable = /* @__PURE__ */ symbolsOf([
  ['y', 'year', 'years'],
  ['month', 'months', 'M'],
  ['w', 'week', 'weeks'],
  ['d', 'day', 'days'],
  ['h', 'hr', 'hour', 'hours'],
  ['min', 'm', 'minute', 'minutes'],
  ['s', 'sec', 'second', 'seconds'],
  ['ms', 'msec'],
  ['us', 'usec', 'µs', 'μs'],
]);

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  if (cursor.text.trim() === 'infinity') {
    return report(
      cursor,
      { code: 'out-of-range', problem: 'has no length', fix: 'test for infinity before parsing' },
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
    const isBare = peek(cursor) === END || (cursor.at > end && !wordAt(cursor));
    if (isBare) addTerm(cursor, start, SECOND);
    else if (!readSymbol(cursor, start, SYMBOLS)) return false;
    skipSpaces(cursor);
  } while (peek(cursor) !== END);
  return true;
}

const DOWN_TO_MINUTES: Plan = /* @__PURE__ */ makePlan(
  {
    largestUnit: 'year',
    smallestUnit: 'minute',
    separator: ' ',
    labels: { month: 'month', minute: 'min' },
  },
  JULIAN,
);

/**
 * What is left below a minute is one term, with all its decimals or none: "1.500000s", "1.500ms" or
 * "2s".
 */
function writeLastTerm(rest: bigint): string {
  if (rest < 1_000_000n) return `${toDouble(rest / 1000n)}us`;
  if (rest < 1_000_000_000n) return `${toDouble(rest / 1_000_000n)}${fractionOf(rest, [3], 6)}ms`;
  return `${toDouble(rest / 1_000_000_000n)}${fractionOf(rest, [6])}s`;
}

function write(nanoseconds: bigint): string {
  if (!nanoseconds) return '0';
  const rest = nanoseconds % fixed(MINUTE).nanoseconds;
  if (rest === nanoseconds) return writeLastTerm(rest);
  const larger = formatText(nanoseconds, DOWN_TO_MINUTES);
  return rest ? `${larger} ${writeLastTerm(rest)}` : larger;
}

/**
 * systemd's time spans. They hold microseconds, from 0 to 2^64 - 2.
 *
 * `parse` reads case-sensitive terms. A bare number is seconds, a year is 365.25 days, and `M` is a
 * twelfth of that. `infinity` is `out-of-range`, so test for it first. systemd cuts each term to
 * whole microseconds before adding, but `parse` adds first, so `0.5us 0.5us` is 1 µs.
 * @see {@link Dialect} for `parse`, `format` and their errors.
 * @example
 * systemd.parse('1M') // => '30d10h30m'
 * systemd.format('90m') // => '1h 30min'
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

/*
 * pandas = [sign] ( digits | h:mm:ss | terms [ ["+"] h:mm:ss ] ) | iso     digits are nanoseconds
 * terms  = decimal unit [","] { ["+"] decimal unit [","] }                 spaces may surround each part
 * iso    = ISO 8601 from weeks down, with a fraction on seconds only
 *
 * A leading minus covers every term, but not a clock that follows terms.
 */
import { isLetter } from '../core/characters.js';
import { DOT, END, MINUS, NANOSECOND, NO_MARK, PLUS, SECOND } from '../core/constants.js';
import { ambiguous, malformed } from '../core/faults.js';
import { FIXED } from '../core/units.js';
import { type ClockPlan, clockPlanOf, formatClock } from '../format/clock.js';
import {
  addTerm,
  type Cursor,
  expected,
  peek,
  readSign,
  report,
  skip,
  skipSpaces,
  type Term,
  wordEnd,
} from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';
import { readDecimal } from '../parse/number.js';
import { type Dialect, dialect, INT64_MAX } from './dialect.js';
import { fractionOf, readOpenDecimal } from './numbers.js';
import { isAt, isAtClock, isAtISO, refuseMonths, refuseTerm, skipComma } from './scanning.js';
import { floorDays, readFullClock } from './timedelta.js';
import { readSymbol, symbolsOf, type SymbolTable } from './unit-words.js';

const SYMBOLS: SymbolTable = /* @__PURE__ */ symbolsOf([
  ['w'],
  ['d', 'day', 'days'],
  ['h', 'hr', 'hour', 'hours'],
  ['min', 'm', 'minute', 'minutes', 't'],
  ['s', 'sec', 'second', 'seconds'],
  ['ms', 'milli', 'millis', 'millisecond', 'milliseconds', 'l'],
  ['us', 'µs', 'micro', 'micros', 'microsecond', 'microseconds', 'u'],
  ['ns', 'nano', 'nanos', 'nanosecond', 'nanoseconds', 'n'],
]);

/** Any case will do, but for `M`, which pandas takes for months and refuses. */
function foldCase(word: string): string {
  return word === 'M' ? word : word.toLowerCase();
}

function readISOForm(cursor: Cursor): boolean {
  const { text, terms } = cursor;
  const textOf = ({ start, end }: Term): string => text.slice(start, end);
  return (
    readISO(cursor) &&
    refuseMonths(cursor, 'pandas') &&
    refuseTerm(
      cursor,
      {
        problem: 'has a fraction that pandas does not read',
        fix: 'put a point on seconds only, as in "PT1H30M0.5S"',
      },
      (term) => term.scale > 0 && (term.unit !== SECOND || textOf(term).includes(',')),
    ) &&
    refuseTerm(
      cursor,
      {
        problem: 'has a minus that pandas refuses',
        fix: 'put it before the P or on the first field',
      },
      (term) => text.charCodeAt(term.start) === MINUS && term !== terms[0],
    ) &&
    refuseTerm(
      cursor,
      {
        problem: 'has more than the two digits that pandas reads',
        fix: 'carry them into a larger field, as in "P4DT4H"',
      },
      (term) =>
        term.unit !== SECOND && term.end - term.start > 3 && /\d{3}[HM]/i.test(textOf(term)),
    )
  );
}

function readTerm(cursor: Cursor): boolean {
  const start = cursor.at;
  // pandas would join the digits of "1h .5m" into 15 hours.
  const first = peek(cursor);
  if (first === DOT) return expected(cursor, 'a 0 before the point');
  if (first === MINUS) return expected(cursor, 'a minus only at the start');
  if (!readOpenDecimal(cursor, DOT)) {
    return expected(cursor, 'numbers with units, as in "1h 30min"');
  }
  const end = cursor.at;
  // Spaces belong to the term only if a word follows them.
  if (!isLetter(skipSpaces(cursor)) && !isAt(cursor, /^\s*\p{L}/u)) cursor.at = end;
  return readSymbol(cursor, start, SYMBOLS, foldCase);
}

function readTerms(cursor: Cursor): boolean {
  do {
    const start = cursor.at;
    const isLater = cursor.terms.length > 0;
    const hasPlus = isLater && skip(cursor, PLUS);
    if (hasPlus) skipSpaces(cursor);
    if (isAtClock(cursor)) {
      if (isLater) cursor.sign = 1;
      return readFullClock(cursor);
    }
    if (hasPlus && cursor.sign < 0) {
      return report(
        cursor,
        ambiguous(
          'is ignored by pandas after a minus',
          'drop it to subtract, or add a clock, as in "-1 days +02:00:00"',
        ),
        start,
        start + 1,
      );
    }
    if (!readTerm(cursor)) return false;
  } while (skipComma(cursor) !== END);
  return true;
}

function readPlainForm(cursor: Cursor): boolean {
  if (isLetter(peek(cursor)) && isAt(cursor, /^(?:nat|nan)\s*$/i)) {
    return report(
      cursor,
      malformed('is a missing value', 'test for it before parsing'),
      cursor.at,
      wordEnd(cursor),
    );
  }
  cursor.sign = readSign(cursor) || 1;
  skipSpaces(cursor);
  const mayBeBare = !cursor.text.includes(':');
  if (!mayBeBare || !isAt(cursor, /^\d+\s*$/)) return readTerms(cursor);
  const start = cursor.at;
  readDecimal(cursor, NO_MARK);
  addTerm(cursor, start, NANOSECOND);
  return true;
}

function read(cursor: Cursor): boolean {
  skipSpaces(cursor);
  const found = isAtISO(cursor) ? readISOForm(cursor) : readPlainForm(cursor);
  skipSpaces(cursor);
  return found;
}

const CLOCK: ClockPlan = /* @__PURE__ */ clockPlanOf({ maximumFractionDigits: 0 });

function write(nanoseconds: bigint): string {
  const [days, rest] = floorDays(nanoseconds);
  const clock = formatClock(rest, CLOCK) + fractionOf(rest, [6, 9]);
  return `${days} days ${days < 0 ? '+' : ''}${clock}`;
}

/**
 * pandas' `str(Timedelta)`. It holds up to 2^63 - 1 nanoseconds of either sign.
 *
 * `parse` reads terms in pandas' unit words from `W` down, a clock of three fields, terms and then
 * a clock, or ISO 8601 from weeks down. A bare whole number is nanoseconds. A leading minus covers
 * every term, so `-1h 30m` is -90 minutes, but a clock after the terms is added. `M`, years and
 * `NaT` are refused. A comma in a clock's seconds is a decimal mark, though pandas drops it.
 * @see {@link Dialect} for `parse`, `format` and their errors, and {@link python}.
 * @example
 * pandas.format('-1h') // => '-1 days +23:00:00'
 * pandas.parse('-1 days +23:00:00') // => '-1h'
 * pandas.parse('-1 days +2 hours') // => throws ambiguous
 */
export const pandas: Dialect = /* @__PURE__ */ dialect({
  name: 'pandas',
  min: -9_223_372_036_854_775_807n,
  max: INT64_MAX,
  resolution: 1n,
  lengths: FIXED,
  read,
  write,
});

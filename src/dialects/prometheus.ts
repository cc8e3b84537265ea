/*
 * prometheus = "0" | term { term }                 no spaces; largest unit first, each once
 * term       = digits ( "y" | "w" | "d" | "h" | "m" | "s" | "ms" )
 */
import { COMMA, DOT, END, NO_MARK, NO_UNIT, WEEK, YEAR } from '../core/constants.js';
import { isSmaller } from '../core/unit-order.js';
import { COMMON, lengthOf, type Unit } from '../core/units.js';
import { makePlan, type Plan } from '../format/plan.js';
import { formatText } from '../format/text.js';
import { type Cursor, expected, peek, report, type Term } from '../parse/cursor.js';
import { OUT_OF_ORDER } from '../parse/neighbours.js';
import { readDecimal } from '../parse/number.js';
import { type Dialect, dialect } from './dialect.js';
import { readLoneZero } from './numbers.js';
import { readSymbol, symbolsOf, type SymbolTable } from './unit-words.js';

const SYMBOLS: SymbolTable = /* @__PURE__ */ symbolsOf([
  ['y'],
  ['w'],
  ['d'],
  ['h'],
  ['m'],
  ['s'],
  ['ms'],
]);

function read(cursor: Cursor): boolean {
  if (readLoneZero(cursor)) return true;
  let before = NO_UNIT;
  do {
    const start = cursor.at;
    if (!readDecimal(cursor, NO_MARK) || peek(cursor) === DOT || peek(cursor) === COMMA) {
      return expected(cursor, 'whole numbers with units and no sign or spaces, as in "1h30m"');
    }
    if (!readSymbol(cursor, start, SYMBOLS)) return false;
    const { unit } = cursor.terms[cursor.terms.length - 1] as Term;
    if (!isSmaller(unit, before)) return report(cursor, OUT_OF_ORDER, start);
    before = unit;
  } while (peek(cursor) !== END);
  return true;
}

function planFrom(largestUnit: Unit): Plan {
  return makePlan({ largestUnit }, COMMON);
}

const IN_YEARS: Plan = /* @__PURE__ */ planFrom('year');
const IN_WEEKS: Plan = /* @__PURE__ */ planFrom('week');
const IN_DAYS: Plan = /* @__PURE__ */ planFrom('day');

/** Years and weeks are printed only where nothing is left over: 14 days are "2w", but 15 are "15d". */
function write(nanoseconds: bigint): string {
  const isWhole = (unit: number): boolean => !(nanoseconds % lengthOf(unit, COMMON).nanoseconds);
  if (isWhole(YEAR)) return formatText(nanoseconds, IN_YEARS);
  return formatText(nanoseconds, isWhole(WEEK) ? IN_WEEKS : IN_DAYS);
}

/**
 * Prometheus' durations. They hold milliseconds, from 0 to 9,223,372,036,854.
 *
 * `parse` reads whole, unsigned terms in the order `y w d h m s ms`. A year is 365 days. `format`
 * writes years or weeks only where nothing is left over: 14 days are `2w`, but 15 are `15d`.
 * @see {@link Dialect} for `parse`, `format` and their errors.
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

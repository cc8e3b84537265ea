import { DAY, MONTH, WEEK, YEAR } from '../../core/constants.js';
import { denominatorOf } from '../../core/decimal.js';
import { quote } from '../../core/errors.js';
import { errorOf, type Fault, WITHOUT_OPTIONS } from '../../core/faults.js';
import { checkRange } from '../../core/range.js';
import { roundSum } from '../../core/sum.js';
import { isDateUnit } from '../../core/unit-order.js';
import { COMMON, FIXED, nameOf } from '../../core/units.js';
import { type Term, withSubjects } from '../../parse/cursor.js';
import { fieldTerms, isBranded } from '../../parse/input.js';
import { operand } from '../../parse/operands.js';
import { readText } from '../../parse/read-text.js';
import { type Settings, usualSettings } from '../../parse/settings.js';
import { sumTerms } from '../../parse/total.js';
import type { DurationInput } from '../../types/input.js';

/**
 * Any duration input, with its years, months, weeks and days taken as calendar units. Hours and
 * less, a number and a `Duration` are elapsed time.
 *
 * A call that takes one throws the errors of `Duration.from` for bad input. A fraction of a
 * calendar unit, such as `'1.5d'`, is `invalid-argument`. `'1y 6m'` is `ambiguous`: write `6mo` or
 * `6min`.
 * @example
 * addCalendar('2025-01-31', { months: 1, hours: 9 }) // => '2025-02-28T09:00:00'
 */
export type Amount = DurationInput;

/** An amount by its units. Each has its own sign, and `time` is in nanoseconds. */
export interface Span {
  readonly years: bigint;
  readonly months: bigint;
  readonly weeks: bigint;
  readonly days: bigint;
  readonly time: bigint;
}

/** No calendar function takes the parser's options, but some take months. */
function calendarRemedies(fault: Fault): string[] {
  return fault.code === 'calendar-unit'
    ? ['use addCalendar or subtractCalendar']
    : WITHOUT_OPTIONS(fault);
}

const FIXED_UNITS_ONLY: Settings = /* @__PURE__ */ usualSettings(calendarRemedies);

/** The parser refuses a month that has no length, so it is given one. Only its terms are used, never their sum. */
function anyUnit(): Settings {
  return { ...usualSettings(calendarRemedies, COMMON), isNeverStored: true };
}

const ANY_UNIT: Settings = /* @__PURE__ */ anyUnit();

export function elapsed(time: bigint): Span {
  return { years: 0n, months: 0n, weeks: 0n, days: 0n, time };
}

function toSpan(terms: readonly Term[], text?: string): Span {
  function count(unit: number): bigint {
    let total = 0n;
    for (const term of terms) {
      if (term.unit !== unit) continue;
      const { mantissa, sign, start, end } = term;
      const denominator = denominatorOf(term);
      const amount = BigInt(mantissa);
      if (amount % denominator) {
        const name = nameOf(unit);
        const subject = text === undefined ? 'The amount' : quote(text.slice(start, end));
        const problem = `has a fraction of a calendar ${name}`;
        const fix = `write whole ${name}s and smaller units`;
        throw errorOf([{ code: 'invalid-argument', subject, problem, fix, start, end }]);
      }
      total += (sign < 0 ? -amount : amount) / denominator;
    }
    return total && checkRange(total);
  }
  const timeTerms = terms.filter(({ unit }) => !isDateUnit(unit));
  const time = timeTerms.length ? checkRange(roundSum(sumTerms(timeTerms, FIXED))) : 0n;
  return { years: count(YEAR), months: count(MONTH), weeks: count(WEEK), days: count(DAY), time };
}

/**
 * `next` is the argument that the caller gave after the duration. A unit there is refused, since
 * `addElapsed(when, 5, 'minutes')` would otherwise add 5 milliseconds.
 */
export function elapsedTimeOf(duration: DurationInput, next: unknown): bigint {
  return operand(duration, next, FIXED_UNITS_ONLY);
}

/** `next` is as in `elapsedTimeOf`. */
export function spanOf(amount: Amount, next?: unknown): Span {
  if (typeof amount === 'string') {
    const reading = readText(amount, ANY_UNIT);
    if (reading.faults.length) {
      throw errorOf(withSubjects(reading.faults, amount), calendarRemedies);
    }
    return toSpan(reading.terms, amount);
  }
  return typeof amount === 'object' && !isBranded(amount)
    ? toSpan(fieldTerms(amount, ANY_UNIT))
    : elapsed(elapsedTimeOf(amount, next));
}

/** A span multiplied by `n`. */
export function scaled({ years, months, weeks, days, time }: Span, n: bigint): Span {
  return { years: years * n, months: months * n, weeks: weeks * n, days: days * n, time: time * n };
}

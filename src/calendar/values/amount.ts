import { denominatorOf } from '../../core/decimal.js';
import { DurationError, fail, type Issue } from '../../core/errors.js';
import { checkRange } from '../../core/range.js';
import { roundSum } from '../../core/sum.js';
import { COMMON, DAY, FIXED, MONTH, nameOf, WEEK, YEAR } from '../../core/units.js';
import { type DurationInput, fieldTerms, isBranded, readInput } from '../../input.js';
import type { Term } from '../../parse/cursor.js';
import { issuesOf, readText } from '../../parse/read-text.js';
import { DEFAULTS, type Settings } from '../../parse/settings.js';
import { sumTerms } from '../../parse/total.js';

/**
 * A duration whose years, months, weeks and days are calendar units, and so whole numbers. Hours
 * and less, a number and a `Duration` are elapsed time.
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

/** The lengths only keep the parser from refusing months. Its total is not used. */
const ANY_UNIT: Settings = { ...DEFAULTS, lengths: COMMON };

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
        const message = `has a fraction of a calendar ${nameOf(unit)}; write whole ${nameOf(unit)}s and smaller units`;
        if (text === undefined) fail('invalid-argument', `The amount ${message}`);
        throw new DurationError(
          issuesOf({ issues: [{ code: 'invalid-argument', message, start, end }] }, text),
        );
      }
      total += (sign < 0 ? -amount : amount) / denominator;
    }
    return total && checkRange(total);
  }
  const timeTerms = terms.filter(({ unit }) => unit > DAY);
  const time = timeTerms.length ? checkRange(roundSum(sumTerms(timeTerms, FIXED))) : 0n;
  return { years: count(YEAR), months: count(MONTH), weeks: count(WEEK), days: count(DAY), time };
}

/** The parser's messages offer its own options, which no calendar function takes. */
function withCalendarRemedy(issue: Issue): Issue {
  const message =
    issue.code === 'calendar-unit'
      ? issue.message.replace(/; [^;]*$/, '; use addCalendar or subtractCalendar')
      : issue.message.replace(/ \(or pass ifEmpty\)|,? or pass \w+(?: \([^)]*\))?$/, '');
  return { ...issue, message };
}

function withCalendarRemedies<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof DurationError
      ? new DurationError(error.issues.map(withCalendarRemedy))
      : error;
  }
}

export function elapsedTimeOf(duration: DurationInput): bigint {
  return withCalendarRemedies(() => readInput(duration, DEFAULTS));
}

export function spanOf(amount: Amount): Span {
  return withCalendarRemedies(() => readSpan(amount));
}

function readSpan(amount: Amount): Span {
  if (typeof amount === 'string') {
    const reading = readText(amount, ANY_UNIT);
    if (reading.issues.length) throw new DurationError(issuesOf(reading, amount));
    return toSpan(reading.terms, amount);
  }
  return typeof amount === 'object' && !isBranded(amount)
    ? toSpan(fieldTerms(amount))
    : elapsed(readInput(amount, DEFAULTS));
}

export function times({ years, months, weeks, days, time }: Span, n: bigint): Span {
  return { years: years * n, months: months * n, weeks: weeks * n, days: days * n, time: time * n };
}

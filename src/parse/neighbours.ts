/* What only the terms around a sign or a unit can decide. */
import { HOUR, MINUTE } from '../core/constants.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { roundSum } from '../core/sum.js';
import { isSmaller } from '../core/unit-order.js';
import { COMMON, type Lengths } from '../core/units.js';
import { type Cursor, mayBeRange, report, type Term } from './cursor.js';
import { MINUTES_OR_MONTHS } from './letters.js';
import type { Settings } from './settings.js';
import { sumTerms } from './total.js';

/** A written sign: where it stands, and the first of the terms that it covers. */
export interface Sign {
  readonly at: number;
  readonly firstTerm: number;
  /** Set for the minus of "1 week, -1 day", which Rails and luxon mean for that one term. */
  readonly mayBeOwn: boolean;
}

export const OUT_OF_ORDER: Fault = {
  code: 'unit-order',
  problem: 'is out of order',
  fix: 'write each unit once, largest first',
};

export const TWO_DIRECTIONS: Fault = /* @__PURE__ */ ambiguous(
  'has two directions',
  'keep one of the sign, "in" and "ago"',
);

export const RANGE_OR_MINUS: Fault = /* @__PURE__ */ mayBeRange(
  'ambiguous',
  'give one value, or to subtract, lead with the minus, as in "-10m + 5m"',
);

/**
 * Whether the side after a minus is the longer, as in "5 min - 1 hour". The terms of `high` are
 * negative.
 */
function rises(low: readonly Term[], high: readonly Term[], given: Lengths): boolean {
  const lengths = COMMON.map((usual, unit) => given[unit] ?? usual);
  return roundSum(sumTerms([...low, ...high], lengths), 1n, 'floor') < 0n;
}

/**
 * Refuses a minus between terms that may not be a subtraction:
 *
 *  1w, -1d, 3h          It may cover only the day.
 *  5 min - 1 hour       It is the only sign, and the second side is longer, as in a range.
 *  1d + 5m - 10m        There are other signs, but both sides start in one unit, and rise.
 *  1h 5m - 10m          The two terms beside it are in one unit, and rise.
 */
export function checkSigns(cursor: Cursor, signs: readonly Sign[], lengths: Lengths): void {
  signs.forEach(({ at, firstTerm, mayBeOwn }, i) => {
    if (cursor.text[at] !== '-' || !firstTerm) return;
    const low = cursor.terms
      .slice(signs[i - 1]?.firstTerm, firstTerm)
      .map((term) => ({ ...term, sign: 1 }));
    const high = cursor.terms.slice(firstTerm, signs[i + 1]?.firstTerm);
    const unit = high[0]?.unit;
    if (mayBeOwn) {
      if (high.length > 1) {
        report(
          cursor,
          ambiguous('may cover one term or all', 'put a sign before each term'),
          at,
          at + 1,
        );
      }
    } else if (
      ((signs.length === 1 || low[0]?.unit === unit) && rises(low, high, lengths)) ||
      (low.at(-1)?.unit === unit && rises(low.slice(-1), high.slice(0, 1), lengths))
    ) {
      report(cursor, RANGE_OR_MINUS, at, at + 1);
    }
  });
}

/** Whether a term has a unit written, and that is seconds or less. The 30 of "6M30" has none. */
function namesSecondsOrLess({ unit, start, end }: Term, text: string): boolean {
  return isSmaller(unit, MINUTE) && !/^\d+$/.test(text.slice(start, end));
}

/**
 * Checks the order of the units, where that is required, and refuses a capital M that may be months.
 * The M is minutes in "1H 6M" and "6M 30S", but may be months in "6M".
 */
export function checkUnits(cursor: Cursor, { ordered, syntax }: Settings): void {
  const { text, terms } = cursor;
  const compact = syntax === 'compact';
  if (!ordered && !compact && !text.includes('M')) return;
  terms.forEach(({ unit, start, end }, i) => {
    const before = i ? terms[i - 1]?.unit : undefined;
    const next = terms.at(i + 1);
    const isOutOfOrder = before !== undefined && before >= unit;
    if ((ordered || compact) && isOutOfOrder) report(cursor, OUT_OF_ORDER, start, end);
    if (
      unit === MINUTE &&
      /[^a-zA-Z]M$/.test(text.slice(start, end)) &&
      !compact &&
      before !== HOUR &&
      !(next && namesSecondsOrLess(next, text))
    ) {
      report(cursor, MINUTES_OR_MONTHS, end - 1, end);
    }
  });
}

/* People write "m" for months as well as minutes, so the terms around it may put it in doubt. */
import { DAY, MINUTE, NO_UNIT, SECOND, WEEK, YEAR } from '../core/constants.js';
import { quote } from '../core/errors.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { isSmaller } from '../core/unit-order.js';
import { type Cursor, report, type Term } from './cursor.js';

export const MINUTES_OR_MONTHS: Fault = /* @__PURE__ */ ambiguous(
  'may be minutes or months',
  'write "min" or "mo"',
);

/** A term whose unit is a Latin or Cyrillic m. `checkUnits` judges a Latin capital M. */
export const ENDS_IN_M: RegExp = /\P{L}[mмМ]\.?$/u;

/** Whether a term's count is from 1 to 12. "6m" may be months, but nobody means months by "30m". */
export function mayCountMonths({ mantissa, scale, per = 1 }: Term): boolean {
  const count = Number(mantissa) / 10 ** scale / per;
  return count >= 1 && count <= 12;
}

/**
 * Refuses an m that may be months, among terms with no sign between them:
 *
 *  2m 3d        Before weeks or days, if months would put all the terms in order. "2m 3d 1w" is read.
 *  1 year 6m    After years, unless seconds or less come next.
 *
 * "1y6m" is what `toString` writes for a year and six minutes. So that is read if the text may be
 * stored, as "1y 6m ago" cannot be, and no weeks or days follow. Its year then gets a warning.
 */
export function checkLoneM(cursor: Cursor, terms: readonly Term[], mayBeStored: boolean): void {
  const typed = ({ start, end }: Term): string => cursor.text.slice(start, end);
  let hasDaysAfter = false;
  let isRestInOrder = true;
  let next = NO_UNIT;
  for (let i = terms.length - 1; i >= 0; i--) {
    const term = terms[i] as Term;
    const { unit } = term;
    const before = i ? terms[i - 1] : undefined;
    const isNextSecondsOrLess = next >= SECOND;
    const isNextWeeksOrLess = next >= WEEK;
    const monthsWouldFit = before
      ? before.unit === YEAR && !isNextSecondsOrLess
      : isNextWeeksOrLess && hasDaysAfter && isRestInOrder;
    if (unit === MINUTE && monthsWouldFit && ENDS_IN_M.test(typed(term)) && mayCountMonths(term)) {
      if (before && mayBeStored && !hasDaysAfter && /\P{L}y$/iu.test(typed(before))) {
        before.warning = ` (for months, write ${quote(`${typed(term)}o`)})`;
      } else {
        report(cursor, MINUTES_OR_MONTHS, term.start, term.end);
      }
    }
    hasDaysAfter ||= unit === WEEK || unit === DAY;
    isRestInOrder &&= next === NO_UNIT || isSmaller(next, unit);
    next = unit;
  }
}

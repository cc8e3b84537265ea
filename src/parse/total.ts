import { BEYOND_RANGE, inRange } from '../core/range.js';
import { addProduct, emptySum, roundSum, type Sum } from '../core/sum.js';
import { type Lengths, NO_LENGTH } from '../core/units.js';
import { type Cursor, report, type Term } from './cursor.js';
import { withTimeMark } from './iso.js';

/**
 * Adds up terms exactly. A month or a year with no length counts as nothing, and is reported to
 * `cursor`.
 */
export function sumTerms(terms: readonly Term[], lengths: Lengths, cursor?: Cursor): Sum {
  const sum = emptySum();
  for (const term of terms) {
    const unit = lengths[term.unit];
    if (unit) addProduct(sum, term.sign, term, unit);
    else if (cursor && term.mantissa) {
      const asTime = withTimeMark(cursor.text);
      const fix = asTime ? `for time, write ${asTime}` : NO_LENGTH.fix + (term.warning ?? '');
      report(cursor, { ...NO_LENGTH, fix }, term.start, term.end);
    }
  }
  return sum;
}

/** The total of what was read, reporting months and years without a length, and overflow. */
export function total(cursor: Cursor, lengths: Lengths): bigint {
  const nanoseconds = roundSum(sumTerms(cursor.terms, lengths, cursor));
  if (!inRange(nanoseconds) && !cursor.faults.length) {
    report(cursor, BEYOND_RANGE, 0, cursor.text.length);
  }
  return nanoseconds;
}

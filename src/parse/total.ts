import { BEYOND_RANGE, inRange } from '../core/range.js';
import { addProduct, emptySum, roundSum, type Sum } from '../core/sum.js';
import { type Lengths, NO_LENGTH } from '../core/units.js';
import { type Cursor, report, type Term } from './cursor.js';

/** Adds up terms exactly. A term whose unit has no length counts as nothing. */
export function sumTerms(terms: readonly Term[], lengths: Lengths): Sum {
  const sum = emptySum();
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i] as Term;
    const unit = lengths[term.unit];
    if (unit) addProduct(sum, term.sign, term, unit);
  }
  return sum;
}

/** The total of what was read, reporting months and years without a length, and overflow. */
export function total(cursor: Cursor, lengths: Lengths): bigint {
  const { terms } = cursor;
  for (let i = 0; i < terms.length; i++) {
    const { unit, mantissa, start, end } = terms[i] as Term;
    if (!lengths[unit] && mantissa) report(cursor, 'calendar-unit', NO_LENGTH, start, end);
  }
  const nanoseconds = roundSum(sumTerms(terms, lengths));
  if (!inRange(nanoseconds) && !cursor.issues.length) {
    report(cursor, 'out-of-range', BEYOND_RANGE, 0, cursor.text.length);
  }
  return nanoseconds;
}

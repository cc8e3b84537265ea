import { amountOf } from './arithmetic.js';
import { MILLISECOND } from './constants.js';
import { toDouble } from './doubles.js';
import { fail } from './errors.js';
import { invalid } from './faults.js';
import { divide } from './rounding.js';
import { fixed } from './units.js';

/** A `Date`, epoch milliseconds, or anything with `epochNanoseconds`, such as a Temporal instant. */
export type Instant = Date | number | { readonly epochNanoseconds: bigint };

/** The time of a valid `Date` from any realm, or `undefined` for what is no `Date`. */
function timeOfDate(value: unknown): number | undefined {
  if ({}.toString.call(value) !== '[object Date]') return undefined;
  const time = (value as Date).getTime();
  return Number.isNaN(time) ? fail('invalid-date', 'The Date is invalid; check its source') : time;
}

export function epochNanoseconds(instant: Instant): bigint {
  const time = typeof instant === 'number' ? instant : timeOfDate(instant);
  if (time !== undefined) return amountOf(time, fixed(MILLISECOND));
  const exact: unknown = Object(instant).epochNanoseconds;
  return typeof exact === 'bigint'
    ? exact
    : invalid('instant', 'a Date, milliseconds or an object with epochNanoseconds', instant);
}

/** A new `Date`, moved by a length that is first rounded to the millisecond. */
export function shiftDate(date: Date | number, nanoseconds: bigint): Date {
  const start = timeOfDate(date) ?? toDouble(divide(epochNanoseconds(date), 1_000_000n));
  const result = new Date(start + toDouble(divide(nanoseconds, 1_000_000n)));
  return Number.isNaN(result.getTime())
    ? fail('out-of-range', 'The Date is out of range; keep it within 100,000,000 days of 1970')
    : result;
}

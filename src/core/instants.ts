import { multiply } from './arithmetic.js';
import { toDouble } from './doubles.js';
import { fail } from './errors.js';
import { invalid } from './faults.js';
import { divide } from './rounding.js';

/**
 * A point in time: a `Date`, epoch milliseconds, a Temporal instant, or an object whose `toDate()` or
 * `toJSDate()` gives a `Date`, as those of luxon, dayjs, moment and Firestore do.
 */
export type Instant =
  Date | number | { readonly epochNanoseconds: bigint } | { toDate(): Date } | { toJSDate(): Date };

/** The time of a valid `Date` from any realm, or `undefined` for what is no `Date`. */
function timeOfDate(value: unknown): number | undefined {
  if ({}.toString.call(value) !== '[object Date]') return undefined;
  const time = (value as Date).getTime();
  return Number.isNaN(time) ? fail('invalid-date', 'The Date is invalid; check its source') : time;
}

/** A method that declares a parameter is not called: a calendar date's `toDate(zone)` is no instant. */
function timeGivenBy(owner: unknown, method: unknown): number | undefined {
  return typeof method === 'function' && !method.length
    ? timeOfDate(method.call(owner))
    : undefined;
}

function fromObject(instant: unknown): bigint {
  const { epochNanoseconds, toDate, toJSDate } = Object(instant);
  if (typeof epochNanoseconds === 'bigint') return epochNanoseconds;
  const time = timeGivenBy(instant, toDate) ?? timeGivenBy(instant, toJSDate);
  if (time !== undefined) return fromMilliseconds(time);
  const allowed =
    typeof instant === 'string'
      ? 'a Date (write new Date(text))'
      : 'a Date, milliseconds or an object with toDate or epochNanoseconds';
  return invalid('instant', allowed, instant);
}

function fromMilliseconds(time: number): bigint {
  return multiply(1_000_000n, 'instant', time);
}

export function epochNanoseconds(instant: Instant): bigint {
  const time = typeof instant === 'number' ? instant : timeOfDate(instant);
  return time === undefined ? fromObject(instant) : fromMilliseconds(time);
}

/** A new `Date`, moved by a length that is first rounded to the millisecond. */
export function shiftDate(date: Instant, nanoseconds: bigint): Date {
  const start = timeOfDate(date) ?? toDouble(divide(epochNanoseconds(date), 1_000_000n));
  const result = new Date(start + toDouble(divide(nanoseconds, 1_000_000n)));
  return Number.isNaN(result.getTime())
    ? fail('out-of-range', 'The Date is out of range; keep it within 100,000,000 days of 1970')
    : result;
}

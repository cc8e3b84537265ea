import { compare } from '../../core/arithmetic.js';
import { epochTimeOf, isZoneless } from '../epoch/epoch-time.js';
import { positionOf } from '../values/temporal-types.js';
import { pairOf, valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

function order(a: When, b: When, options: ZoneOptions): -1 | 0 | 1 {
  const left = epochTimeOf(a, options);
  const right = left && epochTimeOf(b, options);
  if (left && right && isZoneless(left) === isZoneless(right)) {
    if (left.time === right.time) return 0;
    return left.time < right.time ? -1 : 1;
  }
  const [first, second] = pairOf(valueOf(a, options), b, options);
  return compare(positionOf(first), positionOf(second));
}

/**
 * Gives -1 if `a` is the earlier, 1 if it is the later, and otherwise 0, as `sort` expects. A date
 * alone compares as its midnight.
 * @throws `invalid-argument` if only one value has a zone and there is no `timeZone`, or only one
 * is a time alone; and the errors of a bad {@link When}.
 * @see {@link isBetween} and {@link isSame}.
 * @example
 * compareDates('2000-01-01', '2000-02-03') // => -1
 */
export function compareDates(a: When, b: When, options?: ZoneOptions): -1 | 0 | 1 {
  return order(a, b, checked(options));
}

/**
 * Whether `when` is from `start` to `end`, both included. A reversed range is empty. A date alone
 * is its midnight, so noon on the day of such an `end` is outside.
 * @throws `invalid-argument` if only some values have a zone and there is no `timeZone`, or only
 * some are a time alone; and the errors of a bad {@link When}.
 * @see {@link compareDates}, and {@link endOf} for a day's last moment.
 * @example
 * isBetween('2000-06-01', '2000-01-01', '2001-01-01') // => true
 * isBetween('2001-01-01T12:00', '2000-01-01', '2001-01-01') // => false
 */
export function isBetween(when: When, start: When, end: When, options?: ZoneOptions): boolean {
  const given = checked(options);
  const afterStart = order(when, start, given) >= 0;
  return order(when, end, given) <= 0 && afterStart;
}

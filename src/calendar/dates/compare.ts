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
 * Orders two values, as `sort` expects. A date compares as its midnight. If only one has a zone,
 * the other needs `timeZone`.
 * @example
 * compareDates('2000-01-01', '2000-02-03') // => -1
 */
export function compareDates(a: When, b: When, options?: ZoneOptions): -1 | 0 | 1 {
  return order(a, b, checked(options));
}

/**
 * Whether `when` is from `start` to `end`, both included. A reversed range is empty.
 * @example
 * isBetween('2000-06-01', '2000-01-01', '2001-01-01') // => true
 */
export function isBetween(when: When, start: When, end: When, options?: ZoneOptions): boolean {
  const given = checked(options);
  const afterStart = order(when, start, given) >= 0;
  return order(when, end, given) <= 0 && afterStart;
}

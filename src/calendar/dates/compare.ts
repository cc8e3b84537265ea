import { compare } from '../../arithmetic.js';
import { positionOf } from '../values/temporal-types.js';
import { pairOf, valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

/**
 * Orders two values, as `sort` expects. A date compares as its midnight. If only one has a zone,
 * the other needs `timeZone`.
 * @example
 * compareDates('2000-01-01', '2000-02-03') // => -1
 */
export function compareDates(a: When, b: When, options?: ZoneOptions): -1 | 0 | 1 {
  const given = checked(options);
  const [first, second] = pairOf(valueOf(a, given), b, given);
  return compare(positionOf(first), positionOf(second));
}

/**
 * Whether `when` is from `start` to `end`, both included. A reversed range is empty.
 * @example
 * isBetween('2000-06-01', '2000-01-01', '2001-01-01') // => true
 */
export function isBetween(when: When, start: When, end: When, options?: ZoneOptions): boolean {
  const afterStart = compareDates(when, start, options) >= 0;
  return compareDates(when, end, options) <= 0 && afterStart;
}

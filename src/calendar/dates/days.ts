import type { Temporal } from 'temporal-polyfill';
import { invalid } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import { withinRange } from '../values/temporal-errors.js';
import {
  dateOf,
  DAY_LENGTH,
  inZoneOf,
  isDateAlone,
  positionOf,
  type Value,
  wallOf,
} from '../values/temporal-types.js';
import { checkWeekday } from '../values/weekday.js';
import { type Like, momentOf, pairOf, type TemporalObject, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

/** A day in the kind of the `When` that was given. A zoneless one has no time. */
export type Day<W extends When> =
  W extends TemporalObject<'PlainDateTime'> ? Temporal.PlainDate : Like<W>;

/** About 550 years. */
const MAX_DAYS = 200_000;

/**
 * Every day from that of `start` to that of `end`, up to 200,000 of them. In a zone, each is the
 * day's first moment, and a day that the zone skipped is left out.
 * @example
 * datesBetween('2000-02-28', '2000-03-01') // => ['2000-02-28', '2000-02-29', '2000-03-01']
 */
export function datesBetween<W extends When>(start: W, end: When, options?: ZoneOptions): Day<W>[] {
  const given = checked(options);
  const { value, back } = momentOf(start, given);
  const [from, last] = pairOf(value, end, given);
  const first = dateOf(value);
  if (positionOf(last) < positionOf(from)) return [];
  const count = Number((positionOf(dateOf(last)) - positionOf(first)) / DAY_LENGTH) + 1;
  if (count > MAX_DAYS) {
    fail('out-of-range', `The range has ${count} days; ask for at most ${MAX_DAYS} at a time`);
  }
  const result: When[] = [];
  for (let days = 0; days < count; days++) {
    const date = first.add({ days });
    const day = inZoneOf(value, date, {});
    if (day.day === date.day) result.push(back(day));
  }
  return result as Day<W>[];
}

/**
 * The nth Monday (1) to Sunday (7) of the month, from its end if `n` is negative, at the same local
 * time. Throws `invalid-date` if the month has no such day.
 * @example
 * nthWeekday('2024-05-01', 1, -1) // => '2024-05-27'
 */
export function nthWeekday<W extends When>(
  when: W,
  weekday: number,
  n: number,
  options?: ZoneOptions,
): Like<W> {
  checkWeekday('weekday', weekday);
  if (!Number.isInteger(n) || !n) invalid('n', 'a whole number other than zero', n);
  const given = checked(options);
  const { value, back } = momentOf(when, given);
  const date = dateOf(value);
  const first = 1 + ((weekday - date.dayOfWeek + date.day + 6) % 7);
  const count = Math.floor((date.daysInMonth - first) / 7) + 1;
  if (Math.abs(n) > count) {
    fail(
      'invalid-date',
      `The month of ${date} has only ${count} of weekday ${weekday}; use ${n > 0 ? '-1 for the last' : '1 for the first'}`,
    );
  }
  const day = first + 7 * (n > 0 ? n - 1 : count + n);
  const result = withinRange((): Value =>
    isDateAlone(value) ? date.with({ day }) : inZoneOf(value, wallOf(value).with({ day }), given),
  );
  return back(result) as Like<W>;
}

import type { Temporal } from 'temporal-polyfill';
import { fail } from '../../core/errors.js';
import { invalid } from '../../core/faults.js';
import { DAY_IN_MS, instantOn } from '../epoch/clocks.js';
import { clockOf, type EpochTime, epochTimeOf, inKindOf, isZoneless } from '../epoch/epoch-time.js';
import { WallFields } from '../epoch/wall-fields.js';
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
import { type Like, momentOf, pairOf, type TemporalObject, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { checkWeekday } from './periods.js';

/** A day in the kind of the `When` that was given. A zoneless one has no time. */
export type Day<W extends When> =
  W extends TemporalObject<'PlainDateTime'> ? Temporal.PlainDate : Like<W>;

/** About 550 years. */
const MAX_DAYS = 200_000;

function epochDaysBetween(start: When, end: When, options: ZoneOptions): When[] | undefined {
  const from = epochTimeOf(start, options);
  const to = from && epochTimeOf(end, options);
  if (!from || !to || isZoneless(from) !== isZoneless(to)) return undefined;
  if (to.time < from.time) return [];
  const clock = clockOf(from);
  const first = Math.floor((from.time + clock(from.time)) / DAY_IN_MS);
  const last = Math.floor((to.time + clock(to.time)) / DAY_IN_MS);
  if (last - first >= MAX_DAYS) return undefined;
  const like: EpochTime = isZoneless(from) ? { ...from, kind: 'day' } : from;
  const days: When[] = [];
  for (let day = first; day <= last; day++) {
    const found = inKindOf(like, instantOn(clock, day * DAY_IN_MS), options);
    if (found === undefined) return undefined;
    days.push(found);
  }
  return days;
}

/**
 * Every day from that of `start` to that of `end`, both included. A reversed range is empty. In a
 * zone, each is the day's first moment, and a day that the zone skipped is left out.
 * @throws `out-of-range` for more than 200,000 days; `invalid-argument` for a time alone, or if
 * only one value has a zone and there is no `timeZone`; and the errors of a bad {@link When}.
 * @see {@link Recurrence.between} for any other step.
 * @example
 * datesBetween('2000-02-28', '2000-03-01') // => ['2000-02-28', '2000-02-29', '2000-03-01']
 */
export function datesBetween<W extends When>(start: W, end: When, options?: ZoneOptions): Day<W>[] {
  const given = checked(options);
  const epochDays = epochDaysBetween(start, end, given);
  if (epochDays) return epochDays as Day<W>[];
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

/** The day of the month that is its nth such weekday, and how many of them it has. */
function nthDay(
  { day, dayOfWeek, daysInMonth }: Pick<Temporal.PlainDate, 'day' | 'dayOfWeek' | 'daysInMonth'>,
  weekday: number,
  n: number,
): { readonly day: number; readonly count: number } {
  const first = 1 + ((weekday - dayOfWeek + day + 6) % 7);
  const count = Math.floor((daysInMonth - first) / 7) + 1;
  return { day: first + 7 * (n > 0 ? n - 1 : count + n), count };
}

function nthEpochWeekday(
  when: When,
  weekday: number,
  n: number,
  options: ZoneOptions,
): When | undefined {
  const epoch = epochTimeOf(when, options);
  if (!epoch) return undefined;
  const clock = clockOf(epoch);
  const wall = epoch.time + clock(epoch.time);
  const fields = new WallFields(wall);
  const { day, count } = nthDay(fields, weekday, n);
  if (Math.abs(n) > count) return undefined;
  return inKindOf(epoch, instantOn(clock, wall + (day - fields.day) * DAY_IN_MS), options);
}

/**
 * The nth Monday (1) to Sunday (7) in the month of `when`, at the same local time. A negative `n`
 * counts from the month's end, so -1 is the last.
 * @throws `invalid-date` if the month has no such day; `invalid-argument` for a weekday outside 1
 * to 7, an `n` that is zero or not whole, or a time alone; and the errors of a bad {@link When}.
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
  const found = nthEpochWeekday(when, weekday, n, given);
  if (found !== undefined) return found as Like<W>;
  const { value, back } = momentOf(when, given);
  const date = dateOf(value);
  const { day, count } = nthDay(date, weekday, n);
  if (Math.abs(n) > count) {
    fail(
      'invalid-date',
      `The month of ${date} has only ${count} of weekday ${weekday}; use ${n > 0 ? '-1 for the last' : '1 for the first'}`,
    );
  }
  const result = withinRange((): Value =>
    isDateAlone(value) ? date.with({ day }) : inZoneOf(value, wallOf(value).with({ day }), given),
  );
  return back(result) as Like<W>;
}

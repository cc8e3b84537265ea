/* `calendarDays`: days and more are counted between two dates, and hours and less between two times. */
import type { Temporal } from 'temporal-polyfill';
import { DAY } from '../../core/constants.js';
import { isDateUnit } from '../../core/unit-order.js';
import { DAY_IN_MS, type ZoneClock } from '../epoch/clocks.js';
import { clockOf } from '../epoch/epoch-time.js';
import { dateOf, isZoned, positionOf, type Value } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import type { ZoneOptions } from '../values/zone-options.js';
import { type CountedGap, countGap, type CountRules } from './distance.js';
import { type Times, timesOf, wallTimes } from './times.js';

/** Dates are compared as their midnights in UTC, where every day has 24 hours. */
const IN_UTC: ZoneOptions = { timeZone: 'UTC' };

/**
 * In milliseconds. Dates further apart have a whole day between their times, even where the two are
 * read at opposite offsets.
 */
const THREE_DAYS = 259_200_000;

/** The date that a clock shows at an instant, as its midnight in UTC. */
function midnightOn(clock: ZoneClock, time: number): number {
  return Math.floor((time + clock(time)) / DAY_IN_MS) * DAY_IN_MS;
}

function dateIn(value: Value, { timeZone }: ZoneOptions): Temporal.PlainDate {
  return dateOf(isZoned(value) && timeZone ? value.withTimeZone(timeZone) : value);
}

/**
 * The dates of `when` and `now`, which are the two `times`, in `timeZone` or else in the zone of
 * `when`. A date alone has no zone, so `now` then keeps its own.
 */
export function datesOf(when: When, now: When, times: Times, options: ZoneOptions): Times {
  const isDateAlone = times.isDateAlone();
  if (times.epoch) {
    const [first, second] = times.epoch;
    const clock = clockOf(first);
    const clockOfNow = isDateAlone ? (second.clock ?? clock) : clock;
    return timesOf(midnightOn(clock, first.time), midnightOn(clockOfNow, second.time), IN_UTC);
  }
  // `when` does not become a number here, since months are counted in its calendar.
  const date = isDateAlone ? when : dateIn(times.zoned()[0], options);
  const today = dateIn(isDateAlone ? valueOf(now, options) : times.zoned()[1], options);
  return timesOf(date, Number(positionOf(today) / 1_000_000n), IN_UTC);
}

/** The gap between two times, if it comes out in hours or less. */
function countInHours(times: Times, dates: Times, rules: CountRules): CountedGap | undefined {
  const [date, today] = wallTimes(dates);
  if (Math.abs(date - today) > THREE_DAYS) return undefined;
  const usual = countGap(times, rules);
  // From 00:10 to 23:50 stays 23 hours, since "1 day ago" would be another date.
  const isDayWithinDate = isDateUnit(usual.unit) && date === today;
  const gap = isDayWithinDate ? countGap(times, { ...rules, mode: 'trunc' }) : usual;
  return isDateUnit(gap.unit) ? undefined : gap;
}

/** On Tuesday at 09:00, Sunday 23:30 was 2 days ago, and Monday 15:00 was 18 hours ago. */
export function countInCalendarDays(times: Times, dates: Times, rules: CountRules): CountedGap {
  if (isDateUnit(rules.smallest)) return countGap(dates, rules);
  return countInHours(times, dates, rules) ?? countGap(dates, { ...rules, smallest: DAY });
}

/* Adds to epoch times, and measures between them, on a zone's calendar. */
import { type AmountOptions, keepOption } from '../values/add-span.js';
import type { Span } from '../values/amount.js';
import { DAY_IN_MS, instantOn, type ZoneClock } from './clocks.js';
import { clockOf, type EpochTime, isLaneRange } from './epoch-time.js';

function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  const moved = date.setUTCMonth(date.getUTCMonth() + months);
  // 31 February has run over into March, whose day 0 is the last of February.
  return date.getUTCDate() === day ? moved : date.setUTCDate(0);
}

/** The time that `move` gives. */
export function moveEpoch(
  epoch: EpochTime,
  span: Span,
  options: AmountOptions,
): number | undefined {
  const nanoseconds = span.time;
  if (nanoseconds && nanoseconds % 1_000_000n) return undefined;
  const length = nanoseconds ? Number(nanoseconds / 1_000_000n) : 0;
  const onClock = keepOption(options) === 'wall' ? length : 0;
  const years = Number(span.years);
  const months = Number(span.months);
  const days = Number(span.weeks ? span.weeks * 7n + span.days : span.days);
  if (years * months < 0) return undefined;
  let start: number | undefined = epoch.time;
  if (years || months || days || onClock) {
    const clock = clockOf(epoch);
    const wall = start + clock(start);
    const inMonth = years || months ? addMonths(wall, years * 12 + months) : wall;
    const onDay = inMonth + days * DAY_IN_MS;
    if (!isLaneRange(inMonth) || !isLaneRange(onDay) || !isLaneRange(onDay + onClock)) {
      return undefined;
    }
    start = instantOn(clock, onDay + onClock);
    if (start === undefined) return undefined;
  }
  const end = start + (length - onClock);
  return isLaneRange(end) ? end : undefined;
}

/** Whole years, months and days, and the milliseconds that are left. All have one sign. */
export interface CalendarGap {
  readonly years: number;
  readonly months: number;
  readonly days: number;
  readonly rest: number;
}

/** A month is whole once the day of the month is reached, so 31 January to 29 February is not. */
function wholeMonths(from: Date, to: Date, sign: number): number {
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  const months = years * 12 + to.getUTCMonth() - from.getUTCMonth();
  return (to.getUTCDate() - from.getUTCDate()) * sign < 0 ? months - sign : months;
}

/** What `calendarBetween` finds. */
export function epochGap(start: number, end: number, clock: ZoneClock): CalendarGap | undefined {
  const sign = Math.sign(end - start);
  const from = start + clock(start);
  const allDays = Math.trunc((end + clock(end) - from) / DAY_IN_MS);
  if (!allDays) return { years: 0, months: 0, days: 0, rest: end - start };
  const to = from + allDays * DAY_IN_MS;
  const lastWholeDay = instantOn(clock, to);
  if (lastWholeDay === undefined || allDays * sign < 0 || (end - lastWholeDay) * sign < 0) {
    return undefined;
  }
  const months = wholeMonths(new Date(from), new Date(to), sign);
  const days = (to - addMonths(from, months)) / DAY_IN_MS;
  return { years: Math.trunc(months / 12), months: months % 12, days, rest: end - lastWholeDay };
}

/* How far a time is from now, and how many of which unit that makes. */
import { DAY, YEAR } from '../../core/constants.js';
import { calendarBetween } from '../dates/arithmetic.js';
import { type CalendarGap, epochGap } from '../epoch/arithmetic.js';
import { millisecondsIn, type ZoneClock } from '../epoch/clocks.js';
import { clockOf } from '../epoch/epoch-time.js';
import type { Zoned } from '../values/temporal-types.js';
import type { Times } from './times.js';

/** The stretch from the earlier of two times to the later. */
interface Distance {
  readonly seconds: number;
  /** Counted forward, as an age is. Where days are not shown, a day is 24 hours. */
  readonly onCalendar: Omit<CalendarGap, 'rest'> | undefined;
}

/** So many of one unit. */
interface Units {
  readonly unit: number;
  readonly count: number;
}

function epochDistance(
  earlier: number,
  later: number,
  clock: ZoneClock | undefined,
): Distance | undefined {
  const onCalendar = clock && epochGap(earlier, later, clock);
  if (clock && !onCalendar) return undefined;
  return { seconds: Math.floor((later - earlier) / 1000), onCalendar };
}

function zonedDistance(earlier: Zoned, later: Zoned, showsDays: boolean): Distance {
  const seconds = Number((later.epochNanoseconds - earlier.epochNanoseconds) / 1_000_000_000n);
  return { seconds, onCalendar: showsDays ? calendarBetween(earlier, later) : undefined };
}

/** This very moment reads better as just past. */
export function distanceOf(
  times: Times,
  showsDays: boolean,
): { readonly isPast: boolean; readonly distance: Distance } {
  if (times.epoch) {
    const [at, now] = times.epoch;
    const clock = showsDays ? clockOf(at) : undefined;
    const distance = epochDistance(Math.min(at.time, now.time), Math.max(at.time, now.time), clock);
    if (distance) return { isPast: at.time <= now.time, distance };
  }
  const [at, now] = times.zoned();
  const isPast = at.epochNanoseconds <= now.epochNanoseconds;
  const [earlier, later] = isPast ? [at, now] : [now, at];
  return { isPast, distance: zonedDistance(earlier, later, showsDays) };
}

/** The largest unit of which a distance holds a whole one, or else `smallest`, and how many it holds. */
export function wholeUnits({ seconds, onCalendar: gap }: Distance, smallest: number): Units {
  const counts = gap ? [gap.years, gap.months, Math.floor(gap.days / 7), gap.days] : [];
  for (let unit = gap ? YEAR : DAY; ; unit++) {
    const count = counts[unit] ?? Math.floor(seconds / (millisecondsIn(unit) / 1000));
    if (count || unit === smallest) return { unit, count };
  }
}

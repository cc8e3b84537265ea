/* Measures the gap between two times in one unit. Both are in one zone and one calendar. */
import { abs } from '../../core/rounding.js';
import { DAY, fixed, HOUR, YEAR } from '../../core/units.js';
import { calendarBetween } from '../dates/arithmetic.js';
import { millisecondsIn } from '../plain/clocks.js';
import type { Zoned } from '../values/temporal-types.js';

/** So many whole units, without a sign. */
export interface WholeUnits {
  readonly unit: number;
  readonly count: number;
}

/** Years, months, weeks and days, counted forward from the earlier time, as an age is. */
function calendarCounts(earlier: Zoned, later: Zoned): number[] {
  const { years, months, days } = calendarBetween(earlier, later);
  return [years, months, Math.floor(days / 7), days];
}

function firstWhole(
  largest: number,
  smallest: number,
  countOf: (unit: number) => number,
): WholeUnits | undefined {
  for (let unit = largest < HOUR ? YEAR : DAY; ; unit++) {
    const count = countOf(unit);
    if (count || unit === smallest) return unit < largest ? undefined : { unit, count };
  }
}

/**
 * The largest unit of which the gap holds a whole one, or else `smallest`. Gives `undefined` if that
 * is above `largest`. Where days are not shown, a day is 24 hours.
 */
export function wholeUnits(
  at: Zoned,
  now: Zoned,
  largest: number,
  smallest: number,
): WholeUnits | undefined {
  const gap = at.epochNanoseconds - now.epochNanoseconds;
  const [earlier, later] = gap < 0n ? [at, now] : [now, at];
  const onCalendar = largest < HOUR ? calendarCounts(earlier, later) : [];
  return firstWhole(
    largest,
    smallest,
    (unit) => onCalendar[unit] ?? Number(abs(gap) / fixed(unit).nanoseconds),
  );
}

/** `wholeUnits` for a gap in milliseconds, where days are not shown. */
export function wholeClockUnits(
  gap: number,
  largest: number,
  smallest: number,
): WholeUnits | undefined {
  return firstWhole(largest, smallest, (unit) => Math.floor(Math.abs(gap) / millisecondsIn(unit)));
}

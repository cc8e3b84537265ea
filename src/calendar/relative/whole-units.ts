/* Measures the gap between two times in one unit. Both are in one zone and one calendar. */
import { abs } from '../../core/rounding.js';
import { DAY, fixed, HOUR, YEAR } from '../../core/units.js';
import { calendarBetween } from '../dates/arithmetic.js';
import { millisecondsIn } from '../plain/clocks.js';
import { type PlainGap, plainGap } from '../plain/plain-gap.js';
import { clockOf, type Plain } from '../plain/plain-time.js';
import type { Zoned } from '../values/temporal-types.js';

/** So many whole units, without a sign. */
export interface WholeUnits {
  readonly unit: number;
  readonly count: number;
}

function calendarCounts({ years, months, days }: Omit<PlainGap, 'rest'>): number[] {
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
 * is above `largest`. Where days are not shown, a day is 24 hours. Where they are, they count
 * forward from the earlier time, as an age does.
 */
export function wholeUnits(
  at: Zoned,
  now: Zoned,
  largest: number,
  smallest: number,
): WholeUnits | undefined {
  const gap = at.epochNanoseconds - now.epochNanoseconds;
  const [earlier, later] = gap < 0n ? [at, now] : [now, at];
  const onCalendar = largest < HOUR ? calendarCounts(calendarBetween(earlier, later)) : [];
  return firstWhole(
    largest,
    smallest,
    (unit) => onCalendar[unit] ?? Number(abs(gap) / fixed(unit).nanoseconds),
  );
}

/** `wholeUnits` for the fast lane, where `undefined` settles nothing. */
export function plainWholeUnits(
  at: Plain,
  now: number,
  largest: number,
  smallest: number,
): WholeUnits | undefined {
  const earlier = Math.min(at.time, now);
  const later = Math.max(at.time, now);
  let onCalendar: number[] = [];
  if (largest < HOUR) {
    const gap = plainGap(earlier, later, clockOf(at));
    if (!gap) return undefined;
    onCalendar = calendarCounts(gap);
  }
  return firstWhole(
    largest,
    smallest,
    (unit) => onCalendar[unit] ?? Math.floor((later - earlier) / millisecondsIn(unit)),
  );
}

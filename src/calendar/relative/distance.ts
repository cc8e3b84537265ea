/* How far a time is from now, and how many of which unit that makes. */
import { DAY, MONTH, WEEK, YEAR } from '../../core/constants.js';
import { type RoundingMode, roundsAway } from '../../core/rounding.js';
import { isDateUnit, isLarger } from '../../core/unit-order.js';
import { fixed } from '../../core/units.js';
import { calendarBetween } from '../dates/arithmetic.js';
import { type CalendarGap, epochGap, moveEpoch } from '../epoch/arithmetic.js';
import { millisecondsIn, type ZoneClock } from '../epoch/clocks.js';
import { clockOf, type EpochTime } from '../epoch/epoch-time.js';
import { move } from '../values/add-span.js';
import { elapsed, type Span } from '../values/amount.js';
import type { Zoned } from '../values/temporal-types.js';
import { isInPast, type Times } from './times.js';

/** So many of one unit. */
interface Units {
  readonly unit: number;
  readonly count: number;
}

/** So many of one unit, and the two times that they lie between. */
export interface CountedGap extends Units {
  readonly between: Times;
}

/** The units that may be shown, and how their count is rounded. */
export interface CountRules {
  readonly largest: number;
  readonly smallest: number;
  readonly mode: RoundingMode;
}

/** The stretch from the earlier of two times to the later. */
interface Distance {
  readonly seconds: number;
  /**
   * The years, months and days from the earlier time, as an age is counted. Absent where days are
   * not shown.
   */
  readonly onCalendar: Omit<CalendarGap, 'rest'> | undefined;
  nanoseconds(): bigint;
  /** The stretch from the same start that is so many units long. */
  resized(units: Units): Distance;
}

function spanOfUnits({ unit, count }: Units): Span {
  if (!isDateUnit(unit)) return elapsed(BigInt(count) * fixed(unit).nanoseconds);
  const countIf = (wanted: number): bigint => (unit === wanted ? BigInt(count) : 0n);
  return {
    years: countIf(YEAR),
    months: countIf(MONTH),
    weeks: countIf(WEEK),
    days: countIf(DAY),
    time: 0n,
  };
}

function zonedDistance(start: Zoned, end: Zoned, showsDays: boolean): Distance {
  const length = end.epochNanoseconds - start.epochNanoseconds;
  return {
    seconds: Number(length / 1_000_000_000n),
    onCalendar: showsDays ? calendarBetween(start, end) : undefined,
    nanoseconds: () => length,
    resized: (units) =>
      zonedDistance(start, move(start, spanOfUnits(units), {}) as Zoned, showsDays),
  };
}

/**
 * The fast lane's distance. `clock` is given only where days are shown. At a skipped or repeated local
 * time it gives way to `general`, which measures the same distance with Temporal.
 */
function epochDistance(
  start: EpochTime,
  end: number | undefined,
  clock: ZoneClock | undefined,
  general: () => Distance,
): Distance {
  if (end === undefined) return general();
  const onCalendar = clock && epochGap(start.time, end, clock);
  if (clock && !onCalendar) return general();
  return {
    seconds: Math.floor((end - start.time) / 1000),
    onCalendar,
    nanoseconds: () => BigInt(end - start.time) * 1_000_000n,
    resized: (units) =>
      epochDistance(start, moveEpoch(start, spanOfUnits(units), {}), clock, () =>
        general().resized(units),
      ),
  };
}

function distanceOf(times: Times, showsDays: boolean): Distance {
  function general(): Distance {
    const [at, now] = times.zoned();
    return isInPast(times) ? zonedDistance(at, now, showsDays) : zonedDistance(now, at, showsDays);
  }
  if (!times.epoch) return general();
  const [at, now] = times.epoch;
  const clock = showsDays ? clockOf(at) : undefined;
  const start = { ...at, time: Math.min(at.time, now.time), clock };
  return epochDistance(start, Math.max(at.time, now.time), clock, general);
}

/**
 * The largest unit of which a distance holds a whole one, and how many: 2 hours for 150 minutes. It
 * is never below `smallest`.
 */
function wholeUnits({ seconds, onCalendar: gap }: Distance, smallest: number): Units {
  const counts = gap ? [gap.years, gap.months, Math.floor(gap.days / 7), gap.days] : [];
  for (let unit = gap ? YEAR : DAY; ; unit++) {
    const count = counts[unit] ?? Math.floor(seconds / (millisecondsIn(unit) / 1000));
    if (count || unit === smallest) return { unit, count };
  }
}

const ONE_MONTH: Units = { unit: MONTH, count: 1 };
const ONE_YEAR: Units = { unit: YEAR, count: 1 };

/**
 * Rounds a distance's whole units by the real length of the next one. Where one more makes up a
 * larger unit, as seven days do a week, it gives that.
 */
function rounded(
  distance: Distance,
  whole: Units,
  { largest, mode }: CountRules,
  isNegative: boolean,
): Units {
  const { unit, count } = whole;
  const next = { unit, count: count + 1 };
  const longer = distance.resized(next);
  // Twelve months from 29 February end a day before the year is whole.
  const carried = unit === MONTH && next.count === 12 ? ONE_YEAR : wholeUnits(longer, unit);
  const above = isLarger(carried.unit, unit) ? carried : next;
  // After four weeks comes a month, if months are shown: 30 days are nearer to 31 than to 28.
  const end =
    unit === WEEK && above.unit === MONTH && !isLarger(MONTH, largest)
      ? distance.resized(ONE_MONTH)
      : longer;
  const over = distance.nanoseconds() - distance.resized(whole).nanoseconds();
  const missing = end.nanoseconds() - distance.nanoseconds();
  return roundsAway(mode, isNegative, count % 2 === 1, over, missing) ? above : whole;
}

/** How many of which unit lie between two times. A unit above `largest` calls for the date. */
export function countGap(times: Times, rules: CountRules): CountedGap {
  const distance = distanceOf(times, isDateUnit(rules.largest));
  const whole = wholeUnits(distance, rules.smallest);
  const isSettled = rules.mode === 'trunc' || isLarger(whole.unit, rules.largest);
  const { unit, count } = isSettled ? whole : rounded(distance, whole, rules, isInPast(times));
  return { unit, count, between: times };
}

import type { Temporal } from 'temporal-polyfill';
import { roundToStep } from '../../core/rounding.js';
import { Duration } from '../../duration.js';
import { type DurationInput, toNanoseconds } from '../../input.js';
import { type AmountOptions, move } from '../values/add-span.js';
import { type Amount, elapsed, type Span, spanOf, times } from '../values/amount.js';
import { guard } from '../values/temporal-errors.js';
import {
  dated,
  DAY_LENGTH,
  isDateAlone,
  isTimeAlone,
  isZoned,
  positionOf,
  type Value,
  wallOf,
  type Zoned,
} from '../values/temporal-types.js';
import {
  anchor,
  momentOf,
  type Moved,
  unanchor,
  valueBeside,
  valueOf,
  type When,
} from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

function shift<W extends When>(when: W, span: Span, options: AmountOptions): Moved<W> {
  const { value, coarse, back } = momentOf(when, options);
  const time = coarse ? roundToStep(span.time, 1_000_000n) : span.time;
  const staysDate = isDateAlone(value) && !(time % DAY_LENGTH);
  const result = move(staysDate ? value : anchor(value, options), { ...span, time }, options);
  return back(unanchor(value, result)) as Moved<W>;
}

/**
 * Adds elapsed time, in which a day is 24 hours. A date alone gains a time, unless the duration is
 * whole days; a time alone wraps. For a `Date` or a number, it is rounded to the millisecond.
 * @example
 * addElapsed('2019-03-09T03:00[America/Chicago]', '1d') // => '2019-03-10T04:00:00-05:00[America/Chicago]'
 */
export function addElapsed<W extends When>(
  when: W,
  duration: DurationInput,
  options?: ZoneOptions,
): Moved<W> {
  return shift(when, elapsed(toNanoseconds(duration)), { ...checked(options), keep: 'elapsed' });
}

/** `addElapsed`, backward. */
export function subtractElapsed<W extends When>(
  when: W,
  duration: DurationInput,
  options?: ZoneOptions,
): Moved<W> {
  return addElapsed(when, -toNanoseconds(duration), options);
}

/**
 * Adds years, months, weeks and days on the calendar, and then the rest as elapsed time. A day
 * that the new month lacks becomes its last.
 * @example
 * addCalendar('2024-01-31', '1 month') // => '2024-02-29'
 */
export function addCalendar<W extends When>(
  when: W,
  amount: Amount,
  options?: AmountOptions,
): Moved<W> {
  return shift(when, spanOf(amount), checked(options));
}

/** `addCalendar`, backward. It also goes largest unit first, so it does not always undo an addition. */
export function subtractCalendar<W extends When>(
  when: W,
  amount: Amount,
  options?: AmountOptions,
): Moved<W> {
  return shift(when, times(spanOf(amount), -1n), checked(options));
}

/**
 * The elapsed time that an amount covers, from a given start.
 * @example
 * lengthFrom('2016-02-01', 'P1M').toHours() // => 696
 */
export function lengthFrom(when: When, amount: Amount, options?: AmountOptions): Duration {
  const given = checked(options);
  const start = anchor(dated(valueOf(when, given)), given);
  return Duration.nanoseconds(positionOf(move(start, spanOf(amount), given)) - positionOf(start));
}

function ends(start: When, end: When, options: ZoneOptions | undefined): [Value, Value] {
  const given = checked(options);
  const first = valueOf(start, given);
  return [anchor(first, given), anchor(valueBeside(first, end, given), given)];
}

/**
 * The time that passes from `start` to `end`; negative if `end` is the earlier.
 * @example
 * elapsedBetween('T10:00', 'T11:30') // => '1h30m'
 */
export function elapsedBetween(start: When, end: When, options?: ZoneOptions): Duration {
  const [from, to] = ends(start, end, options);
  return Duration.nanoseconds(positionOf(to) - positionOf(from));
}

/**
 * Temporal's `until` from years down, in the zone of `start`. Adding it to `start` gives `end`.
 * @example
 * calendarBetween('2022-02-28', '2022-04-30') // => 'P2M2D'
 */
export function calendarBetween(start: When, end: When, options?: ZoneOptions): Temporal.Duration {
  const [from, to] = ends(start, end, options);
  return guard(
    'invalid-argument',
    'The dates cannot be subtracted; use one calendar for both',
    (): Temporal.Duration => {
      if (isTimeAlone(from)) return from.until(to as Temporal.PlainTime);
      if (!isZoned(from)) return wallOf(from).until(wallOf(to), { largestUnit: 'year' });
      const span = from.until(to as Zoned, { largestUnit: 'year' });
      // Within a day, Temporal measures a repeated time from its first showing, even from the second.
      return span.years || span.months || span.days ? span : from.until(to as Zoned);
    },
  );
}

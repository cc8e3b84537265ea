import { Temporal } from 'temporal-polyfill';
import { roundToStep } from '../../core/rounding.js';
import { Duration } from '../../duration.js';
import type { DurationInput } from '../../types/input.js';
import { type CalendarGap, epochGap, moveEpoch } from '../epoch/arithmetic.js';
import {
  anchoredEpochTimeOf,
  clockOf,
  type EpochTime,
  inKindOf,
  isZoneless,
} from '../epoch/epoch-time.js';
import { type AmountOptions, followsClock, move, moveWithClock } from '../values/add-span.js';
import {
  type Amount,
  elapsed,
  elapsedTimeOf,
  scaled,
  type Span,
  spanOf,
} from '../values/amount.js';
import { optionNames } from '../values/option-names.js';
import { guard } from '../values/temporal-errors.js';
import {
  type Dated,
  dated,
  dateOf,
  DAY_LENGTH,
  instantOf,
  isDateAlone,
  isFirstMoment,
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
  pairOf,
  unanchor,
  valueOf,
  type When,
} from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

const AMOUNT_OPTIONS = /* @__PURE__ */ optionNames<AmountOptions>({
  timeZone: true,
  disambiguation: true,
  keep: true,
});

/**
 * Like `move`, but with `keep: 'wall'` a negative amount never gives a later instant, nor a positive one
 * an earlier. A `Recurrence` uses `move` itself, since a stored series must keep its occurrences.
 */
function moveByAmount(start: Value, span: Span, options: AmountOptions): Value {
  return isZoned(start) && followsClock(options)
    ? moveWithClock(start, wallOf(start), span)
    : move(start, span, options);
}

function wholeDaysFrom(date: Dated, span: Span, options: AmountOptions): Zoned {
  if (followsClock(options)) return moveWithClock(instantOf(date, options), date, span);
  const time = options.keep === 'wall' ? 0n : span.time;
  const day = move(date, { ...span, time: span.time - time }, options);
  return instantOf(move(instantOf(day, options), elapsed(time), options), options);
}

/**
 * Moves a date alone by whole days. Where clocks go forward, 24 hours end at 01:00, so the result
 * has a time.
 */
function shiftWholeDays(date: Dated, span: Span, options: AmountOptions): Value {
  if (!options.timeZone) return move(date, span, options);
  const result = wholeDaysFrom(date, span, options);
  return isFirstMoment(result) ? dateOf(result) : wallOf(result);
}

function shiftEpoch(when: When, span: Span, options: AmountOptions): When | undefined {
  const epoch = anchoredEpochTimeOf(when, options);
  // A date alone may gain a time, from `'1h'` or from a change of clocks. `shift` decides that.
  if (!epoch || (epoch.kind === 'day' && (span.time || options.timeZone))) return undefined;
  return inKindOf(epoch, moveEpoch(epoch, span, options), options);
}

function shift<W extends When>(when: W, span: Span, options: AmountOptions): Moved<W> {
  const shifted = shiftEpoch(when, span, options);
  if (shifted !== undefined) return shifted as Moved<W>;
  const { value, coarse, back } = momentOf(when, options);
  const time = coarse ? roundToStep(span.time, 1_000_000n) : span.time;
  const rounded = { ...span, time };
  const result =
    isDateAlone(value) && time % DAY_LENGTH === 0n
      ? shiftWholeDays(value, rounded, options)
      : unanchor(value, moveByAmount(anchor(value, options), rounded, options));
  return back(result) as Moved<W>;
}

function shiftElapsed<W extends When>(
  when: W,
  time: bigint,
  options: ZoneOptions | undefined,
): Moved<W> {
  const { timeZone, disambiguation } = checked(options);
  return shift(when, elapsed(time), { timeZone, disambiguation });
}

/**
 * Adds elapsed time, in which a day is 24 hours. A date alone plus `'1h'` gains a time. Plus
 * `'24h'` it stays a date, unless clocks change in between in `timeZone`. A time alone wraps, so
 * 23:00 plus `'2h'` is 01:00. For a `Date` or a number, the duration is rounded to the millisecond.
 * @throws `calendar-unit` for months or years; `out-of-range` for a result over 100,000,000 days
 * from 1970; the errors of `Duration.from` for a bad duration, and the errors of a bad
 * {@link When}.
 * @see {@link addCalendar}, in which a day keeps the local time, and {@link subtractElapsed}.
 * @example
 * addElapsed('2019-03-09T03:00[America/Chicago]', '1d') // => '2019-03-10T04:00:00-05:00[America/Chicago]'
 */
export function addElapsed<W extends When>(
  when: W,
  duration: DurationInput,
  options?: ZoneOptions,
): Moved<W> {
  return shiftElapsed(when, elapsedTimeOf(duration, options), options);
}

/**
 * Subtracts elapsed time, in which a day is 24 hours. It is {@link addElapsed}, backward.
 * @throws `calendar-unit` for months or years; `out-of-range` for a result over 100,000,000 days
 * from 1970; the errors of `Duration.from` for a bad duration, and the errors of a bad
 * {@link When}.
 * @see {@link subtractCalendar}, in which a day keeps the local time.
 * @example
 * subtractElapsed('2025-03-01', '90m') // => '2025-02-28T22:30:00'
 */
export function subtractElapsed<W extends When>(
  when: W,
  duration: DurationInput,
  options?: ZoneOptions,
): Moved<W> {
  return shiftElapsed(when, -elapsedTimeOf(duration, options), options);
}

/**
 * Adds years, months, weeks and days on the calendar, largest unit first, and then the rest as
 * elapsed time. A day that the new month lacks becomes its last. A date alone gains a time, unless
 * the amount is whole days that end at a day's first moment. A time alone wraps at midnight.
 * @throws `invalid-argument` for months or years added to a time alone; `out-of-range` for a result
 * over 100,000,000 days from 1970; and the errors of a bad {@link When} or {@link Amount}.
 * @see {@link addElapsed}, in which a day is 24 hours, {@link subtractCalendar} and
 * {@link calendarBetween}.
 * @example
 * addCalendar('2024-01-31', '1 month') // => '2024-02-29'
 */
export function addCalendar<W extends When>(
  when: W,
  amount: Amount,
  options?: AmountOptions,
): Moved<W> {
  return shift(when, spanOf(amount, options), checked(options, AMOUNT_OPTIONS));
}

/**
 * {@link addCalendar}, backward, and also largest unit first. It does not always undo an addition:
 * 31 January 2025 plus a month is 28 February, and that less a month is 28 January.
 * @throws `invalid-argument` for months or years taken from a time alone; `out-of-range` for a
 * result over 100,000,000 days from 1970; and the errors of a bad {@link When} or {@link Amount}.
 * @see {@link subtractElapsed}, in which a day is 24 hours.
 * @example
 * subtractCalendar('2025-02-28', '1 month') // => '2025-01-28'
 */
export function subtractCalendar<W extends When>(
  when: W,
  amount: Amount,
  options?: AmountOptions,
): Moved<W> {
  return shift(when, scaled(spanOf(amount, options), -1n), checked(options, AMOUNT_OPTIONS));
}

/**
 * The elapsed time that an amount covers, from a given start. It is negative for a negative amount.
 * @throws `invalid-argument` for a time alone; `out-of-range` for an end over 100,000,000 days from
 * 1970; and the errors of a bad {@link When} or {@link Amount}.
 * @see {@link addCalendar} for the end itself, and {@link elapsedBetween}.
 * @example
 * lengthFrom('2016-02-01', 'P1M').toHours() // => 696
 */
export function lengthFrom(when: When, amount: Amount, options?: AmountOptions): Duration {
  const span = spanOf(amount, options);
  const given = checked(options, AMOUNT_OPTIONS);
  const epoch = anchoredEpochTimeOf(when, given);
  const end = epoch && moveEpoch(epoch, span, given);
  if (epoch && end !== undefined) return Duration.milliseconds(end - epoch.time);
  const start = anchor(dated(valueOf(when, given)), given);
  return Duration.nanoseconds(positionOf(moveByAmount(start, span, given)) - positionOf(start));
}

function epochEnds(start: When, end: When, given: ZoneOptions): [EpochTime, EpochTime] | undefined {
  const first = anchoredEpochTimeOf(start, given);
  const second = first && anchoredEpochTimeOf(end, given);
  if (!first || !second) return undefined;
  return given.timeZone || isZoneless(first) === isZoneless(second) ? [first, second] : undefined;
}

function toTemporalDuration({ years, months, days, rest }: CalendarGap): Temporal.Duration {
  const hours = Math.trunc(rest / 3_600_000);
  const minutes = Math.trunc(rest / 60_000) % 60;
  const seconds = Math.trunc(rest / 1000) % 60;
  return new Temporal.Duration(years, months, 0, days, hours, minutes, seconds, rest % 1000);
}

function ends(start: When, end: When, given: ZoneOptions): [Value, Value] {
  const [first, second] = pairOf(valueOf(start, given), end, given);
  return [anchor(first, given), anchor(second, given)];
}

/**
 * The time that passes from `start` to `end`; negative if `end` is the earlier. Two times alone are
 * on one day, so add `'24h'` to the result for a night shift.
 * @throws `invalid-argument` if only one value has a zone and there is no `timeZone`, or only one
 * is a time alone; and the errors of a bad {@link When}.
 * @see {@link calendarBetween} for years, months and days, and {@link addElapsed}.
 * @example
 * elapsedBetween('T10:00', 'T11:30') // => '1h30m'
 * elapsedBetween('22:00', '06:00').add('24h') // => '8h'
 */
export function elapsedBetween(start: When, end: When, options?: ZoneOptions): Duration {
  const given = checked(options);
  const epoch = epochEnds(start, end, given);
  if (epoch) return Duration.milliseconds(epoch[1].time - epoch[0].time);
  const [from, to] = ends(start, end, given);
  return Duration.nanoseconds(positionOf(to) - positionOf(from));
}

/**
 * The years, months, days and time from `start` to `end`, in the zone of `start`, as Temporal's
 * `until` counts them. It is negative if `end` is the earlier. Adding it to `start` gives `end`.
 * @throws `invalid-argument` if only one value has a zone and there is no `timeZone`, or only one
 * is a time alone; and the errors of a bad {@link When}.
 * @see {@link elapsedBetween} for a `Duration`, and {@link formatAmount} to put the result in
 * words.
 * @example
 * calendarBetween('2022-02-28', '2022-04-30') // => 'P2M2D'
 */
export function calendarBetween(start: When, end: When, options?: ZoneOptions): Temporal.Duration {
  const given = checked(options);
  const epoch = epochEnds(start, end, given);
  const gap = epoch && epochGap(epoch[0].time, epoch[1].time, clockOf(epoch[0]));
  if (gap) return toTemporalDuration(gap);
  const [from, to] = ends(start, end, given);
  return guard(
    'invalid-argument',
    'The dates cannot be subtracted; use one calendar for both',
    (): Temporal.Duration => {
      if (isTimeAlone(from)) return from.until(to as Temporal.PlainTime);
      if (!isZoned(from)) return wallOf(from).until(wallOf(to), { largestUnit: 'year' });
      const span = from.until(to as Zoned, { largestUnit: 'year' });
      // Where 02:30 comes twice, Temporal measures from the first even if `from` is the second.
      // Under a day, take the elapsed time.
      return span.years || span.months || span.days ? span : from.until(to as Zoned);
    },
  );
}

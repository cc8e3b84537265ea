import { amountOf, compare, multiply } from './core/arithmetic.js';
import {
  DAY,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  NANOSECOND,
  SECOND,
  WEEK,
} from './core/constants.js';
import { invalid } from './core/faults.js';
import { epochNanoseconds, type Instant, shiftDate } from './core/instants.js';
import type { Style } from './core/languages/english.js';
import type { Locales } from './core/languages/locale.js';
import { checkRange, MAX, MIN } from './core/range.js';
import { abs, modeOption, quotient, type RoundingMode, roundToStep } from './core/rounding.js';
import { fixed, type UnitName } from './core/units.js';
import { type ClockOptions, clockPlanOf, formatClock } from './format/clock.js';
import {
  component,
  type DurationParts,
  type PartsOptions,
  toParts,
  toPlainParts,
  type TotalOptions,
} from './format/components.js';
import { formatHuman, type HumanOptions } from './format/human.js';
import { formatISO, type ISOOptions, losslessISO } from './format/iso.js';
import { formatPattern, type PatternOptions } from './format/pattern.js';
import { formatRelative, type RelativeOptions } from './format/relative.js';
import type { FormatOptions } from './format/text-options.js';
import { formatText } from './format/text.js';
import { BRAND, isBranded, readInput } from './parse/input.js';
import { extreme, sum } from './parse/lists.js';
import { bound, clamp, nonZero, operand, type Step, stepLength } from './parse/operands.js';
import { type ParseOptions, settingsOf } from './parse/options.js';
import { type MultiplyOptions, productWith, share } from './parse/products.js';
import { type Parsed, safeParse, tryRead } from './parse/safe-parse.js';
import {
  humanPlansOf,
  isoPlanOf,
  localePlanOf,
  partsLayoutOf,
  patternOf,
  relativePlanOf,
  textPlanOf,
  totalIn,
  totalWith,
} from './plans.js';
import type { DurationInput } from './types/input.js';
import type { DurationLiteral } from './types/literal.js';

/**
 * What {@link Duration.safeParse} gives. Check `ok` to tell the two apart. Both have a token for
 * each term that was read. It survives `JSON.stringify`, with each token's nanoseconds as decimal
 * text.
 */
export type ParseResult = Parsed<Duration>;

/** It stands apart, since the engine inlines the constructor only while that is short. */
function refuseArgument(value: unknown): never {
  return invalid('The argument of new Duration', 'a bigint (use Duration.from)', value);
}

/**
 * An exact, signed length of time: a frozen count of nanoseconds, at most 2^63 seconds from zero. A
 * result beyond that throws `out-of-range`. A day is 24 hours, and a week 7 days.
 *
 * `<` and `>` compare milliseconds as doubles, and binary `+` joins text, as they do for a `Date`.
 * The methods are exact. Equal durations are separate objects, so key a `Map` by `nanoseconds`.
 * Static methods work unbound, as in `texts.map(Duration.from)`.
 * @example
 * Duration.from('1h30m').add('45m').toString('long') // => '2 hours, 15 minutes'
 */
export class Duration {
  /** The whole value. It is an ordinary property, so deep equality and `structuredClone` see it. */
  declare readonly nanoseconds: bigint;

  /** No time at all. */
  static readonly ZERO: Duration = new Duration(0n);
  /** The longest duration, 2^63 seconds. */
  static readonly MAX: Duration = new Duration(MAX);
  /** The most negative duration, -2^63 seconds. */
  static readonly MIN: Duration = new Duration(MIN);

  /**
   * Takes a `bigint` of nanoseconds and nothing else. For any other input, use
   * {@link Duration.from}.
   * @throws `invalid-argument` for anything but a `bigint`. `out-of-range` beyond 2^63 seconds.
   * @example
   * new Duration(1500n) // => '1us500ns'
   */
  constructor(nanoseconds: bigint) {
    if (typeof nanoseconds !== 'bigint') refuseArgument(nanoseconds);
    this.nanoseconds = checkRange(nanoseconds);
    Object.freeze(this);
  }

  /**
   * Reads text (units, ISO 8601 or a clock), milliseconds, bigint nanoseconds, fields or a
   * `Temporal.Duration`. Text is read whole or not at all. What is finer than a nanosecond is
   * rounded once, half away from zero.
   * @throws For bad text: `empty`, `syntax`, `missing-unit`, `ambiguous`, `unit-order` or
   * `too-long`, as {@link ErrorCode} explains. For text or fields: `unknown-unit`, or
   * `calendar-unit` for months or years with no `unitLengths`. `out-of-range` beyond `min`, `max`
   * or 2^63 seconds. `invalid-argument` for a bad option, or an input such as `null`, `NaN` or
   * `Infinity`.
   * @see {@link Duration.tryFrom} and {@link Duration.safeParse}, which do not throw for bad input,
   * {@link createParser}, and `parseMs` in `nanospan/ms`.
   * @example
   * Duration.from('2 weeks, 3 days and 45 minutes') // => '17d45m'
   * Duration.from(undefined, { ifEmpty: '30s' }) // => '30s'
   */
  static from(
    this: void,
    input: DurationInput | null | undefined,
    options?: ParseOptions | number,
  ): Duration {
    return new Duration(readInput(input, settingsOf(options)));
  }

  /**
   * Like `from`, but takes only a literal that the compiler has checked: an optional minus, then
   * decimal numbers with lower-case fixed units, largest first.
   * @throws What {@link Duration.from} throws, if bad text gets past the compiler.
   * @see {@link DurationLiteral}
   * @example
   * Duration.of('1 day 2 hours') // => '1d2h'
   */
  static of<S extends string>(this: void, literal: DurationLiteral<S>): Duration;
  static of<S extends string>(this: void, literal: DurationLiteral<S>, unit?: unknown): Duration {
    return new Duration(operand(literal, unit));
  }

  /**
   * Like `from`, but gives `undefined` for bad input. Bad text costs no stack trace.
   * @throws `invalid-argument` for a bad option.
   * @see {@link Duration.safeParse}, which says what is wrong, and `tryParseMs` in `nanospan/ms`.
   * @example
   * Duration.tryFrom('soon') // => undefined
   */
  static tryFrom(
    this: void,
    input: unknown,
    options?: ParseOptions | number,
  ): Duration | undefined {
    const nanoseconds = tryRead(input, settingsOf(options));
    return nanoseconds === undefined ? undefined : new Duration(nanoseconds);
  }

  /**
   * Like `from`, but gives a result with the terms that were read, and either the value or every
   * issue with its position. Its messages name no option and list no unit below a millisecond, so a
   * form can show them. Bad text costs no stack trace.
   * @throws `invalid-argument` for a bad option.
   * @see {@link Duration.tryFrom}
   * @example
   * Duration.safeParse('2h 5 mnutes').ok // => false
   */
  static safeParse(
    this: void,
    text: string | null | undefined,
    options?: ParseOptions | number,
  ): ParseResult {
    return safeParse(text, settingsOf(options), Duration);
  }

  /**
   * So many nanoseconds, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.nanoseconds(1500n) // => '1us500ns'
   */
  static nanoseconds(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(NANOSECOND)));
  }

  /**
   * So many microseconds, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.microseconds(1.5) // => '1us500ns'
   */
  static microseconds(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(MICROSECOND)));
  }

  /**
   * So many milliseconds, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.milliseconds(1500) // => '1s500ms'
   */
  static milliseconds(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(MILLISECOND)));
  }

  /**
   * So many seconds, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.seconds(90) // => '1m30s'
   */
  static seconds(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(SECOND)));
  }

  /**
   * So many minutes, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.minutes(-1.5) // => '-1m30s'
   */
  static minutes(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(MINUTE)));
  }

  /**
   * So many hours, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.hours(1.1) // => '1h6m'
   */
  static hours(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(HOUR)));
  }

  /**
   * So many days of 24 hours, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.days(1.5) // => '1d12h'
   */
  static days(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(DAY)));
  }

  /**
   * So many weeks of 7 days, rounded to the nanosecond.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   * @example
   * Duration.weeks(2) // => '14d'
   */
  static weeks(this: void, amount: number | bigint): Duration {
    return new Duration(amountOf(amount, fixed(WEEK)));
  }

  /**
   * The time from one instant to another; negative if `end` is the earlier.
   * @throws `invalid-date` for an invalid `Date`. `invalid-argument` for what is no instant, such
   * as text or `NaN`. `out-of-range` for a result beyond 2^63 seconds.
   * @see {@link Duration.since} and {@link Duration.until}, and `calendarBetween` in
   * `nanospan/calendar` for months and years.
   * @example
   * Duration.between(new Date(0), new Date(90_000)) // => '1m30s'
   */
  static between(this: void, start: Instant, end: Instant): Duration {
    return new Duration(epochNanoseconds(end) - epochNanoseconds(start));
  }

  /**
   * The time from an instant to `Date.now()`; negative if the instant is still to come.
   * @throws What {@link Duration.between} throws.
   * @see {@link Duration.until}, and `stopwatch` in `nanospan/timers` for a clock that never goes
   * back.
   * @example
   * Duration.since(Date.now() - 90_000).floor('m') // => '1m'
   */
  static since(this: void, instant: Instant): Duration {
    return Duration.between(instant, Date.now());
  }

  /**
   * The time from `Date.now()` to an instant; negative if the instant has passed.
   * @throws What {@link Duration.between} throws.
   * @see {@link Duration.since}
   * @example
   * Duration.until(new Date(Date.now() + 3_630_000)).floor('m') // => '1h'
   */
  static until(this: void, instant: Instant): Duration {
    return Duration.between(Date.now(), instant);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return (this === Duration && isBranded(value)) || Object[Symbol.hasInstance].call(this, value);
  }

  /**
   * Whether a value is a `Duration`. Like `instanceof`, it knows values from another build or
   * realm.
   */
  static isDuration(this: void, value: unknown): value is Duration {
    return isBranded(value);
  }

  /**
   * Adds up any iterable of durations. An empty one gives zero. Each is read with the options of
   * `from`, so `max` limits each input, and not the sum.
   * @throws What {@link Duration.from} throws, with the index of the bad input in the message.
   * `invalid-argument` if `inputs` is no list. `out-of-range` for a result beyond 2^63 seconds.
   * @example
   * Duration.sum(['1h', '20m', 500]) // => '1h20m500ms'
   * Duration.sum(['1:30', '', '0:45'], { clock: 'h:m', ifEmpty: 0 }) // => '2h15m'
   */
  static sum(
    this: void,
    inputs: Iterable<DurationInput | null | undefined>,
    options?: ParseOptions,
  ): Duration;
  /** As a callback it suits any caller, such as lodash's `mapValues`, whatever else that passes. */
  static sum(this: void, inputs: Iterable<DurationInput>): Duration;
  static sum(this: void, inputs: unknown, options?: unknown): Duration {
    return new Duration(sum(inputs, options));
  }

  /**
   * The least of one or more durations, by signed value. An input may be `Infinity` or `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` for no input, a
   * list that was not spread, or an infinite result.
   * @see {@link Duration.max} and {@link Duration.clamp}.
   */
  static min(this: void, ...inputs: DurationInput[]): Duration {
    return new Duration(extreme(inputs, -1));
  }

  /**
   * The greatest of one or more durations, by signed value. An input may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` for no input, a
   * list that was not spread, or an infinite result.
   * @see {@link Duration.min} and {@link Duration.clamp}.
   */
  static max(this: void, ...inputs: DurationInput[]): Duration {
    return new Duration(extreme(inputs, 1));
  }

  /**
   * Orders two durations by signed value, as `sort` expects. Either may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   * @example
   * ['1h', '5s', '2m'].sort(Duration.compare) // => ['5s', '2m', '1h']
   */
  static compare(this: void, a: DurationInput, b: DurationInput): -1 | 0 | 1;
  static compare(this: void, a: DurationInput, b: DurationInput, unit?: unknown): -1 | 0 | 1 {
    return compare(bound(a), bound(b, unit));
  }

  /** -1 below zero, 0 at zero, and 1 above it. */
  get sign(): -1 | 0 | 1 {
    return compare(this.nanoseconds, 0n);
  }

  /**
   * The exact sum. A bare `number` is milliseconds. A unit after a number, as in moment's
   * `add(5, 'minutes')`, is refused: write `{ minutes: 5 }`.
   * @throws What {@link Duration.from} throws for bad input. `out-of-range` for a result beyond
   * 2^63 seconds.
   * @see {@link Duration.subtract}, {@link Duration.sum}, and {@link Duration.addTo} to move a
   * date.
   * @example
   * Duration.hours(5).add('45m') // => '5h45m'
   */
  add(other: DurationInput): Duration;
  // Here and below, the hidden `unit` is there only to be refused. Without it, moment's habit
  // `add(5, 'minutes')` would add 5 ms in silence when it is called from JavaScript.
  add(other: DurationInput, unit?: unknown): Duration {
    return new Duration(this.nanoseconds + operand(other, unit));
  }

  /**
   * Adds nanoseconds. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addNanoseconds(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(NANOSECOND)));
  }

  /**
   * Adds microseconds. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addMicroseconds(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(MICROSECOND)));
  }

  /**
   * Adds milliseconds. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addMilliseconds(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(MILLISECOND)));
  }

  /**
   * Adds seconds. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addSeconds(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(SECOND)));
  }

  /**
   * Adds minutes. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addMinutes(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(MINUTE)));
  }

  /**
   * Adds hours. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addHours(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(HOUR)));
  }

  /**
   * Adds days of 24 hours. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addDays(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(DAY)));
  }

  /**
   * Adds weeks of 7 days. The amount may be negative or a fraction.
   * @throws `invalid-argument` unless the amount is a finite number or a `bigint`. `out-of-range`
   * for a result beyond 2^63 seconds.
   */
  addWeeks(amount: number | bigint): Duration {
    return new Duration(this.nanoseconds + amountOf(amount, fixed(WEEK)));
  }

  /**
   * The exact difference, which may be negative.
   * @throws What {@link Duration.from} throws for bad input. `out-of-range` for a result beyond
   * 2^63 seconds.
   * @see {@link Duration.saturatingSubtract}, which stops at zero.
   * @example
   * Duration.minutes(30).subtract('2h') // => '-1h30m'
   */
  subtract(other: DurationInput): Duration;
  subtract(other: DurationInput, unit?: unknown): Duration {
    return new Duration(this.nanoseconds - operand(other, unit));
  }

  /**
   * The difference, or zero where it would be negative.
   * @throws What {@link Duration.from} throws for bad input. `out-of-range` for a result beyond
   * 2^63 seconds.
   * @see {@link Duration.subtract}
   * @example
   * Duration.minutes(30).saturatingSubtract('2h') // => '0s'
   */
  saturatingSubtract(other: DurationInput): Duration;
  saturatingSubtract(other: DurationInput, unit?: unknown): Duration {
    const difference = this.nanoseconds - operand(other, unit);
    return new Duration(difference < 0n ? 0n : difference);
  }

  /**
   * Multiplies exactly: the factor 1.1 is eleven tenths, not the double nearest to it. The result
   * is rounded to the nanosecond, half away from zero by default. With `max`, the result is capped
   * and the factor may be `Infinity`, so a back-off never overflows.
   * @throws `invalid-argument` for a bad mode or option, a factor that is no number, or an infinite
   * result. `out-of-range` for a result beyond 2^63 seconds.
   * @see {@link Duration.divide}
   * @example
   * Duration.hours(1).multiply(1.1) // => '1h6m'
   * Duration.from('250ms').multiply(2 ** 2000, { max: '30s' }) // => '30s'
   */
  multiply(factor: number | bigint, modeOrOptions?: RoundingMode | MultiplyOptions): Duration {
    return new Duration(
      modeOrOptions === undefined
        ? multiply(this.nanoseconds, 'factor', factor)
        : productWith(this.nanoseconds, factor, modeOrOptions),
    );
  }

  /**
   * Divides by a number. The result is rounded to the nanosecond, half away from zero by default.
   * @throws `invalid-argument` for a bad mode, or a divisor that is zero or no finite number.
   * `out-of-range` for a result beyond 2^63 seconds.
   * @see {@link Duration.ratio} to divide by a duration.
   * @example
   * Duration.seconds(1).divide(3, 'ceil') // => '333ms333us334ns'
   */
  divide(divisor: number | bigint, mode?: RoundingMode): Duration {
    return new Duration(share(this.nanoseconds, divisor, mode));
  }

  /**
   * How many times a non-zero duration goes into this one, as the nearest double.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` for zero.
   * @see {@link Duration.divide} and {@link Duration.remainder}.
   * @example
   * Duration.minutes(45).ratio('1h') // => 0.75
   */
  ratio(other: DurationInput): number;
  ratio(other: DurationInput, unit?: unknown): number {
    return quotient(this.nanoseconds, nonZero(other, unit));
  }

  /**
   * What is left after taking out a non-zero duration as often as it fits. Keeps this sign, as `%`
   * does.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` for zero.
   * @see {@link Duration.ratio}
   * @example
   * Duration.minutes(-100).remainder('1h') // => '-40m'
   */
  remainder(other: DurationInput): Duration;
  remainder(other: DurationInput, unit?: unknown): Duration {
    return new Duration(this.nanoseconds % nonZero(other, unit));
  }

  /** The same length with the other sign. Never overflows, as the range is symmetric. */
  negate(): Duration {
    return new Duration(-this.nanoseconds);
  }

  /** The length without its sign. */
  abs(): Duration {
    return new Duration(abs(this.nanoseconds));
  }

  /**
   * The nearest value within inclusive bounds. For no bound on one side, pass `-Infinity` or
   * `Infinity`.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` if `min` is above
   * `max`, or the result would be infinite.
   * @see {@link Duration.isBetween}
   * @example
   * Duration.seconds(90).clamp('1s', '1m') // => '1m'
   */
  clamp(min: DurationInput, max: DurationInput): Duration;
  clamp(min: DurationInput, max: DurationInput, unit?: unknown): Duration {
    return new Duration(clamp(this.nanoseconds, min, max, unit));
  }

  /**
   * Rounds to a multiple of a unit or of a positive duration, half away from zero by default.
   * @throws `invalid-argument` for a bad mode, or a step of zero or less. `unknown-unit` for a word
   * that is no unit, and `calendar-unit` for months or years. For any other bad step, what
   * {@link Duration.from} throws. `out-of-range` for a result beyond 2^63 seconds.
   * @see {@link Duration.ceil}, {@link Duration.floor} and {@link Duration.trunc}.
   * @example
   * Duration.from('2h30m').round('h', 'halfEven') // => '2h'
   */
  round(step: Step, mode?: RoundingMode): Duration {
    return new Duration(roundToStep(this.nanoseconds, stepLength(step), modeOption(mode)));
  }

  /**
   * Rounds toward positive infinity, to a multiple of a unit or of a positive duration.
   * @throws What {@link Duration.round} throws.
   * @example
   * Duration.from('2h1m').ceil('15m') // => '2h15m'
   */
  ceil(step: Step): Duration;
  ceil(step: Step, unit?: unknown): Duration {
    return new Duration(roundToStep(this.nanoseconds, stepLength(step, unit), 'ceil'));
  }

  /**
   * Rounds toward negative infinity, to a multiple of a unit or of a positive duration.
   * @throws What {@link Duration.round} throws.
   * @example
   * Duration.from('-61s').floor('m') // => '-2m'
   */
  floor(step: Step): Duration;
  floor(step: Step, unit?: unknown): Duration {
    return new Duration(roundToStep(this.nanoseconds, stepLength(step, unit), 'floor'));
  }

  /**
   * Rounds toward zero, to a multiple of a unit or of a positive duration.
   * @throws What {@link Duration.round} throws.
   * @example
   * Duration.from('-61s').trunc('m') // => '-1m'
   */
  trunc(step: Step): Duration;
  trunc(step: Step, unit?: unknown): Duration {
    return new Duration(roundToStep(this.nanoseconds, stepLength(step, unit), 'trunc'));
  }

  /**
   * Whether the lengths are the same, however they were written. `other` may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   * @example
   * Duration.from('PT1H').equals('60m') // => true
   */
  equals(other: DurationInput): boolean;
  equals(other: DurationInput, unit?: unknown): boolean {
    return this.nanoseconds === bound(other, unit);
  }

  /**
   * `this < other`, exact to the nanosecond and by signed value. `other` may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   */
  isLessThan(other: DurationInput): boolean;
  isLessThan(other: DurationInput, unit?: unknown): boolean {
    return this.nanoseconds < bound(other, unit);
  }

  /**
   * `this <= other`, exact to the nanosecond and by signed value. `other` may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   */
  isLessThanOrEqual(other: DurationInput): boolean;
  isLessThanOrEqual(other: DurationInput, unit?: unknown): boolean {
    return this.nanoseconds <= bound(other, unit);
  }

  /**
   * `this > other`, exact to the nanosecond and by signed value. `other` may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   */
  isGreaterThan(other: DurationInput): boolean;
  isGreaterThan(other: DurationInput, unit?: unknown): boolean {
    return this.nanoseconds > bound(other, unit);
  }

  /**
   * `this >= other`, exact to the nanosecond and by signed value. `other` may be `Infinity` or
   * `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   */
  isGreaterThanOrEqual(other: DurationInput): boolean;
  isGreaterThanOrEqual(other: DurationInput, unit?: unknown): boolean {
    return this.nanoseconds >= bound(other, unit);
  }

  /**
   * Whether it lies from `min` to `max`, both included. False if `min` is above `max`. Either may
   * be `Infinity` or `-Infinity`.
   * @throws What {@link Duration.from} throws for bad input.
   * @see {@link Duration.clamp}
   * @example
   * Duration.hours(2).isBetween('2h', '3h') // => true
   */
  isBetween(min: DurationInput, max: DurationInput): boolean;
  isBetween(min: DurationInput, max: DurationInput, unit?: unknown): boolean {
    const aboveMin = this.isGreaterThanOrEqual(min);
    return this.nanoseconds <= bound(max, unit) && aboveMin;
  }

  /** Whether it is exactly zero. There is no negative zero. */
  isZero(): boolean {
    return this.nanoseconds === 0n;
  }

  /** Whether it is below zero. */
  isNegative(): boolean {
    return this.nanoseconds < 0n;
  }

  /** Whether it is above zero. Zero is not positive. */
  isPositive(): boolean {
    return this.nanoseconds > 0n;
  }

  /**
   * The whole length in one unit, as the nearest double, or with a rounding mode as a whole number.
   * Months and years need `unitLengths`.
   * @throws `unknown-unit` for a word that is no unit. `calendar-unit` for months or years with no
   * `unitLengths`. `invalid-argument` for a bad mode or option.
   * @see {@link Duration.toParts} for several units.
   * @example
   * Duration.days(45).total('months', { unitLengths: 'common' }) // => 1.5
   * Duration.minutes(90).total('h', 'ceil') // => 2
   */
  total(unit: UnitName, modeOrOptions?: RoundingMode | TotalOptions): number {
    return totalWith(this.nanoseconds, unit, modeOrOptions);
  }

  /**
   * The whole length in nanoseconds, as an exact `bigint`.
   * @see {@link Duration.getNanoseconds} for one component.
   */
  toNanoseconds(): bigint {
    return this.nanoseconds;
  }

  /**
   * The whole length in microseconds: the nearest double, or with a rounding mode a whole number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getMicroseconds} for one component, and {@link Duration.total}.
   */
  toMicroseconds(modeOrOptions?: RoundingMode | TotalOptions): number;
  // Here and below, the signature with no argument lets a bound method be any caller's callback.
  toMicroseconds(): number;
  toMicroseconds(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, MICROSECOND, modeOrOptions);
  }

  /**
   * The whole length in milliseconds: the nearest double, or with a rounding mode a whole number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getMilliseconds} for one component, and {@link Duration.total}.
   */
  toMilliseconds(modeOrOptions?: RoundingMode | TotalOptions): number;
  toMilliseconds(): number;
  toMilliseconds(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, MILLISECOND, modeOrOptions);
  }

  /**
   * The whole length in seconds: the nearest double, or with a rounding mode a whole number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getSeconds} for one component, and {@link Duration.total}.
   */
  toSeconds(modeOrOptions?: RoundingMode | TotalOptions): number;
  toSeconds(): number;
  toSeconds(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, SECOND, modeOrOptions);
  }

  /**
   * The whole length in minutes: the nearest double, or with a rounding mode a whole number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getMinutes} for one component, and {@link Duration.total}.
   */
  toMinutes(modeOrOptions?: RoundingMode | TotalOptions): number;
  toMinutes(): number;
  toMinutes(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, MINUTE, modeOrOptions);
  }

  /**
   * The whole length in hours: the nearest double, or with a rounding mode a whole number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getHours} for one component, and {@link Duration.total}.
   * @example
   * Duration.from('90m').toHours() // => 1.5
   * Duration.from('90m').toHours('ceil') // => 2
   */
  toHours(modeOrOptions?: RoundingMode | TotalOptions): number;
  toHours(): number;
  toHours(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, HOUR, modeOrOptions);
  }

  /**
   * The whole length in days of 24 hours: the nearest double, or with a rounding mode a whole
   * number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getDays} for one component, and {@link Duration.total}.
   * @example
   * Duration.days(9).toDays() // => 9
   */
  toDays(modeOrOptions?: RoundingMode | TotalOptions): number;
  toDays(): number;
  toDays(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, DAY, modeOrOptions);
  }

  /**
   * The whole length in weeks of 7 days: the nearest double, or with a rounding mode a whole
   * number.
   * @throws `invalid-argument` for a bad mode or option.
   * @see {@link Duration.getWeeks} for one component, and {@link Duration.total}.
   */
  toWeeks(modeOrOptions?: RoundingMode | TotalOptions): number;
  toWeeks(): number;
  toWeeks(modeOrOptions?: unknown): number {
    return totalIn(this.nanoseconds, WEEK, modeOrOptions);
  }

  /**
   * One component, not the total: the whole nanoseconds left after microseconds are taken out, from
   * -999 to 999. For 1,500 nanoseconds it is 500.
   * @see {@link Duration.toNanoseconds} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.nanoseconds(1500).getNanoseconds() // => 500
   */
  getNanoseconds(): number {
    return component(this.nanoseconds, NANOSECOND);
  }

  /**
   * One component, not the total: the whole microseconds left after milliseconds are taken out,
   * from -999 to 999. For 1,500 microseconds it is 500.
   * @see {@link Duration.toMicroseconds} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.microseconds(1500).getMicroseconds() // => 500
   */
  getMicroseconds(): number {
    return component(this.nanoseconds, MICROSECOND);
  }

  /**
   * One component, not the total: the whole milliseconds left after seconds are taken out, from
   * -999 to 999. For 1,500 milliseconds it is 500.
   * @see {@link Duration.toMilliseconds} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.milliseconds(1500).getMilliseconds() // => 500
   */
  getMilliseconds(): number {
    return component(this.nanoseconds, MILLISECOND);
  }

  /**
   * One component, not the total: the whole seconds left after minutes are taken out, from -59 to
   * 59. For 90 seconds it is 30.
   * @see {@link Duration.toSeconds} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.seconds(90).getSeconds() // => 30
   */
  getSeconds(): number {
    return component(this.nanoseconds, SECOND);
  }

  /**
   * One component, not the total: the whole minutes left after hours are taken out, from -59 to 59.
   * For 90 minutes it is 30.
   * @see {@link Duration.toMinutes} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.minutes(90).getMinutes() // => 30
   */
  getMinutes(): number {
    return component(this.nanoseconds, MINUTE);
  }

  /**
   * One component, not the total: the whole hours left after days are taken out, from -23 to 23.
   * For 26 hours it is 2.
   * @see {@link Duration.toHours} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.hours(26).getHours() // => 2
   */
  getHours(): number {
    return component(this.nanoseconds, HOUR);
  }

  /**
   * One component, not the total: the whole days left after weeks are taken out, from -6 to 6. For
   * 9 days it is 2.
   * @see {@link Duration.toDays} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.days(9).getDays() // => 2
   */
  getDays(): number {
    return component(this.nanoseconds, DAY);
  }

  /**
   * One component, not the total: the whole weeks, with the value's sign. For 13 days it is 1.
   * @see {@link Duration.toWeeks} for the total, and {@link Duration.toParts}.
   * @example
   * Duration.days(13).getWeeks() // => 1
   */
  getWeeks(): number {
    return component(this.nanoseconds, WEEK);
  }

  /**
   * Signed whole fields, from days down by default. So nine days are `days: 9`, where `getDays()`
   * is 2.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`. `inexact` for a field that a `number` cannot hold.
   * @see {@link Duration.total} for one unit.
   * @example
   * Duration.from('10d5h').toParts({ largestUnit: 'hour' }).hours // => 245
   */
  toParts(options?: PartsOptions): DurationParts {
    return options === undefined
      ? toPlainParts(this.nanoseconds)
      : toParts(this.nanoseconds, partsLayoutOf(options));
  }

  /**
   * A new `Date` this much later, in elapsed time rounded to the millisecond.
   * @throws `invalid-date` for an invalid `Date`. `invalid-argument` for what is no instant, such
   * as text or `NaN`. `out-of-range` for a result that a `Date` cannot hold.
   * @see {@link Duration.subtractFrom}, and `addCalendar` in `nanospan/calendar` for calendar days
   * and months.
   * @example
   * Duration.hours(1).addTo(new Date(0)) // => '1970-01-01T01:00:00.000Z'
   */
  addTo(instant: Instant): Date {
    return shiftDate(instant, this.nanoseconds);
  }

  /**
   * A new `Date` this much earlier, in elapsed time rounded to the millisecond.
   * @throws `invalid-date` for an invalid `Date`. `invalid-argument` for what is no instant, such
   * as text or `NaN`. `out-of-range` for a result that a `Date` cannot hold.
   * @see {@link Duration.addTo}, and `subtractCalendar` in `nanospan/calendar` for calendar days
   * and months.
   */
  subtractFrom(instant: Instant): Date {
    return shiftDate(instant, -this.nanoseconds);
  }

  /**
   * Writes the value in a style, or as the options say. By default it loses nothing, is the same on
   * every host, and reads back through `from`. Months and years read back with the same
   * `unitLengths`; your own wording may not read back.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`.
   * @see {@link Duration.toHuman}, which rounds, {@link createFormatter}, and `formatMs` in
   * `nanospan/ms`.
   * @example
   * Duration.from('26h30m').toString('short') // => '1 day, 2 hr, 30 min'
   * Duration.from('1d5m30s').toString({ maxUnits: 2 }) // => '1d5m'
   */
  toString(styleOrOptions?: Style | FormatOptions): string {
    return formatText(this.nanoseconds, textPlanOf(styleOrOptions));
  }

  /**
   * `toString` with defaults for people: long, rounded to the nearest, in two adjacent units. Under
   * a minute it shows three significant digits, so 1,236 ms is `1.24 seconds`. An option about
   * units or digits turns that off: with `maxUnits: 2`, it is `1 second, 236 milliseconds`.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`.
   * @see {@link Duration.toString}, which loses nothing, and `humanMs` in `nanospan/ms`.
   * @example
   * Duration.from('1h55m40s').toHuman() // => '1 hour, 56 minutes'
   * Duration.from(1236.5).toHuman() // => '1.24 seconds'
   */
  toHuman(styleOrOptions?: Style | HumanOptions): string {
    return formatHuman(this.nanoseconds, humanPlansOf(styleOrOptions));
  }

  /**
   * `toString` in a language. By default that is the host's, and the style is long.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`.
   * @see {@link Duration.toHuman}, which takes a `locale` and rounds.
   * @example
   * Duration.from('26h30m').toLocaleString('de') // => '1 Tag, 2 Stunden und 30 Minuten'
   */
  toLocaleString(locales?: Locales, options?: FormatOptions): string {
    return formatText(this.nanoseconds, localePlanOf(options, locales));
  }

  /**
   * Lossless ISO 8601, from hours down unless `largestUnit` says otherwise. Temporal's own methods
   * throw a `TypeError` for a `Duration`, so pass them this text.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`.
   * @see {@link Duration.toJSON}, and `formatISOFields` in `nanospan/iso` to keep fields as they
   * are.
   * @example
   * Duration.from('26h30m').toISO() // => 'PT26H30M'
   */
  toISO(options?: ISOOptions): string {
    return options === undefined
      ? losslessISO(this.nanoseconds)
      : formatISO(this.nanoseconds, isoPlanOf(options));
  }

  /**
   * Hours, minutes and seconds with colons. It stops at hours, so two days are `48:00:00`.
   * @throws `invalid-argument` for a bad option.
   * @see {@link Duration.toPattern}, and `clockMs` in `nanospan/ms` for the clock of a player.
   * @example
   * Duration.from('-40h0.25s').toClock() // => '-40:00:00.25'
   */
  toClock(options?: ClockOptions): string {
    return formatClock(this.nanoseconds, clockPlanOf(options));
  }

  /**
   * Writes the value in a fixed shape.
   *
   * - `w d h m s` are fields. Repeat a letter to pad it with zeros. Each `S` is a decimal of a
   *   second.
   * - The largest field takes the overflow, so `'m:ss'` writes two hours as `120:00`.
   * - Words go in brackets. But a leading `[h]:`, `[m]:` or `[s].` is that field, as in a
   *   spreadsheet.
   * - A minus goes before the first field.
   * @throws `invalid-argument` for a bad pattern or option. That includes habits from other pattern
   * languages that would give wrong digits: words in quotes, `ss.000`, `ss.sss`, `ss.ms` and
   * `mm:SS`. `too-long` for a pattern over 1,000 characters.
   * @see {@link Duration.toClock}, and `patternMs` in `nanospan/ms`.
   * @example
   * Duration.from('50h3m4.56s').toPattern('d[d] hh:mm:ss.SSS') // => '2d 02:03:04.560'
   * Duration.from('26h10m').toPattern('[h]:mm') // => '26:10'
   */
  toPattern(pattern: string, options?: PatternOptions): string {
    return formatPattern(this.nanoseconds, patternOf(options, pattern));
  }

  /**
   * Time from now, by default in one unit and truncated. Negative values are in the past. With
   * several units, a language that says "ago" or "in" as a word says it once, as German does `vor`.
   * Where it is an ending of the unit, as "in" is in Tamil, each term keeps it.
   * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years
   * with no `unitLengths`. `inexact` for a count that a `number` cannot hold.
   * @see `relativeMs` in `nanospan/ms`, which rounds to the nearest and goes up to years, and
   * `timeAgo` in `nanospan/calendar`, which takes a date.
   * @example
   * Duration.from('-2h40m').toRelative() // => '2 hours ago'
   * Duration.from('-2d3h').toRelative({ locale: 'de', maxUnits: 2 }) // => 'vor 2 Tagen, 3 Stunden'
   */
  toRelative(options?: RelativeOptions): string {
    return formatRelative(this.nanoseconds, relativePlanOf(options));
  }

  /**
   * Lossless ISO 8601, which `from` reads back.
   * @see {@link Duration.toISO}
   * @example
   * JSON.stringify({ ttl: Duration.hours(26) }) // => '{"ttl":"PT26H"}'
   */
  toJSON(): string {
    return this.toISO();
  }

  /**
   * The hook that node-postgres calls on a parameter. The server reads this form alike under every
   * `IntervalStyle`, and rounds it to the microsecond.
   * @see `postgres` in `nanospan/dialects`, which reads what the server writes.
   * @example
   * Duration.from('-26h30m').toPostgres() // => '-26:30:00'
   */
  toPostgres(): string {
    return this.toClock();
  }

  /**
   * As with `Date`, a numeric context gives milliseconds and any other gives text. So
   * `timestamp + duration` joins text: write `timestamp + duration.toMilliseconds()`.
   * @example
   * +Duration.seconds(2) // => 2000
   */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.toMilliseconds() : this.toString();
  }
}

Object.defineProperties(Duration.prototype, {
  [BRAND]: { value: true },
  [Symbol.for('nodejs.util.inspect.custom')]: {
    value(this: Duration): string {
      return `Duration(${this})`;
    },
  },
});

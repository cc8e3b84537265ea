import type { Unit, UnitName } from '../core/units.js';

/**
 * Amounts by {@link UnitName}, such as `{ hours: 2, m: 30 }`. They are added up, each with its own
 * sign. `{}` has no fields, so it is zero.
 */
export type DurationFields = { readonly [Name in UnitName]?: number | bigint | undefined } & {
  /** Negates the whole. */
  readonly negative?: boolean | undefined;
};

/** A `Temporal.Duration`, native or from any polyfill. */
export type TemporalDuration = { readonly [Name in `${Unit}s`]: number } & {
  readonly blank: boolean;
};

/**
 * Whatever stands for a duration: a `Duration`, text, a `number` of milliseconds, a `bigint` of
 * nanoseconds, an object of fields, a `Temporal.Duration` or an interval from node-postgres.
 *
 * A `number` is read as the decimal that it prints as, so `0.1` is exactly a tenth. For another
 * library's duration, pass its milliseconds. `Infinity` and `-Infinity` are taken only where a
 * duration is compared, is a limit or is waited for.
 * @example
 * Duration.from(2500) // => '2s500ms'
 * Duration.from(2500n) // => '2us500ns'
 * Duration.from({ days: 1, h: 2, negative: true }) // => '-1d2h'
 */
export type DurationInput = string | number | bigint | DurationFields | TemporalDuration;

/**
 * How long years, months, weeks and days are.
 *
 * - `'julian'`: a year of 365.25 days, and a month of 30.4375
 * - `'common'`: a year of 365 days, and a month of 30
 * - `'work'`: a day of 8 hours, and a week of 40
 * - An object with any of `year`, `month`, `week` and `day`
 *
 * In an object, a week that is left out is 7 of the given days: with `{ day: '8h' }` it is 56
 * hours. Months and years that are left out stay refused. Inside the object `1d` is always 24
 * hours, so write `{ day: '8h', week: '40h' }`. `{ day: '8h', week: '5d' }` and `{ day: 8 }` are
 * `invalid-argument`.
 * @example
 * Duration.from('18 months', { unitLengths: 'common' }).toDays() // => 540
 * Duration.from('1w 2d', { unitLengths: 'work' }).toHours() // => 56
 */
export type UnitLengths =
  | 'julian'
  | 'common'
  | 'work'
  | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: DurationInput | undefined };

/** The option that allows months and years, or working days. */
export interface LengthOptions {
  /**
   * Allows months and years, or working days. By default a day is 24 hours, a week is 7 days, and
   * months and years are `calendar-unit`.
   */
  readonly unitLengths?: UnitLengths | undefined;
}

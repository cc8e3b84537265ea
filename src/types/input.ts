import type { Unit, UnitName } from '../core/units.js';

/** Amounts by unit, such as `{ hours: 2, m: 30 }`. They are added up, each with its own sign. */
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
 */
export type DurationInput = string | number | bigint | DurationFields | TemporalDuration;

/**
 * `'julian'` is a year of 365.25 days and a month of 30.4375; `'common'` is 365 and 30. `'work'` is a day
 * of 8 hours and a week of 40. An object gives your own, measured in 24-hour days. A week that is left out is 7 of the given days.
 */
export type UnitLengths =
  | 'julian'
  | 'common'
  | 'work'
  | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: DurationInput | undefined };

/** The option that allows months and years, or working days. */
export interface LengthOptions {
  /** Without it, a non-zero amount of months or years is `calendar-unit`. */
  readonly unitLengths?: UnitLengths | undefined;
}

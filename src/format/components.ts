import {
  DAY,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  NANOSECOND,
  SECOND,
  WEEK,
} from '../core/constants.js';
import { decimalOf } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import { fail } from '../core/errors.js';
import type { Picker } from '../core/resolver.js';
import type { RoundingMode } from '../core/rounding.js';
import { type Count, split } from '../core/split.js';
import { isFixedUnit } from '../core/unit-order.js';
import { fixed, FIXED, type Measure, measureAt, nameOf } from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import { toFields } from './fields.js';
import { type Layout, type SplitOptions, unitRange } from './layout.js';

/** Options for {@link Duration.toParts}. A unit that is not shown has a field of zero. */
export interface PartsOptions extends SplitOptions, LengthOptions {}

/** Options for {@link Duration.total}, and for `toHours` and its kin. */
export interface TotalOptions extends LengthOptions {
  /**
   * Rounds the total to a whole number. By default it is not rounded, and is the nearest double.
   */
  readonly roundingMode?: RoundingMode | undefined;
}

/** Signed whole amounts, in the shape that `Temporal.Duration.from` and `Intl.DurationFormat` take. */
export interface DurationParts {
  /** Present only where the options reach years. */
  years?: number;
  /** Present only where the options reach months. */
  months?: number;
  /** Zero, unless the options reach weeks. */
  weeks: number;
  /** Whole days, which take the overflow by default. */
  days: number;
  /** The whole hours left after the larger units. */
  hours: number;
  /** The whole minutes left after the larger units. */
  minutes: number;
  /** The whole seconds left after the larger units. */
  seconds: number;
  /** The whole milliseconds left after the larger units. */
  milliseconds: number;
  /** The whole microseconds left after the larger units. */
  microseconds: number;
  /** The whole nanoseconds left after the larger units. */
  nanoseconds: number;
}

const FROM_WEEKS: readonly Measure[] = /* @__PURE__ */ unitRange(WEEK, NANOSECOND, FIXED);

const NO_PARTS: DurationParts = {
  weeks: 0,
  days: 0,
  hours: 0,
  minutes: 0,
  seconds: 0,
  milliseconds: 0,
  microseconds: 0,
  nanoseconds: 0,
};

/**
 * Refuses a count unless a double is exactly it and also prints as it. 2^60 is exact, but prints as
 * 1152921504606847000, so Temporal and this library would read two different values.
 */
function bigCountAsNumber(count: bigint, unit: number): number {
  const value = Number(count);
  return BigInt(value) === count && decimalOf('amount', value).mantissa === count
    ? value
    : fail('inexact', `A number cannot hold ${count} ${nameOf(unit)}s; use a larger largestUnit`);
}

export function signedCount(count: Count, negative: boolean, unit: number): number {
  const value = typeof count === 'number' ? count : bigCountAsNumber(count, unit);
  return negative ? 0 - value : value;
}

export function component(nanoseconds: bigint, unit: number): number {
  return signedCount(split(nanoseconds, FROM_WEEKS)[unit - WEEK] as Count, nanoseconds < 0n, unit);
}

export const pickPartsOptions: Picker<PartsOptions> = ({
  largestUnit,
  smallestUnit,
  roundingMode,
  maxUnits,
  adjacentUnits,
  unitLengths,
  units,
}) => ({ largestUnit, smallestUnit, roundingMode, maxUnits, adjacentUnits, unitLengths, units });

/** The fast lane of `toParts`, for a call with no options. */
export function toPlainParts(nanoseconds: bigint): DurationParts {
  // Any count of days fits a double, and so does what they leave.
  const day = fixed(DAY).nanoseconds;
  const rest = toDouble(nanoseconds % day);
  // `| 0` drops the fraction, and makes 0 of -0.
  const seconds = (rest / 1e9) | 0;
  const belowSecond = (rest - seconds * 1e9) | 0;
  const parts = { ...NO_PARTS };
  parts.days = toDouble(nanoseconds / day);
  parts.hours = (seconds / 3600) | 0;
  parts.minutes = (((seconds / 60) | 0) % 60) | 0;
  parts.seconds = (seconds % 60) | 0;
  parts.milliseconds = (belowSecond / 1e6) | 0;
  parts.microseconds = (((belowSecond / 1e3) | 0) % 1000) | 0;
  parts.nanoseconds = (belowSecond % 1000) | 0;
  return parts;
}

export function toParts(nanoseconds: bigint, layout: Layout): DurationParts {
  const { negative, counts, last } = toFields(nanoseconds, layout);
  const { units } = layout;
  const amounts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i <= last; i++) {
    const count = counts[i];
    if (!count) continue;
    const { unit } = measureAt(units, i);
    amounts[unit] = signedCount(count, negative, unit);
  }
  // The result starts as a copy, not as `{ weeks, days, … }`. Once a program keeps many results of
  // one literal, V8 puts every later one in its long-lived heap, which is several times as slow.
  const parts = { ...NO_PARTS };
  parts.weeks = amounts[WEEK] as number;
  parts.days = amounts[DAY] as number;
  parts.hours = amounts[HOUR] as number;
  parts.minutes = amounts[MINUTE] as number;
  parts.seconds = amounts[SECOND] as number;
  parts.milliseconds = amounts[MILLISECOND] as number;
  parts.microseconds = amounts[MICROSECOND] as number;
  parts.nanoseconds = amounts[NANOSECOND] as number;
  if (isFixedUnit(measureAt(units, 0).unit)) return parts;
  const larger = units
    .filter(({ unit }) => !isFixedUnit(unit))
    .map(({ unit }) => [`${nameOf(unit)}s`, amounts[unit]]);
  return { ...Object.fromEntries(larger), ...parts };
}

import { invalid, isPlainObject } from './core/checks.js';
import { DurationError, fail } from './core/errors.js';
import {
  COMMON,
  DAY,
  FIXED,
  JULIAN,
  type Lengths,
  unitOption,
  WEEK,
  withLengths,
  YEAR,
} from './core/units.js';
import { type DurationInput, readInput } from './input.js';
import { DEFAULTS, type Settings } from './parse/settings.js';

/**
 * `'julian'` is a year of 365.25 days and a month of 30.4375; `'common'` is 365 and 30. An object
 * gives your own, measured in 24-hour days. A week that is left out is 7 of the given days.
 */
export type UnitLengths =
  'julian' | 'common' | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: DurationInput };

/** The option that allows months and years, or working days. */
export interface LengthOptions {
  /** Without it, a non-zero amount of months or years is `calendar-unit`. */
  readonly unitLengths?: UnitLengths;
}

/** Reads an option that is itself a duration, so that its fault is not taken for the input's. */
export function durationOption(
  name: string,
  value: unknown,
  settings: Settings,
): bigint | undefined {
  try {
    return value === undefined ? undefined : readInput(value, settings);
  } catch (cause) {
    if (!(cause instanceof DurationError)) throw cause;
    return fail('invalid-argument', `${name} must be a duration: ${cause.message}`, { cause });
  }
}

export function lengthsOf({ unitLengths }: LengthOptions): Lengths {
  if (unitLengths === undefined) return FIXED;
  if (unitLengths === 'julian') return JULIAN;
  if (unitLengths === 'common') return COMMON;
  if (!isPlainObject(unitLengths)) {
    invalid('unitLengths', 'julian, common or an object such as { day: "8h" }', unitLengths);
  }
  const lengths: (bigint | undefined)[] = [];
  for (const [key, value] of Object.entries(unitLengths)) {
    const unit = unitOption('A key of unitLengths', key, YEAR, DAY) as number;
    const length = durationOption(`unitLengths.${key}`, value, DEFAULTS);
    if (length !== undefined && length <= 0n) invalid(`unitLengths.${key}`, 'positive', value);
    lengths[unit] = length;
  }
  const day = lengths[DAY];
  lengths[WEEK] ??= day && day * 7n;
  return withLengths(lengths);
}

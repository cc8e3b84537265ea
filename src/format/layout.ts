import { oneOf, wholeNumber } from '../core/checks.js';
import { DAY, NANOSECOND, SECOND, YEAR } from '../core/constants.js';
import { asDecimals, powerOfTen } from '../core/decimal.js';
import { invalid } from '../core/faults.js';
import { modeOption, type RoundingMode } from '../core/rounding.js';
import type { Count } from '../core/split.js';
import { isLarger } from '../core/unit-order.js';
import {
  lengthOf,
  type Lengths,
  type Measure,
  measure,
  measureAt,
  nameOf,
  type UnitName,
  unitOption,
} from '../core/units.js';

/** Which units a value is split into, and what happens to the rest. */
export interface SplitOptions {
  /** Days by default, or `smallestUnit` if that is larger. With `'h'`, two days are 48 hours. */
  readonly largestUnit?: UnitName | undefined;
  /** The last unit that may be shown. Nanoseconds by default. */
  readonly smallestUnit?: UnitName | undefined;
  /**
   * The only units to use, in any order. With `['h', 's']`, 65 minutes are `1h 300s`. By default,
   * all from `largestUnit` to `smallestUnit`.
   */
  readonly units?: readonly UnitName[] | undefined;
  /**
   * Show only the first N non-zero units. With 2, `1h 0m 59s 5ms` is `1h 59s`. No limit by default.
   */
  readonly maxUnits?: number | undefined;
  /**
   * Show only the first N units in a row, zeros counted. With 2, `1h 0m 59s` is `1h`, which suits a
   * countdown. No limit by default.
   */
  readonly adjacentUnits?: number | undefined;
  /** `'trunc'` by default, so 59.9 s in seconds is `59s`. With `'halfExpand'` it is `1m`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** Decimals on the last unit. */
export interface FractionOptions {
  /** Pad the decimals of the last unit with zeros to this many. 0 by default. */
  readonly minimumFractionDigits?: number | undefined;
  /**
   * The most decimals on the last unit, from 0 to 20. By default, `minimumFractionDigits`. With 1
   * and `smallestUnit: 's'`, 95.54 s is `1m 35.5s`, and 60 s is `1m`.
   */
  readonly maximumFractionDigits?: number | undefined;
}

/** The units that a value is split over, and where the text stops. */
export interface Layout {
  readonly units: readonly Measure[];
  readonly maxUnits: number;
  readonly adjacentUnits: number;
  readonly mode: RoundingMode;
  /** The fewest and the most decimals on the last unit. */
  readonly minDecimals: number;
  readonly maxDecimals: number;
  /** The most significant digits of the last unit, or 0 for no limit. */
  readonly significant: number;
}

/** A layout with no decimals. */
export function layoutOf(units: readonly Measure[], options: SplitOptions): Layout {
  return {
    units,
    adjacentUnits: wholeNumber('adjacentUnits', options.adjacentUnits, 1, Infinity) ?? units.length,
    maxUnits: wholeNumber('maxUnits', options.maxUnits, 1, Infinity) ?? units.length,
    mode: modeOption(options.roundingMode) ?? 'trunc',
    minDecimals: 0,
    maxDecimals: 0,
    significant: 0,
  };
}

export function smallestOf({ units }: Layout): Measure {
  return measureAt(units, units.length - 1);
}

/**
 * The units from one to another. If only years have a length, years to days are years, weeks and
 * days.
 */
export function unitRange(largest: number, smallest: number, lengths: Lengths): Measure[] {
  lengthOf(largest, lengths);
  lengthOf(smallest, lengths);
  return lengths.slice(largest, smallest + 1).filter((unit): unit is Measure => !!unit);
}

/**
 * The largest and the smallest unit. A default gives way: `smallestUnit: 'week'` makes the largest
 * weeks, not days.
 */
export function bounds(
  largest: number | undefined,
  smallest: number | undefined,
  usualLargest: number,
  usualSmallest: number,
): [number, number] {
  const from = largest ?? Math.min(usualLargest, smallest ?? usualLargest);
  const to = smallest ?? Math.max(usualSmallest, from);
  if (from > to) invalid('smallestUnit', 'no larger than largestUnit', nameOf(to));
  return [from, to];
}

/** The fewest and the most decimals. */
export function fractionDigits(
  options: FractionOptions,
  limit: number,
  usual: number,
): [number, number] {
  const min = wholeNumber('minimumFractionDigits', options.minimumFractionDigits, 0, limit) ?? 0;
  const max = wholeNumber('maximumFractionDigits', options.maximumFractionDigits, min, limit);
  return [min, max ?? Math.max(min, usual)];
}

export function padOption(pad: unknown): string | undefined {
  return oneOf('pad', pad, ['none', 'zero', 'space', 'inner']);
}

export function splitLayout(options: SplitOptions, lengths: Lengths): Layout {
  const { units: listed } = options;
  const [largest, smallest] = bounds(
    unitOption('largestUnit', options.largestUnit, YEAR, NANOSECOND, lengths),
    unitOption('smallestUnit', options.smallestUnit, YEAR, NANOSECOND, lengths),
    DAY,
    NANOSECOND,
  );
  if (listed !== undefined && !(Array.isArray(listed) && listed.length)) {
    invalid('units', 'a list such as ["h", "m"]', listed);
  }
  const units = listed
    ? [
        ...new Set(
          Array.from(listed, (name): unknown =>
            unitOption('units', name ?? null, YEAR, NANOSECOND, lengths),
          ),
        ),
      ]
        .sort()
        .map((unit): Measure => lengthOf(unit as number, lengths))
    : unitRange(largest, smallest, lengths);
  return layoutOf(units, options);
}

/** The layout of ISO and clock text, which write what is below a second as its decimals. */
export interface SecondsLayout extends Layout {
  /**
   * The index of the last whole unit. A unit after it is the last decimal place: hundredths for 2
   * places.
   */
  readonly lastWhole: number;
  readonly minPlaces: number;
  readonly places: number;
}

/** A unit worth one in a decimal place of a second: 3 gives a millisecond. */
export function decimalPlace(places: number): Measure {
  return measure(NANOSECOND, powerOfTen(9 - places));
}

export function secondsLayout(
  [largest, smallest]: readonly [number, number],
  options: FractionOptions & { readonly roundingMode?: RoundingMode },
  lengths: Lengths,
): SecondsLayout {
  const units = unitRange(largest, Math.min(smallest, SECOND), lengths);
  const lastWhole = units.length - 1;
  const [minPlaces, maxPlaces] = fractionDigits(options, 9, 3 * Math.max(0, smallest - SECOND));
  const places = isLarger(smallest, SECOND) ? 0 : maxPlaces;
  if (places) units.push(decimalPlace(places));
  return {
    ...layoutOf(units, { roundingMode: options.roundingMode }),
    lastWhole,
    minPlaces,
    places,
  };
}

/** The decimals of the second, without the point. */
export function decimalsOf(counts: readonly Count[], layout: SecondsLayout): string {
  const { lastWhole, places, minPlaces } = layout;
  if (!places) return '';
  const decimals = asDecimals(counts[lastWhole + 1] as number, places);
  return minPlaces ? decimals.padEnd(minPlaces, '0') : decimals;
}

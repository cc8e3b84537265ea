/* Which terms `humanMs` shows, and how it rounds to them. */
import { oneOf, wholeNumber } from '../core/checks.js';
import { DAY, MINUTE, MONTH, NANOSECOND, SECOND, WEEK, YEAR } from '../core/constants.js';
import { asDecimals } from '../core/decimal.js';
import { toBigInt, toDouble } from '../core/doubles.js';
import { modeOption, type RoundingMode, roundsAway } from '../core/rounding.js';
import { findUnit, SIZES, type UnitName } from '../core/units.js';
import { leadingUnit, lengthAt } from './magnitude.js';
import { unitBetween } from './options.js';
import { termsOf, type UnitCount } from './terms.js';

/** The options of `humanMs` that choose its units. */
export interface HumanUnitOptions {
  /**
   * The first unit that may be shown, from weeks down. Days by default, or `smallestUnit` if that is
   * larger. With `'h'`, two days are `48 hours`. Months and years are ignored.
   */
  readonly largestUnit?: UnitName | undefined;
  /**
   * The last unit that may be shown, from weeks down; nanoseconds by default. With `'s'`, 45.678 s
   * is `46 seconds`. Months and years are ignored.
   */
  readonly smallestUnit?: UnitName | undefined;
  /** Show the first N non-zero units; by default, two units in a row. With 1, 90 minutes are `2 hours`. */
  readonly maxUnits?: number | undefined;
  /** `'halfExpand'` by default, so 1h 55m 40s is `1 hour, 56 minutes`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** `'skip'`, the default, writes an hour as `1h`, `'trailing'` as `1h 0m`, and `'all'` as `0d 1h 0m`. */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
}

/** Those options, checked and resolved. */
export interface HumanLayout {
  readonly largest: number;
  readonly smallest: number;
  readonly maxUnits: number | undefined;
  readonly mode: RoundingMode;
  readonly zeros: string;
  /** Whether an option says how exact to be, so that 1,236 ms is no longer "1.24 seconds". */
  readonly hasPrecision: boolean;
}

const ZEROS = ['skip', 'trailing', 'all'] as const;

/** Months and years count as left out, since programs share such options with `relativeMs`. */
function fixedUnitOption(name: string, value: unknown, largest: number): number | undefined {
  const isIgnored = value === undefined || [YEAR, MONTH].includes(findUnit(value));
  return isIgnored ? undefined : unitBetween(name, value, largest, NANOSECOND);
}

export function humanLayoutOf(options: HumanUnitOptions): HumanLayout {
  const largest = fixedUnitOption('largestUnit', options.largestUnit, WEEK);
  const smallest = fixedUnitOption('smallestUnit', options.smallestUnit, largest ?? WEEK);
  const maxUnits = wholeNumber('maxUnits', options.maxUnits, 1, Infinity);
  return {
    largest: largest ?? (smallest === WEEK ? WEEK : DAY),
    smallest: smallest ?? NANOSECOND,
    maxUnits,
    mode: modeOption(options.roundingMode) ?? 'halfExpand',
    zeros: oneOf('zeros', options.zeros, ZEROS) ?? 'skip',
    hasPrecision: (largest ?? smallest ?? maxUnits) !== undefined,
  };
}

/**
 * The last unit that is shown, down to `limit`. For 1h 0m 59s that is minutes, or seconds with
 * `maxUnits: 2`.
 */
function lastUnit(magnitude: bigint, { largest, maxUnits }: HumanLayout, limit: number): number {
  let unit = leadingUnit(magnitude, largest, limit);
  if (!maxUnits) return Math.min(unit + 1, limit);
  for (let rest = magnitude, shown = 1; shown < maxUnits && unit < limit; shown++) {
    rest %= lengthAt(unit);
    unit = leadingUnit(rest, unit, limit);
  }
  return unit;
}

/** Rounds to a whole number of a unit. */
function roundTo(
  unit: number,
  magnitude: bigint,
  isNegative: boolean,
  layout: HumanLayout,
): bigint {
  const { largest, mode } = layout;
  const step = lengthAt(unit);
  const over = magnitude % step;
  const missing = step - over;
  // A tie goes by the count that is shown. "1w 0d" is seven days, but it ends in an even count.
  const isOdd =
    mode === 'halfEven' &&
    !!(((unit === largest ? magnitude : magnitude % lengthAt(unit - 1)) / step) & 1n);
  return roundsAway(mode, isNegative, isOdd, over, missing)
    ? magnitude + missing
    : magnitude - over;
}

/** A term for each unit from `first` to `last`. Those that `terms` lacks are zero. */
function withZeros(terms: readonly UnitCount[], first: number, last: number): UnitCount[] {
  const all: UnitCount[] = [];
  for (let unit = first; unit <= last; unit++) {
    all.push(terms.find((term) => term.unit === unit) ?? { count: 0n, unit });
  }
  return all;
}

/** The non-zero `terms`, with the zeros that the layout shows down to the unit `last`. */
function shownTerms(terms: UnitCount[], last: number, layout: HumanLayout): UnitCount[] {
  const { largest, smallest, zeros } = layout;
  if (zeros === 'all') return withZeros(terms, largest, last);
  const first = terms[0];
  // Zero is written in seconds, or in the nearest unit to them.
  if (!first) return [{ count: 0n, unit: Math.max(largest, Math.min(smallest, SECOND)) }];
  return zeros === 'trailing' ? withZeros(terms, first.unit, last) : terms;
}

/** A rounded value, as it is to be written. */
export interface HumanTerms {
  readonly terms: readonly UnitCount[];
  /** The decimals of the last term. */
  readonly fraction: string;
  /** False where the value was rounded to zero. */
  readonly isNegative: boolean;
}

/** One unit with three significant digits: 1,046 ms is 1.05 seconds. Under a minute, doubles are exact. */
function withDecimals(magnitude: number, isNegative: boolean, layout: HumanLayout): HumanTerms {
  let step = 1;
  while (magnitude >= step * 1000) step *= 10;
  const steps = Math.floor(magnitude / step);
  const over = magnitude - steps * step;
  const isAway = roundsAway(layout.mode, isNegative, !!(steps & 1), over, step - over);
  const rounded = (isAway ? steps + 1 : steps) * step;
  const unit = leadingUnit(toBigInt(rounded), MINUTE, NANOSECOND);
  const hundredths = (rounded * 100) / (SIZES[unit] as number);
  const count = toBigInt(Math.floor(hundredths / 100));
  return {
    terms: shownTerms(rounded ? [{ count, unit }] : [], unit, layout),
    fraction: asDecimals(hundredths % 100, 2),
    isNegative: isNegative && rounded > 0,
  };
}

export function humanTermsOf(
  magnitude: bigint,
  isNegative: boolean,
  layout: HumanLayout,
): HumanTerms {
  if (!layout.hasPrecision && magnitude < lengthAt(MINUTE)) {
    return withDecimals(toDouble(magnitude), isNegative, layout);
  }
  const roundedAt = lastUnit(magnitude, layout, layout.smallest);
  const rounded = roundTo(roundedAt, magnitude, isNegative, layout);
  // A carry may end the text sooner: 59m 59.6s is 1h 0m.
  const last = layout.zeros === 'skip' ? roundedAt : lastUnit(rounded, layout, roundedAt);
  return {
    terms: shownTerms(termsOf(rounded, Infinity, layout.largest), last, layout),
    fraction: '',
    isNegative: isNegative && rounded > 0n,
  };
}

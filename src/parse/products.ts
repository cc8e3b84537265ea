/* The arguments of `multiply` and `divide`. */
import { divideBy, multiply } from '../core/arithmetic.js';
import { isOptionsObject } from '../core/checks.js';
import { NO_UNIT } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { invalid } from '../core/faults.js';
import { type OptionNames, optionsOf, refuseKey } from '../core/options.js';
import { checkFinite, INFINITE, infiniteLength } from '../core/range.js';
import { modeOption, type RoundingMode } from '../core/rounding.js';
import { findUnit } from '../core/units.js';
import type { DurationInput } from '../types/input.js';
import type { ParseOptions } from './options.js';
import { ARGUMENT } from './settings.js';
import { boundOption } from './unit-lengths.js';

/**
 * Options for {@link Duration.multiply}. The keys `min`, `defaultUnit` and `unitLengths` are
 * refused.
 */
export interface MultiplyOptions {
  /**
   * The most that the result may be. A number is milliseconds. No limit by default, or with
   * `Infinity`.
   */
  readonly max?: DurationInput | undefined;
  /** How the product is rounded to the nanosecond; `'halfExpand'` by default. */
  readonly roundingMode?: RoundingMode | undefined;
}

const NAMES: OptionNames<MultiplyOptions> = ['max', 'roundingMode'];

/**
 * Refuses what it would mislead to ignore. With `{ max: 30, defaultUnit: 's' }` the cap would be
 * 30 ms, and with a duration for the options, as in `multiply(2, limit)`, there would be none.
 */
function refuseMisleading(options: ParseOptions): void {
  const key =
    (['min', 'defaultUnit', 'unitLengths'] as const).find((name) => options[name] !== undefined) ??
    (options.max === undefined ? Object.keys(options).find(isUnit) : undefined);
  if (key) refuseKey(key, '{ max: "30s" }');
}

function isUnit(name: string): boolean {
  return findUnit(name) !== NO_UNIT;
}

function cappedProduct(value: bigint, factor: unknown, max: bigint, mode?: RoundingMode): bigint {
  const infinite = infiniteLength(factor);
  if (infinite) {
    // Anything but zero times this is out of range.
    const product = value * infinite;
    return checkFinite(product < max ? product : max);
  }
  if (max === INFINITE) return multiply(value, 'factor', factor, mode);
  checkFinite(max);
  // A late attempt's factor has hundreds of digits. No rounding of doubles doubles a product, so
  // one that seems twice the cap is over it.
  const isFarOver =
    typeof factor === 'number' && toDouble(value) * factor > 2 * Math.abs(toDouble(max));
  if (isFarOver) return max;
  const product = multiply(value, 'factor', factor, mode);
  return product < max ? product : max;
}

/** What `multiply` gives where it has a second argument. */
export function productWith(value: bigint, factor: unknown, modeOrOptions: unknown): bigint {
  if (!isOptionsObject(modeOrOptions)) {
    return multiply(value, 'factor', factor, modeOption(modeOrOptions));
  }
  const options = optionsOf<MultiplyOptions>(modeOrOptions, NAMES);
  refuseMisleading(options);
  const mode = modeOption(options.roundingMode);
  const max = boundOption('max', options.max, ARGUMENT);
  return max === undefined
    ? multiply(value, 'factor', factor, mode)
    : cappedProduct(value, factor, max, mode);
}

/** What `divide` gives. Text or an object for the divisor is most likely a duration. */
export function share(value: bigint, divisor: unknown, mode: unknown): bigint {
  if (typeof divisor === 'string' || isOptionsObject(divisor)) {
    invalid('divisor', 'a number (to divide by a duration, use ratio)', divisor);
  }
  return divideBy(value, divisor, modeOption(mode));
}

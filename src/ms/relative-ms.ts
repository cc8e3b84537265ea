import { ofType, oneOf } from '../core/checks.js';
import { EXACT_LIMIT, SECOND, YEAR } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { fail } from '../core/errors.js';
import { type Locales, pickLocale } from '../core/languages/locale.js';
import {
  nearWordPhraser,
  relativePhraser,
  relativeStyleOption,
} from '../core/languages/relative-phrases.js';
import type { OptionKeys } from '../core/options.js';
import { modeOption, type RoundingMode, roundsAway } from '../core/rounding.js';
import type { UnitName } from '../core/units.js';
import { leadingUnit, lengthAt, magnitudeOf } from './magnitude.js';
import { givenOptions, unitBetween } from './options.js';

/** Options for `relativeMs`. */
export interface RelativeMsOptions {
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** `'long'` by default. `'narrow'` writes `5m ago`. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** `'always'` by default. `'auto'` allows words such as "yesterday" and "now". */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** Years by default. With `'day'`, three weeks are `21 days ago`. */
  readonly largestUnit?: UnitName | undefined;
  /** Seconds by default. With `'minute'`, 20 seconds are `0 minutes ago`. */
  readonly smallestUnit?: UnitName | undefined;
  /** `'halfExpand'` by default, so 36 hours are `2 days ago`. With `'trunc'` they are `1 day ago`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** The text to give, as it is, where the result would be zero. None by default. */
  readonly ifZero?: string | undefined;
}

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  locale: true,
  style: true,
  numeric: true,
  largestUnit: true,
  smallestUnit: true,
  roundingMode: true,
  ifZero: true,
} satisfies OptionKeys<RelativeMsOptions>);

const NUMERICS = ['always', 'auto'] as const;

/** 2^32. No array is longer, so a larger number is no index from `map`. */
const MAX_INDEX = 4_294_967_296;

/** Rounds to a whole amount of one unit. What follows 4 weeks is a month, if months are allowed. */
function roundToOneUnit(
  magnitude: bigint,
  isPast: boolean,
  largest: number,
  smallest: number,
  mode: RoundingMode,
): bigint {
  const unit = leadingUnit(magnitude, largest, smallest);
  const count = magnitude / lengthAt(unit);
  const below = count * lengthAt(unit);
  const oneMore = below + lengthAt(unit);
  const largerUnit = unit === largest ? oneMore : lengthAt(unit - 1);
  const above = largerUnit < oneMore ? largerUnit : oneMore;
  const isAway = roundsAway(mode, isPast, !!(count & 1n), magnitude - below, above - magnitude);
  return isAway ? above : below;
}

/** Refuses a count that a double would change or misprint, such as 2^60 seconds. */
function asNumber(count: bigint): number {
  const value = toDouble(count);
  return value < EXACT_LIMIT || (BigInt(value) === count && `${value}` === `${count}`)
    ? value
    : fail('inexact', `A number cannot hold ${count}; use a larger largestUnit`);
}

/**
 * Writes milliseconds from now for a feed, in one unit. Negative values are in the past. By default
 * it rounds to the nearest, up to years of 365.25 days.
 * @throws `invalid-argument` for a bad option, an `ms` that is no finite number, or a second time in
 * place of the options. `out-of-range` beyond 2^63 seconds. `inexact` for a count that a number
 * cannot hold.
 * @see `Duration.toRelative`, and {@link liveText} to keep the text fresh.
 * @example
 * relativeMs(-6600000) // => '2 hours ago'
 * relativeMs(-300000, 'narrow') // => '5m ago'
 * relativeMs(-90000000, { numeric: 'auto' }) // => 'yesterday'
 * relativeMs(-5000, { smallestUnit: 'minute', ifZero: 'just now' }) // => 'just now'
 */
export function relativeMs(
  ms: number,
  styleOrOptions?: RelativeMsOptions['style'] | RelativeMsOptions | number,
): string {
  if (typeof styleOrOptions === 'number' && styleOrOptions > MAX_INDEX) {
    fail(
      'invalid-argument',
      'relativeMs takes one difference, not two times; write relativeMs(time - now)',
    );
  }
  const options: RelativeMsOptions =
    typeof styleOrOptions === 'string'
      ? { style: styleOrOptions }
      : givenOptions(styleOrOptions, OPTIONS);
  const largest = unitBetween('largestUnit', options.largestUnit, YEAR, SECOND) ?? YEAR;
  const smallest = unitBetween('smallestUnit', options.smallestUnit, largest, SECOND) ?? SECOND;
  const mode = modeOption(options.roundingMode) ?? 'halfExpand';
  const style = relativeStyleOption(options.style);
  const numeric = oneOf('numeric', options.numeric, NUMERICS);
  const ifZero = ofType('ifZero', options.ifZero, 'string');
  const magnitude = magnitudeOf(ms);
  const isPast = ms < 0 && magnitude > 0n;
  const phraser = numeric === 'auto' ? nearWordPhraser : relativePhraser;
  const phrase = phraser(pickLocale(options.locale), style, isPast);
  const rounded = roundToOneUnit(magnitude, isPast, largest, smallest, mode);
  if (!rounded && ifZero !== undefined) return ifZero;
  const unit = leadingUnit(rounded, largest, smallest);
  return phrase(unit, asNumber(rounded / lengthAt(unit)));
}

import { ofType } from '../core/checks.js';
import { SECOND, YEAR } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { type Locales, pickLocale } from '../core/languages/locale.js';
import { relativePhraser, relativeStyleOption } from '../core/languages/relative-phrases.js';
import type { OptionNames } from '../core/options.js';
import { findUnit, type UnitName } from '../core/units.js';
import { leadingUnit, lengthAt, magnitudeOf } from './magnitude.js';
import { givenOptions } from './options.js';

/** Options for `relativeMs`. */
interface RelativeMsOptions {
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** Seconds by default. */
  readonly smallestUnit?: UnitName | undefined;
  /** The text to give, as it is, where the result would be zero. */
  readonly ifZero?: string | undefined;
}

const OPTIONS: OptionNames<RelativeMsOptions> = ['locale', 'style', 'smallestUnit', 'ifZero'];

/** The nearest whole amount of one unit. Weeks do not divide a month, so the larger unit may start first. */
function nearestAmount(magnitude: bigint, smallest: number): bigint {
  const unit = leadingUnit(magnitude, YEAR, smallest);
  const below = magnitude - (magnitude % lengthAt(unit));
  let above = below + lengthAt(unit);
  if (unit > YEAR && lengthAt(unit - 1) < above) above = lengthAt(unit - 1);
  return magnitude - below < above - magnitude ? below : above;
}

/**
 * Writes milliseconds from now for a feed: in one unit up to years of 365.25 days, rounded to the nearest.
 * Negative values are in the past. A number in place of the options is taken for the index from `map`, and ignored.
 * @example
 * relativeMs(-6600000) // => '2 hours ago'
 * relativeMs(-5000, { smallestUnit: 'minute', ifZero: 'just now' }) // => 'just now'
 */
export function relativeMs(ms: number, options?: RelativeMsOptions | number): string {
  const { locale, style, smallestUnit = 's', ifZero } = givenOptions(options, OPTIONS);
  const smallest = findUnit(smallestUnit);
  if (smallest < YEAR || smallest > SECOND) {
    invalid('smallestUnit', 'a unit from year to second', smallestUnit);
  }
  ofType('ifZero', ifZero, 'string');
  const magnitude = magnitudeOf(ms);
  const isPast = ms < 0 && magnitude > 0n;
  const phrase = relativePhraser(pickLocale(locale), relativeStyleOption(style), 'always', isPast);
  const rounded = nearestAmount(magnitude, smallest);
  if (!rounded && ifZero !== undefined) return ifZero;
  const unit = leadingUnit(rounded, YEAR, smallest);
  return phrase(unit, Number(rounded / lengthAt(unit)));
}

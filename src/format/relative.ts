import { boundedCache, type Cache } from '../core/cache.js';
import { oneOf } from '../core/checks.js';
import { type Locales, pickLocale } from '../core/locale.js';
import type { RoundingMode } from '../core/rounding.js';
import {
  DAY,
  type Lengths,
  type Measure,
  nameOf,
  SECOND,
  type UnitName,
  unitOption,
  YEAR,
} from '../core/units.js';
import { bounds, layout, unitRange } from './layout.js';
import { signedCount } from './parts.js';
import { toFields } from './rounded-fields.js';

/** How a duration is written as time from now. */
export interface RelativeTextOptions {
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales;
  /** `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long';
  /** `'auto'` allows words such as "tomorrow"; `'always'` is the default. */
  readonly numeric?: 'always' | 'auto';
  /** Days by default. */
  readonly largestUnit?: UnitName;
  /** Seconds by default. */
  readonly smallestUnit?: UnitName;
  /** For what the one unit cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode;
}

const formats: Cache<string, Intl.RelativeTimeFormat> = /* @__PURE__ */ boundedCache(256);

export function formatRelative(
  nanoseconds: bigint,
  options: RelativeTextOptions,
  lengths: Lengths,
): string {
  const locale = pickLocale(options.locale);
  const style = oneOf('style', options.style, ['narrow', 'short', 'long']);
  const numeric = oneOf('numeric', options.numeric, ['always', 'auto']);
  const largest = unitOption('largestUnit', options.largestUnit, YEAR, SECOND, lengths);
  const smallest = unitOption('smallestUnit', options.smallestUnit, YEAR, SECOND, lengths);
  const units = unitRange(...bounds(largest, smallest, DAY, SECOND), lengths);
  const { counts, last } = toFields(nanoseconds, layout(units, options.roundingMode, 1));
  const { unit } = units[last] as Measure;
  const amount = signedCount(counts[last] ?? 0, false, unit);
  const make = (): Intl.RelativeTimeFormat =>
    new Intl.RelativeTimeFormat([locale, 'en'], { style, numeric });
  // Negative zero gives "0 seconds ago", so a small negative value keeps its direction.
  return formats(`${locale} ${style} ${numeric}`, make).format(
    nanoseconds < 0n ? -amount : amount,
    nameOf(unit) as Intl.RelativeTimeFormatUnit,
  );
}

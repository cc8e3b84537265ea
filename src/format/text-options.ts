import type { Style } from '../core/languages/english.js';
import type { Locales } from '../core/languages/locale.js';
import type { Picker } from '../core/resolver.js';
import type { UnitName } from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import type { FractionOptions, SplitOptions } from './layout.js';
import type { WordingOptions } from './wording.js';

/**
 * Options for {@link Duration.toString}, {@link Duration.toLocaleString} and
 * {@link createFormatter}. They combine freely. Rounding carries, so there is no `1m 60s`, and a
 * value that rounds to zero has no minus. Zero is `0s`, or is in the allowed unit nearest to
 * seconds.
 */
export interface FormatOptions
  extends SplitOptions, FractionOptions, WordingOptions, LengthOptions {
  /** `'compact'` by default, or `'long'` if a locale is given. Compact is ASCII in every locale. */
  readonly style?: Style | undefined;
  /** The language. English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /**
   * Show one unit, in 1 to 21 digits. With 2, 90 minutes are `1.5h`, and 123 days stay `123d`. Off
   * by default.
   */
  readonly maximumSignificantDigits?: number | undefined;
  /**
   * Which units to write though they are zero. `'skip'`, the default, writes none: `1h 5s`. With
   * `smallestUnit: 's'`, `'trailing'` writes `1h 0m 5s`, and `'all'` writes `0d 1h 0m 5s`. With no
   * `smallestUnit` they go on to nanoseconds: `1h 0m 5s 0ms 0μs 0ns`.
   */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
  /**
   * The unit of a value that is less than one `smallestUnit`. With `smallestUnit: 's'` and
   * `fallbackUnit: 'ms'`, 250.7 ms is `250ms` in place of `0s`, and 1,300 ms is `1s`. None by
   * default.
   */
  readonly fallbackUnit?: UnitName | undefined;
  /** The text to give, as it is, where the result would be zero. None by default. */
  readonly ifZero?: string | undefined;
  /**
   * `'auto'`, the default, marks only negatives. `'always'` also writes `+5m`, and `'never'` writes
   * no sign. A function words negative values: `(text) => text + ' late'` writes `5m late`.
   */
  readonly sign?: 'auto' | 'always' | 'never' | ((text: string) => string) | undefined;
}

export const pickFormatOptions: Picker<FormatOptions> = ({
  largestUnit,
  smallestUnit,
  roundingMode,
  maxUnits,
  adjacentUnits,
  minimumFractionDigits,
  maximumFractionDigits,
  unitLengths,
  units,
  maximumSignificantDigits,
  style,
  locale,
  zeros,
  pad,
  separator,
  spacer,
  conjunction,
  serialComma,
  decimal,
  digits,
  labels,
  sign,
  fallbackUnit,
  ifZero,
  useGrouping,
}) => ({
  largestUnit,
  smallestUnit,
  roundingMode,
  maxUnits,
  adjacentUnits,
  minimumFractionDigits,
  maximumFractionDigits,
  unitLengths,
  units,
  maximumSignificantDigits,
  style,
  locale,
  zeros,
  pad,
  separator,
  spacer,
  conjunction,
  serialComma,
  decimal,
  digits,
  labels,
  sign,
  fallbackUnit,
  ifZero,
  useGrouping,
});

import type { Style } from '../core/languages/english.js';
import type { Locales } from '../core/languages/locale.js';
import type { Picker } from '../core/resolver.js';
import type { UnitName } from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import type { FractionOptions, SplitOptions } from './layout.js';
import type { WordingOptions } from './wording.js';

/** Options for `toString`, `toLocaleString` and `createFormatter`. */
export interface FormatOptions
  extends SplitOptions, FractionOptions, WordingOptions, LengthOptions {
  /** `'compact'` by default, or `'long'` if a locale is given. Compact is ASCII in every locale. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** Show one unit, in this many digits. With 2, 90 minutes are `1.5h`, and 123 days stay `123d`. */
  readonly maximumSignificantDigits?: number | undefined;
  /** Down to seconds, `'skip'` (the default) writes `1h 5s`, `'trailing'` `1h 0m 5s`, and `'all'` `0d 1h 0m 5s`. */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
  /**
   * The unit of a value that is less than one `smallestUnit`. With `smallestUnit: 's'` and
   * `fallbackUnit: 'ms'`, 250.7 ms is `250ms` in place of `0s`, and 1,300 ms is `1s`.
   */
  readonly fallbackUnit?: UnitName | undefined;
  /** The text to give, as it is, where the result would be zero. */
  readonly ifZero?: string | undefined;
  /** `'auto'` marks only negatives. So does a function: `(text) => text + ' late'` writes `5m late`. */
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

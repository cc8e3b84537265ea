import type { Style } from '../core/languages/english.js';
import type { Locales } from '../core/languages/locale.js';
import type { Picker } from '../core/resolver.js';
import type { UnitName } from '../core/units.js';
import type { LengthOptions } from '../parse/unit-lengths.js';
import type { FractionOptions, SplitOptions } from './layout.js';
import type { WordingOptions } from './wording.js';

/** Options for `toString`, `toHuman`, `toLocaleString` and `createFormatter`. */
export interface FormatOptions
  extends SplitOptions, FractionOptions, WordingOptions, LengthOptions {
  /** `'compact'` by default, or `'long'` if a locale is given. Compact is ASCII in every locale. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** Show one unit, with decimals up to this many digits in all. Whole digits are never dropped. */
  readonly maximumSignificantDigits?: number | undefined;
  /** `'trailing'` shows zero units after the first non-zero one, and `'all'` every one. */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
  /** A value that rounds to less than one of the smallest unit is written in this smaller unit alone, whole. */
  readonly fallbackUnit?: UnitName | undefined;
  /** The text to give, as it is, where the result would be zero. */
  readonly ifZero?: string | undefined;
  /** `'auto'` marks only negatives. A function gets the unsigned text of a negative value. */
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

import { type OptionNames, optionsOf } from './core/option-names.js';
import type { RoundingMode } from './core/rounding.js';
import type { ClockOptions } from './format/clock.js';
import type { Style } from './format/english-language.js';
import type { ISOTextOptions } from './format/iso-text.js';
import type { SplitOptions } from './format/layout.js';
import { type Plan, resolvePlan, stylePlan, type TextOptions } from './format/plan.js';
import type { RelativeTextOptions } from './format/relative.js';
import { type LengthOptions, lengthsOf } from './unit-lengths.js';

/** Options for `toString`, `toLocaleString` and `createFormatter`. */
export interface FormatOptions extends TextOptions, LengthOptions {}

/** Options for `toISO`. */
export interface ISOOptions extends ISOTextOptions, LengthOptions {}

/** Options for `toParts`. */
export interface PartsOptions extends SplitOptions, LengthOptions {}

/** Options for `toRelative`. */
export interface RelativeOptions extends RelativeTextOptions, LengthOptions {}

/** Options for `toPattern`. */
export interface PatternOptions extends LengthOptions {
  /** For what the last field cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** Options for `total`. */
export interface TotalOptions extends LengthOptions {
  /** Rounds the total to a whole number. */
  readonly roundingMode?: RoundingMode | undefined;
}

export const PATTERN_OPTIONS: OptionNames<PatternOptions> = ['roundingMode', 'unitLengths'];

const RANGE = ['largestUnit', 'smallestUnit', 'roundingMode'] as const;
const FRACTION = ['minimumFractionDigits', 'maximumFractionDigits'] as const;

export const CLOCK_OPTIONS: OptionNames<ClockOptions> = [
  ...RANGE,
  ...FRACTION,
  'pad',
  'groupFraction',
];
export const ISO_OPTIONS: OptionNames<ISOOptions> = [...RANGE, ...FRACTION, 'zeros', 'unitLengths'];
export const PARTS_OPTIONS: OptionNames<PartsOptions> = [
  ...RANGE,
  'units',
  'maxUnits',
  'adjacentUnits',
  'unitLengths',
];
export const RELATIVE_OPTIONS: OptionNames<RelativeOptions> = [
  'locale',
  'style',
  'numeric',
  'maxUnits',
  'adjacentUnits',
  ...RANGE,
  'unitLengths',
];
export const FORMAT_OPTIONS: OptionNames<FormatOptions> = [
  'style',
  'locale',
  ...PARTS_OPTIONS,
  ...FRACTION,
  'zeros',
  'pad',
  'maximumSignificantDigits',
  'separator',
  'spacer',
  'conjunction',
  'serialComma',
  'decimal',
  'digits',
  'labels',
  'sign',
];

export function planOf(styleOrOptions: Style | FormatOptions = 'compact'): Plan {
  return typeof styleOrOptions === 'string'
    ? stylePlan(styleOrOptions)
    : resolvePlan(optionsOf(styleOrOptions, FORMAT_OPTIONS), lengthsOf(styleOrOptions));
}

/** The options that `toHuman` gives to `toString`. */
export function withHumanDefaults(
  styleOrOptions: Style | FormatOptions | undefined,
  isShort: boolean,
): FormatOptions {
  const given =
    typeof styleOrOptions === 'string'
      ? { style: styleOrOptions }
      : optionsOf(styleOrOptions, FORMAT_OPTIONS);
  const hasPrecision = FORMAT_OPTIONS.some(
    (name) => /Units?$|^units|Digits/.test(name) && given[name] !== undefined,
  );
  return {
    ...given,
    style: given.style ?? 'long',
    roundingMode: given.roundingMode ?? 'halfExpand',
    adjacentUnits: given.adjacentUnits ?? (given.maxUnits ? undefined : 2),
    maximumSignificantDigits: isShort && !hasPrecision ? 3 : given.maximumSignificantDigits,
  };
}

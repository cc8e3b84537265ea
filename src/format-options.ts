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
  readonly roundingMode?: RoundingMode;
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
  'unitLengths',
];
export const RELATIVE_OPTIONS: OptionNames<RelativeOptions> = [
  'locale',
  'style',
  'numeric',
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

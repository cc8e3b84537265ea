import { hostLocale, type Locales } from './core/locale.js';
import type { OptionNames } from './core/option-names.js';
import { type Resolver, resolver } from './core/resolver.js';
import { modeOption, type RoundingMode } from './core/rounding.js';
import { measureNamed } from './core/suggest.js';
import type { Measure } from './core/units.js';
import { type ClockOptions, type ClockPlan, resolveClock } from './format/clock-text.js';
import type { Style } from './format/english-language.js';
import { type ISOPlan, type ISOTextOptions, resolveISO } from './format/iso-text.js';
import { type Layout, splitLayout, type SplitOptions } from './format/layout.js';
import { compilePattern, type Pattern } from './format/pattern-text.js';
import { type Plan, resolvePlan, type TextOptions } from './format/plan.js';
import {
  type RelativePlan,
  type RelativeTextOptions,
  resolveRelative,
} from './format/relative-text.js';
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

const RANGE = ['largestUnit', 'smallestUnit', 'roundingMode'] as const;
const FRACTION = ['minimumFractionDigits', 'maximumFractionDigits'] as const;
const COUNT = ['maxUnits', 'adjacentUnits'] as const;

export const FORMAT_OPTIONS: OptionNames<FormatOptions> = [
  ...RANGE,
  ...COUNT,
  ...FRACTION,
  'unitLengths',
  'units',
  'maximumSignificantDigits',
  'style',
  'locale',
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

export const clockPlanOf: Resolver<ClockOptions, ClockPlan> = resolver(
  [...RANGE, ...FRACTION, 'pad', 'groupFraction'],
  resolveClock,
);

export const isoPlanOf: Resolver<ISOOptions, ISOPlan> = resolver(
  [...RANGE, ...FRACTION, 'zeros', 'unitLengths'],
  (options: ISOOptions) => resolveISO(options, lengthsOf(options)),
);

export const partsLayoutOf: Resolver<PartsOptions, Layout> = resolver(
  [...RANGE, ...COUNT, 'unitLengths', 'units'],
  (options: PartsOptions) => splitLayout(options, lengthsOf(options)),
);

export const relativePlanOf: Resolver<RelativeOptions, RelativePlan> = resolver(
  [...RANGE, ...COUNT, 'unitLengths', 'style', 'locale', 'numeric'],
  (options: RelativeOptions) => resolveRelative(options, lengthsOf(options)),
);

/** Its argument is the pattern. */
export const patternOf: Resolver<PatternOptions, Pattern> = resolver(
  ['roundingMode', 'unitLengths'],
  (options: PatternOptions, pattern) =>
    compilePattern(pattern, options.roundingMode, lengthsOf(options)),
);

/** Its argument is the unit. */
export const totalPlanOf: Resolver<TotalOptions, [Measure, RoundingMode | undefined]> = resolver(
  ['roundingMode', 'unitLengths'],
  (options: TotalOptions, unit) => [
    measureNamed(unit, lengthsOf(options)),
    modeOption(options.roundingMode),
  ],
);

function textPlan(options: FormatOptions): Plan {
  return resolvePlan(options, lengthsOf(options));
}

/** Its argument is a style that was given in place of the options. */
const textPlanOf: Resolver<FormatOptions, Plan> = resolver(
  FORMAT_OPTIONS,
  (options: FormatOptions, style) =>
    textPlan(style === undefined ? options : { style: style as Style }),
);

export function planOf(styleOrOptions?: Style | FormatOptions): Plan {
  return typeof styleOrOptions === 'string'
    ? textPlanOf(undefined, styleOrOptions)
    : textPlanOf(styleOrOptions);
}

/** Its argument is the locales of `toLocaleString`. */
export const localePlanOf: Resolver<FormatOptions, Plan> = resolver(
  FORMAT_OPTIONS,
  (options: FormatOptions, locales) =>
    textPlan({ ...options, locale: (locales as Locales) ?? options.locale ?? hostLocale() }),
);

/** Its argument is whether the value is under a minute. */
export const humanPlanOf: Resolver<FormatOptions, Plan> = resolver(
  FORMAT_OPTIONS,
  (options: FormatOptions, isShort) => {
    const hasPrecision = FORMAT_OPTIONS.some(
      (name) => /Units?$|^units|Digits/.test(name) && options[name] !== undefined,
    );
    return textPlan({
      ...options,
      style: options.style ?? 'long',
      roundingMode: options.roundingMode ?? 'halfExpand',
      adjacentUnits: options.adjacentUnits ?? (options.maxUnits ? undefined : 2),
      maximumSignificantDigits: isShort && !hasPrecision ? 3 : options.maximumSignificantDigits,
    });
  },
);

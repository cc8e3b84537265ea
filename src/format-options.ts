import type { OptionNames } from './core/option-names.js';
import { type Resolver, resolver } from './core/resolver.js';
import { abs, modeOption, type RoundingMode } from './core/rounding.js';
import { fixed, type Lengths, MINUTE } from './core/units.js';
import { type ClockOptions, type ClockPlan, resolveClock } from './format/clock.js';
import type { Style } from './format/english-language.js';
import { type ISOPlan, type ISOTextOptions, resolveISO } from './format/iso-text.js';
import { type Layout, splitLayout, type SplitOptions } from './format/layout.js';
import type { Rounding } from './format/pattern.js';
import { type Plan, resolvePlan, type TextOptions } from './format/plan.js';
import { type RelativePlan, type RelativeTextOptions, resolveRelative } from './format/relative.js';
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

/** A resolver for options that have `unitLengths` among them. */
function withUnitLengths<Options extends LengthOptions, Resolved>(
  names: OptionNames<NoInfer<Options>>,
  resolve: (options: Options, lengths: Lengths) => Resolved,
): Resolver<Options, Resolved> {
  return resolver([...names, 'unitLengths'], (options: Options) =>
    resolve(options, lengthsOf(options)),
  );
}

export const clockPlanOf: Resolver<ClockOptions, ClockPlan> = resolver(
  [...RANGE, ...FRACTION, 'pad', 'groupFraction'],
  resolveClock,
);

export const isoPlanOf: Resolver<ISOOptions, ISOPlan> = withUnitLengths<ISOOptions, ISOPlan>(
  [...RANGE, ...FRACTION, 'zeros'],
  resolveISO,
);

export const partsLayoutOf: Resolver<PartsOptions, Layout> = withUnitLengths<PartsOptions, Layout>(
  [...RANGE, ...COUNT, 'units'],
  splitLayout,
);

export const relativePlanOf: Resolver<RelativeOptions, RelativePlan> = withUnitLengths<
  RelativeOptions,
  RelativePlan
>([...RANGE, ...COUNT, 'style', 'locale', 'numeric'], resolveRelative);

export const roundingOf: Resolver<PatternOptions, Rounding> = withUnitLengths<
  PatternOptions,
  Rounding
>(['roundingMode'], (options, lengths) => ({ lengths, mode: modeOption(options.roundingMode) }));

const textPlanOf: Resolver<FormatOptions, Plan> = withUnitLengths<FormatOptions, Plan>(
  FORMAT_OPTIONS,
  resolvePlan,
);

/** `toHuman`'s plans, for a minute or more and for less. */
const humanPlansOf: Resolver<FormatOptions, [Plan, Plan]> = resolver(FORMAT_OPTIONS, (given) => {
  const options: FormatOptions = {
    ...given,
    style: given.style ?? 'long',
    roundingMode: given.roundingMode ?? 'halfExpand',
    adjacentUnits: given.adjacentUnits ?? (given.maxUnits ? undefined : 2),
  };
  const hasPrecision = FORMAT_OPTIONS.some(
    (name) => /Units?$|^units|Digits/.test(name) && given[name] !== undefined,
  );
  return [
    textPlanOf(options),
    textPlanOf(hasPrecision ? options : { ...options, maximumSignificantDigits: 3 }),
  ];
});

function asOptions(styleOrOptions: Style | FormatOptions | undefined): FormatOptions | undefined {
  return typeof styleOrOptions === 'string' ? { style: styleOrOptions } : styleOrOptions;
}

export function planOf(styleOrOptions?: Style | FormatOptions): Plan {
  return textPlanOf(asOptions(styleOrOptions));
}

export function humanPlanOf(nanoseconds: bigint, styleOrOptions?: Style | FormatOptions): Plan {
  const [usual, underAMinute] = humanPlansOf(asOptions(styleOrOptions));
  return abs(nanoseconds) < fixed(MINUTE).nanoseconds ? underAMinute : usual;
}

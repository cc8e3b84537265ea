/*
 * Turns the options of the class's writers into their plans, once for equal options. It stands above
 * `format` because `unitLengths` may hold text, such as `{ day: '8h' }`, which takes the parser.
 */
import { totalOf } from './core/arithmetic.js';
import { isOptionsObject } from './core/checks.js';
import type { Style } from './core/languages/english.js';
import { hostLocale, type Locales } from './core/languages/locale.js';
import { type Picker, type Resolver, resolver } from './core/resolver.js';
import { modeOption, type RoundingMode } from './core/rounding.js';
import { measureNamed } from './core/unit-names.js';
import { fixed, type Lengths, type Measure, nameOf, type UnitName } from './core/units.js';
import { type PartsOptions, pickPartsOptions, type TotalOptions } from './format/components.js';
import { type HumanPlans, resolveHuman } from './format/human.js';
import { type ISOOptions, type ISOPlan, pickISOOptions, resolveISO } from './format/iso.js';
import { type Layout, splitLayout } from './format/layout.js';
import { compilePattern, type Pattern, type PatternOptions } from './format/pattern.js';
import { makePlan, type Plan } from './format/plan.js';
import {
  pickRelativeOptions,
  type RelativeOptions,
  type RelativePlan,
  resolveRelative,
} from './format/relative.js';
import { type FormatOptions, pickFormatOptions } from './format/text-options.js';
import { lengthsOf, pickRoundingAndLengths } from './parse/unit-lengths.js';
import type { LengthOptions } from './types/input.js';

/** A resolver that reads `unitLengths` first, and hands the lengths on. */
function planner<Options extends LengthOptions, Resolved>(
  pick: Picker<NoInfer<Options>>,
  resolve: (options: Options, lengths: Lengths, argument: unknown) => Resolved,
): Resolver<Options, Resolved> {
  return resolver<Options, Resolved>(pick, (options, argument) =>
    resolve(options, lengthsOf(options), argument),
  );
}

/** For a call that also takes a style alone, as `toString('long')` does. */
type StyledPlanner<Resolved> = (styleOrOptions?: Style | FormatOptions) => Resolved;

function styledPlanner<Resolved>(
  resolve: (options: FormatOptions, lengths: Lengths) => Resolved,
): StyledPlanner<Resolved> {
  const planOf = planner<FormatOptions, Resolved>(pickFormatOptions, (options, lengths, style) =>
    resolve(style === undefined ? options : { style: style as Style }, lengths),
  );
  return (given) => (typeof given === 'string' ? planOf(undefined, given) : planOf(given));
}

export const textPlanOf: StyledPlanner<Plan> = /* @__PURE__ */ styledPlanner(makePlan);

export const humanPlansOf: StyledPlanner<HumanPlans> = /* @__PURE__ */ styledPlanner(resolveHuman);

/** Its argument is the locales of `toLocaleString`. */
export const localePlanOf: Resolver<FormatOptions, Plan> = /* @__PURE__ */ planner(
  pickFormatOptions,
  (options: FormatOptions, lengths, locales) =>
    makePlan(
      { ...options, locale: (locales as Locales) ?? options.locale ?? hostLocale() },
      lengths,
    ),
);

export const isoPlanOf: Resolver<ISOOptions, ISOPlan> = /* @__PURE__ */ planner(
  pickISOOptions,
  resolveISO,
);

export const relativePlanOf: Resolver<RelativeOptions, RelativePlan> = /* @__PURE__ */ planner(
  pickRelativeOptions,
  resolveRelative,
);

/** Its argument is the pattern. */
export const patternOf: Resolver<PatternOptions, Pattern> = /* @__PURE__ */ planner(
  pickRoundingAndLengths,
  compilePattern,
);

export const partsLayoutOf: Resolver<PartsOptions, Layout> = /* @__PURE__ */ planner(
  pickPartsOptions,
  (options: PartsOptions, lengths) => splitLayout(options, lengths),
);

interface TotalPlan {
  readonly measure: Measure;
  readonly mode: RoundingMode | undefined;
}

/** Its argument is the unit. */
const totalPlanOf: Resolver<TotalOptions, TotalPlan> = /* @__PURE__ */ planner(
  pickRoundingAndLengths,
  (options: TotalOptions, lengths, unit) => ({
    measure: measureNamed(unit, lengths),
    mode: modeOption(options.roundingMode),
  }),
);

/** What `total` gives. */
export function totalWith(
  nanoseconds: bigint,
  unit: UnitName,
  modeOrOptions?: string | TotalOptions,
): number {
  if (typeof modeOrOptions === 'string') {
    return totalOf(nanoseconds, totalPlanOf(undefined, unit).measure, modeOption(modeOrOptions));
  }
  const { measure, mode } = totalPlanOf(modeOrOptions, unit);
  return totalOf(nanoseconds, measure, mode);
}

/** What `toHours` and its kin give. They ignore an argument such as `null`, or the index from `map`. */
export function totalIn(nanoseconds: bigint, unit: number, modeOrOptions: unknown): number {
  return typeof modeOrOptions === 'string' || isOptionsObject(modeOrOptions)
    ? totalWith(nanoseconds, nameOf(unit), modeOrOptions)
    : totalOf(nanoseconds, fixed(unit));
}

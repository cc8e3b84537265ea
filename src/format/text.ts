import { ofType, oneOf, wholeNumber } from '../core/checks.js';
import { FIRST, LAST_OF_MANY, MIDDLE, SECOND } from '../core/constants.js';
import { decimalsText } from '../core/decimal.js';
import { invalid } from '../core/faults.js';
import { type Style, STYLES } from '../core/languages/english.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import {
  emptyMemo,
  type Language,
  type Memo,
  memoRow,
  placeOf,
  remember,
} from '../core/languages/language.js';
import { hostLocale, type Locales, pickLocale } from '../core/languages/locale.js';
import { type Picker, resolver, type Resolver } from '../core/resolver.js';
import { abs, roundToStep } from '../core/rounding.js';
import type { Count } from '../core/split.js';
import {
  lengthOf,
  type Lengths,
  type Measure,
  nameOf,
  type UnitName,
  unitOption,
} from '../core/units.js';
import { type LengthOptions, lengthsOf } from '../parse/unit-lengths.js';
import { type Fields, toFields } from './fields.js';
import {
  fractionDigits,
  type FractionOptions,
  type Layout,
  layoutOf,
  smallestOf,
  splitLayout,
  type SplitOptions,
} from './layout.js';
import {
  resolveWording,
  type ShownTerm,
  type Wording,
  type WordingOptions,
  wordTerm,
} from './wording.js';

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
  /** What stands between terms. */
  readonly separator?: string | undefined;
  /** What stands before the last term, spaces included: `' and '`. */
  readonly conjunction?: string | undefined;
  /** Whether a list of three or more keeps the separator's mark before `conjunction`. */
  readonly serialComma?: boolean | undefined;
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

/** Text options, checked and resolved. */
export interface Plan {
  readonly layout: Layout;
  readonly wording: Wording;
  readonly style: Style;
  readonly zeros: string;
  /** The place among the units at which zero itself is shown. */
  readonly zeroAt: number;
  readonly joint: Language['joint'];
  /** Absent where a label is a function, which need not give the same word twice. */
  readonly memo: Memo | undefined;
  readonly sign: NonNullable<FormatOptions['sign']>;
  readonly ifZero: string | undefined;
  /** The plan for what is under one of the smallest unit. */
  readonly fallback: Plan | undefined;
}

function jointOf(options: FormatOptions, language: Language): Language['joint'] {
  const ownSeparator = ofType('separator', options.separator, 'string');
  const conjunction = ofType('conjunction', options.conjunction, 'string');
  const serialComma = ofType('serialComma', options.serialComma, 'boolean');
  if ((ownSeparator ?? conjunction) === undefined) return language.joint;
  const separator = ownSeparator ?? language.joint(MIDDLE, '0');
  const mark = serialComma === false ? '' : separator.trimEnd() || (serialComma ? ',' : '');
  return (place: number): string =>
    conjunction === undefined || place < LAST_OF_MANY
      ? separator
      : (place === LAST_OF_MANY ? mark : '') + conjunction;
}

function textLayout(options: FormatOptions, lengths: Lengths): Layout {
  // As many as `Intl.NumberFormat` shows on every supported runtime.
  const MAX_DECIMALS = 20;
  const layout = splitLayout(options, lengths);
  const significant =
    wholeNumber('maximumSignificantDigits', options.maximumSignificantDigits, 1, 21) ?? 0;
  const [minDecimals, maxDecimals] = fractionDigits(
    options,
    MAX_DECIMALS,
    significant && MAX_DECIMALS,
  );
  return {
    ...layout,
    maxUnits: significant ? 1 : layout.maxUnits,
    minDecimals,
    maxDecimals,
    significant,
  };
}

export function resolvePlan(options: FormatOptions): Plan {
  // A wording of its own gets a smaller memo, as there may be hundreds of them.
  const OWN_MEMO_LIMIT = 500;
  const lengths = lengthsOf(options);
  const style =
    oneOf('style', options.style, STYLES) ?? (options.locale === undefined ? 'compact' : 'long');
  const locale = options.labels ? pickLocale(options.locale) : pickWordedLocale(options.locale);
  const language = languageOf(locale, style);
  const layout = textLayout(options, lengths);
  const wording = resolveWording(options, locale, language);
  const joint = jointOf(options, language);
  const { pad, spacer, digits, labels } = wording;
  const isUsual = joint === language.joint && (pad ?? spacer ?? digits ?? labels) === undefined;
  const isPure = !labels?.some((label): boolean => typeof label === 'function');
  const ownMemo = !isUsual && isPure ? emptyMemo<string>(OWN_MEMO_LIMIT) : undefined;
  const zeroAt = layout.units.findIndex(({ unit }: Measure): boolean => unit >= SECOND);
  const { sign = 'auto' } = options;
  if (typeof sign !== 'function' && !['auto', 'always', 'never'].includes(sign)) {
    invalid('sign', 'one of auto, always, never, or a function', sign);
  }
  const plan: Plan = {
    layout,
    wording,
    style,
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']) ?? 'skip',
    zeroAt: zeroAt < 0 ? layout.units.length - 1 : zeroAt,
    joint,
    memo: isUsual ? language.memo : ownMemo,
    sign,
    ifZero: ofType('ifZero', options.ifZero, 'string'),
    fallback: undefined,
  };
  const unit = unitOption('fallbackUnit', options.fallbackUnit);
  if (unit === undefined) return plan;
  if (unit <= smallestOf(layout).unit) {
    invalid('fallbackUnit', 'smaller than smallestUnit', nameOf(unit));
  }
  const alone = layoutOf([lengthOf(unit, lengths)], options);
  return { ...plan, fallback: { ...plan, layout: alone, zeroAt: 0 } };
}

/** The plan that writes a value: the fallback, if it has one and the value is small enough. */
export function planFor(nanoseconds: bigint, plan: Plan): Plan {
  const { layout, fallback } = plan;
  if (!fallback) return plan;
  const rounded = roundToStep(nanoseconds, smallestOf(fallback.layout).nanoseconds, layout.mode);
  return abs(rounded) < smallestOf(layout).nanoseconds ? fallback : plan;
}

export type Planner = (styleOrOptions?: Style | FormatOptions) => Plan;

/** Makes a function that gives the plan for options, or for a style in their place. */
export function planner(resolve: (options: FormatOptions) => Plan): Planner {
  const resolved = resolver<FormatOptions, Plan>(pickFormatOptions, (options, style) =>
    resolve(style === undefined ? options : { style: style as Style }),
  );
  return (given) => (typeof given === 'string' ? resolved(undefined, given) : resolved(given));
}

export const planOf: Planner = /* @__PURE__ */ planner(resolvePlan);

/** Its argument is the locales of `toLocaleString`. */
export const localePlanOf: Resolver<FormatOptions, Plan> = /* @__PURE__ */ resolver(
  pickFormatOptions,
  (options: FormatOptions, locales) =>
    resolvePlan({ ...options, locale: (locales as Locales) ?? options.locale ?? hostLocale() }),
);

/** Writes a term, with what joins it to the one before. */
export type TermWriter = (plan: Plan, term: ShownTerm) => string;

function writeTerm(plan: Plan, term: ShownTerm): string {
  const [before, number, after] = wordTerm(plan.wording, term);
  const text = before + number + after;
  return term.place === FIRST ? text : plan.joint(term.place, text) + text;
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, given: Plan): string {
  const plan = planFor(nanoseconds, given);
  return writeFields(toFields(nanoseconds, plan.layout), plan);
}

/** The place of the last unit that is written. */
function lastWritten({ counts, last, fraction }: Fields, { zeros, zeroAt }: Plan): number {
  if (fraction || zeros === 'all') return last;
  let at = last;
  while (at >= 0 && counts[at] === 0) at--;
  if (at < 0) return zeroAt;
  return zeros === 'skip' ? at : last;
}

/** Words, joins and signs amounts that are already split over the plan's units. */
export function writeFields(fields: Fields, plan: Plan, write: TermWriter = writeTerm): string {
  const { layout, zeros, sign, ifZero } = plan;
  const memo = write === writeTerm ? plan.memo : undefined;
  const { negative, counts, last } = fields;
  if (ifZero !== undefined && !fields.fraction && !counts.some(Boolean)) return ifZero;
  const end = lastWritten(fields, plan);
  // Zero has its decimals in whichever unit it is shown.
  const hasDecimals = layout.maxDecimals > 0 && (end === last || !counts[end]);
  const decimals = hasDecimals ? decimalsText(fields.fraction, layout.minDecimals) : '';
  let mark = negative ? '-' : '+';
  if (sign !== 'always' && !(negative && sign === 'auto')) mark = '';
  let text = '';
  for (let i = 0, written = 0; i <= end; i++) {
    const count = counts[i] as Count;
    if (count === 0 && i < end && zeros !== 'all' && !(written && zeros === 'trailing')) continue;
    const { unit } = layout.units[i] as Measure;
    const place = placeOf(written++, i === end);
    const fraction = i === end ? decimals : '';
    const isSmall = memo && typeof count === 'number' && count < 1000 && !fraction;
    const row = memoRow(place, unit, mark);
    let piece = isSmall ? memo.rows[row]?.[count] : undefined;
    if (piece === undefined) {
      piece = write(plan, { place, unit, count, fraction, sign: mark });
      if (isSmall) remember(memo, row, count, piece);
    }
    text += piece;
    mark = '';
  }
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}

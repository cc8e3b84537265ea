import { boundedCache, type Cache } from '../core/cache.js';
import { trimZeros } from '../core/decimal.js';
import { type Locales, pickLocale } from '../core/locale.js';
import { invalid, ofType, oneOf } from '../core/options.js';
import type { Count } from '../core/split.js';
import { FIXED, type Lengths, type Measure, SECOND } from '../core/units.js';
import { type Style, STYLES } from './english.js';
import { toFields } from './fields.js';
import { languageOf } from './intl.js';
import {
  fractionDigits,
  type FractionOptions,
  type Layout,
  splitLayout,
  type SplitOptions,
} from './layout.js';
import { resolveWording, type Wording, type WordingOptions, writeTerm } from './wording.js';

/** How a duration is written in words or symbols. */
export interface TextOptions extends SplitOptions, FractionOptions, WordingOptions {
  /** `'compact'` by default, or `'long'` if a locale is given. Compact is ASCII in every locale. */
  readonly style?: Style;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales;
  /** `'trailing'` shows zero units after the first non-zero one, and `'all'` every one. */
  readonly zeros?: 'skip' | 'trailing' | 'all';
  /** What stands between terms. */
  readonly separator?: string;
  /** What stands before the last term, spaces included: `' and '`. */
  readonly conjunction?: string;
  /** Whether a list of three or more keeps the separator's mark before `conjunction`. */
  readonly serialComma?: boolean;
  /** `'auto'` marks only negatives. A function gets the unsigned text of a negative value. */
  readonly sign?: 'auto' | 'always' | 'never' | ((text: string) => string);
}

/** Text options, checked and resolved. */
export interface Plan {
  readonly layout: Layout;
  readonly wording: Wording;
  readonly minDecimals: number;
  readonly zeros: string;
  /** The place among the units at which zero itself is shown. */
  readonly zeroAt: number;
  /** The language's own list pattern, unless the options or the language make it a plain one. */
  readonly joints: Wording['language']['joints'];
  readonly separator: string;
  readonly conjunction: string;
  readonly serialMark: string;
  readonly sign: NonNullable<TextOptions['sign']>;
}

/** As many as `Intl.NumberFormat` shows on every supported runtime. */
const MAX_DECIMALS = 20;

export function resolvePlan(options: TextOptions, lengths: Lengths): Plan {
  const style =
    oneOf('style', options.style, STYLES) ?? (options.locale === undefined ? 'compact' : 'long');
  const locale = pickLocale(options.locale);
  const language = languageOf(locale, style);
  const [minDecimals, maxDecimals] = fractionDigits(options, MAX_DECIMALS, 0);
  const layout = splitLayout(options, lengths, maxDecimals);
  const ownSeparator = ofType('separator', options.separator, 'string');
  const conjunction = ofType('conjunction', options.conjunction, 'string');
  const serialComma = ofType('serialComma', options.serialComma, 'boolean');
  const separator = ownSeparator ?? language.separator;
  const serial = conjunction !== undefined && serialComma !== false;
  const zeroAt = layout.units.findIndex(({ unit }: Measure): boolean => unit >= SECOND);
  const { sign = 'auto' } = options;
  if (typeof sign !== 'function' && !['auto', 'always', 'never'].includes(sign)) {
    invalid('sign', 'one of auto, always, never, or a function', sign);
  }
  return {
    layout,
    wording: resolveWording(options, locale, language),
    minDecimals,
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']) ?? 'skip',
    zeroAt: zeroAt < 0 ? layout.units.length - 1 : zeroAt,
    joints: (ownSeparator ?? conjunction) === undefined ? language.joints : undefined,
    separator,
    conjunction: conjunction ?? separator,
    serialMark: serial ? separator.trimEnd() || (serialComma ? ',' : '') : '',
    sign,
  };
}

const stylePlans: Cache<string, Plan> = /* @__PURE__ */ boundedCache(4);

function planStyle(style: string): Plan {
  return resolvePlan({ style: style as Style }, FIXED);
}

/** The plan for an English style with no other option. */
export function stylePlan(style: Style): Plan {
  return stylePlans(style, planStyle);
}

function join(terms: readonly string[], plan: Plan): string {
  const last = terms.length - 1;
  const final = terms[last] as string;
  const joints = last ? plan.joints?.(last + 1, final.charAt(0)) : undefined;
  let text = joints?.[0] ?? '';
  for (let i = 0; i < last; i++) {
    text += terms[i];
    if (joints) text += joints[i + 1];
    else if (i < last - 1) text += plan.separator;
    else text += i ? plan.serialMark + plan.conjunction : plan.conjunction;
  }
  return text + final + (joints?.[last + 1] ?? '');
}

/** Rounds once, splits, words each term, joins and signs. */
export function formatText(nanoseconds: bigint, plan: Plan): string {
  const { layout, wording, zeros, minDecimals, sign } = plan;
  const { negative, counts, last, fraction } = toFields(nanoseconds, layout);
  const decimals = fraction ? trimZeros(fraction, minDecimals) : '0'.repeat(minDecimals);
  const marked = sign === 'always' || (negative && sign === 'auto');
  let mark = marked ? (negative ? '-' : '+') : '';
  const terms: string[] = [];
  for (let i = 0; i <= last; i++) {
    const count = counts[i] as Count;
    if (
      count ||
      (i === last && fraction) ||
      zeros === 'all' ||
      (zeros === 'trailing' && terms.length)
    ) {
      const { unit } = layout.units[i] as Measure;
      terms.push(writeTerm(wording, unit, count, i === last ? decimals : '', mark));
      mark = '';
    }
  }
  const text = terms.length
    ? join(terms, plan)
    : writeTerm(wording, (layout.units[plan.zeroAt] as Measure).unit, 0, decimals, mark);
  if (!negative || typeof sign !== 'function') return text;
  const signed: unknown = sign(text);
  return typeof signed === 'string' ? signed : invalid('The result of sign', 'a string', signed);
}

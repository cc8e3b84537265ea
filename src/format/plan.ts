import { invalid, ofType, oneOf, wholeNumber } from '../core/checks.js';
import { type Locales, pickLocale } from '../core/locale.js';
import { type Lengths, type Measure, SECOND } from '../core/units.js';
import { type Style, STYLES } from './english-language.js';
import { languageOf, pickWordedLocale } from './intl-language.js';
import { emptyMemo, type Language, LAST_OF_MANY, type Memo, MIDDLE } from './language.js';
import {
  fractionDigits,
  type FractionOptions,
  type Layout,
  splitLayout,
  type SplitOptions,
} from './layout.js';
import { resolveWording, type Wording, type WordingOptions } from './wording.js';

/** How a duration is written in words or symbols. */
export interface TextOptions extends SplitOptions, FractionOptions, WordingOptions {
  /** `'compact'` by default, or `'long'` if a locale is given. Compact is ASCII in every locale. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** Show one unit, with decimals up to this many digits in all. Whole digits are never dropped. */
  readonly maximumSignificantDigits?: number | undefined;
  /** `'trailing'` shows zero units after the first non-zero one, and `'all'` every one. */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
  /** What stands between terms. */
  readonly separator?: string | undefined;
  /** What stands before the last term, spaces included: `' and '`. */
  readonly conjunction?: string | undefined;
  /** Whether a list of three or more keeps the separator's mark before `conjunction`. */
  readonly serialComma?: boolean | undefined;
  /** `'auto'` marks only negatives. A function gets the unsigned text of a negative value. */
  readonly sign?: 'auto' | 'always' | 'never' | ((text: string) => string) | undefined;
}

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
  readonly sign: NonNullable<TextOptions['sign']>;
}

/** A wording of its own gets a smaller memo, as there may be hundreds of them. */
const OWN_MEMO_ROOM = 500;

/** As many as `Intl.NumberFormat` shows on every supported runtime. */
const MAX_DECIMALS = 20;

function jointOf(options: TextOptions, language: Language): Language['joint'] {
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

function textLayout(options: TextOptions, lengths: Lengths): Layout {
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

export function resolvePlan(options: TextOptions, lengths: Lengths): Plan {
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
  const ownMemo = !isUsual && isPure ? emptyMemo(OWN_MEMO_ROOM) : undefined;
  const zeroAt = layout.units.findIndex(({ unit }: Measure): boolean => unit >= SECOND);
  const { sign = 'auto' } = options;
  if (typeof sign !== 'function' && !['auto', 'always', 'never'].includes(sign)) {
    invalid('sign', 'one of auto, always, never, or a function', sign);
  }
  return {
    layout,
    wording,
    style,
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']) ?? 'skip',
    zeroAt: zeroAt < 0 ? layout.units.length - 1 : zeroAt,
    joint,
    memo: isUsual ? language.memo : ownMemo,
    sign,
  };
}

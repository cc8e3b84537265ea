/* Turns text options into a plan, which is all that the writer needs. */
import { ofType, oneOf, wholeNumber } from '../core/checks.js';
import { MINUTE } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { type Style, STYLES } from '../core/languages/english.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import { emptyMemo, type Memo } from '../core/languages/language.js';
import { pickLocale } from '../core/languages/locale.js';
import { abs, roundToStep } from '../core/rounding.js';
import { isSmaller } from '../core/unit-order.js';
import { lengthOf, type Lengths, nameOf, unitOption } from '../core/units.js';
import { fractionDigits, type Layout, layoutOf, smallestOf, splitLayout } from './layout.js';
import { hasOwnWording } from './own-wording.js';
import type { FormatOptions } from './text-options.js';
import { resolveWording, type Wording } from './wording.js';

/** As many as `Intl.NumberFormat` shows on every supported runtime. */
const MAX_DECIMALS = 20;

/** A plan with its own wording gets a small memo, as there may be hundreds of such plans. */
const OWN_MEMO_LIMIT = 500;

/** Text options, checked and resolved. */
export interface Plan {
  readonly layout: Layout;
  readonly wording: Wording;
  readonly style: Style;
  readonly zeros: string;
  /** The index of the layout's unit that zero is written in: seconds for `0s`, or the nearest to them. */
  readonly zeroIndex: number;
  /** Absent where a label is a function, which need not give the same word twice. */
  readonly memo: Memo | undefined;
  readonly sign: NonNullable<FormatOptions['sign']>;
  readonly ifZero: string | undefined;
  /** The plan of `fallbackUnit`, which writes `250ms` where this one would write `0s`. */
  readonly fallback: Plan | undefined;
}

function textLayout(options: FormatOptions, lengths: Lengths): Layout {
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

function memoFor(wording: Wording): Memo | undefined {
  if (!hasOwnWording(wording)) return wording.language.memo;
  const hasFunction = wording.labels?.some((label) => typeof label === 'function');
  return hasFunction ? undefined : emptyMemo(OWN_MEMO_LIMIT);
}

/** Checks the options and makes a new plan. `lengths` stands for their `unitLengths`. */
export function makePlan(options: FormatOptions, lengths: Lengths): Plan {
  const style =
    oneOf('style', options.style, STYLES) ?? (options.locale === undefined ? 'compact' : 'long');
  const locale = options.labels ? pickLocale(options.locale) : pickWordedLocale(options.locale);
  const layout = textLayout(options, lengths);
  const wording = resolveWording(options, locale, languageOf(locale, style));
  const secondsIndex = layout.units.findIndex(({ unit }) => isSmaller(unit, MINUTE));
  const { sign = 'auto' } = options;
  if (typeof sign !== 'function' && !['auto', 'always', 'never'].includes(sign)) {
    invalid('sign', 'one of auto, always, never, or a function', sign);
  }
  const plan: Plan = {
    layout,
    wording,
    style,
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']) ?? 'skip',
    zeroIndex: secondsIndex < 0 ? layout.units.length - 1 : secondsIndex,
    memo: memoFor(wording),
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
  return { ...plan, fallback: { ...plan, layout: alone, zeroIndex: 0 } };
}

/**
 * With seconds as the smallest unit and a fallback in milliseconds, 250 ms gets the fallback. 1.3 s
 * gets the plan, and so does 999.6 ms if it is rounded up.
 */
export function planOrFallback(nanoseconds: bigint, plan: Plan): Plan {
  const { layout, fallback } = plan;
  if (!fallback) return plan;
  const smallest = smallestOf(layout).nanoseconds;
  if (abs(nanoseconds) >= smallest) return plan;
  const rounded = roundToStep(nanoseconds, smallestOf(fallback.layout).nanoseconds, layout.mode);
  return abs(rounded) < smallest ? fallback : plan;
}

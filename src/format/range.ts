import { boundedCache, type Cache } from '../core/cache.js';
import { MAX_FORMATS, REGULAR_AMOUNT } from '../core/constants.js';
import type { Style } from '../core/languages/english.js';
import { hostWritesUnit } from '../core/languages/host-intl.js';
import { isBuiltInEnglish, withClearMonths } from '../core/languages/intl-language.js';
import { nameOf } from '../core/units.js';
import { type Fields, toFields } from './fields.js';
import { hasOwnWording } from './own-wording.js';
import { type Plan, planOrFallback } from './plan.js';
import { writeFields } from './text.js';
import { type ShownTerm, wordTerm } from './wording.js';

const formats: Cache<string, Intl.NumberFormat> = /* @__PURE__ */ boundedCache(MAX_FORMATS);

function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return formats(locale + JSON.stringify(options), () => new Intl.NumberFormat(locale, options));
}

function numberOf({ sign, count, fraction }: ShownTerm): `${number}` {
  return `${sign}${count}.${fraction || 0}` as `${number}`;
}

/** Gives what `Intl` gives for `'en'`: "0–1 minutes", and with a sign "-5 – 1 minutes". */
function englishRange(from: ShownTerm, to: ShownTerm, { wording, layout }: Plan): string {
  const { language, useGrouping } = wording;
  function write({ sign, count, fraction }: ShownTerm): string {
    const decimals = fraction.padEnd(layout.minDecimals, '0');
    return sign + (useGrouping ? language.integer(count) : count) + (decimals && `.${decimals}`);
  }
  const [, word] = language.frame(to.unit, REGULAR_AMOUNT, '');
  return `${write(from)}${from.sign ? ' – ' : '–'}${write(to)}${word}`;
}

function intlRange(from: ShownTerm, to: ShownTerm, { wording, layout, style, sign }: Plan): string {
  const { locale, useGrouping } = wording;
  const format = numberFormat(locale, {
    style: 'unit',
    unit: nameOf(to.unit),
    unitDisplay: style as Exclude<Style, 'compact'>,
    // `true` would group more than the language does by itself.
    useGrouping: useGrouping && 'auto',
    signDisplay: sign === 'always' ? 'always' : 'auto',
    minimumFractionDigits: layout.minDecimals,
    maximumFractionDigits: layout.maxDecimals,
  });
  return withClearMonths(format.formatRange(numberOf(from), numberOf(to)), locale, to.unit);
}

function hasIntlRanges(): boolean {
  return !!globalThis.Intl?.NumberFormat?.prototype.formatRange;
}

/** What a language puts between two plain numbers. */
function rangeMark({ wording: { locale, language }, style }: Plan): string {
  if (style === 'compact' || isBuiltInEnglish(locale) || !hasIntlRanges()) return '–';
  const range = numberFormat(locale, {}).formatRange(1, 2);
  return range.slice(language.integer(1).length, -language.integer(2).length);
}

/** Two numbers with one unit, as in "5–10 min". */
function sharedUnitRange(from: ShownTerm, to: ShownTerm, plan: Plan): string | undefined {
  // `Intl` has no compact style, and knows none of the wording options.
  if (plan.style !== 'compact' && !hasOwnWording(plan.wording, to.unit)) {
    if (isBuiltInEnglish(plan.wording.locale)) return englishRange(from, to, plan);
    if (hasIntlRanges() && hostWritesUnit(to.unit)) return intlRange(from, to, plan);
  }
  const [, low] = wordTerm(plan.wording, from);
  const [before, high] = wordTerm(plan.wording, to);
  if (!low || !high) return undefined;
  // "0–1 minutes" is plural, although its end is not.
  const isEndSingular = isBuiltInEnglish(plan.wording.locale) && to.count === 1;
  const [, , after] = wordTerm(plan.wording, isEndSingular ? { ...to, count: 2 } : to);
  const mark = rangeMark(plan);
  return before + low + (from.sign || to.sign ? ` ${mark.trim()} ` : mark) + high + after;
}

/** The term that fields are written as, if it is only one. */
function loneTerm(fields: Fields, plan: Plan): ShownTerm | undefined {
  let nonZero = 0;
  for (let i = 0; i <= fields.last; i++) if (fields.counts[i]) nonZero++;
  if (nonZero > 1) return undefined;
  const terms: ShownTerm[] = [];
  writeFields(fields, plan, (_, term) => {
    terms.push(term);
    return '';
  });
  return terms.length === 1 ? terms[0] : undefined;
}

export function formatRange(start: bigint, end: bigint, plan: Plan): string {
  const lowPlan = planOrFallback(start, plan);
  const highPlan = planOrFallback(end, plan);
  const low = toFields(start, lowPlan.layout);
  const high = toFields(end, highPlan.layout);
  const isWrapped = typeof plan.sign === 'function' && (start < 0n || end < 0n);
  const lowText = writeFields(low, lowPlan);
  const highText = writeFields(high, highPlan);
  if (lowText === highText) return lowText;
  const from = isWrapped ? undefined : loneTerm(low, lowPlan);
  const to = from && loneTerm(high, highPlan);
  const sharesUnit = to && from.unit === to.unit;
  return (sharesUnit && sharedUnitRange(from, to, lowPlan)) || `${lowText} – ${highText}`;
}

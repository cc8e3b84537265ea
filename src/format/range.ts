import { boundedCache, type Cache } from '../core/cache.js';
import { isEnglish } from '../core/locale.js';
import { nameOf } from '../core/units.js';
import { withClearMonths } from './intl-language.js';
import type { Plan } from './plan.js';
import { formatWithParts } from './text-parts.js';
import { type ShownTerm, wordTerm } from './wording.js';

const formats: Cache<string, Intl.NumberFormat> = /* @__PURE__ */ boundedCache(256);

function numberOf({ sign, count, fraction }: ShownTerm): `${number}` {
  return `${sign}${count}.${fraction || 0}` as `${number}`;
}

/** The range as `Intl` writes it, if it can: it knows none of the wording options. */
function intlRange(
  from: ShownTerm,
  to: ShownTerm,
  { wording, layout, style, sign }: Plan,
): string | undefined {
  const { locale, language, pad, spacer, digits, labels, decimal } = wording;
  const isOwn =
    (pad !== 'inner' && pad) || spacer !== undefined || digits || labels?.[to.unit] !== undefined;
  if (style === 'compact' || isOwn || decimal !== language.decimal || !hasIntlRanges())
    {return undefined;}
  const options: Intl.NumberFormatOptions = {
    style: 'unit',
    unit: nameOf(to.unit),
    unitDisplay: style,
    signDisplay: sign === 'always' ? 'always' : 'auto',
    minimumFractionDigits: layout.minDecimals,
    maximumFractionDigits: layout.maxDecimals,
  };
  const key = `${locale} ${to.unit} ${style} ${options.signDisplay} ${layout.minDecimals} ${layout.maxDecimals}`;
  const format = formats(key, () => new Intl.NumberFormat(locale, options));
  return withClearMonths(format.formatRange(numberOf(from), numberOf(to)), locale, to.unit);
}

function hasIntlRanges(): boolean {
  return !!globalThis.Intl?.NumberFormat?.prototype.formatRange;
}

/** What a language puts between two plain numbers. */
function rangeMark({ wording: { locale, language }, style }: Plan): string {
  if (style === 'compact' || isEnglish(locale) || !hasIntlRanges()) return '–';
  const range = formats(locale, () => new Intl.NumberFormat(locale)).formatRange(1, 2);
  return range.slice(language.integer(1).length, -language.integer(2).length);
}

/** Two numbers with one unit, as in "5–10 min". */
function sharedUnitRange(from: ShownTerm, to: ShownTerm, plan: Plan): string | undefined {
  const range = intlRange(from, to, plan);
  if (range) return range;
  const [, low] = wordTerm(plan.wording, from);
  const [before, high] = wordTerm(plan.wording, to);
  if (!low || !high) return undefined;
  // "0–1 minutes" is plural, although its end is not.
  const isEndSingular = isEnglish(plan.wording.locale) && to.count === 1;
  const [, , after] = wordTerm(plan.wording, isEndSingular ? { ...to, count: 2 } : to);
  const mark = rangeMark(plan);
  return before + low + (from.sign || to.sign ? ` ${mark.trim()} ` : mark) + high + after;
}

export function formatRange(start: bigint, end: bigint, plan: Plan): string {
  const [low, high] = [formatWithParts(start, plan), formatWithParts(end, plan)];
  if (low.text === high.text) return low.text;
  const [from, to, third] = [...low.terms, ...high.terms];
  const isWrapped = typeof plan.sign === 'function' && (start < 0n || end < 0n);
  const sharesUnit = from && to && !third && from.unit === to.unit && !isWrapped;
  return (sharesUnit && sharedUnitRange(from, to, plan)) || `${low.text} – ${high.text}`;
}

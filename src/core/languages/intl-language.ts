import { boundedCache, type Cache } from '../cache.js';
import { DAY, HOUR, LAST_OF_TWO, MAX_LOCALES, MONTH, REGULAR_AMOUNT } from '../constants.js';
import { fail } from '../errors.js';
import type { Count } from '../split.js';
import { nameOf } from '../units.js';
import { english, type Style } from './english.js';
import { hostWritesUnit, intlPart } from './host-intl.js';
import { emptyMemo, type Frame, type Language, localDigits } from './language.js';
import { firstLocale, isAnyEnglish, isEnglish, type Locales, pickLocale } from './locale.js';
import { numeralsOf } from './numerals.js';

type LanguageByStyle = Partial<Record<Style, Language>>;

const ENGLISH: LanguageByStyle = {};
const languages: Cache<string, LanguageByStyle> = /* @__PURE__ */ boundedCache(MAX_LOCALES);
const wordedLocales: Cache<string, boolean> = /* @__PURE__ */ boundedCache(MAX_LOCALES);
/** For each locale, by the number of decimals. */
const pluralRules: Cache<string, Intl.PluralRules[]> = /* @__PURE__ */ boundedCache(MAX_LOCALES);

/** Narrow English would write "1m" for a month, as it does for a minute. */
export function withClearMonths(text: string, locale: string, unit: number): string {
  return unit === MONTH && isAnyEnglish(locale) ? text.replace(/m\b/g, 'mo') : text;
}

function fromIntl(locale: string, style: 'narrow' | 'short' | 'long'): Language {
  const numbers = new Intl.NumberFormat(locale);
  const { digits, decimal } = numeralsOf(numbers);
  const numberFormats: Cache<string, Intl.NumberFormat> = boundedCache(40);
  const frames: Partial<Record<Intl.LDMLPluralRule, Frame>>[] = [];
  const signs: Record<string, string[]> = {};
  const hasPlurals = Intl.PluralRules?.supportedLocalesOf(locale).length;
  // Without list data, `ListFormat` would answer in the host's language.
  const listLocale = Intl.ListFormat?.supportedLocalesOf(locale)[0];
  const list = listLocale && new Intl.ListFormat(listLocale, { type: 'unit', style });

  function format(count: Count, fraction: string, options?: Intl.NumberFormatOptions): string {
    const all = { ...options, minimumFractionDigits: fraction.length };
    const make = (): Intl.NumberFormat => new Intl.NumberFormat(locale, all);
    return numberFormats(JSON.stringify(all), make).format(
      (fraction ? `${count}.${fraction}` : `${count}`) as `${number}`,
    );
  }

  function integer(count: Count): string {
    if (count < 100) return localDigits(`${count}`, digits);
    if (typeof count === 'number') return numbers.format(count);
    // Hermes takes no bigint, so the digits go into the groups of a number that is as long.
    const own = [...localDigits(`${count}`, digits)];
    const groups = [...numbers.format(2 * 10 ** (own.length - 1))];
    return groups.map((char) => (digits.includes(char) ? own.shift() : char)).join('');
  }

  /** What stands on each side of a number with this sign: `['-', '']` in German. */
  function aroundNumber(sign: string): string[] {
    return format(sign === '-' ? -1 : 1, '', { signDisplay: 'always' }).split(numbers.format(1));
  }

  function askFrame(unit: number, count: Count, fraction: string): Frame {
    // Short English has the symbols, as in "500 μs".
    if (!hostWritesUnit(unit)) return english('short').frame(unit, count, fraction);
    const term = format(count, fraction, { style: 'unit', unit: nameOf(unit), unitDisplay: style });
    const words = withClearMonths(term, locale, unit).split(format(count, fraction)) as [string];
    // Hebrew writes 2 days as one word with no number, which cannot say 2.5.
    // So 2.5 takes the words that go with 100.
    return words.length < 2 && fraction ? askFrame(unit, REGULAR_AMOUNT, '') : words;
  }

  /**
   * Russian has the same words for 2, 3 and 22 hours, so they are kept by plural category, which is
   * cheaper to ask for.
   */
  function frame(unit: number, count: Count, fraction: string): Frame {
    // `PluralRules` takes a double, so it cannot speak for a long number.
    if (!hasPlurals || count > 1e6 || fraction.length > 8) return askFrame(unit, count, fraction);
    const byCategory = (frames[unit * 2 + (fraction ? 1 : 0)] ??= {});
    return (byCategory[pluralOf(locale, count, fraction)] ??= askFrame(unit, count, fraction));
  }

  function joint(position: number, term: string): string {
    const item = `${term.charAt(0)}#`;
    const items = Array<string>(position === LAST_OF_TWO ? 2 : 4).fill(item);
    return list
      ? (list.format(items).split(item)[position === LAST_OF_TWO ? 1 : position] as string)
      : ', ';
  }

  return {
    digits,
    decimal,
    memo: emptyMemo(),
    integer,
    signed: (number, sign) => (signs[sign] ??= aroundNumber(sign)).join(number),
    frame,
    joint,
  };
}

function hostLanguage(locale: string, style: 'narrow' | 'short' | 'long'): Language {
  if (hostWritesUnit(HOUR)) return fromIntl(locale, style);
  if (isAnyEnglish(locale)) return english(style);
  return fail(
    'invalid-argument',
    'Intl.NumberFormat is missing unit words on this host; load a polyfill (@formatjs/intl-numberformat)',
  );
}

/** `locale` is one that `pickLocale` gave. */
export function languageOf(locale: string, style: Style): Language {
  if (style === 'compact' || isEnglish(locale)) return (ENGLISH[style] ??= english(style));
  return (languages(locale, () => ({}))[style] ??= hostLanguage(locale, style));
}

/** True for `en`, and for `en-GB` too on a host that has no usable unit words. */
export function isBuiltInEnglish(locale: string): boolean {
  return isEnglish(locale) || (!hostWritesUnit(HOUR) && isAnyEnglish(locale));
}

/** False for Tajik, which CLDR has no words for: even its long style is "100 d". */
function hasUnitWords(locale: string): boolean {
  const hasWordForDay = (): boolean =>
    languageOf(locale, 'long').frame(DAY, REGULAR_AMOUNT, '')[1] !== ' d';
  return hostWritesUnit(HOUR) ? wordedLocales(locale, hasWordForDay) : isAnyEnglish(locale);
}

/**
 * Like `pickLocale`, but a locale with no unit words gives way to a later one: `['tg', 'ru']` is
 * Russian.
 */
export function pickWordedLocale(locales: Locales | undefined): string {
  const first = pickLocale(locales);
  return !Array.isArray(locales) || hasUnitWords(first)
    ? first
    : (firstLocale(locales, hasUnitWords) ?? first);
}

export function pluralOf(locale: string, count: Count, fraction: string): Intl.LDMLPluralRule {
  if (isAnyEnglish(locale)) return count === 1 && !fraction ? 'one' : 'other';
  const rules = (pluralRules(locale, () => [])[fraction.length] ??= new (intlPart('PluralRules'))(
    [locale, 'en'],
    { minimumFractionDigits: fraction.length },
  ));
  // Rules look only at the last six digits, and at whether there are more. So 123,456,789 is asked
  // as 10,456,789, which a double holds whatever the count.
  const whole = count < 1e7 ? count : (BigInt(count) % 1_000_000n) + 10_000_000n;
  return rules.select(Number(`${whole}.${fraction}`));
}

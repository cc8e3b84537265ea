import { boundedCache, type Cache } from '../core/cache.js';
import { firstLocale, intlClass, isEnglish, type Locales, pickLocale } from '../core/locale.js';
import type { Count } from '../core/split.js';
import { DAY, MONTH, nameOf } from '../core/units.js';
import { english, type Style } from './english.js';
import { emptyMemo, type Frame, type Language, LAST_OF_TWO, REGULAR_AMOUNT } from './language.js';

const languages: Cache<string, Language> = /* @__PURE__ */ boundedCache(128);
const worded: Cache<string, boolean> = /* @__PURE__ */ boundedCache(256);
const pluralRules: Cache<string, Intl.PluralRules> = /* @__PURE__ */ boundedCache(256);

/** Narrow English would write "1m" for a month, as it does for a minute. */
export function withClearMonths(text: string, locale: string, unit: number): string {
  return unit === MONTH && /^en\b/.test(locale) ? text.replace(/m\b/g, 'mo') : text;
}

function fromIntl(locale: string, style: 'narrow' | 'short' | 'long'): Language {
  const numbers = new Intl.NumberFormat(locale);
  const numberFormats: Cache<string, Intl.NumberFormat> = boundedCache(40);
  // Without list data, `ListFormat` would answer in the host's language.
  const listLocale = Intl.ListFormat?.supportedLocalesOf(locale)[0];
  const list = listLocale && new Intl.ListFormat(listLocale, { type: 'unit', style });

  function format(count: Count, fraction: string, options?: Intl.NumberFormatOptions): string {
    const make = (): Intl.NumberFormat =>
      new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: fraction.length });
    return numberFormats(`${options?.unit}${options?.signDisplay}${fraction.length}`, make).format(
      fraction ? (`${count}.${fraction}` as `${number}`) : count,
    );
  }

  function frame(unit: number, count: Count, fraction: string): Frame {
    const term = format(count, fraction, { style: 'unit', unit: nameOf(unit), unitDisplay: style });
    const words = withClearMonths(term, locale, unit).split(format(count, fraction)) as [string];
    // A phrase with no number is only good for the whole amount that it names.
    return words.length < 2 && fraction ? frame(unit, REGULAR_AMOUNT, '') : words;
  }

  function joint(place: number, term: string): string {
    const item = `${term.charAt(0)}#`;
    const items = Array<string>(place === LAST_OF_TWO ? 2 : 4).fill(item);
    return list
      ? (list.format(items).split(item)[place === LAST_OF_TWO ? 1 : place] as string)
      : ', ';
  }

  return {
    digits: Array.from({ length: 10 }, (_, digit: number): string => numbers.format(digit)),
    decimal: [...numbers.format(0.5)][1] ?? '.',
    memo: emptyMemo(),
    integer: numbers.format,
    signed: (number: string, sign: string): string =>
      format(sign === '-' ? -1 : 1, '', { signDisplay: 'always' })
        .split(numbers.format(1))
        .join(number),
    frame,
    joint,
  };
}

/** `locale` is one that `pickLocale` gave. */
export function languageOf(locale: string, style: Style): Language {
  return style === 'compact' || isEnglish(locale)
    ? languages(style, english as (style: string) => Language)
    : languages(`${style} ${locale}`, (): Language => fromIntl(locale, style));
}

/** Where CLDR has no words for a language, even its long style has only symbols. */
function hasUnitWords(locale: string): boolean {
  return worded(
    locale,
    () => languageOf(locale, 'long').frame(DAY, REGULAR_AMOUNT, '')[1] !== ' d',
  );
}

/** Like `pickLocale`, but a locale with no unit words gives way to a later one that has them. */
export function pickWordedLocale(locales: Locales | undefined): string {
  const first = pickLocale(locales);
  return !Array.isArray(locales) || hasUnitWords(first)
    ? first
    : (firstLocale(locales, hasUnitWords) ?? first);
}

export function pluralOf(locale: string, count: Count, fraction: string): Intl.LDMLPluralRule {
  if (isEnglish(locale)) return count === 1 && !fraction ? 'one' : 'other';
  const make = (): Intl.PluralRules =>
    new (intlClass('PluralRules'))([locale, 'en'], { minimumFractionDigits: fraction.length });
  // Rules look only at the last six digits and at whether there are more; a double would lose them.
  const whole = count < 1e7 ? count : (BigInt(count) % 1_000_000n) + 10_000_000n;
  return pluralRules(`${fraction.length} ${locale}`, make).select(Number(`${whole}.${fraction}`));
}

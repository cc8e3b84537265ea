import { boundedCache, type Cache } from '../cache.js';
import { MAX_LOCALES } from '../constants.js';
import { localDigits, type Numerals } from './language.js';
import { isEnglish } from './locale.js';

const numerals: Cache<string, Numerals> = /* @__PURE__ */ boundedCache(MAX_LOCALES);

export function numeralsOf(numbers: Intl.NumberFormat): Numerals {
  return {
    digits: Array.from({ length: 10 }, (_, digit: number): string => numbers.format(digit)),
    decimal: [...numbers.format(0.5)][1] ?? '.',
  };
}

/** `'1:02.3'` is `'1:02,3'` in German. `locale` is one that `pickLocale` gave. */
export function withLocalNumerals(text: string, locale: string): string {
  if (isEnglish(locale)) return text;
  const { digits, decimal } = numerals(locale, () => numeralsOf(new Intl.NumberFormat(locale)));
  return localDigits(text, digits).replace('.', decimal);
}

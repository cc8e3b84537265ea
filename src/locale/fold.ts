import { boundedCache, type Cache } from '../core/cache.js';
import { tidy } from '../parse/tidy.js';

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '’': "'",
  '‘': "'",
  ʼ: "'",
  ʻ: "'",
  '′': "'",
  '׳': "'",
  '″': '"',
  '״': '"',
};

/**
 * 3 for the code of "٣". Unicode keeps each script's digits in a run from zero to nine, and some
 * runs adjoin.
 */
function digitValue(code: number): number {
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** Makes a function that gives the ASCII form of any script's digit, a wide form or a quote mark. */
export function folder(digits: readonly string[]): (char: string) => string {
  return (char: string): string => {
    const code = char.codePointAt(0) as number;
    if (code < 128) return char;
    if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
    if (/\p{Nd}/u.test(char)) return `${digitValue(code)}`;
    return digits.includes(char) ? `${digits.indexOf(char)}` : (LOOK_ALIKES[char] ?? char);
  };
}

/** Prepares a language's own words as the parser prepares its input. */
export type Cleaner = (text: string) => string;

export function cleaner(fold: (char: string) => string): Cleaner {
  const cleaned: Cache<string, string> = boundedCache(1000);
  return (text) => cleaned(text, () => tidy(text, fold).text.trim());
}

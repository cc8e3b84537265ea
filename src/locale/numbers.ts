import { isDigit } from '../core/characters.js';
import { COMMA, DOT, NO_MARK, UNDERSCORE } from '../core/constants.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { isBuiltInEnglish, languageOf } from '../core/languages/intl-language.js';
import { type Cursor, cursorOver, matchAt, peek, peekAhead, report } from '../parse/cursor.js';
import { readDecimal } from '../parse/number.js';

/** A pair of group and decimal marks. */
interface Convention {
  readonly group: number;
  readonly point: number;
  /**
   * Matches a whole part that is grouped in the locale's way, as Hindi "12,34,567" is, or in
   * threes.
   */
  readonly groups: RegExp;
}

const ARABIC_POINT = 0x66b;
const POINTS: readonly number[] = [DOT, COMMA, ARABIC_POINT];
const LIKE_A_GROUP = /[1-9]\d{0,2}\D\d{3}(?!\d)/y;

/** In Chinese, Japanese and Korean, "2,3" is "2 or 3". "1,5" and "1,234" are numbers. */
const COUNTS_IN_PAIRS = /^(zh|yue|ja|ko)\b/;
const PAIR = /(?:0,1|1,2|2,3|3,4|4,5|5,6|6,7|7,8|8,9)(?!_?\d)/y;
const DECIMAL_OR_TWO: Fault = /* @__PURE__ */ ambiguous(
  'may be a decimal or two numbers',
  'give one value, as in "1.5"',
);

/** In Persian, "۱/۵" may be 1.5 or a fifth. Gives the refusal of such a text, whose digits are ASCII by now. */
export function refuseDecimalSlash(text: string, locale: string): Cursor | undefined {
  const match = /^fa\b/.test(locale) && /(?<!\d)\d+\/\d+/.exec(text);
  if (!match) return undefined;
  const cursor = cursorOver(text);
  report(cursor, DECIMAL_OR_TWO, match.index, match.index + match[0].length);
  return cursor;
}

const ENGLISH_SAMPLE = '1,234,567,890.5';

/**
 * Not asked of `Intl`: a polyfill with no Arabic data would answer in English, and German "1,500"
 * would become 1500.
 */
const ARABIC_SAMPLE = '1\u066c234\u066c567\u066c890\u066b5';

/** One number, in each way that a locale's reader takes. */
function samplesIn(locale: string): string[] {
  if (isBuiltInEnglish(locale)) return [ENGLISH_SAMPLE, ARABIC_SAMPLE];
  const local = [{}, { numberingSystem: 'latn' }].map((options): string =>
    new Intl.NumberFormat(locale, options).format(1234567890.5),
  );
  return [...local, ARABIC_SAMPLE];
}

function convention(sample: string): Convention {
  const [group, point] = [sample.match(/\D/)?.[0], sample.at(-2)] as [string, string];
  const sizes = sample.split(/\D/).map(({ length }: string): number => length);
  const [inner, last] = sizes.slice(-3) as [number, number];
  const mark = `[${group}]`;
  const local = `\\d{0,${inner - 1}}(?:${mark}\\d{${inner}})*${mark}\\d{${last}}`;
  return {
    group: group.charCodeAt(0),
    point: point.charCodeAt(0),
    groups: new RegExp(`[1-9](?:${local}|\\d{0,2}(?:${mark}\\d{3})+)(?!${mark}?\\d)`, 'y'),
  };
}

/**
 * Makes a reader for a locale's numbers. In German, "1.500" is 1500, and both "1,5" and "1.5" are
 * one and a half. In French, "1.500" is in doubt, since the point is neither of its marks and may
 * be another country's grouping.
 */
export function numberReader(
  locale: string,
  clean: (text: string) => string,
): (cursor: Cursor) => boolean {
  const conventions = samplesIn(locale).map(clean).map(convention);
  const foreignMark: Fault = ambiguous(
    'may be thousands or a fraction',
    `write it as in "1500" or "1${languageOf(locale, 'long').decimal}5"`,
  );
  const countsInPairs = COUNTS_IN_PAIRS.test(locale);
  return (cursor: Cursor): boolean => {
    const start = cursor.at;
    const hasWhole = readDecimal(cursor, NO_MARK, UNDERSCORE);
    // Every mark has a digit after it.
    if (!isDigit(peekAhead(cursor, 1))) return hasWhole;
    const grouped = conventions.find(({ groups }) => matchAt(cursor, groups, start));
    if (grouped) {
      cursor.at = start;
      return readDecimal(cursor, grouped.point, grouped.group);
    }
    const mark = peek(cursor);
    if (!POINTS.includes(mark)) return hasWhole;
    const isLocal = conventions.some(({ point }): boolean => point === mark);
    if (!hasWhole && !isLocal && mark !== DOT) return false;
    cursor.at = start;
    readDecimal(cursor, mark, UNDERSCORE);
    if (!isLocal && matchAt(cursor, LIKE_A_GROUP, start)) cursor.doubt = foreignMark;
    if (countsInPairs && matchAt(cursor, PAIR, start)) cursor.doubt = DECIMAL_OR_TWO;
    return true;
  };
}

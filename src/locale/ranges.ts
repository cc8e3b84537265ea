/* Telling "3 to 5 minutes" from a duration, although `Intl` knows no language's word for "to". */
import { NO_UNIT } from '../core/constants.js';
import { languageOf } from '../core/languages/intl-language.js';
import type { Phraser } from '../core/languages/language.js';
import { relativePhraser } from '../core/languages/relative-phrases.js';
import { nearestSpelling } from '../core/unit-names.js';
import { type Cursor, cursorOver, mayBeRange, report, type Term } from '../parse/cursor.js';
import { withoutDot } from './dictionary.js';
import { NUMBER } from './directions.js';
import { cleaner } from './fold.js';
import type { Lexicon, Reader } from './lexicon.js';
import { lettersOf } from './words.js';

/**
 * Words for "to", "or" and "and" that also spell a unit: Spanish "a" is "to" in "3 a 5 días", and
 * also years.
 */
const RANGE_WORDS: Readonly<Record<string, string>> = {
  ar: '[أا]\\p{M}*و\\p{M}?',
  el: '[ηή]',
  es: '[aáy]',
  fr: '[aà]',
  gl: 'a',
  hi: 'से|व',
  mr: 'व',
  nb: '[aà]',
  nn: '[aà]',
  no: '[aà]',
  sv: '[aà]',
};

/**
 * Words for "to" and "or" that only look like a slip for a unit, as Swahili "mpaka" does for
 * "miaka".
 */
const NO_SLIP = /^(dan|mpaka|ori|ose|дан|мен)$/;

/** A reading with only the fault of a range. Text that had another fault keeps its code. */
function asRange(text: string, { faults }: Cursor, start: number, end: number): Cursor {
  const cursor = cursorOver(text);
  report(cursor, mayBeRange(faults[0]?.code ?? 'ambiguous'), start, end);
  return cursor;
}

/** Whether the terms are in order, and spelt as in `Intl`'s narrow style, which lists them with spaces alone. */
function isAsIntlWrites(text: string, cursor: Cursor, { locale, fold }: Lexicon): boolean {
  const { terms } = cursor;
  // The space at the end keeps a word from matching the start of a longer one.
  const bare = (words: string): string => `${cleaner(fold)(words).replace(NUMBER, '#')} `;
  const fits = (phrase: Phraser, from: number): boolean =>
    terms.every(
      ({ unit, mantissa, start }, i) =>
        unit > (terms[i - 1]?.unit ?? NO_UNIT) &&
        bare(phrase(unit, Number(mantissa))).includes(
          bare(text.slice(i ? start : from, terms[i + 1]?.start).replace(/, $/, '')),
        ),
    );
  const { start, sign } = terms[0] as Term;
  return (
    fits((unit, amount) => languageOf(locale, 'narrow').frame(unit, amount, '').join('1'), start) ||
    ((start > 0 || cursor.text !== text) &&
      fits(relativePhraser(locale, 'narrow', 'always', sign < 0), 0))
  );
}

/**
 * Makes a function that finds a listed word between two numbers, as in Hindi "5 से 10 मिनट", and
 * gives the refusal.
 */
export function rangeWordFinder(
  lexicon: Lexicon,
): (text: string, cursor: Cursor) => Cursor | undefined {
  const listed = RANGE_WORDS[lexicon.locale.replace(/-.*/, '')];
  // An accent may be typed as a separate mark.
  const pattern = listed && new RegExp(`(\\p{N} +)((?:${listed})[\\u0300\\u0301]?) +\\p{N}`, 'iu');
  return (text, cursor) => {
    const match = pattern && pattern.exec(text);
    if (!match || (!cursor.faults.length && isAsIntlWrites(text, cursor, lexicon))) {
      return undefined;
    }
    const [, number = '', word = ''] = match;
    const start = match.index + number.length;
    return asRange(text, cursor, start, start + word.length);
  };
}

/** A number, and what follows it up to the next. */
const NUMBER_AND_REST = /(\d[\d.,]*)(\D*)/g;

/**
 * What may link a range's ends has a word or a wave dash, as " bis " does. The "e" of "1e5" touches
 * both numbers, and is no link.
 */
const LINK = /^(?![a-z]+-?$).*[\p{L}〜]/iu;

function wordsIn(piece: string): string[] {
  return piece.toLowerCase().split(/[ ,+]/).map(withoutDot);
}

/** A unit that a piece of text names. In Chinese, Japanese and Korean it may touch other words. */
function unitIn(piece: string, { words }: Reader): number | undefined {
  const typed = wordsIn(piece);
  return words.find((word) =>
    /[\u3040-\ud7af]/.test(word.text) ? piece.includes(word.text) : typed.includes(lettersOf(word)),
  )?.unit;
}

function isSlip(typed: string, { spellings }: Reader): boolean {
  return !NO_SLIP.test(typed) && !!nearestSpelling(typed, spellings);
}

/**
 * Finds a range where a reading first went wrong. Either two numbers rise, with no unit or slip for one
 * between them, or each has a unit after it and the second is no smaller.
 */
export function rangeByShape(text: string, cursor: Cursor, reader: Reader): Cursor | undefined {
  const [fault] = cursor.faults;
  if (!fault || !['syntax', 'unknown-unit', 'missing-unit'].includes(fault.code)) return undefined;
  const numbers = [...text.matchAll(NUMBER_AND_REST)];
  const second = numbers.findIndex(({ index }, i) => i && index >= fault.start);
  const [low, high] = [numbers[second - 1], numbers[second]];
  if (!low || !high) return undefined;
  const [link = '', rest = ''] = [low[2], high[2]];
  if (!LINK.test(link) || rest === '/') return undefined;
  const unit = unitIn(link, reader);
  const isRange =
    unit === undefined
      ? parseInt(low[0]) <= parseInt(high[0]) &&
        !wordsIn(link).some((typed) => isSlip(typed, reader))
      : (unitIn(rest, reader) ?? Infinity) <= unit;
  return isRange ? asRange(text, cursor, low.index, high.index + high[0].length) : undefined;
}

/* Telling "3 to 5 minutes" from a duration, although `Intl` knows no language's word for "to". */
import { EXACT_LIMIT, NO_UNIT } from '../core/constants.js';
import { languageOf } from '../core/languages/intl-language.js';
import { relativePhraser } from '../core/languages/relative-phrases.js';
import { nearestSpelling } from '../core/unit-names.js';
import { isSmaller } from '../core/unit-order.js';
import { type Cursor, cursorOver, mayBeRange, report, type Term } from '../parse/cursor.js';
import { withoutDot } from './dictionary.js';
import { NUMBER } from './directions.js';
import { cleaner } from './fold.js';
import type { Lexicon, Reader } from './lexicon.js';
import { languageCode, lettersOf } from './words.js';

/**
 * The known words for "to", "or" and "and". A word must be here if it also spells a unit, as Spanish
 * "a" does years, or looks like a slip for one, as Swahili "mpaka" does for "miaka". A few common
 * ones, such as German "bis", are here only to give a plainer message.
 */
const RANGE_WORDS: Readonly<Record<string, string>> = {
  ar: '[أا]\\p{M}*و\\p{M}?',
  de: 'bis|oder',
  el: '[ηή]',
  es: '[aáy]',
  fr: '[aà]',
  gl: 'a',
  hi: 'से|व',
  id: 'dan',
  ja: 'から',
  kk: 'мен',
  mr: 'व',
  ms: 'dan',
  nb: '[aà]',
  nn: '[aà]',
  no: '[aà]',
  ro: 'ori',
  ru: 'до',
  sq: 'ose',
  sv: '[aà]',
  sw: 'hadi|mpaka',
  uz: 'dan|дан',
  zh: '到|至',
};

/** A reading with only the fault of a range. Text that had another fault keeps its code. */
function asRange(text: string, { faults }: Cursor, start: number, end: number): Cursor {
  const cursor = cursorOver(text);
  report(cursor, mayBeRange(faults[0]?.code ?? 'ambiguous'), start, end);
  return cursor;
}

/** For each unit from years to seconds, a count that `toRelative` never reaches: 60 minutes are 1 hour. */
const RELATIVE_LIMITS: readonly number[] = [EXACT_LIMIT, 13, 53, 7, 24, 60, 60];

/** Whether `toRelative` writes such a count among several terms. It writes no 0 and no 1.5. */
function isRelativeCount({ unit, mantissa, scale }: Term): boolean {
  return !scale && mantissa > 0 && mantissa < (RELATIVE_LIMITS[unit] ?? 0);
}

/**
 * Whether a text is the narrow one that the package writes, which lists terms with spaces alone.
 * `high` is where the number after the word for "to" starts.
 *
 *  3 η 5 λ            Greek for 3 days and 5 minutes, but "1,5 η 2 λ" and "σε 3 η 5 λ" are not.
 *  hace 3 a 5 min     Spanish for 3 years and 5 minutes ago, but "hace 30 a 90 min" is not.
 *  en 3 a 5 días      Is written in Mexico, but never passes, since "días" is a full word.
 */
function isNarrowText(
  text: string,
  { terms }: Cursor,
  high: number,
  { locale, fold }: Lexicon,
): boolean {
  // The space at the end keeps a word from matching the start of a longer one.
  const bare = (words: string): string => `${cleaner(fold)(words).replace(NUMBER, '#')} `;
  const typed = ({ start }: Term, i: number): string =>
    bare(text.slice(start, terms[i + 1]?.start).replace(/, $/, ''));
  const written = (style: 'narrow' | 'long', { unit, mantissa }: Term): string =>
    bare(languageOf(locale, style).frame(unit, Number(mantissa), '').join('1'));
  const isRuledOut = (term: Term, i: number): boolean =>
    !isSmaller(term.unit, terms[i - 1]?.unit ?? NO_UNIT) ||
    (term.start === high && written('long', term) === typed(term, i));
  if (terms.some(isRuledOut)) return false;

  const [first, second] = terms as [Term, Term?];
  const fitsDuration = (term: Term, i: number): boolean =>
    !(term.scale && terms[i + 1]) && written('narrow', term).includes(typed(term, i));
  if (/^ *[-+]?$/.test(text.slice(0, first.start)) && terms.every(fitsDuration)) return true;

  const relative = ({ unit, mantissa }: Term): string =>
    bare(relativePhraser(locale, 'narrow', first.sign < 0)(unit, Number(mantissa)));
  return (
    first.start > 0 &&
    terms.every((term, i) => isRelativeCount(term) && relative(term).includes(typed(term, i))) &&
    relative(first) === bare(text.slice(0, second?.start))
  );
}

/**
 * Makes a function that finds a known word between two numbers, as in Hindi "5 से 10 मिनट", and
 * gives the refusal.
 */
export function rangeWordFinder(
  lexicon: Lexicon,
): (text: string, cursor: Cursor) => Cursor | undefined {
  const listed = RANGE_WORDS[languageCode(lexicon.locale)];
  // An accent may be typed as a separate mark.
  const pattern = listed && new RegExp(`(\\p{N} +)((?:${listed})[\\u0300\\u0301]?) +\\p{N}`, 'iu');
  return (text, cursor) => {
    const match = pattern && pattern.exec(text);
    if (!match) return undefined;
    const [, number = '', word = ''] = match;
    const start = match.index + number.length;
    const high = match.index + match[0].length - 1;
    if (!cursor.faults.length && isNarrowText(text, cursor, high, lexicon)) return undefined;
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

/** A unit that a piece of text names. In Chinese, Japanese and Korean it may touch other words: "分から". */
function unitIn(piece: string, { words }: Reader): number | undefined {
  const typed = wordsIn(piece);
  return words.find((word) =>
    /[\u3040-\ud7af]/.test(word.text) ? piece.includes(word.text) : typed.includes(lettersOf(word)),
  )?.unit;
}

/**
 * Says so if a reading first went wrong in what has the shape of a range. Either two numbers rise,
 * with no unit between them, or each has a unit after it and the second is no smaller.
 *
 *  30 Minuten bis 1 Stunde    Is called a range. So are "3到5分钟" and "3〜5分", whose links are known.
 *  1 Zeitstunde 30 Min.       Keeps its unknown unit, and adds that a range is not read.
 *  3 Stundn 5 Min             Is left as it is, since the word is a slip for a unit.
 */
export function explainRange(text: string, cursor: Cursor, reader: Reader, locale: string): Cursor {
  const [fault] = cursor.faults;
  if (!fault || !['syntax', 'unknown-unit', 'missing-unit'].includes(fault.code)) return cursor;
  const numbers = [...text.matchAll(NUMBER_AND_REST)];
  const second = numbers.findIndex(({ index }, i) => i && index >= fault.start);
  const [low, high] = [numbers[second - 1], numbers[second]];
  if (!low || !high) return cursor;
  const [link = '', rest = ''] = [low[2], high[2]];
  if (!LINK.test(link) || rest === '/') return cursor;
  const range = asRange(text, cursor, low.index, high.index + high[0].length);
  const unit = unitIn(link, reader);
  if (unit !== undefined) return isSmaller(unitIn(rest, reader) ?? Infinity, unit) ? cursor : range;
  if (parseInt(low[0]) > parseInt(high[0])) return cursor;
  const known = `〜|to|or|till|through|${RANGE_WORDS[languageCode(locale)] ?? ''}`.split('|');
  if (known.includes(link.trim().toLowerCase())) return range;
  if (!wordsIn(link).some((typed) => nearestSpelling(typed, reader.spellings))) {
    cursor.faults[0] = { ...fault, problem: `${fault.problem}, and a range is not read` };
  }
  return cursor;
}

import { codeAt, isDigit, isLetter } from '../core/characters.js';
import { DOT, MAX_LENGTH, MONTH, NO_UNIT, SECOND } from '../core/constants.js';
import { notAUnit } from '../core/unit-names.js';
import { UNITS } from '../core/units.js';
import {
  type Cursor,
  readSign,
  report,
  reportDoubt,
  skip,
  skipSpaces,
  wordEnd,
} from '../parse/cursor.js';
import type { GrammaticalNumber, Settings } from '../parse/settings.js';
import {
  define,
  type Dictionary,
  emptyDictionary,
  lookUp,
  type Match,
  withoutDot,
} from './dictionary.js';
import type { Lexicon, Reader } from './lexicon.js';
import { isMonthLetter, unitChooser } from './two-meanings.js';
import type { Word } from './words.js';

const LETTER = /^[\p{L}\p{M}]/u;
/**
 * Only in scripts without case may a unit run straight into the next word, as it does into Arabic
 * "and".
 */
const UNCASED = /^\p{Lo}/u;

function startsWith(pattern: RegExp, { text }: Cursor, at: number): boolean {
  return pattern.test(text.slice(at, at + 2));
}

export function readerOf({ locale, readNumber, words, joiners }: Lexicon): Reader {
  const trailing = emptyDictionary<Word>();
  const leading = emptyDictionary<Word>();
  const listWords = emptyDictionary<string>();
  for (const word of words) {
    for (const text of new Set([word.text, word.text.toLocaleUpperCase(locale)])) {
      if (word.side !== 'alone') define(trailing, text, word);
      if (word.side !== 'after') define(leading, text, word);
    }
  }
  for (const joiner of joiners) define(listWords, joiner, joiner);
  const unitComesFirst = words.some(({ side }): boolean => side === 'before');
  const hasPlural = words.some(({ hasOtherPlural, isEnglish }) => hasOtherPlural && !isEnglish);
  // A message offers these, so each must do after any number. Arabic "two days" and the "m" of
  // months will not.
  const offered = words.filter((word) => word.side !== 'alone' && !isMonthLetter(word));
  const spellings = UNITS.map((_, unit) =>
    offered.filter((word) => word.unit === unit).map(({ text }) => text),
  );
  const unitOf = unitChooser(words, (cursor) => find(trailing, cursor)?.entries[0]?.unit);

  /**
   * Steps over a word that several units share. It prefers the same case (German "M" is months),
   * then a unit that has a length, then the same side of the number, and then the same final dot.
   */
  function choose(
    cursor: Cursor,
    { entries, end }: Match<Word>,
    side: string,
    { lengths }: Settings,
  ): number {
    const { text, at: start } = cursor;
    const typed = text.slice(start, end).normalize();
    const preferences: ((word: Word) => unknown)[] = [
      (word) => withoutDot(word.text).normalize() === typed,
      (word) => lengths[word.unit],
      (word) => word.side === side,
      (word) => word.text.endsWith('.') === (codeAt(text, end) === DOT),
    ];
    let likeliest = entries;
    for (const preferred of preferences) {
      if (likeliest.some(preferred)) likeliest = likeliest.filter(preferred);
    }
    cursor.at = end;
    return unitOf(cursor, start, entries, likeliest);
  }

  /** The longest entry at the cursor that is not just the start of some other word. */
  function find<Entry>(dictionary: Dictionary<Entry>, cursor: Cursor): Match<Entry> | undefined {
    const { text, at } = cursor;
    return lookUp(dictionary, text, at, (end) => {
      const code = codeAt(text, end);
      if (code < 128 ? !isLetter(code) : !startsWith(LETTER, cursor, end)) return true;
      if (!/[\p{L}\p{M}\p{Cs}]/u.test(text.charAt(end - 1))) return true;
      const mayRunOn =
        dictionary === (listWords as unknown) || (code > 127 && startsWith(UNCASED, cursor, end));
      return (
        mayRunOn && !!(lookUp(listWords, text, end, Boolean) ?? lookUp(leading, text, end, Boolean))
      );
    });
  }

  /**
   * Reads the number after a unit, as in Swahili "saa -2 na dakika 5". Only the first term's may
   * have a sign.
   */
  function readLateNumber(cursor: Cursor): boolean {
    skip(cursor, DOT);
    skipSpaces(cursor);
    const sign = cursor.terms.length || cursor.sign < 0 ? 0 : readSign(cursor);
    if (!isDigit(codeAt(cursor.text, cursor.at))) return false;
    cursor.sign = sign || cursor.sign;
    const start = cursor.at;
    readNumber(cursor);
    reportDoubt(cursor, start);
    return true;
  }

  function readWordFirst(cursor: Cursor, settings: Settings): number {
    const { at: start, text } = cursor;
    if (isDigit(codeAt(text, start))) return NO_UNIT;
    const match = find(leading, cursor);
    const end = (cursor.at = match?.end ?? wordEnd(cursor));
    const mayLead = match
      ? match.entries.some(({ side }): boolean => side === 'before')
      : unitComesFirst;
    const hasNumber = mayLead && end > start && readLateNumber(cursor);
    const afterNumber = cursor.at;
    const side = hasNumber ? 'before' : 'alone';
    const entries = match?.entries.filter((word): boolean => word.side === side);
    if (hasNumber && !entries) {
      report(cursor, notAUnit(text.slice(start, end), spellings, settings.lengths), start, end);
      return SECOND;
    }
    cursor.at = start;
    if (!entries?.length) return NO_UNIT;
    const unit = choose(cursor, { entries, end }, side, settings);
    const amount = entries.find((word) => word.unit === unit)?.amount;
    if (amount === undefined) {
      const tail = entries.find(
        ({ tail }): unknown => tail && text.startsWith(` ${tail}`, afterNumber),
      )?.tail;
      cursor.at = afterNumber + (tail ? tail.length + 1 : 0);
    } else {
      cursor.mantissa = amount;
      cursor.scale = 0;
    }
    return unit;
  }

  function readWordAfter(cursor: Cursor, settings: Settings): number {
    const match = find(trailing, cursor);
    if (!match) return NO_UNIT;
    const { unit } = match.entries[0] as Word;
    if (unit === MONTH || match.entries.some((word) => word.unit !== unit)) {
      return choose(cursor, match, 'after', settings);
    }
    cursor.at = match.end;
    return unit;
  }

  /** Burmese lists items with dashes, but then always has its "and" before the last. */
  function isListDash({ text }: Cursor, end: number): boolean {
    const rest = text.slice(end, end + MAX_LENGTH);
    return joiners.some((word): boolean => LETTER.test(word) && rest.includes(word));
  }

  function skipJoiner(cursor: Cursor): void {
    // Twice, for a comma and then a word, as in ", und".
    for (let pass = 0; pass < 2; pass++) {
      const match = find(listWords, cursor);
      if (!match || (find(leading, cursor)?.end ?? 0) > match.end) return;
      if (match.entries[0] === '-' && !isListDash(cursor, match.end)) return;
      cursor.at = match.end;
      skipSpaces(cursor);
    }
  }

  function numberOf(word: string): GrammaticalNumber {
    const match = lookUp(trailing, word, 0, (end) => end === word.length);
    if (!match) return 'either';
    // The language's own word comes first: Romanian "minute" is a plural.
    if (match.entries[0]?.hasOtherPlural) return 'singular';
    if (!match.entries.some(({ isSingular }) => isSingular)) return 'plural';
    return hasPlural ? 'either' : 'none';
  }

  return {
    words,
    spellings,
    readNumber,
    readWordFirst,
    readWordAfter,
    skipJoiner,
    numberOf,
    unitOf,
  };
}

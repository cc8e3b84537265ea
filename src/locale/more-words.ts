/* Words that a language has beyond those that it writes durations with. None displaces one of those. */
import { keyOf, withoutAccents, withoutDot } from './dictionary.js';
import { type Direction, isOneWord } from './directions.js';
import type { Lexicon } from './lexicon.js';
import { type Word, wordOf } from './words.js';

/**
 * The words that may be added. One is dropped if `known` has its spelling, or if two of `words`
 * spell different units so.
 */
function unclaimed(words: readonly Word[], known: readonly Word[]): Word[] {
  const spelling = ({ text }: Word): string => keyOf(withoutDot(text));
  const taken = new Set(known.map(spelling));
  const units = new Map<string, number>();
  for (const word of words) {
    const key = spelling(word);
    if ((units.get(key) ?? word.unit) !== word.unit) taken.add(key);
    units.set(key, word.unit);
  }
  return words.filter((word) => !taken.has(spelling(word)));
}

/**
 * Adds the unit forms of relative time, such as German "Tagen", and every word without its accents,
 * such as "dias".
 */
export function withMoreWords(lexicon: Lexicon, directions: readonly Direction[]): Lexicon {
  const inflected = directions
    .filter(({ isGeneral }) => isGeneral)
    .flatMap(({ forms }) => forms)
    .filter(isOneWord)
    .map(wordOf);
  const spelled = [...lexicon.words, ...unclaimed(inflected, lexicon.words)];
  const unaccented = spelled.map((word) => ({ ...word, text: withoutAccents(word.text) }));
  return {
    ...lexicon,
    words: [...spelled, ...unclaimed(unaccented, spelled)],
    joiners: [...new Set([...lexicon.joiners, ...lexicon.joiners.map(withoutAccents)])],
  };
}

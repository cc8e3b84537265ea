/* Words that a language has beyond those that it writes durations with. Where a spelling is in both, the written one wins. */
import { DAY, HOUR, MINUTE, MONTH } from '../core/constants.js';
import { keyOf, withoutAccents, withoutDot } from './dictionary.js';
import { type Direction, isOneWord } from './directions.js';
import type { Lexicon } from './lexicon.js';
import { languageCode, type Word, wordOf } from './words.js';

/** Common spellings that `Intl` lacks, by language and unit. Those that end in "s" are plurals. */
const EVERYDAY_WORDS: Readonly<Record<string, readonly (readonly [number, string])[]>> = {
  es: [[HOUR, 'hs']],
  fi: [[DAY, 'vrk']],
  fr: [
    [DAY, 'jr jrs'],
    [MINUTE, 'mn'],
  ],
  ja: [[MONTH, 'ヶ月 ヵ月 カ月']],
  pt: [[HOUR, 'hs']],
  sv: [[HOUR, 't']],
  vi: [[HOUR, 'tiếng']],
  zh: [
    [HOUR, '个小时 個小時 个钟头 個鐘頭'],
    [MINUTE, '分'],
  ],
};

function everydayWords(locale: string): Word[] {
  return (EVERYDAY_WORDS[languageCode(locale)] ?? []).flatMap(([unit, texts]) =>
    texts
      .split(' ')
      .map((text): Word => ({ text, unit, side: 'after', isSingular: !text.endsWith('s') })),
  );
}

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
 * Adds the unit forms of relative time, such as German "Tagen", everyday words, such as French "mn",
 * and every word without its accents, such as "dias".
 */
export function withMoreWords(lexicon: Lexicon, directions: readonly Direction[]): Lexicon {
  const inflected = directions
    .filter(({ isGeneral }) => isGeneral)
    .flatMap(({ forms }) => forms)
    .filter(isOneWord)
    .map(wordOf);
  const known = [...lexicon.words, ...unclaimed(inflected, lexicon.words)];
  const spelled = [...known, ...unclaimed(everydayWords(lexicon.locale), known)];
  const unaccented = spelled.map((word) => ({ ...word, text: withoutAccents(word.text) }));
  return {
    ...lexicon,
    words: [...spelled, ...unclaimed(unaccented, spelled)],
    joiners: [...new Set([...lexicon.joiners, ...lexicon.joiners.map(withoutAccents)])],
  };
}

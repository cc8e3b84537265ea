import { boundedCache, type Cache } from '../core/cache.js';
import { isRecord, unlessIndex } from '../core/checks.js';
import { MAX_LOCALES } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { refuseHost } from '../core/languages/host-intl.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import { type Locales, pickLocale } from '../core/languages/locale.js';
import { unitNamed } from '../core/unit-names.js';
import type { UnitName } from '../core/units.js';
import { type Vocabulary, VOCABULARY_REVISION } from '../parse/settings.js';
import { type Direction, directionsOf } from './directions.js';
import { checkFirstLetters } from './first-letters.js';
import { cleaner, folder } from './fold.js';
import type { Lexicon } from './lexicon.js';
import { numberReader } from './numbers.js';
import { readerOf } from './reader.js';
import { scanner } from './scan.js';
import { englishWords, listWords, unitWords, type Word } from './words.js';

export type { Vocabulary };

/** More words for each unit, such as slang or another grammatical case. */
export type ExtraWords = { readonly [Name in UnitName]?: readonly string[] | undefined };

/** Options compare a plain object key by key. With this prototype, a vocabulary is compared by identity. */
const PROTOTYPE = {};

const MAX_WORD_LENGTH = 100;

const lexicons: Cache<string, Lexicon> = /* @__PURE__ */ boundedCache(MAX_LOCALES);
const directions: Cache<string, Direction[]> = /* @__PURE__ */ boundedCache(MAX_LOCALES);
const vocabularies: Cache<string, Vocabulary> = /* @__PURE__ */ boundedCache(MAX_LOCALES);

function localLexicon(locale: string): Lexicon {
  const fold = folder(languageOf(locale, 'long').digits);
  const clean = cleaner(fold);
  const readNumber = numberReader(locale, clean);
  return {
    locale,
    fold,
    readNumber,
    words: unitWords(locale, clean),
    joiners: listWords(locale, clean),
  };
}

function ownWords(extraWords: unknown, { fold, words }: Lexicon): Word[] {
  if (!isRecord(extraWords)) {
    invalid('extraWords', 'an object such as { hour: ["hrs"] }', extraWords);
  }
  const side = words.some((word): boolean => word.side === 'before') ? 'before' : 'after';
  return Object.entries(extraWords).flatMap(([name, list = []]): Word[] => {
    const unit = unitNamed(name);
    if (!Array.isArray(list)) invalid(`extraWords.${name}`, 'a list of words', list);
    return Array.from(list, (word: unknown): Word => {
      const text =
        typeof word === 'string' && word.length <= MAX_WORD_LENGTH ? cleaner(fold)(word) : '';
      if (!/^[^\d.,:+-]/.test(text)) {
        invalid(
          `A word in extraWords.${name}`,
          `up to ${MAX_WORD_LENGTH} characters that do not start like a number`,
          word,
        );
      }
      return { text, unit, side };
    });
  });
}

function build(locale: string, extraWords: unknown = {}): Vocabulary {
  const lexicon = lexicons(locale, localLexicon);
  const local = [...lexicon.words, ...ownWords(extraWords, lexicon)];
  const whole = { ...lexicon, words: [...local, ...englishWords(local)] };
  const { fold } = lexicon;
  const scan = scanner(whole, () => directions(locale, () => directionsOf(locale, cleaner(fold))));
  const parts: Vocabulary = {
    locale,
    revision: VOCABULARY_REVISION,
    decimalMark: languageOf(locale, 'long').decimal,
    fold,
    scan,
    checkFirstLetters: (cursor, terms) => checkFirstLetters(cursor, terms, local),
    ...readerOf(whole),
  };
  return Object.freeze(Object.assign(Object.create(PROTOTYPE), parts));
}

/** With no `Intl.NumberFormat` every tag falls to English, which would read German "1.500" as 1.5. */
function checkHasEnglish(locales: Locales = 'en'): void {
  const isEnglishTag = (tag: unknown): boolean =>
    typeof tag === 'string' && /^en([-_]|$)/i.test(tag);
  if (![locales].flat().some(isEnglishTag)) refuseHost('NumberFormat');
}

/**
 * Builds what the parser needs to read a language, from the host's `Intl` data. In a list of
 * locales the first usable one wins; with none, it is English. English units keep working, unless
 * the language gives their spelling to another fixed unit.
 * @example
 * Duration.from('2 Stunden und 30 Minuten', { vocabulary: vocabulary('de') }) // => '2h30m'
 */
export function vocabulary(locales: Locales, extraWords?: ExtraWords | number): Vocabulary {
  if (!globalThis.Intl?.NumberFormat) checkHasEnglish(locales);
  return unlessIndex(extraWords) === undefined
    ? vocabularies(pickWordedLocale(locales), build)
    : build(pickLocale(locales), extraWords);
}

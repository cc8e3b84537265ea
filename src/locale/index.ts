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

export type { Locales, Vocabulary };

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
 * locales the first usable one wins; with none, it is English. A vocabulary knows:
 *
 * - the unit words that `Intl` writes, in every plural form and width;
 * - the language's "ago" and "in", and the unit forms that go with them, with or without the
 *   direction;
 * - a few everyday words that `Intl` lacks, such as Chinese `分` and French `mn`;
 * - a word typed without its accents, if only one word fits;
 * - any script's digits, and the locale's marks for groups and decimals;
 * - English units, unless the language gives their spelling to another fixed unit.
 *
 * It guesses no stems, and number words are English only. `extraWords` adds slang or another
 * grammatical case. Such a vocabulary is not cached, so build it once and keep it. The parser
 * refuses one from another version of the package as `invalid-argument`.
 *
 * **Numbers.** These are `ambiguous`:
 *
 * - French `1.500`, with a foreign mark that may be grouping;
 * - Persian `۱/۵`, where the slash may be the decimal mark;
 * - Turkish `3/5 gün`. Where no plural follows a number, the only fractions that may stand alone
 *   are `3/4` and those that start with `1/`;
 * - `2,3日` in Chinese, Japanese and Korean, where a digit and the next may mean "2 or 3". `1,5時間`
 *   is read.
 *
 * **Ranges.** `3 bis 5 Minuten` is refused. So is Hindi `5 से 10 मिनट`, although `से` also spells
 * seconds. The exception is narrow text that the package writes: with `unitLengths`, Spanish
 * `hace 3 a 5 min` is 3 years and 5 minutes ago. A full word, as in `hace 3 a 5 días`, always makes
 * a range.
 *
 * **A word that names two units.** The direction can decide: in Indonesian, `1h` is an hour, but
 * `1 h lalu` is a day ago. A plus or a minus is not a direction word. Otherwise these rules are
 * tried in turn, and if none decides, the text is `ambiguous`.
 *
 * 1. The unit whose word has the same letter case wins: German `5 M` is months.
 * 2. A fixed unit wins over a month or a year, unless you passed `unitLengths`.
 * 3. The unit whose word goes on that side of the number wins.
 * 4. The unit whose word ends in a dot wins if the text has the dot, and loses if it does not.
 *
 * **A letter out of order.** Turkish `5dk 30s` has 30 hours after minutes, but `s` also starts
 * `saniye`, seconds. Such a letter is `ambiguous` if it starts the word for the next unit in size,
 * and that unit would put the text in order.
 *
 * **The letter m.** In many languages, `Intl` writes `m` or `м` for months, and people write it for
 * minutes. The first row that fits decides:
 *
 * | The letter | Is | Example |
 * | --- | --- | --- |
 * | Follows weeks, days or hours | Minutes | Russian `1ч 30м` |
 * | Has `Intl`'s own case, dot and space | Decided by the four rules | Russian `5 м.` is months |
 * | Is minutes by the four rules | Minutes | Spanish `5 m` with no `unitLengths` |
 * | Comes before seconds | Minutes | Russian `5м 30с` |
 * | Follows years, or precedes weeks or days | Months | Russian `1г 5м` |
 * | Stands anywhere else | `ambiguous` | Spanish `hace 5m` |
 *
 * If that gives months right before seconds, as in Ukrainian `5м 30с`, the text is refused, unless
 * the letter is a capital like German `M`. If it gives minutes, the parser's rules for the English
 * `m` apply.
 * @throws `unknown-unit` for a key of `extraWords` that is no unit. `invalid-argument` for an extra
 * word that starts like a number or has over 100 characters, for `locales` that are not a string or
 * a list, and for a language other than English on a host whose `Intl` has no unit words.
 * @see `createParser` and `Duration`'s `toLocaleString`, both in `nanospan`.
 * @example
 * Duration.from('2 Stunden und 30 Minuten', { vocabulary: vocabulary('de') }) // => '2h30m'
 * Duration.from('2 часика', { vocabulary: vocabulary('ru', { hour: ['часика'] }) }) // => '2h'
 */
export function vocabulary(locales: Locales, extraWords?: ExtraWords | number): Vocabulary {
  if (!globalThis.Intl?.NumberFormat) checkHasEnglish(locales);
  return unlessIndex(extraWords) === undefined
    ? vocabularies(pickWordedLocale(locales), build)
    : build(pickLocale(locales), extraWords);
}

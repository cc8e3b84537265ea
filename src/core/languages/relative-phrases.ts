import { cachedByArguments } from '../cache.js';
import { oneOf } from '../checks.js';
import { MAX_FORMATS, MONTH, WEEK } from '../constants.js';
import { nameOf } from '../units.js';
import { englishNearWord, englishPhraser } from './english.js';
import { intlPart } from './host-intl.js';
import type { Phraser } from './language.js';
import { isAnyEnglish, isEnglish } from './locale.js';

const relativeFormat = /* @__PURE__ */ cachedByArguments(
  MAX_FORMATS,
  (locale: string, style: Intl.RelativeTimeFormatStyle, numeric: Intl.RelativeTimeFormatNumeric) =>
    new (intlPart('RelativeTimeFormat'))([locale, 'en'], { style, numeric }),
);

/** The `style` option of relative text, which has no compact form and is long by default. */
export function relativeStyleOption(style: unknown): 'narrow' | 'short' | 'long' {
  return oneOf('style', style, ['narrow', 'short', 'long']) ?? 'long';
}

type RelativeStyle = Intl.RelativeTimeFormatStyle;

/** `en-GB` differs a little from the built-in English, so it uses the built-in only where `Intl` has no relative time. */
function isBuiltIn(locale: string): boolean {
  return isEnglish(locale) || (!Intl.RelativeTimeFormat && isAnyEnglish(locale));
}

function intlPhraser(format: Intl.RelativeTimeFormat, isPast: boolean): Phraser {
  return (unit, amount) =>
    format.format(isPast ? -amount : amount, nameOf(unit) as Intl.RelativeTimeFormatUnit);
}

/** Always writes a number, so zero in the past is "0 seconds ago". `locale` is one that `pickLocale` gave. */
export function relativePhraser(locale: string, style: RelativeStyle, isPast: boolean): Phraser {
  return isBuiltIn(locale)
    ? englishPhraser(style, isPast)
    : intlPhraser(relativeFormat(locale, style, 'always'), isPast);
}

/** Like `relativePhraser`, but for `numeric: 'auto'`, which writes "yesterday" for one day ago. */
export function nearWordPhraser(locale: string, style: RelativeStyle, isPast: boolean): Phraser {
  if (!isBuiltIn(locale)) return intlPhraser(relativeFormat(locale, style, 'auto'), isPast);
  return (unit, amount) =>
    englishNearWord(style, unit, isPast ? -amount : amount) ??
    englishPhraser(style, isPast)(unit, amount);
}

/**
 * The words of a direction, before a phrase's amount and after it:
 * `['vor ', '']` in German, and `['', ' ago']` in English.
 */
export type Ends = readonly [lead: string, trail: string];

/** Thai, Lao, Tibetan, Burmese, Khmer, Japanese and Chinese put no spaces between words. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u9fff]/;

function sharedStart(lists: readonly (readonly string[])[]): string[] {
  const [first = []] = lists;
  const differsAt = first.findIndex(
    (piece, i) => /\p{Nd}/u.test(piece) || lists.some((list) => list[i] !== piece),
  );
  return first.slice(0, differsAt);
}

/**
 * The direction that phrases share: "vor " for "vor 2 Tagen" and "vor 3 Stunden". It is cut at a
 * word's edge. Where no space shows the edge, as in Japanese, the phrases of months and weeks must
 * share it too, since two units may end in the same letter.
 */
export function sharedEnds(phrases: readonly string[], phrase: Phraser): Ends {
  const lists = UNSPACED.test(phrases.join())
    ? [...phrases, phrase(MONTH, 100), phrase(WEEK, 25)].map((text) => [...text])
    : phrases.map((text) => text.split(/(\s|\p{Nd})/u));
  const lead = sharedStart(lists);
  const trail = sharedStart(lists.map((list) => list.reverse())).reverse();
  // A closing bracket is each term's own, as in Hebrew "an hour (1)".
  return [lead.join(''), trail.join('').replace(/^\)$/, '')];
}

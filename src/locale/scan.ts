/*
 * A text is scanned with one set of words after another, until one reads it whole:
 *
 *  1. "3 Tage"        the words that the language writes durations with, so their meaning always wins
 *  2. "vor 3 Tagen"   the exact phrases of relative time
 *  3. "vor 3 days"    a direction that most units take, around any word for a unit
 *  4. "3 Tagen"       the first set, with everyday words, the forms of relative time and no accents
 */
import { ambiguous } from '../core/faults.js';
import { type Cursor, report } from '../parse/cursor.js';
import { TWO_DIRECTIONS } from '../parse/neighbours.js';
import type { Vocabulary } from '../parse/settings.js';
import { type Direction, isSignOnly } from './directions.js';
import type { Lexicon, Reader } from './lexicon.js';
import { withMoreWords } from './more-words.js';
import { refuseDecimalSlash } from './numbers.js';
import { insideOf, withForms } from './phrases.js';
import { explainRange, rangeWordFinder } from './ranges.js';
import { readerOf } from './reader.js';
import {
  allowCapitalM,
  checkFalseFriends,
  explainNumberWord,
  isFalseFriend,
  isMonthLetter,
} from './two-meanings.js';

/** A direction, with what may be read inside it. */
interface Way {
  readonly sign: number;
  readonly lead: string;
  readonly trail: string;
  readonly reader: Reader;
  readonly masksSigns?: boolean;
}

/** Sets 2 to 4 of the list above, which are built when a text first needs them. */
interface LaterSets {
  readonly exact: readonly Way[];
  readonly general: readonly Way[];
  readonly undirected: Reader;
}

/** Some languages word the direction for one unit and only sign it for another: "for 2 u. siden, -3 d.". */
function maskSigns(text: string, sign: number): string {
  return text.replace(sign < 0 ? /(^| )-(?=\d|$)/g : /(^| )\+(?=\d|$)/g, '$1±');
}

function exactWay({ sign, lead, trail, forms }: Direction, wordless: Reader): Way {
  const masked = forms.map((form) => ({ ...form, before: maskSigns(form.before, sign) }));
  return { sign, lead, trail, reader: withForms(wordless, masked), masksSigns: !lead && !trail };
}

function laterSets(lexicon: Lexicon, all: readonly Direction[]): LaterSets {
  const undirected = readerOf(withMoreWords(lexicon, all));
  const wordless = { ...readerOf({ ...lexicon, words: [] }), unitOf: undirected.unitOf };
  const directions = all.filter((direction) => !isSignOnly(direction));
  return {
    exact: directions.map((direction) => exactWay(direction, wordless)),
    general: directions
      .filter(({ isGeneral }) => isGeneral)
      .flatMap((direction) => {
        const way = { ...direction, reader: withForms(undirected, direction.forms) };
        // Swedish "för 3 dagar sedan" may lose its first word, but without its last it means "for 3 days".
        return way.lead && way.trail ? [way, { ...way, lead: '' }] : [way];
      }),
    undirected,
  };
}

/**
 * Gives the terms their direction. "vor -3 Tagen" and "vor 3 days from now" have one already, and
 * are refused.
 */
function direct(cursor: Cursor, sign: number): Cursor {
  const { text, terms, faults } = cursor;
  const outside = text.slice(0, terms[0]?.start) + text.slice(terms.at(-1)?.end);
  // "in 5" is no bare number, for `defaultUnit` to give a unit to.
  if (/^[\s\d.,]*$/.test(text) && !faults.length) {
    report(
      cursor,
      { code: 'missing-unit', problem: 'has no unit', fix: 'add one' },
      terms[0]?.start ?? 0,
    );
  }
  const hasOwn =
    terms.some((term) => term.sign < 0) ||
    (sign < 0 ? /\+|\b(in|later|now)\b/i : /\+/).test(outside);
  if (hasOwn && !faults.length) report(cursor, TWO_DIRECTIONS, 0, text.length);
  for (const term of terms) term.sign = sign;
  return cursor;
}

function meaningOf({ terms }: Cursor): string {
  return terms.map(({ sign, unit }) => sign * (unit + 1)).join();
}

/**
 * The reading that has no fault, if there is one. If another differs from it in a sign or a unit,
 * the text is ambiguous.
 */
function agreed(readings: readonly Cursor[]): Cursor | undefined {
  const [first, ...others] = readings.filter(({ faults }) => !faults.length);
  if (first && others.some((other) => meaningOf(other) !== meaningOf(first))) {
    report(
      first,
      ambiguous('has two meanings in this language', 'write it with a sign'),
      0,
      first.text.length,
    );
  }
  return first;
}

/** The first reading that is whole with a later set of words, or else the one whose faults say most. */
function scanLater(
  text: string,
  later: LaterSets,
  scanWith: (reader: Reader, part: string) => Cursor,
): Cursor {
  const scanEach = (ways: readonly Way[]): Cursor[] =>
    ways.flatMap(({ sign, lead, trail, reader, masksSigns }) => {
      const inside = insideOf(masksSigns ? maskSigns(text, sign) : text, lead, trail);
      return inside ? direct(scanWith(reader, inside), sign) : [];
    });
  const exact = agreed(scanEach(later.exact));
  if (exact) return exact;
  const general = scanEach(later.general);
  const directed = agreed(general);
  if (directed) return directed;
  const undirected = scanWith(later.undirected, text);
  return undirected.faults.length ? (general[0] ?? undirected) : undirected;
}

export function scanner(
  lexicon: Lexicon,
  directions: () => readonly Direction[],
): Vocabulary['scan'] {
  const { words } = lexicon;
  const hasFalseFriend = words.some(isFalseFriend);
  const hasMonthLetter = words.some(isMonthLetter);
  const rangeByWord = rangeWordFinder(lexicon);
  let later: LaterSets | undefined;
  return (text, settings, scanTerms) => {
    const refusal = refuseDecimalSlash(text, lexicon.locale);
    if (refusal) return refusal;
    let cursor = scanTerms(text, settings);
    if (cursor.faults.length) {
      later ??= laterSets(lexicon, directions());
      cursor = scanLater(text, later, (reader, part) => {
        const vocabulary = { ...(settings.vocabulary as Vocabulary), ...reader };
        const isNeverStored = part !== text;
        const reading = scanTerms(part, { ...settings, vocabulary, isNeverStored });
        return hasMonthLetter ? allowCapitalM(reading) : reading;
      });
      explainNumberWord(cursor, later.undirected);
      cursor = explainRange(text, cursor, later.undirected, lexicon.locale);
    }
    if (hasFalseFriend && !cursor.faults.length) checkFalseFriends(cursor, words);
    return rangeByWord(text, cursor) ?? cursor;
  };
}

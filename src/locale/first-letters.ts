/* People shorten a unit to the first letter of their own word, which may be another unit's symbol. */
import { DAY, MINUTE, MONTH, NANOSECOND, NO_UNIT, SECOND } from '../core/constants.js';
import { isSmaller } from '../core/unit-order.js';
import { type Cursor, report, type Term } from '../parse/cursor.js';
import { ENDS_IN_M, mayCountMonths } from '../parse/letters.js';
import { keyOf } from './dictionary.js';
import { mayBe } from './two-meanings.js';
import type { Word } from './words.js';

/** A term's unit, if it is one letter: the "s" of "30s", but nothing of "30 sn". */
const LONE_LETTER = /(?<![\p{L}\p{M}])\p{L}(?=\.?$)/u;

/** Weeks may be skipped, so days are next to months as well. */
function isNextInSize(larger: number, smaller: number): boolean {
  return smaller === larger + 1 || (larger === MONTH && smaller === DAY);
}

/** Whether a letter starts the language's own word for a unit. The "d" of Romanian "20 de ore" does not. */
function startsWordFor(letter: string, unit: number, words: readonly Word[]): boolean {
  return words.some(
    (word) => word.unit === unit && !word.text.includes(' ') && keyOf(word.text)[0] === letter,
  );
}

/**
 * Refuses a letter that is out of order, if the units that the letters start would put all the terms
 * in order. Such a unit must be next in size to the term that the letter clashes with.
 *
 *  1j 5m 30d    Indonesian    "d" is days, but starts "detik", seconds.
 *  5dk 30s      Turkish       "s" is hours, but starts "saniye", seconds.
 *  30s 2g       Turkish       Is read, since no word with an "s" is next above days.
 */
function checkOrder(cursor: Cursor, terms: readonly Term[], words: readonly Word[]): void {
  function mayMean(term: Term, i: number, unit: number): boolean {
    const before = terms[i - 1]?.unit ?? NO_UNIT;
    const after = terms[i + 1]?.unit ?? Infinity;
    const fits =
      (!isSmaller(term.unit, before) && isNextInSize(before, unit)) ||
      (!isSmaller(after, term.unit) && isNextInSize(unit, after));
    // Nobody writes "m" for milliseconds.
    if (!fits || isSmaller(unit, SECOND)) return false;
    const [letter = ''] = keyOf(
      LONE_LETTER.exec(cursor.text.slice(term.start, term.end))?.[0] ?? '',
    );
    if (unit === MONTH && /[mм]/.test(letter) && !mayCountMonths(term)) return false;
    return startsWordFor(letter, unit, words);
  }

  let misplaced: [term: Term, meant: number] | undefined;
  // Each term takes the largest unit that is left to it, which leaves the most for those after it.
  let unit = NO_UNIT;
  for (const [i, term] of terms.entries()) {
    do {
      if (unit === NANOSECOND) return;
      unit++;
    } while (unit !== term.unit && !mayMean(term, i, unit));
    if (unit !== term.unit) misplaced ??= [term, unit];
  }
  if (!misplaced) return;
  const [term, meant] = misplaced;
  report(cursor, mayBe([term.unit, meant]), term.start, term.end);
}

/**
 * Checks terms that have no sign between them. Besides their order, it refuses an m that is months
 * but stands before seconds, as in Ukrainian "5м 30с". German "5 M 30 s" is read.
 */
export function checkFirstLetters(
  cursor: Cursor,
  terms: readonly Term[],
  words: readonly Word[],
): void {
  // Fixed units in order, as in "1h 30m", leave no letter in doubt.
  if (terms.every(({ unit }, i) => isSmaller(unit, i ? (terms[i - 1] as Term).unit : MONTH))) {
    return;
  }
  checkOrder(cursor, terms, words);
  terms.forEach(({ unit, start, end }, i) => {
    if (
      unit === MONTH &&
      terms[i + 1]?.unit === SECOND &&
      ENDS_IN_M.test(cursor.text.slice(start, end))
    ) {
      report(cursor, mayBe([MINUTE, MONTH]), start, end);
    }
  });
}

/* Words that may name two units, and what the terms around them decide. */
import { DAY, HOUR, MINUTE, MONTH, NO_UNIT, SECOND, WEEK, YEAR } from '../core/constants.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { isFixedUnit } from '../core/unit-order.js';
import { findUnit, nameOf } from '../core/units.js';
import { type Cursor, report, skipMatch, type TextFault } from '../parse/cursor.js';
import type { Meaning, Reader } from './lexicon.js';
import { lettersOf, type Word } from './words.js';

/** A Latin or Cyrillic m that is a word, with the space before it and the dot after it. */
const LONE_M = / ?(?<!\p{L})([mм])\.?$/iu;
const ENGLISH_SYMBOL = /(?<![a-z])([a-z]|hr)(?![a-z])/i;
/** A term's unit: "day" in "3 day" and in "3 day(s)". */
const LAST_WORD = /\p{L}+(?=(?:\(s\))?\P{L}*$)/iu;
const UP_TO_NEXT_UNIT = /\D*\d[\d.,/ ]*/y;

export function isMonthLetter({ unit, text }: Word): boolean {
  return unit === MONTH && /^[mм]\.?$/i.test(text);
}

export function mayBe(units: readonly number[]): Fault {
  const names = [...new Set(units)].map((unit) => `${nameOf(unit)}s`);
  return ambiguous(`may be ${names.join(' or ')}`, 'write the unit in full');
}

function isWeeksToHours(unit: number = NO_UNIT): boolean {
  return unit === WEEK || unit === DAY || unit === HOUR;
}

/**
 * Makes a reader's `unitOf`. `unitAt` looks up the word at a cursor. Where `Intl` writes a lone m for
 * months, the first of these that fits decides what it is:
 *
 *  1ч 30м    Russian      Minutes, after weeks, days or hours.
 *  5м        Ukrainian    Months, since no word for a minute starts with it.
 *  5 м.      Russian      The likeliest unit, months, since `Intl` has the same space and dot.
 *  5м 30с    Russian      Minutes, before seconds.
 *  1г 5м     Russian      Months, after years. So is the м of "5м 2д", before weeks or days.
 *  30м       Russian      Ambiguous.
 */
export function unitChooser(
  words: readonly Word[],
  unitAt: (cursor: Cursor) => number | undefined,
): Reader['unitOf'] {
  function unitsOfLoneM(
    cursor: Cursor,
    start: number,
    spelt: readonly Meaning[],
    usual: number[],
  ): number[] {
    const { text, at, terms } = cursor;
    const [typed, letter] =
      LONE_M.exec(text.slice(Math.max(0, start - 1), text[at] === '.' ? at + 1 : at)) ?? [];
    const before = terms.at(-1)?.unit;
    if (letter && isWeeksToHours(before)) return [MINUTE];
    if (!words.some((word) => word.unit === MINUTE && word.text[0] === letter?.toLowerCase())) {
      return usual;
    }
    // With a sign, French "-3 m" is minutes however it is spaced, as relative text may space it otherwise.
    const isExact = ({ unit, after }: Meaning): unknown =>
      after === typed || (after && unit === MINUTE && /^[+-]/.test(text));
    if (spelt.some(isExact)) return usual;
    const ahead = { ...cursor };
    const next = skipMatch(ahead, UP_TO_NEXT_UNIT) && unitAt(ahead);
    if (next === SECOND) return [MINUTE];
    return before === YEAR || next === WEEK || next === DAY ? [MONTH] : [MINUTE, MONTH];
  }

  return (cursor, start, spelt, likeliest) => {
    let units = likeliest.map(({ unit }) => unit);
    if (units.includes(MONTH)) units = unitsOfLoneM(cursor, start, spelt, units);
    const [unit = NO_UNIT] = units;
    if (units.some((other) => other !== unit)) report(cursor, mayBe(units), start);
    return unit;
  };
}

/**
 * English refuses the M of "2d 5M". Where the letter is also months, its place has decided already:
 * German "2T 5M" is 2 days and 5 minutes.
 */
export function allowCapitalM(cursor: Cursor): Cursor {
  const { text, terms, faults } = cursor;
  const isAllowed = ({ start, end }: TextFault): boolean =>
    text.slice(start, end) === 'M' &&
    terms.some((term, i) => term.end === end && isWeeksToHours(terms[i - 1]?.unit));
  return { ...cursor, faults: faults.filter((fault) => !isAllowed(fault)) };
}

/** Whether English spells a different fixed unit so. True for Turkish "h", which is a week. */
export function isFalseFriend({ text, unit }: Pick<Word, 'text' | 'unit'>): boolean {
  const english = findUnit(text);
  return isFixedUnit(english) && isFixedUnit(unit) && english !== unit;
}

/**
 * Refuses a false friend beside a word that only English has. Turkish "1h30m" is ambiguous for its
 * English "m", but "1h 2g" is a week and 2 days.
 */
export function checkFalseFriends(cursor: Cursor, words: readonly Word[]): void {
  if (!ENGLISH_SYMBOL.test(cursor.text)) return;
  const typed = cursor.terms.map(({ unit, start, end }) => {
    const text = LAST_WORD.exec(cursor.text.slice(start, end))?.[0].toLowerCase() ?? '';
    return { unit, start, end, text };
  });
  const friend = typed.find(isFalseFriend);
  const isOnlyEnglish = ({ text, unit }: (typeof typed)[number]): unknown =>
    words.find((word) => word.unit === unit && lettersOf(word) === text)?.isEnglish;
  if (friend && typed.some(isOnlyEnglish)) {
    report(cursor, mayBe([friend.unit, findUnit(friend.text)]), friend.start, friend.end);
  }
}

/** Dutch "half uur" is told that "uur" follows an English number word, and not that it is no unit. */
export function explainNumberWord({ text, faults: [fault] }: Cursor, { words }: Reader): void {
  if (fault?.code !== 'unknown-unit' || !/[a-z][ -]+$/i.test(text.slice(0, fault.start))) return;
  const typed = text.slice(fault.start, fault.end).toLowerCase();
  if (words.some((word) => lettersOf(word) === typed)) {
    Object.assign(fault, {
      problem: 'follows an English number word',
      fix: 'write the number in digits',
    });
  }
}

/* Words that may name two units, and what the terms around them decide. */
import { DAY, HOUR, MINUTE, MONTH, NO_UNIT, SECOND, WEEK, YEAR } from '../core/constants.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { findUnit, nameOf } from '../core/units.js';
import { type Cursor, report, skipMatch, type TextFault } from '../parse/cursor.js';
import type { Meaning, Reader } from './lexicon.js';
import { lettersOf, type Word } from './words.js';

/** A Latin or Cyrillic m that is a word, with the space before it and the dot after it. */
const LONE_M = / ?(?<!\p{L})([mм])\.?$/iu;
const ENGLISH_SYMBOL = /(?<![a-z])([a-z]|hr)(?![a-z])/i;
const LAST_WORD = /\p{L}+(?=\P{L}*$)/u;
const UP_TO_NEXT_UNIT = /\D*\d[\d.,/ ]*/y;

export function isMonthLetter({ unit, text }: Word): boolean {
  return unit === MONTH && /^[mм]\.?$/i.test(text);
}

function mayBe(units: readonly number[]): Fault {
  const names = [...new Set(units)].map((unit) => `${nameOf(unit)}s`);
  return ambiguous(`may be ${names.join(' or ')}`, 'write the unit in full');
}

function isWeeksToHours(unit: number = NO_UNIT): boolean {
  return unit >= WEEK && unit <= HOUR;
}

/**
 * Makes a reader's `unitOf`. A lone m is months in `Intl`, but minutes after weeks, days or
 * hours. Elsewhere it is in doubt only where the word for a minute starts with it. `unitAt` looks up the word at a cursor.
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
    // Signed relative text may space the minute's letter in another way than a duration does.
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

/** English doubts a capital M after weeks or days. Where the letter is also months, it is minutes there. */
export function allowCapitalM(cursor: Cursor): Cursor {
  const { text, terms, faults } = cursor;
  const isAllowed = ({ start, end }: TextFault): boolean =>
    text.slice(start, end) === 'M' &&
    terms.some((term, i) => term.end === end && isWeeksToHours(terms[i - 1]?.unit));
  return { ...cursor, faults: faults.filter((fault) => !isAllowed(fault)) };
}

/** Whether English spells a different fixed unit so. */
export function isFalseFriend({ text, unit }: Pick<Word, 'text' | 'unit'>): boolean {
  const english = findUnit(text);
  return english >= WEEK && unit >= WEEK && english !== unit;
}

/** Turkish "1h30m" is no week and 30 minutes: a word that only English has puts its neighbours in doubt. */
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

/** After an English number word, as in Dutch "half uur", the language's unit is no unknown word. */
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

/*
 * term   = amount ["-"] unit ["."] | mixed ["."]        a vocabulary may put the unit first
 * unit   = a spelling | a full name "(s)"
 * amount = digits | "zero" … "ninety-nine" | "a" | "an"
 */
import { isDigit, isLetter, lower } from '../core/characters.js';
import { COLON, DOT, END, LOWER_A, NO_UNIT } from '../core/constants.js';
import { ambiguous } from '../core/faults.js';
import { readDaysAndClock, readFinalClock, startsWithClock } from './clock.js';
import { addTerm, type Cursor, expected, peek, report, reportDoubt, skip } from './cursor.js';
import { readNumber, readNumberWord } from './english-words.js';
import { findFraction, readFractionTerm } from './fraction.js';
import type { Settings } from './settings.js';
import { readUnitAfter, readUnitless } from './unit-after.js';

/** Reads one amount with its unit. `from` is where the words that lead up to it began. Gives `false` if the scan cannot go on. */
export function readTerm(cursor: Cursor, settings: Settings, from: number): boolean {
  const { vocabulary } = settings;
  const { at: start, faults } = cursor;
  const faultCount = faults.length;
  let unit = vocabulary ? vocabulary.readWordFirst(cursor, settings) : NO_UNIT;
  if (unit === NO_UNIT) {
    const inDigits = vocabulary ? vocabulary.readNumber(cursor) : readNumber(cursor);
    const hasNumber = inDigits || readNumberWord(cursor);
    const numberEnd = cursor.at;
    const isClock = hasNumber && peek(cursor) === COLON;
    if (hasNumber && !isClock) {
      unit = readUnitAfter(cursor, settings, inDigits ? vocabulary : undefined);
    }
    if (unit !== NO_UNIT) regroup(cursor, start, numberEnd, unit, settings);
    reportDoubt(cursor, start, numberEnd);
    if (isClock) {
      cursor.at = start;
      return readFinalClock(cursor, settings);
    }
    if (unit === NO_UNIT) {
      // A fraction or a clock may go on from the 5 of "5 and a half", but not of "5" or "5 mnutes".
      const next = peek(cursor);
      const mayGoOn = next !== END && (!isLetter(next) || lower(next) === LOWER_A);
      if (!inDigits || mayGoOn) {
        const fraction = findFraction(cursor, start, numberEnd);
        if (fraction) return readFractionTerm(cursor, settings, start, fraction) && skipDot(cursor);
        if (startsWithClock(cursor, settings, start)) {
          return readDaysAndClock(cursor, settings, start);
        }
      }
      return hasNumber
        ? readUnitless(cursor, settings, start)
        : expected(cursor, 'a number and a unit, as in "1h 30m"', from);
    }
  }
  if (faults.length === faultCount) addTerm(cursor, start, unit);
  return skipDot(cursor);
}

/** Steps over the dot of "5 min.", and reports that of "1h.5m". */
function skipDot(cursor: Cursor): boolean {
  if (!skip(cursor, DOT) || !isDigit(peek(cursor))) return true;
  return report(
    cursor,
    ambiguous('may end a unit or start a fraction', 'put a space before or after it'),
    cursor.at - 1,
  );
}

/**
 * The shell's `time` prints "0m2,125s" in much of Europe. That is 2.125 seconds, because the terms
 * touch and 2,125 seconds would be over a minute. In "1d2,125s" the comma groups, since 2,125
 * seconds are under a day.
 */
function regroup(
  cursor: Cursor,
  start: number,
  end: number,
  unit: number,
  { lengths }: Settings,
): void {
  const { text, terms, mantissa } = cursor;
  const before = terms.length ? terms[terms.length - 1] : undefined;
  const touchesLargerUnit = before?.end === start && before.unit < unit;
  if (!touchesLargerUnit) return;
  const whole = (lengths[before.unit]?.size ?? Infinity) / (lengths[unit]?.size ?? 0);
  if (mantissa >= whole && /^\d{1,3}[.,]\d{3}$/.test(text.slice(start, end))) {
    cursor.scale = 3;
    cursor.doubt = undefined;
  }
}

/*
 * units     = ["in"] [roughly] [sign] terms [direction]
 * terms     = term { [joiner] [sign] term | ":" term } [ [joiner] clock | last ] | clock
 * last      = [and] two digits below 60              minutes after hours, seconds after English minutes
 * roughly   = "about" | "around" | "roughly" | "approximately" | "approx" ["."] | "~" | "≈"
 * direction = "ago" | "later" | "from now"
 * joiner    = "," | and | "," and
 * and       = "and" | "&"
 *
 * Spaces may stand between any two of these, but not beside the colon, which leads to a smaller unit.
 * A clock follows only days or larger units.
 */
import { codeAt, isDigit, isSpace } from '../core/characters.js';
import { COLON, END, NO_UNIT, SPACE } from '../core/constants.js';
import { quote } from '../core/errors.js';
import { ambiguous, type Fault, malformed } from '../core/faults.js';
import { isDateUnit, isSmaller } from '../core/unit-order.js';
import {
  type Cursor,
  cursorOver,
  mayBeRange,
  peek,
  readSign,
  report,
  skipMatch,
  skipSpaces,
} from './cursor.js';
import { AGO_OR_LATER, skipJoiner } from './english-words.js';
import { checkLoneM } from './letters.js';
import { checkSigns, checkUnits, RANGE_OR_MINUS, type Sign, TWO_DIRECTIONS } from './neighbours.js';
import type { Settings } from './settings.js';
import { readTerm } from './term.js';

/** The words before the first term. Its one group is set for "in". */
const LEAD =
  /(in(?![a-z])\s*)?(?:approx\.|(?:about|around|roughly|approx(?:imately)?)(?![a-z])|~)?\s*/iy;

/** Steps over the words before the first term, and gives whether "in" is one. Reports the dot of "approx.5h". */
function skipLead(cursor: Cursor): boolean {
  const [words, isIn] = skipMatch(cursor, LEAD) ?? [];
  if (words?.endsWith('.') && isDigit(peek(cursor))) {
    const fault = ambiguous('may end a word or start a fraction', 'put a space before or after it');
    report(cursor, fault, cursor.at - 1);
  }
  return !!isIn;
}

/**
 * Reads the colon at the cursor and the term after it, as in "2h:21m". Any other colon may be a
 * label's or a ratio's: "1 day: 8 hours", "25min:5min", "2h:21".
 */
function readColonAndTerm(cursor: Cursor, settings: Settings): boolean {
  const { terms, faults } = cursor;
  const colon = cursor.at++;
  const [termCount, faultCount] = [terms.length, faults.length];
  const before = terms.at(-1)?.unit ?? NO_UNIT;
  const isRead = !isSpace(peek(cursor)) && readTerm(cursor, settings, colon) && !cursor.endsInClock;
  if (isRead && isSmaller(terms[termCount]?.unit ?? NO_UNIT, before)) return true;
  terms.length = termCount;
  faults.length = faultCount;
  const fault = malformed('may mark a label or a ratio', 'write one duration, as in "1h 30m"');
  return report(cursor, fault, colon, colon + 1);
}

/** Whether a colon touches the term before it. That after a clock belongs to no term. */
function isAtJoiningColon(cursor: Cursor): boolean {
  const { text, at, endsInClock } = cursor;
  return peek(cursor) === COLON && !endsInClock && !isSpace(codeAt(text, at - 1));
}

/**
 * The fault in a minus that touches the term before it. "1h-30m" is offered "1h - 30m", but
 * "5m-10m" would still be a range.
 */
function touchingMinus(text: string, at: number, settings: Settings): Fault {
  const cursor = cursorOver(`${text.slice(0, at)} - ${text.slice(at + 1).trim()}`);
  const isSubtraction =
    !cursor.text.includes('-', at + 2) && readUnits(cursor, settings) && !cursor.faults.length;
  return isSubtraction
    ? mayBeRange('ambiguous', `give one value, or to subtract, write ${quote(cursor.text)}`)
    : RANGE_OR_MINUS;
}

/** Whether days or a larger unit stand outside the clock: in "1d 2:03:04", but not in "1:02:03:04". */
function hasDaysBeforeClock({ text, terms }: Cursor): boolean {
  return terms.some(({ unit, end }) => isDateUnit(unit) && text[end] !== ':');
}

/** Reads unit text, a clock, or days and a clock. */
export function readUnits(cursor: Cursor, settings: Settings): boolean {
  const { terms, at: start } = cursor;
  // A digit rules out every word and sign, and is by far the most common thing to come next.
  const startsWithIn = !isDigit(peek(cursor)) && skipLead(cursor);
  const signs: Sign[] = [];
  let direction: RegExpExecArray | null = null;
  for (let from = start; ;) {
    const at = cursor.at;
    const sign = readSign(cursor);
    if (sign) {
      if (sign < 0 && from > start && codeAt(cursor.text, at - 1) > SPACE) {
        return report(cursor, touchingMinus(cursor.text, at, settings), at);
      }
      cursor.sign = sign;
      signs.push({ at, firstTerm: terms.length, mayBeOwn: at > from && !isSpace(peek(cursor)) });
      skipSpaces(cursor);
    }
    if (!readTerm(cursor, settings, from)) return false;
    while (isAtJoiningColon(cursor)) if (!readColonAndTerm(cursor, settings)) return false;
    const code = skipSpaces(cursor);
    from = cursor.at;
    if (isDigit(code) && !cursor.endsInClock) continue;
    if (code === END || (direction = skipMatch(cursor, AGO_OR_LATER)) || cursor.endsInClock) break;
    settings.vocabulary?.skipJoiner(cursor);
    skipJoiner(cursor);
  }
  const [sign] = signs;
  const isPast = direction?.[1];
  if (sign && cursor.endsInClock && hasDaysBeforeClock(cursor)) {
    return report(
      cursor,
      {
        code: 'ambiguous',
        problem: 'may or may not cover both days and clock',
        fix: 'write units',
        option: 'dialect',
        choices: ['python', 'pandas', 'postgres'],
      },
      sign.at,
      sign.at + 1,
    );
  }
  if ((startsWithIn && isPast) || ((startsWithIn || direction) && (sign || cursor.sign < 0))) {
    return report(cursor, TWO_DIRECTIONS, start);
  }
  if (settings.syntax === 'clock' && !cursor.endsInClock) {
    return report(cursor, malformed('is not a clock', 'write one, as in "1:30:00"'), start);
  }
  if (isPast) for (const term of terms) term.sign = -1;
  if (sign) checkSigns(cursor, signs, settings.lengths);
  checkUnits(cursor, settings);
  // No rule about a letter looks across a sign, so "5m + 1d" is read.
  for (let i = 0; i <= signs.length && !cursor.faults.length; i++) {
    const run = terms.slice(i && signs[i - 1]?.firstTerm, signs[i]?.firstTerm);
    settings.vocabulary?.checkFirstLetters(cursor, run);
    if (!cursor.faults.length) {
      checkLoneM(cursor, run, !(startsWithIn || direction || settings.isNeverStored));
    }
  }
  return true;
}

/** Holds text to the compact form, which the unit grammar then reads. */
export function checkCompact(cursor: Cursor, { defaultUnit }: Settings): boolean {
  const { text } = cursor;
  if (defaultUnit !== undefined && /^-?\d+$/.test(text)) return true;
  const [valid = '', terms] = /^-?((?:\d+(?:[mun]s|[wdhms]))*)/i.exec(text) ?? [];
  const at = valid.length;
  if (terms && at === text.length) return true;
  return report(
    cursor,
    malformed('is not compact', 'write whole numbers with w d h m s ms us ns and no spaces'),
    at < text.length ? at : 0,
    text.length,
  );
}

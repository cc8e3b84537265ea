/* Says what is wrong with a number that has no unit: a misspelt one, a range, or none at all. */
import { isDigit } from '../core/characters.js';
import { DOT, END, MINUS, MINUTE, NANOSECOND, SECOND } from '../core/constants.js';
import { quote } from '../core/errors.js';
import type { Fault } from '../core/faults.js';
import { notAUnit } from '../core/unit-names.js';
import { nameOf, symbolOf } from '../core/units.js';
import {
  type Cursor,
  expected,
  isAtRange,
  matchAt,
  mayBeRange,
  peek,
  peekAhead,
  report,
  skip,
  wordEnd,
} from './cursor.js';
import type { Settings } from './settings.js';

/** The grammar's own words, which are no misspelt units. */
const GRAMMAR_WORD = /(?:and|ago|later|from\s+now)(?![a-z])/iy;

/** Whether the number from `start` to the cursor is all of the text, as in "90" and "-90". */
export function isWholeText(cursor: Cursor, start: number): boolean {
  return peek(cursor) === END && /^[+-]?$/.test(cursor.text.slice(0, start).trim());
}

/** A fraction with no whole number. Its one group is set for words. */
const LONE_FRACTION = /^(?:\d+[/⁄]\d+|[¼-¾⅐-⅞]|(\w* ?(?:half|quarters?)))$/i;

/**
 * What to do about the number from `start` to `end`:
 *
 *  3 days 1/2    "3 1/2 days". A fraction is more of the term before.
 *  9s58          "9.58s". Digits that touch seconds are their decimals.
 *  1d 5          "5h", the unit below that of the term before.
 *  90            "90s". "1/2" gets no example, as "1/2s" would be refused.
 */
function remedyFor(cursor: Cursor, { vocabulary }: Settings, start: number, end: number): string {
  if (matchAt(cursor, /\d{3}\b/y)) return 'add one, or take the space out of the number';
  const { text, terms } = cursor;
  const number = text.slice(start, end);
  const before = terms.at(-1);
  const fraction = LONE_FRACTION.exec(number);
  const [, whole, word] =
    /^(\d+)([^\d+-]+?)[ ,]*$/.exec(text.slice(before?.start ?? start, start)) ?? [];
  const isDecimals = before?.unit === SECOND && /^\d+$/.test(text.slice(before.end, end));
  if (word && !before?.per && (fraction || isDecimals)) {
    const beforeFraction = fraction?.[1] ? ' and ' : ' ';
    const joint = fraction ? beforeFraction : (vocabulary?.decimalMark ?? '.');
    return `write ${quote(whole + joint + number + word)}`;
  }
  if (fraction) return 'add one';
  const below = Math.min((before?.unit ?? MINUTE) + 1, NANOSECOND);
  const name = /\d$/.test(number) ? vocabulary?.spellings[below]?.[0] : `${nameOf(below)}s`;
  return `add one, as in ${quote(name ? `${number} ${name}` : number + symbolOf(below))}`;
}

/** Reports the word from the cursor to `end`, as in "5 mnutes" or "5 to 10", and steps over it. */
function reportWord(cursor: Cursor, { vocabulary, lengths }: Settings, end: number): void {
  const { text, at } = cursor;
  const fault = isAtRange(cursor)
    ? mayBeRange('unknown-unit')
    : notAUnit(text.slice(at, end), vocabulary?.spellings, lengths);
  cursor.at = end;
  report(cursor, fault, at);
  skip(cursor, DOT);
}

/** Reports the mark that touches a number, as in "5-10" or "5%". The scan cannot go on. */
function reportMark(cursor: Cursor): false {
  if (!isAtRange(cursor)) return expected(cursor, 'a unit');
  const isMinus = peek(cursor) === MINUS && isDigit(peekAhead(cursor, 1));
  return report(cursor, mayBeRange(isMinus ? 'ambiguous' : 'syntax'), cursor.at, cursor.at + 1);
}

/**
 * Reports the number from `start` to `end`, which has no known unit. The cursor is past any spaces
 * after it. Gives whether the scan can go on.
 */
export function reportNoUnit(
  cursor: Cursor,
  settings: Settings,
  start: number,
  end: number,
): boolean {
  const touchesNext = end === cursor.at;
  if (touchesNext && matchAt(cursor, /e[+-]?\d/iy)) {
    return expected(cursor, 'the number in full, with no exponent');
  }
  const afterWord = wordEnd(cursor);
  if (afterWord > cursor.at && !matchAt(cursor, GRAMMAR_WORD)) {
    reportWord(cursor, settings, afterWord);
    return true;
  }
  if (touchesNext && !matchAt(cursor, /$|,(?!\d)/y)) return reportMark(cursor);
  const fault: Fault = isAtRange(cursor)
    ? mayBeRange('missing-unit')
    : {
        code: 'missing-unit',
        problem: 'has no unit',
        fix: remedyFor(cursor, settings, start, end),
        option: isWholeText(cursor, start) ? 'defaultUnit' : undefined,
      };
  report(cursor, fault, start, end);
  return true;
}

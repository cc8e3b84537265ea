/* Says what is wrong with a number that has no unit: a misspelt one, a range, or none at all. */
import { isDigit } from '../core/characters.js';
import { DOT, END, MINUS, MINUTE, NANOSECOND } from '../core/constants.js';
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

/** Offers the unit below that of the term before, so "1d 5" is offered "5h". A first number is offered seconds. */
function missingUnit(cursor: Cursor, { vocabulary }: Settings, start: number, end: number): Fault {
  const number = cursor.text.slice(start, end);
  const unit = Math.min((cursor.terms.at(-1)?.unit ?? MINUTE) + 1, NANOSECOND);
  const word = /\d$/.test(number) ? vocabulary?.spellings[unit]?.[0] : `${nameOf(unit)}s`;
  const example = quote(word ? `${number} ${word}` : number + symbolOf(unit));
  const fix = matchAt(cursor, /\d{3}\b/y)
    ? 'add one, or take the space out of the number'
    : `add one, as in ${example}`;
  return {
    code: 'missing-unit',
    problem: 'has no unit',
    fix,
    option: isWholeText(cursor, start) ? 'defaultUnit' : undefined,
  };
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

/** The number is from `start` to `end`, and the cursor is past any spaces after it. Gives whether the scan can go on. */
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
  const fault = isAtRange(cursor)
    ? mayBeRange('missing-unit')
    : missingUnit(cursor, settings, start, end);
  report(cursor, fault, start, end);
  return true;
}

/* What Python and pandas share: signed days, and then a clock that is added to them. */
import { DAY, HOUR } from '../core/units.js';
import type { Duration } from '../duration.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  type Cursor,
  expected,
  MINUS,
  skip,
  skipSpaces,
  skipWord,
} from '../parse/cursor.js';
import { NO_MARK, readDecimal } from '../parse/number.js';

/** Reads `[-]N day[s]` and the spaces around it, if the text starts so. */
export function readDays(cursor: Cursor): boolean {
  skipSpaces(cursor);
  const start = cursor.at;
  const sign = skip(cursor, MINUS) ? -1 : 1;
  const hasNumber = readDecimal(cursor, NO_MARK);
  skipSpaces(cursor);
  const found = hasNumber && (skipWord(cursor, 'days') || skipWord(cursor, 'day'));
  if (found) addTerm(cursor, start, DAY, sign);
  else cursor.at = start;
  return found;
}

/** Reads a clock with all three fields, and the spaces after it. */
export function readFullClock(cursor: Cursor): boolean {
  const { at: start, terms } = cursor;
  const before = terms.length;
  if (!readClock(cursor, HOUR)) return false;
  if (terms.length < before + 3) return expected(cursor, 'seconds, as in "1:30:00"', start);
  skipSpaces(cursor);
  return true;
}

/** Whole days, rounded down, and the rest, which is never negative. */
export function floorDays(value: Duration): [days: number, rest: Duration] {
  const days = value.floor('day');
  return [days.toDays(), value.subtract(days)];
}

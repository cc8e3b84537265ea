/* What Python and pandas share: signed days, and then a clock that is added to them. */
import { HOUR } from '../core/units.js';
import type { Duration } from '../duration.js';
import { readClock } from '../parse/clock.js';
import { type Cursor, expected, report, skipSpaces } from '../parse/cursor.js';
import { isAt } from './lookahead.js';

const CLOCK_FIELDS = 3;

/** Reads a clock with all three fields, and the spaces after it. */
export function readFullClock(cursor: Cursor): boolean {
  const { at: start, terms } = cursor;
  const before = terms.length;
  if (!isAt(cursor, /^\d+:/)) return expected(cursor, 'a clock, as in "1:30:00"');
  if (!readClock(cursor, HOUR)) return false;
  if (terms.length < before + CLOCK_FIELDS) {
    return report(cursor, 'syntax', 'lacks a field; write h:mm:ss, as in "1:30:00"', start);
  }
  skipSpaces(cursor);
  return true;
}

/** Whole days, rounded down, and the rest, which is never negative. */
export function floorDays(value: Duration): [days: number, rest: Duration] {
  const days = value.floor('day');
  return [days.toDays(), value.subtract(days)];
}

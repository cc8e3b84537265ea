/* What Python and pandas share: signed days, and then a clock that is added to them. */
import { DAY, HOUR } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { malformed } from '../core/faults.js';
import { fixed } from '../core/units.js';
import { readClock } from '../parse/clock.js';
import { type Cursor, report } from '../parse/cursor.js';

const CLOCK_FIELDS = 3;

/** Reads the clock at the cursor, which must have all three fields. */
export function readFullClock(cursor: Cursor): boolean {
  const { at: start, terms } = cursor;
  const before = terms.length;
  if (!readClock(cursor, HOUR)) return false;
  if (terms.length < before + CLOCK_FIELDS) {
    return report(cursor, malformed('lacks a field', 'write h:mm:ss, as in "1:30:00"'), start);
  }
  return true;
}

/** Whole days, rounded down, and the rest: minus one hour is -1 day and 23 hours. */
export function floorDays(nanoseconds: bigint): [days: number, rest: bigint] {
  const day = fixed(DAY).nanoseconds;
  const days = toDouble(nanoseconds / day);
  const rest = nanoseconds % day;
  return rest < 0n ? [days - 1, rest + day] : [days, rest];
}

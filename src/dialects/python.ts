/*
 * python = [ ["-"] digits ("day" | "days") "," ] h:mm:ss
 */
import { FIXED } from '../core/units.js';
import type { Duration } from '../duration.js';
import { COMMA, type Cursor, expected, skip, skipSpaces } from '../parse/cursor.js';
import { type Dialect, dialect } from './dialect.js';
import { placesFor } from './fraction-width.js';
import { floorDays, readDays, readFullClock } from './timedelta.js';

function read(cursor: Cursor): boolean {
  if (readDays(cursor) && !skip(cursor, COMMA)) {
    return expected(cursor, 'a comma and a clock, as in "1 day, 2:00:00"');
  }
  skipSpaces(cursor);
  return readFullClock(cursor);
}

function write(value: Duration): string {
  const [days, rest] = floorDays(value);
  const clock = rest.toClock({
    pad: 'none',
    minimumFractionDigits: placesFor(rest, [0, 6]),
  });
  return days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ${clock}` : clock;
}

/**
 * Python's `str(timedelta)`. Only the days have a sign, and the clock is added to them.
 * @example
 * python.parse('-1 day, 23:59:59') // => '-1s'
 */
export const python: Dialect = /* @__PURE__ */ dialect({
  name: 'Python',
  min: -86_399_999_913_600_000_000_000n,
  max: 86_399_999_999_999_999_999_000n,
  resolution: 1000n,
  lengths: FIXED,
  read,
  write,
});

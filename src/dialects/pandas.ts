/*
 * pandas = days | [days] ["+"] h:mm:ss
 * days   = ["-"] digits ("day" | "days")
 */
import { FIXED } from '../core/units.js';
import type { Duration } from '../duration.js';
import { type Cursor, END, peek, PLUS, skip } from '../parse/cursor.js';
import { type Dialect, dialect, INT64_MAX } from './dialect.js';
import { placesFor } from './fraction-width.js';
import { floorDays, readDays, readFullClock } from './timedelta.js';

function read(cursor: Cursor): boolean {
  // A column of whole days is printed without clocks.
  if (readDays(cursor) && peek(cursor) === END) return true;
  skip(cursor, PLUS);
  return readFullClock(cursor);
}

function write(value: Duration): string {
  const [days, rest] = floorDays(value);
  const places = placesFor(rest, [0, 6, 9]);
  return `${days} days ${days < 0 ? '+' : ''}${rest.toClock({ minimumFractionDigits: places })}`;
}

/**
 * pandas' `str(Timedelta)`. Only the days have a sign, and the clock is added to them.
 * @example
 * pandas.format('-1h') // => '-1 days +23:00:00'
 */
export const pandas: Dialect = /* @__PURE__ */ dialect({
  name: 'pandas',
  min: -9_223_372_036_854_775_807n,
  max: INT64_MAX,
  resolution: 1n,
  lengths: FIXED,
  read,
  write,
});

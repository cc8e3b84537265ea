/*
 * final clock = [ digits ("-" | " ") ] clock [ unit ["."] ]
 *
 * Bare days need a clock of three fields. Hours after a clock, or minutes after one of two fields,
 * name its first field. With the `clock` option the first field may be empty, and there may be four.
 */
import { DOT } from '../core/characters.js';
import { DAY, HOUR, MINUTE, SECOND } from '../core/units.js';
import { addClock, readClockFields } from './clock-fields.js';
import { addTerm, type Cursor, matchAt, report, skip } from './cursor.js';
import type { Settings } from './settings.js';
import { readUnitAfter } from './unit-after.js';

const BARE_DAYS = /(\d+)(?:-|\s+)(?=\d+:\d\d?:\d)/y;

/** Reads a text that starts with bare days and a clock, or with a colon. Otherwise gives `undefined`. */
export function readClockTerm(
  cursor: Cursor,
  settings: Settings,
  start: number,
): boolean | undefined {
  if (cursor.terms.length) return undefined;
  const [lead, days] = matchAt(cursor, BARE_DAYS, start) ?? [];
  if (lead && days) {
    cursor.at = start + days.length;
    addTerm(cursor, start, DAY);
    cursor.at = start + lead.length;
  } else if (!settings.clock || cursor.text[start] !== ':') {
    return undefined;
  }
  return readFinalClock(cursor, settings);
}

/** The unit of a clock's first field, by what follows it or else by the `clock` option. */
function readFirstUnit(cursor: Cursor, settings: Settings, fields: number): number | undefined {
  const { at, scale } = cursor;
  const { clock, vocabulary } = settings;
  const named = readUnitAfter(cursor, settings, vocabulary);
  if (named >= HOUR && named + fields - 1 <= SECOND) {
    skip(cursor, DOT);
    return named;
  }
  cursor.at = at;
  if (fields === 3 || clock === DAY) return SECOND + 1 - fields;
  return fields === 2 ? (clock ?? (scale ? MINUTE : undefined)) : undefined;
}

export function readFinalClock(cursor: Cursor, settings: Settings): boolean {
  const { terms, at: start } = cursor;
  const fields = readClockFields(cursor, 4, !!settings.clock);
  if (!fields) return false;
  const first = readFirstUnit(cursor, settings, fields.length);
  const isMisplaced =
    settings.syntax === 'units' || terms.some(({ unit }) => unit > DAY || unit === first);
  if (!first && !isMisplaced) {
    const remedy =
      fields.length > 3
        ? "may start with days or end with frames; write units, or pass clock ('d:h:m:s')"
        : `may start with hours or minutes; add "h" or "min", or pass clock ('h:m' or 'm:s')`;
    return report(cursor, 'ambiguous', remedy, start);
  }
  const misfits = first === DAY && Number(fields[1]?.mantissa) > 23;
  if (!first || misfits || isMisplaced) {
    return report(cursor, 'syntax', 'cannot be a clock here; write it with units', start);
  }
  cursor.endsInClock = true;
  return addClock(cursor, fields, first);
}

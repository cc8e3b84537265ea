/*
 *  final clock = [ digits ("-" | " ") ] clock [ unit ["."] ]
 *  clock       = digits ":" sixty [ ":" sixty ] [ ("." | ",") digits ]      "_" may follow three decimals
 *  sixty       = one or two digits, below 60
 *
 *  4-06:00:00       4 days and 6 hours. Bare days need a clock of three fields.
 *  1:30 h           1 hour and 30 minutes, and "1:30 min" is 1 minute and 30 seconds.
 *  1:08.8s          1 minute and 8.8 seconds. "1:30s" is refused: it needs decimals or three fields.
 *  0:00             Zero, whichever unit it starts with.
 *  :45, 1:02:03:04  Only with the `clock` option.
 */
import {
  COLON,
  COMMA,
  DAY,
  DOT,
  EITHER_MARK,
  HOUR,
  MINUTE,
  NO_MARK,
  NO_UNIT,
  SECOND,
  UNDERSCORE,
} from '../core/constants.js';
import { ambiguous, type Fault, malformed } from '../core/faults.js';
import {
  addTerm,
  type Cursor,
  expected,
  matchAt,
  peek,
  report,
  skip,
  type Term,
  termOf,
} from './cursor.js';
import { readDecimal } from './number.js';
import type { Settings } from './settings.js';
import { readUnitAfter } from './unit-after.js';

const DOTNET = { option: 'dialect', choices: ['dotnet'] } as const;

/** The "4-" of "4-06:00:00". */
const BARE_DAYS = /(\d+)(?:-|\s+)(?=\d+:\d\d?:\d)/y;

/** An underscore after decimals that are not three digits, as in "03.45_6". */
const MISGROUPED = /[.,_](?!\d{3}_)\d+_/;

const TWO_FIELDS: Fault = {
  code: 'ambiguous',
  problem: 'may start with hours or minutes',
  fix: 'add "h" or "min"',
  option: 'clock',
  choices: ['h:m', 'm:s'],
};

const FOUR_FIELDS: Fault = {
  code: 'ambiguous',
  problem: 'may start with days or end with frames',
  fix: 'write units',
  option: 'clock',
  choices: ['d:h:m:s'],
};

/** Reads a clock of two or three fields as terms. `firstOfTwo` is the first unit where there are two. */
export function readClock(cursor: Cursor, firstOfTwo: number): boolean {
  const fields = readClockFields(cursor, 3);
  return !!fields && addClock(cursor, fields, fields.length === 3 ? HOUR : firstOfTwo);
}

/** Records a clock's fields as terms, from `firstUnit` down. The empty field of ":45" is no term. */
function addClock(cursor: Cursor, fields: readonly Term[], firstUnit: number): true {
  let unit = firstUnit;
  for (const field of fields) {
    field.unit = unit++;
    if (field.end > field.start) cursor.terms.push(field);
  }
  return true;
}

/** Reads up to `most` fields, whose units are not yet known. Gives `false` after a syntax error. */
function readClockFields(cursor: Cursor, most: number, mayStartEmpty?: boolean): Term[] | false {
  const start = cursor.at;
  if (!(readDecimal(cursor, NO_MARK) || mayStartEmpty) || peek(cursor) !== COLON) {
    const help = peek(cursor) === DOT ? DOTNET : undefined;
    return expected(cursor, 'a clock, as in "1:30:00"', 0, help);
  }
  const fields = [termOf(cursor, start, NO_UNIT)];
  while (fields.length < most && !cursor.scale && skip(cursor, COLON)) {
    const from = cursor.at;
    if (!readDecimal(cursor, NO_MARK)) return expected(cursor, 'two digits', start);
    if (cursor.at - from > 2 || cursor.mantissa > 59) {
      return report(
        cursor,
        malformed('does not fit a clock', 'write 00 to 59 after a colon'),
        from,
      );
    }
    if (peek(cursor) === DOT || peek(cursor) === COMMA) {
      cursor.at = from;
      readDecimal(cursor, EITHER_MARK, UNDERSCORE);
      if (MISGROUPED.test(cursor.text.slice(from, cursor.at))) {
        report(cursor, ambiguous('is not in groups of three', 'take out the underscores'), from);
      }
    }
    fields.push(termOf(cursor, from, NO_UNIT));
  }
  return fields;
}

/** Whether the text starts with bare days and a clock, as "4-06:00:00" does, or under the `clock` option with a colon. */
export function startsWithClock(cursor: Cursor, { clock }: Settings, start: number): boolean {
  if (cursor.terms.length) return false;
  return !!matchAt(cursor, BARE_DAYS, start) || (!!clock && cursor.text[start] === ':');
}

/** Reads bare days and a clock, as in "4-06:00:00", or a clock that starts with its colon. */
export function readDaysAndClock(cursor: Cursor, settings: Settings, start: number): boolean {
  const [lead, days] = matchAt(cursor, BARE_DAYS, start) ?? [];
  if (lead && days) {
    cursor.at = start + days.length;
    addTerm(cursor, start, DAY);
    cursor.at = start + lead.length;
  }
  return readFinalClock(cursor, settings);
}

/**
 * The unit of a clock's first field, by the unit after the clock: hours for "1:30 h", and minutes
 * for "1:08.8s".
 */
function namedFirstUnit(named: number, fields: number, hasDecimals: boolean): number | undefined {
  const isWithinHoursToSeconds = named >= HOUR && named + fields - 1 <= SECOND;
  if (isWithinHoursToSeconds) return named;
  return named === SECOND && (hasDecimals || fields === 3) ? SECOND + 1 - fields : undefined;
}

/**
 * The unit of a clock's first field: hours for "1:30:00", and for "1:30" what the `clock` option
 * says. Without that option, "1:30.5" starts with minutes.
 */
function impliedFirstUnit(
  { clock }: Settings,
  fields: number,
  hasDecimals: boolean,
): number | undefined {
  if (fields === 3 || clock === DAY) return SECOND + 1 - fields;
  return fields === 2 ? (clock ?? (hasDecimals ? MINUTE : undefined)) : undefined;
}

export function readFinalClock(cursor: Cursor, settings: Settings): boolean {
  const { terms, at: start } = cursor;
  const fields = readClockFields(cursor, 4, !!settings.clock);
  if (!fields) return false;
  const { at: end, scale } = cursor;
  const named = readUnitAfter(cursor, settings, settings.vocabulary);
  let first = namedFirstUnit(named, fields.length, scale > 0);
  if (first) skip(cursor, DOT);
  else cursor.at = end;
  first ??= impliedFirstUnit(settings, fields.length, scale > 0);
  // "0:00" is zero whichever unit it starts with.
  const isZero = named === NO_UNIT && fields.every(({ mantissa }) => !mantissa);
  if (isZero) first ??= SECOND + 1 - fields.length;
  const overlapsClock = ({ unit }: Term): boolean => unit > DAY || unit === first;
  const isMisplaced = settings.syntax === 'units' || terms.some(overlapsClock);
  if (!first && !isMisplaced) {
    const fault = fields.length > 3 ? FOUR_FIELDS : TWO_FIELDS;
    // With a unit such as the "s" of "1:30s" after it, only units will do.
    return report(
      cursor,
      named === NO_UNIT ? fault : ambiguous(fault.problem, 'write units'),
      start,
    );
  }
  const hasTooManyHours = first === DAY && Number(fields[1]?.mantissa) > 23;
  if (!first || hasTooManyHours || isMisplaced) {
    return report(cursor, malformed('cannot be a clock here', 'write units'), start);
  }
  cursor.endsInClock = true;
  return addClock(cursor, fields, first);
}

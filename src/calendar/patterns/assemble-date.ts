/* Builds a date from what its fields say, and checks that every field agrees with it. */
import { Temporal } from 'temporal-polyfill';
import { quote } from '../../core/errors.js';
import { errorOf, type Fault } from '../../core/faults.js';
import { withSubjects } from '../../parse/cursor.js';
import { guard } from '../values/temporal-errors.js';
import {
  dateOf,
  instantOf,
  isDateAlone,
  isTimeAlone,
  type Value,
} from '../values/temporal-types.js';
import { fromWritten } from '../values/when.js';
import { zoneId, type ZoneOptions } from '../values/zone-options.js';
import { abbreviation } from '../zones/zone-rules.js';
import type { FieldMatch } from './match-fields.js';
import { DATE_LETTERS, numberAt, TIME_LETTERS } from './numeric-fields.js';
import { isShortYear, refusePattern, ZONE_LETTERS } from './pieces.js';

interface Source {
  readonly text: string;
  readonly matches: readonly FieldMatch[];
  /**
   * Gives the fields above the largest one in the text: the year for "Mar 5", and the date for
   * "14:07".
   */
  readonly reference: Value | undefined;
}

const SEVERAL_NAMES: Fault = {
  code: 'ambiguous',
  problem: 'fits several names',
  fix: 'use a longer form in the pattern',
};

const EITHER_HALF_DAY: Fault = {
  code: 'ambiguous',
  problem: 'may be before or after noon',
  fix: 'use H in the pattern, or add a',
};

const SEVERAL_ZONES: Fault = {
  code: 'ambiguous',
  problem: 'may name several zones',
  fix: 'pass timeZone, or add VV to the pattern',
};

const DISAGREES: Fault = {
  code: 'invalid-date',
  problem: 'is out of range, or does not agree with the other fields',
  fix: 'correct it',
};

function refuseField({ text }: Source, { start, end }: FieldMatch, fault: Fault): never {
  throw errorOf(withSubjects([{ ...fault, start, end }], text));
}

function hasLetter({ letter }: FieldMatch, letters: string): boolean {
  return letters.length === 1 ? letter === letters : letters.includes(letter);
}

function find({ matches }: Source, letters: string): FieldMatch | undefined {
  return matches.find((match) => hasLetter(match, letters));
}

/**
 * The value of the first field with one of these letters. The narrow month "M" is March or May, so
 * it is passed over or refused.
 */
function get(source: Source, letters: string): number | undefined {
  let uncertain: FieldMatch | undefined;
  for (const match of source.matches) {
    if (!hasLetter(match, letters)) continue;
    if (match.values.length === 1) return match.values[0];
    uncertain ??= match;
  }
  if (uncertain) refuseField(source, uncertain, SEVERAL_NAMES);
  return undefined;
}

/**
 * `y` and `uu` write the year 24 as `24`, but text that has `24` nearly always means 2024. Only `yy`
 * and `YY` say so.
 */
function refuseTwoDigitYears(source: Source): void {
  for (const match of source.matches) {
    if (!hasLetter(match, 'yYu') || isShortYear(match)) continue;
    if (!/^\d\d$/.test(source.text.slice(match.start, match.end))) continue;
    refuseField(source, match, {
      code: 'ambiguous',
      problem: 'may be a year with its century left out',
      fix: `use ${match.letter === 'Y' ? 'YY' : 'yy'} in the pattern for 1950 to 2049, or write four digits`,
    });
  }
}

/** A weekday in a week counted from the one that holds the fourth of the month, as ISO does. */
function dayInWeek(source: Source, year: number, month: number, week: number): Temporal.PlainDate {
  const fourth = new Temporal.PlainDate(year, month, 4);
  return fourth.add({ days: (week - 1) * 7 + (get(source, 'Eec') ?? 1) - fourth.dayOfWeek });
}

function dayInYear(source: Source, year: number, usualMonth: number): Temporal.PlainDate {
  const [dayOfYear, day, weekOfMonth] = [get(source, 'D'), get(source, 'd'), get(source, 'W')];
  if (dayOfYear !== undefined) {
    return new Temporal.PlainDate(year, 1, 1).add({ days: dayOfYear - 1 });
  }
  const quarter = find(source, 'ML') ? undefined : get(source, 'Qq');
  const month = get(source, 'ML') ?? (quarter === undefined ? usualMonth : quarter * 3 - 2);
  if (day === undefined && weekOfMonth !== undefined) {
    return dayInWeek(source, year, month, weekOfMonth);
  }
  return new Temporal.PlainDate(year, month, day ?? 1);
}

function refuseYearless(source: Source): never {
  if (find(source, 'Y')) refusePattern("has the week's year, and no week", 'add w, or write yyyy');
  refusePattern('has a date with no year', 'add yyyy, or pass reference');
}

/**
 * The date of text that has no year. "Mar 5" takes the reference's year, "5" also its month, and
 * "Tue" its week.
 */
function dateNear(source: Source, reference: Temporal.PlainDate): Temporal.PlainDate {
  const week = get(source, 'w');
  if (week !== undefined && !find(source, 'dD')) {
    return dayInWeek(source, reference.yearOfWeek as number, 1, week);
  }
  if (find(source, 'GQqMLwD')) return dayInYear(source, reference.year, 1);
  if (find(source, 'Wd')) return dayInYear(source, reference.year, reference.month);
  return reference.add({ days: (get(source, 'Eec') ?? reference.dayOfWeek) - reference.dayOfWeek });
}

function buildDate(source: Source): Temporal.PlainDate {
  const { reference } = source;
  if (reference && !find(source, 'yYu')) {
    return dateNear(source, dateOf(reference).withCalendar('iso8601'));
  }
  const [week, weekYear, eraYear] = [get(source, 'w'), get(source, 'Y'), get(source, 'y')];
  const year =
    get(source, 'u') ?? (eraYear !== undefined && get(source, 'G') === 1 ? 1 - eraYear : eraYear);
  if (week !== undefined && (year === undefined || !find(source, 'dD'))) {
    return dayInWeek(source, weekYear ?? year ?? refuseYearless(source), 1, week);
  }
  return dayInYear(source, year ?? refuseYearless(source), 1);
}

function isAfterNoon(source: Source): boolean {
  const period = find(source, 'b');
  if (!period) return get(source, 'a') === 2;
  // `b` counts AM, PM, midnight and noon as 1 to 4, so an even value is from noon on.
  const evens = period.values.filter((value) => value % 2 === 0).length;
  if (evens && evens < period.values.length) refuseField(source, period, SEVERAL_NAMES);
  return evens > 0;
}

function hourOf(source: Source): number {
  const ofDay = get(source, 'Hk');
  if (ofDay !== undefined) return ofDay % 24;
  return ((get(source, 'hK') ?? 0) % 12) + (isAfterNoon(source) ? 12 : 0);
}

/**
 * The reference's fields above the text's largest: its hour for the pattern `mm:ss`, and also its
 * minute for `ss`.
 */
function timeAbove(source: Source): { hour?: number; minute?: number; second?: number } {
  const { reference } = source;
  if (
    !reference ||
    isDateAlone(reference) ||
    find(source, `${DATE_LETTERS}abhHkK`) ||
    !find(source, 'msS')
  ) {
    return {};
  }
  const { hour, minute, second } = reference;
  if (find(source, 'm')) return { hour };
  return find(source, 's') ? { hour, minute } : { hour, minute, second };
}

function buildTime(source: Source): Temporal.PlainTime {
  const half = find(source, 'hK');
  if (half && !find(source, 'abHk')) refuseField(source, half, EITHER_HALF_DAY);
  const {
    hour = hourOf(source),
    minute = get(source, 'm'),
    second = get(source, 's'),
  } = timeAbove(source);
  const time = new Temporal.PlainTime(hour, minute, second);
  const nanoseconds = get(source, 'S');
  return nanoseconds ? time.add({ nanoseconds }) : time;
}

/** `GMT+1` as `+01`, and `GMT` as `+00:00`. */
function isoOffset(written: string): string {
  const offset = written.replace(/^(?:GMT|UTC)/i, '') || '+00:00';
  return offset.replace(/^[+-](?=\d(?::|$))/, '$&0');
}

function inZone(
  source: Source,
  local: Temporal.PlainDate | Temporal.PlainDateTime,
  options: ZoneOptions,
): Value {
  const textOf = (letters: string): string => {
    const match = find(source, letters);
    return match ? source.text.slice(match.start, match.end) : '';
  };
  const name = textOf('z').toUpperCase();
  const isOffset = /^(?:Z|UTC|GMT|(?:UTC|GMT)?[+-][\d:]+)$/.test(name);
  const written = textOf('ZOXx') || (isOffset ? name : '');
  const offset = written && isoOffset(written);
  const zone = textOf('V');
  if (offset) {
    const { value } = fromWritten(
      { local: `${Temporal.PlainDateTime.from(local)}`, offset, zone, annotations: '' },
      options,
      source.text,
    );
    return value;
  }
  const timeZone = zone ? zoneId(zone) : options.timeZone;
  const match = find(source, 'z');
  const { disambiguation: chosen } = options;
  if (!match) return timeZone ? instantOf(local, { timeZone, disambiguation: chosen }) : local;
  if (!timeZone) refuseField(source, match, SEVERAL_ZONES);
  const sides = ([chosen, 'earlier', 'later'] as const).map((disambiguation) =>
    instantOf(local, { timeZone, disambiguation }),
  );
  return (
    sides.find((side) => abbreviation(side).toUpperCase() === name) ??
    refuseField(source, match, {
      code: 'invalid-date',
      problem: `is not in use in ${timeZone} at that time`,
      fix: 'check the zone',
    })
  );
}

export function assemble(source: Source, options: ZoneOptions): Value {
  const { text, matches, reference } = source;
  if (!matches.length) refusePattern('has no field', 'add one, as in "yyyy-MM-dd"');
  const hasDate =
    find(source, DATE_LETTERS + ZONE_LETTERS) ?? (reference && !isTimeAlone(reference));
  const hasTime = find(source, TIME_LETTERS);
  const withEra = !!find(source, 'G');
  if (!withEra) refuseTwoDigitYears(source);
  const wall = guard(
    'invalid-date',
    () => `${quote(text)} is not a valid date; check each field's range`,
    () =>
      (hasDate ? buildDate(source) : new Temporal.PlainDate(1970, 1, 1)).toPlainDateTime(
        buildTime(source),
      ),
  );
  for (const match of matches) {
    const actual = numberAt(match.letter, wall, withEra);
    if (actual !== undefined && !match.values.includes(actual)) {
      refuseField(source, match, DISAGREES);
    }
  }
  return hasDate
    ? inZone(source, hasTime ? wall : wall.toPlainDate(), options)
    : wall.toPlainTime();
}

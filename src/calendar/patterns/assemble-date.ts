/* Builds a date from what its fields say, and checks that every field agrees with it. */
import { Temporal } from 'temporal-polyfill';
import { quote } from '../../core/errors.js';
import { errorOf, type Fault } from '../../core/faults.js';
import { withSubjects } from '../../parse/cursor.js';
import { guard } from '../values/temporal-errors.js';
import { instantOf, type Value } from '../values/temporal-types.js';
import { fromWritten } from '../values/when.js';
import { zoneId, type ZoneOptions } from '../values/zone-options.js';
import { abbreviation } from '../zones/zone-rules.js';
import type { FieldMatch } from './match-fields.js';
import { DATE_LETTERS, numberAt, TIME_LETTERS } from './numeric-fields.js';
import { refusePattern, ZONE_LETTERS } from './pieces.js';

interface Source {
  readonly text: string;
  readonly matches: readonly FieldMatch[];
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

/** The value of the first field with one of these letters that has only one. */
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

/** One letter writes the year 24 as `24`, but text that has `24` nearly always means 2024. */
function refuseTwoDigitYears(source: Source): void {
  for (const match of source.matches) {
    if (match.count > 1 || !hasLetter(match, 'yY')) continue;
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
  return fourth.add({ days: (week - 1) * 7 + (get(source, 'Ee') ?? 1) - fourth.dayOfWeek });
}

function buildDate(source: Source): Temporal.PlainDate {
  const [week, weekYear, eraYear] = [get(source, 'w'), get(source, 'Y'), get(source, 'y')];
  const year = eraYear !== undefined && get(source, 'G') === 1 ? 1 - eraYear : eraYear;
  const byWeek = week !== undefined && (year === undefined || !find(source, 'dD'));
  const anchor = byWeek ? (weekYear ?? year) : year;
  if (anchor === undefined) {
    refusePattern('has a date with no year', 'add yyyy, or YYYY with the week w');
  }
  if (byWeek) return dayInWeek(source, anchor, 1, week);
  const [dayOfYear, day, weekOfMonth] = [get(source, 'D'), get(source, 'd'), get(source, 'W')];
  if (dayOfYear !== undefined) {
    return new Temporal.PlainDate(anchor, 1, 1).add({ days: dayOfYear - 1 });
  }
  const month = get(source, 'ML') ?? (get(source, 'Q') ?? 1) * 3 - 2;
  if (day === undefined && weekOfMonth !== undefined) {
    return dayInWeek(source, anchor, month, weekOfMonth);
  }
  return new Temporal.PlainDate(anchor, month, day ?? 1);
}

function hourOf(source: Source): number {
  const ofDay = get(source, 'Hk');
  if (ofDay !== undefined) return ofDay % 24;
  const ofHalfDay = (get(source, 'hK') ?? 0) % 12;
  return get(source, 'a') === 2 ? ofHalfDay + 12 : ofHalfDay;
}

function buildTime(source: Source): Temporal.PlainTime {
  const half = find(source, 'hK');
  if (half && !find(source, 'aHk')) refuseField(source, half, EITHER_HALF_DAY);
  const time = new Temporal.PlainTime(hourOf(source), get(source, 'm'), get(source, 's'));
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
  const written = textOf('ZXx') || (isOffset ? name : '');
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

export function assemble(
  text: string,
  matches: readonly FieldMatch[],
  options: ZoneOptions,
): Value {
  const source = { text, matches };
  const hasDate = find(source, DATE_LETTERS + ZONE_LETTERS);
  const hasTime = find(source, TIME_LETTERS);
  if (!hasDate && !hasTime) {
    refusePattern('has no field', 'add one, as in "yyyy-MM-dd"');
  }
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

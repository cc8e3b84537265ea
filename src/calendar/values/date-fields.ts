/* A date given as numbers. */
import { Temporal } from 'temporal-polyfill';
import { isRecord, oneOf } from '../../core/checks.js';
import { invalid } from '../../core/faults.js';
import { guard, withinRange } from './temporal-errors.js';
import type { Dated } from './temporal-types.js';
import { isObject } from './zone-options.js';

/** A date, with a time if any field from `hour` down is given. It has no zone, and January is 1. */
export interface DateFields {
  /** The ISO year, in which 0 is 1 BC. */
  readonly year: number;
  /** From 1 (January) to 12. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;
  /** From 0 to 23; 0 by default. */
  readonly hour?: number | undefined;
  /** From 0 to 59; 0 by default. */
  readonly minute?: number | undefined;
  /** From 0 to 59; 0 by default. */
  readonly second?: number | undefined;
  /** From 0 to 999; 0 by default. */
  readonly millisecond?: number | undefined;
  /** From 0 to 999; 0 by default. */
  readonly microsecond?: number | undefined;
  /** From 0 to 999; 0 by default. */
  readonly nanosecond?: number | undefined;
}

export const FIELD_NAMES = [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
] as const;

/** The fields from `hour` down, which may be left out. */
const TIME_FIELDS = /* @__PURE__ */ FIELD_NAMES.slice(3);

/** The fields, if the value is meant as fields. It checks their names and types, but not their ranges. */
export function fieldsOf(when: unknown): DateFields | undefined {
  // Another library's date has getters of these names, and a zone that would be lost.
  if (!isObject(when) || !(isRecord(when) || Object.hasOwn(when, 'year'))) return undefined;
  for (const key of Object.keys(when)) oneOf('A key of a date', key, FIELD_NAMES);
  for (const name of FIELD_NAMES) {
    const value = when[name];
    const isLeftOut = value === undefined && TIME_FIELDS.includes(name);
    if (!isLeftOut && !Number.isInteger(value)) {
      invalid(`A date's ${name}`, 'a whole number', value);
    }
  }
  return when as unknown as DateFields;
}

export function hasTime(fields: DateFields): boolean {
  return TIME_FIELDS.some((name) => fields[name] !== undefined);
}

export function fromFields(fields: DateFields): Dated {
  const { year, month, day } = fields;
  return guard(
    'invalid-date',
    "The fields are not a valid date; check each one's range, and count months from 1",
    () =>
      hasTime(fields)
        ? new Temporal.PlainDateTime(year, month, day, ...TIME_FIELDS.map((name) => fields[name]))
        : new Temporal.PlainDate(year, month, day),
  );
}

/**
 * Carries what is out of range: month 13 is January of the next year, and day 0 the last of the
 * month before.
 */
export function fromLooseFields(fields: DateFields): Dated {
  return withinRange(() => {
    const date = new Temporal.PlainDate(fields.year, 1, 1)
      .add({ months: fields.month - 1 })
      .add({ days: fields.day - 1 });
    if (!hasTime(fields)) return date;
    return TIME_FIELDS.reduce(
      (time, name) => time.add({ [`${name}s`]: fields[name] ?? 0 }),
      date.toPlainDateTime(),
    );
  });
}

/* A date given as numbers. */
import { Temporal } from 'temporal-polyfill';
import { isRecord, oneOf } from '../../core/checks.js';
import { invalid } from '../../core/faults.js';
import { guard, withinRange } from './temporal-errors.js';
import type { Dated } from './temporal-types.js';
import { isObject } from './zone-options.js';

/** A date, with a time if any field from `hour` down is given. It has no zone, and January is 1. */
export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number | undefined;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  readonly millisecond?: number | undefined;
  readonly microsecond?: number | undefined;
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

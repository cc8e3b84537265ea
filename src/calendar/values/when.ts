/* Turns any When into a Temporal value, and a Temporal value back into the caller's kind. */
import { Temporal } from 'temporal-polyfill';
import { quote } from '../../core/errors.js';
import { invalid } from '../../core/faults.js';
import { epochNanoseconds } from '../../core/instants.js';
import { type DateFields, fieldsOf, fromFields } from './date-fields.js';
import { isTimeText, isUniversal, splitWritten, wholeDate, type Written } from './date-text.js';
import type { HostZone } from './host-zone.js';
import { checkHostHasOffsets } from './intl-formats.js';
import { attempt, guard, withinRange } from './temporal-errors.js';
import {
  alongside,
  instantOf,
  isDateAlone,
  isTimeAlone,
  isZoned,
  unplaced,
  type Value,
  wallOf,
  type Zoned,
} from './temporal-types.js';
import { zoneExists, zoneId, type ZoneOptions, zoneOrHost } from './zone-options.js';

type TemporalName =
  'PlainDate' | 'PlainDateTime' | 'PlainTime' | 'PlainYearMonth' | 'ZonedDateTime' | 'Instant';

/** A Temporal object, native or from any polyfill. */
export interface TemporalObject<Name extends string = TemporalName> {
  readonly [Symbol.toStringTag]: `Temporal.${Name}`;
}

/**
 * A point in time: a `Date`, epoch milliseconds, a Temporal date or time from any implementation,
 * or one of these:
 *
 * | Form | Examples |
 * | --- | --- |
 * | ISO date, time or both | `2025-02-14`, `2025-02` (its first day), `09:30`, `2025-02-14 09:30` |
 * | With an offset or a zone | `2025-02-14T09:30Z`, `2025-02-14T09:30[Europe/Paris]`, `2025-02-14 09:30 Europe/Paris` |
 * | HTTP or e-mail | `Fri, 14 Feb 2025 09:30:00 GMT`, `14 Feb 2025 09:30 +0100` |
 * | Fields | `{ year: 2025, month: 2, day: 14 }`, with any from `hour` to `nanosecond`. January is 1. |
 *
 * In HTTP and e-mail, a two-digit year is 1950 to 2049. In HTTP's form `01-Jan-60`, the weekday
 * settles the century of 50 to 69. An abbreviation after an offset, as in `+0200 CEST`, is ignored
 * unless it is itself a zone with that offset.
 *
 * A call that takes a `When` throws:
 *
 * - `invalid-date` for text that is no date, an impossible date, a wrong weekday or an invalid
 *   `Date`;
 * - `invalid-argument` for an unknown zone or field, `NaN`, a value of another type, or a bad
 *   option;
 * - `out-of-range` for a number over 100,000,000 days from 1970.
 * @see {@link ZoneOptions} for the zone that each form is counted in.
 */
export type When = Date | number | string | TemporalObject | DateFields;

/**
 * A result in the same kind as the {@link When} that was given: a `Date` for a `Date`, and a number
 * for a number. Text and fields give ISO text, and a `PlainYearMonth` gives a `PlainDate`.
 */
export type Like<W extends When> = W extends string
  ? string
  : W extends number
    ? number
    : W extends TemporalObject<'PlainYearMonth'>
      ? Temporal.PlainDate
      : W extends TemporalObject | Date
        ? W
        : string;

/**
 * The result of moving a {@link When}. It is {@link Like}, except that a `PlainDate` may have
 * gained a time, and so become a `PlainDateTime`.
 */
export type Moved<W extends When> =
  | Like<W>
  | (W extends TemporalObject<'PlainDate' | 'PlainYearMonth'> ? Temporal.PlainDateTime : never);

export interface Moment {
  readonly value: Value;
  /** Whether the caller's kind holds only whole milliseconds. */
  readonly coarse?: boolean;
  /** Gives a result in the caller's kind. */
  back(value: Value): When;
}

/** Whether text names a zone that has its offset at that time. */
function isInZone(text: string, zone: string): boolean {
  return zoneExists(zone) && !!attempt(() => Temporal.ZonedDateTime.from(`${text}[${zone}]`));
}

function readZoneless(local: string, annotations: string): Value {
  const text = wholeDate(local) + annotations;
  if (isTimeText(local)) return Temporal.PlainTime.from(text);
  return /[T ]/i.test(local) ? Temporal.PlainDateTime.from(text) : Temporal.PlainDate.from(text);
}

/**
 * Why Temporal refused text. In "2024-07-01T12:00+01:00[Europe/Paris]" the local time is good, so
 * the offset is blamed.
 */
function refusalOf({ local, offset, annotations }: Written, zone: string, source: string): string {
  if (!zone || isTimeText(local) || !attempt(() => readZoneless(local, annotations))) {
    return `${quote(source)} is not a valid date; write one such as "2024-03-05T14:07", or use parseDate`;
  }
  return offset
    ? `${quote(source)} has an offset that ${zone} does not have then; correct it, or leave it out`
    : unplaced(local, zone);
}

export function fromWritten(written: Written, options: ZoneOptions, source: string): Moment {
  const { local, offset, zone, isAbbreviation, annotations } = written;
  const { timeZone, disambiguation } = options;
  const text = wholeDate(local) + offset;
  const ignoresZone = !zone || (isAbbreviation && offset && !isInZone(text, zone));
  const id = ignoresZone ? '' : zoneId(zone);
  const isUTC = /z/i.test(offset);
  const staysInZone = id && !(isAbbreviation && isUniversal(zone));
  const value = guard(
    'invalid-date',
    () => refusalOf(written, id, source),
    (): Value => {
      if (!id && !offset) return readZoneless(local, annotations);
      const bracket = id || (isUTC ? 'UTC' : offset);
      const zoned = Temporal.ZonedDateTime.from(`${text}[${bracket}]${annotations}`, {
        disambiguation,
      });
      return timeZone && !staysInZone ? zoned.withTimeZone(timeZone) : zoned;
    },
  );
  if (id || !offset || timeZone) return { value, back: String };
  return {
    value,
    back: (result: Value): string =>
      isUTC
        ? `${(result as Zoned).toInstant()}`
        : (result as Zoned).toString({ timeZoneName: 'never' }),
  };
}

function typeTagOf(value: unknown): string {
  return {}.toString.call(value).slice('[object '.length, -1).replace('Temporal.', '');
}

/** Gives a result in the caller's own Temporal, whose classes are reached through the caller's object. */
function toTheirs(theirs: object, result: Value | Temporal.Instant): When {
  let sample = theirs;
  if (typeTagOf(sample) === 'PlainYearMonth') {
    sample = (sample as Temporal.PlainYearMonth).toPlainDate({ day: 1 });
  }
  if (typeTagOf(sample) !== typeTagOf(result)) {
    sample = isDateAlone(result)
      ? (sample as Zoned).toPlainDate()
      : (sample as Zoned).toPlainDateTime();
  }
  const type = sample.constructor as typeof Temporal.PlainDate;
  return result.constructor === type ? result : type.from(`${result}`);
}

function fromInstant(when: When, options: ZoneOptions, host?: HostZone): Zoned {
  const exact = epochNanoseconds(when as Date);
  return withinRange(() => new Temporal.ZonedDateTime(exact, zoneOrHost(options, host)));
}

/** `options` are checked ones. */
export function momentOf(when: When, options: ZoneOptions, host?: HostZone): Moment {
  if (typeof when === 'string') return fromWritten(splitWritten(when), options, when);
  const fields = fieldsOf(when);
  if (fields) return { value: fromFields(fields), back: String };
  const name = typeTagOf(when);
  if (typeof when === 'number' || name === 'Date') {
    const back = (result: Value): When => {
      const time = instantOf(result, options).epochMilliseconds;
      return name === 'Date' ? new Date(time) : time;
    };
    return { value: fromInstant(when, options, host), coarse: true, back };
  }
  if (name === 'Instant') {
    return {
      value: fromInstant(when, options, host),
      back: (result: Value): When => toTheirs(when, (result as Zoned).toInstant()),
    };
  }
  if (!/^(?:Plain(?:Date|Time|DateTime|YearMonth)|ZonedDateTime)$/.test(name)) {
    invalid(
      'A date',
      'a Date, epoch milliseconds, a Temporal object, an ISO string or { year, month, day }',
      when,
    );
  }
  if (name === 'ZonedDateTime') checkHostHasOffsets((when as Zoned).timeZoneId);
  const ours = [
    Temporal.PlainDate,
    Temporal.PlainDateTime,
    Temporal.PlainTime,
    Temporal.ZonedDateTime,
  ];
  const isOurs = ours.some((type) => when instanceof type);
  const { value } = isOurs ? { value: when as Value } : momentOf(`${when}`, {});
  return { value, back: (result: Value): When => toTheirs(when, result) };
}

export function valueOf(when: When, options: ZoneOptions): Value {
  return momentOf(when, options).value;
}

/** A `When` as an instant, reading a zoneless one in `timeZone` or the host's zone. */
export function zonedOf(when: When, options: ZoneOptions, host?: HostZone): Zoned {
  return instantOf(momentOf(when, options, host).value, options, host);
}

/**
 * Makes two values comparable, in the zone of the first. Where only one has a zone, the other is
 * read in `timeZone`.
 */
export function onOneLine(first: Value, second: Value, options: ZoneOptions): [Value, Value] {
  if (isZoned(first) === isZoned(second)) return [first, alongside(first, second)];
  const placed = anchor(first, options);
  return [placed, alongside(placed, anchor(second, options))];
}

/** Reads a second `When`, and makes it comparable with the first. */
export function pairOf(first: Value, when: When, options: ZoneOptions): [Value, Value] {
  return onOneLine(first, valueOf(when, options), options);
}

/** A zoneless value as an instant, if the caller named a zone for it. */
export function anchor(value: Value, options: ZoneOptions): Value {
  return options.timeZone && !isTimeAlone(value) ? instantOf(value, options) : value;
}

/** Undoes `anchor` on a result that was worked out from `value`. */
export function unanchor(value: Value, result: Value): Value {
  return isZoned(result) && !isZoned(value) ? wallOf(result) : result;
}

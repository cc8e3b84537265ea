/* The four Temporal types that the functions work on, and what they all have in common. */
import { Temporal } from 'temporal-polyfill';
import { fail, quote } from '../../core/errors.js';
import type { HostZone } from './host-zone.js';
import { guard, withinRange } from './temporal-errors.js';
import { type ZoneOptions, zoneOrHost } from './zone-options.js';

export type Zoned = Temporal.ZonedDateTime;
export type Dated = Temporal.PlainDate | Temporal.PlainDateTime | Zoned;
export type Value = Dated | Temporal.PlainTime;

type WithGaps<T> = T extends unknown
  ? T & { readonly [Key in Exclude<keyof Zoned, keyof T>]?: undefined }
  : never;

/** A Temporal date, time or both. A getter that the actual type lacks gives `undefined`. */
export type SomeTemporal = WithGaps<Value>;

export const DAY_LENGTH = 86_400_000_000_000n;

export function isZoned(value: unknown): value is Zoned {
  return value instanceof Temporal.ZonedDateTime;
}

export function isDateAlone(value: unknown): value is Temporal.PlainDate {
  return value instanceof Temporal.PlainDate;
}

export function isTimeAlone(value: unknown): value is Temporal.PlainTime {
  return value instanceof Temporal.PlainTime;
}

export function dated(value: Value): Dated {
  return isTimeAlone(value)
    ? fail('invalid-argument', `"${value}" is a time alone, and a date is needed here; add one`)
    : value;
}

export function dateOf(value: Value): Temporal.PlainDate {
  const day = dated(value);
  return isDateAlone(day) ? day : day.toPlainDate();
}

/** What the local clock and calendar show. A date alone is its midnight. */
export function wallOf(value: Value): Temporal.PlainDateTime {
  const day = dated(value);
  return day instanceof Temporal.PlainDateTime ? day : withinRange(() => day.toPlainDateTime());
}

/** The message for a local time that `disambiguation: 'reject'` refuses. */
export function unplaced(local: string, zone: string): string {
  return `${quote(local)} is skipped or repeated in ${zone}; choose 'earlier' or 'later' in place of 'reject'`;
}

/** The instant of a value, reading a zoneless one in `timeZone` or the host's zone. */
export function instantOf(value: Value, options: ZoneOptions, host?: HostZone): Zoned {
  const day = dated(value);
  if (isZoned(day)) return day;
  const zone = zoneOrHost(options, host);
  const { disambiguation } = options;
  const toZoned = (): Zoned =>
    isDateAlone(day) ? day.toZonedDateTime(zone) : day.toZonedDateTime(zone, { disambiguation });
  if (disambiguation !== 'reject') return withinRange(toZoned);
  return guard('invalid-date', () => unplaced(`${day}`, zone), toZoned);
}

/** A local date and time, in the zone of `like` if that has one. */
export function inZoneOf(like: Value, wall: Dated, { disambiguation }: ZoneOptions): Dated {
  return isZoned(like) ? instantOf(wall, { timeZone: like.timeZoneId, disambiguation }) : wall;
}

export function isFirstMoment(at: Zoned): boolean {
  return withinRange(() => at.startOfDay()).equals(at);
}

/**
 * A number that orders values of one kind: nanoseconds from the epoch, from a zoneless 1970, or for
 * a time alone from midnight.
 */
export function positionOf(value: Value): bigint {
  if (isTimeAlone(value)) return BigInt(value.since('00:00').total('nanoseconds'));
  return instantOf(value, { timeZone: 'UTC' }).epochNanoseconds;
}

/**
 * `other`, in the zone of `value`. Refuses a pair that cannot be compared, such as an instant and a
 * zoneless time.
 */
export function alongside(value: Value, other: Value): Value {
  if (isZoned(value) && isZoned(other)) return other.withTimeZone(value.timeZoneId);
  if (isZoned(value) === isZoned(other) && isTimeAlone(value) === isTimeAlone(other)) return other;
  const fault =
    isTimeAlone(value) || isTimeAlone(other)
      ? 'a date; give both a date, or neither'
      : 'a zone; pass timeZone to place the other';
  return fail('invalid-argument', `Only one of "${value}" and "${other}" has ${fault}`);
}

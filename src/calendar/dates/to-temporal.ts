import type { Temporal } from 'temporal-polyfill';
import { placedEpochTimeOf } from '../epoch/epoch-time.js';
import type { DateFields } from '../values/date-fields.js';
import { hostZone } from '../values/host-zone.js';
import type { SomeTemporal } from '../values/temporal-types.js';
import { momentOf, type TemporalObject, type When, zonedOf } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

type TemporalOfText<S extends string> = S extends `${'T' | `${number}:`}${string}`
  ? Temporal.PlainTime
  : S extends `${number}-${number}-${number}`
    ? Temporal.PlainDate
    : S extends `${string}${'Z' | `/${string}` | `:${string}${'+' | '-'}${string}`}`
      ? Temporal.ZonedDateTime
      : S extends `${number}-${number}-${number}T${number}:${number}${'' | `:${number}`}`
        ? Temporal.PlainDateTime
        : SomeTemporal;

type TimeField = Exclude<keyof DateFields, 'year' | 'month' | 'day'>;

type WithTime = { [Name in TimeField]: Record<Name, number> }[TimeField];

type TemporalOfFields<Fields> = Fields extends WithTime
  ? Temporal.PlainDateTime
  : keyof Fields & TimeField extends never
    ? Temporal.PlainDate
    : Temporal.PlainDate | Temporal.PlainDateTime;

/** The Temporal type that a `When` becomes. A string's is exact where a literal shows it. */
export type TemporalOf<W extends When> = W extends string
  ? TemporalOfText<W>
  : W extends TemporalObject<'PlainDate' | 'PlainYearMonth'>
    ? Temporal.PlainDate
    : W extends TemporalObject<'PlainDateTime'>
      ? Temporal.PlainDateTime
      : W extends TemporalObject<'PlainTime'>
        ? Temporal.PlainTime
        : W extends DateFields
          ? W extends TemporalObject
            ? Temporal.ZonedDateTime
            : TemporalOfFields<W>
          : Temporal.ZonedDateTime;

/**
 * The matching Temporal object, for its getters and conversions. Any instant is a `ZonedDateTime`.
 * @throws The errors of a bad {@link When}.
 * @see {@link toDate}, and {@link parseDate} for text in another form.
 * @example
 * toTemporal('2021-01-03').weekOfYear // => 53
 * toTemporal('2025-02-14T09:30[Europe/Paris]').withTimeZone('Asia/Tokyo') // => '2025-02-14T17:30:00+09:00[Asia/Tokyo]'
 */
export function toTemporal<W extends When>(when: W, options?: ZoneOptions | number): TemporalOf<W> {
  return momentOf(when, checked(options), hostZone).value as TemporalOf<W>;
}

/**
 * The instant as a `Date`, rounded down to the millisecond. A zoneless value is read in `timeZone`,
 * or else in the host's zone.
 * @throws `invalid-argument` for a time alone, and the errors of a bad {@link When}.
 * @see {@link toTemporal}
 * @example
 * toDate('2014-01-01T23:15:33 Europe/Amsterdam') // => '2014-01-01T22:15:33.000Z'
 */
export function toDate(when: When, options?: ZoneOptions | number): Date {
  const given = checked(options);
  return new Date(placedEpochTimeOf(when, given)?.time ?? zonedOf(when, given).epochMilliseconds);
}

import { Temporal } from 'temporal-polyfill';
import { invalid, isPlainObject, ofType, oneOf } from '../../core/checks.js';
import { hostLocale, type Locales, pickLocale } from '../../core/locale.js';
import { Duration } from '../../duration.js';
import { dateFormat } from '../values/intl-formats.js';
import { guard } from '../values/temporal-errors.js';
import { instantOf, positionOf, wallOf, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { hasFixedOffset } from '../zones/zone-rules.js';

/** Options for `timeAgo`. */
export interface TimeAgoOptions extends ZoneOptions {
  /** The host's clock by default. */
  readonly now?: When;
  /** The host's locale by default. */
  readonly locale?: Locales;
  /** The width of the unit and of the month; `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long';
  /** `false` always gives the date. */
  readonly relative?: boolean;
  /** Show the year even if it is that of `now`. */
  readonly alwaysYear?: boolean;
  /** Show the time with the date. */
  readonly showTime?: boolean;
  /** Replaces the options that the date is written with. */
  readonly dateFormat?: Intl.DateTimeFormatOptions;
}

function writeDate(at: Zoned, locale: string, fields: Intl.DateTimeFormatOptions): string {
  // Older `Intl` takes no offset for a zone, so such a value's local time is written as UTC.
  const asUTC = hasFixedOffset(at) && !fields.timeZone;
  const time = asUTC ? Number(positionOf(wallOf(at)) / 1_000_000n) : at.epochMilliseconds;
  const options = asUTC
    ? { ...fields, timeZone: 'UTC', timeZoneName: undefined }
    : { ...fields, timeZone: fields.timeZone ?? at.timeZoneId };
  return guard('invalid-argument', 'dateFormat must hold options for Intl.DateTimeFormat', () =>
    dateFormat(locale, options).format(time),
  );
}

/**
 * Whole minutes under an hour, whole hours under a day, and then the date, with its year if that is
 * not the year of `now`.
 * @example
 * timeAgo('2024-03-05T11:57Z', { now: '2024-03-05T12:00Z', locale: 'en' }) // => '3 minutes ago'
 */
export function timeAgo(when: When, options?: TimeAgoOptions | number): string {
  const given = checked(options);
  const locale = pickLocale(given.locale ?? hostLocale());
  const style = oneOf('style', given.style, ['narrow', 'short', 'long']) ?? 'long';
  for (const name of ['relative', 'alwaysYear', 'showTime'] as const) {
    ofType(name, given[name], 'boolean');
  }
  if (given.dateFormat !== undefined && !isPlainObject(given.dateFormat)) {
    invalid('dateFormat', 'an object', given.dateFormat);
  }
  const at = instantOf(valueOf(when, given), given);
  const now = instantOf(valueOf(given.now ?? Temporal.Now.instant(), given), given);
  const gap = Duration.between(now, at);
  if (given.relative !== false && gap.abs().isLessThan('1d')) {
    // This very moment reads better as just past.
    return (gap.isZero() ? Duration.nanoseconds(-1) : gap).toRelative({
      locale,
      style,
      smallestUnit: 'minute',
    });
  }
  const showsYear = given.alwaysYear || at.year !== now.withTimeZone(at.timeZoneId).year;
  const fields = given.dateFormat ?? {
    day: 'numeric',
    month: style === 'long' ? 'long' : 'short',
    ...(showsYear && { year: 'numeric' }),
    ...(given.showTime && { hour: 'numeric', minute: '2-digit' }),
  };
  return writeDate(at, locale, fields);
}

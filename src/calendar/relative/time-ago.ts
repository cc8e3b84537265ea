import { Temporal } from 'temporal-polyfill';
import { invalid, isPlainObject, ofType, oneOf } from '../../core/checks.js';
import { hostLocale, type Locales, pickLocale } from '../../core/locale.js';
import { type OptionNames, optionsOf } from '../../core/option-names.js';
import { Duration } from '../../duration.js';
import { instantOf } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { INTL_DATE_OPTIONS, isSameYear, withDateExtensions, writeDate } from './intl-date.js';

/** Options for `timeAgo`. */
export interface TimeAgoOptions extends ZoneOptions {
  /** The host's clock by default. */
  readonly now?: When | undefined;
  /** The host's locale by default. */
  readonly locale?: Locales | undefined;
  /** The width of the unit and of the month; `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** `false` always gives the date. */
  readonly relative?: boolean | undefined;
  /** Show the year even if it is that of `now`. */
  readonly alwaysYear?: boolean | undefined;
  /** Show the time with the date. */
  readonly showTime?: boolean | undefined;
  /** Replaces the options that the date is written with. */
  readonly dateFormat?: Intl.DateTimeFormatOptions | undefined;
}

const TIME_AGO_OPTIONS: OptionNames<TimeAgoOptions> = [
  'timeZone',
  'disambiguation',
  'now',
  'locale',
  'style',
  'relative',
  'alwaysYear',
  'showTime',
  'dateFormat',
];

/**
 * Whole minutes under an hour, whole hours under a day, and then the date, with its year if that is
 * not the year of `now` in the locale's calendar.
 * @example
 * timeAgo('2024-03-05T11:57Z', { now: '2024-03-05T12:00Z', locale: 'en' }) // => '3 minutes ago'
 */
export function timeAgo(when: When, options?: TimeAgoOptions | number): string {
  const given = checked(options, TIME_AGO_OPTIONS);
  const locale = pickLocale(given.locale ?? hostLocale());
  const style = oneOf('style', given.style, ['narrow', 'short', 'long']) ?? 'long';
  for (const name of ['relative', 'alwaysYear', 'showTime'] as const) {
    ofType(name, given[name], 'boolean');
  }
  if (given.dateFormat !== undefined && !isPlainObject(given.dateFormat)) {
    invalid('dateFormat', 'an object', given.dateFormat);
  }
  optionsOf(given.dateFormat, INTL_DATE_OPTIONS);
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
  const tag = withDateExtensions(locale, given.locale);
  if (given.dateFormat) return writeDate(at, tag, given.dateFormat);
  const showsYear = given.alwaysYear || !isSameYear(at, now, tag);
  return writeDate(at, tag, {
    day: 'numeric',
    month: style === 'long' ? 'long' : 'short',
    ...(showsYear && { year: 'numeric' }),
    ...(given.showTime && { hour: 'numeric', minute: '2-digit' }),
  });
}

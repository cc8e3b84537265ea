/*
 * Writes the date of `timeAgo` with `Intl.DateTimeFormat`, in the calendar and the clock of a locale.
 * A wall time is written as if it were in UTC, so one format serves every zone.
 */
import { boundedCache, type Cache } from '../../core/cache.js';
import type { Locales } from '../../core/languages/locale.js';
import type { OptionNames } from '../../core/options.js';
import { DAY_IN_MS } from '../epoch/clocks.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import { guard, withinRange } from '../values/temporal-errors.js';
import type { When } from '../values/when.js';
import { copyOf, type ZoneOptions } from '../values/zone-options.js';
import { instantTime, type Times, wallTimes, zoneToWrite } from './times.js';

/** The options of `timeAgo` that shape its date. */
export interface DateOptions extends ZoneOptions {
  /** The width of the unit and of the month; `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** Show the year even if it is that of `now`. */
  readonly alwaysYear?: boolean | undefined;
  /** Show the time with the date. */
  readonly showTime?: boolean | undefined;
  /** Replaces the options that the date is written with. */
  readonly dateFormat?: Intl.DateTimeFormatOptions | undefined;
}

export const INTL_DATE_OPTIONS: OptionNames<Intl.DateTimeFormatOptions> = [
  'localeMatcher',
  'formatMatcher',
  'calendar',
  'numberingSystem',
  'timeZone',
  'timeZoneName',
  'dateStyle',
  'timeStyle',
  'era',
  'year',
  'month',
  'day',
  'weekday',
  'dayPeriod',
  'hour',
  'hour12',
  'hourCycle',
  'minute',
  'second',
  'fractionalSecondDigits',
];

/** Longer text is not worth remembering. */
const MAX_TAG_LENGTH = 100;

function supported(locale: string | Intl.Locale): Intl.Locale | undefined {
  try {
    const [tag] = Intl.DateTimeFormat.supportedLocalesOf(`${locale}`.replaceAll('_', '-'));
    return tag ? new Intl.Locale(tag) : undefined;
  } catch {
    return undefined;
  }
}

const extendedTags: Cache<string, string> = /* @__PURE__ */ boundedCache(500);

/** The tag that `pickLocale` gave, with the `-u-ca-` and `-u-hc-` of the one that it came from. */
export function withDateExtensions(picked: string, locales: Locales = []): string {
  const written = `${locales}`;
  if (!/[-_]u[-_]/i.test(written)) return picked;
  const extend = (): string => {
    const source = [locales].flat().map(supported).find(Boolean);
    if (!source) return picked;
    // `Intl` has no month names for the ISO calendar, whose dates are the Gregorian ones.
    const calendar = source.calendar === 'iso8601' ? 'gregory' : source.calendar;
    return `${new Intl.Locale(picked, { calendar, hourCycle: source.hourCycle })}`;
  };
  return written.length > MAX_TAG_LENGTH ? extend() : extendedTags(`${picked} ${written}`, extend);
}

/** No calendar has a year of this many days. */
const OVER_A_YEAR = 400;

/** The formats of the usual date in one locale. */
interface UsualFormats {
  /** Whether its years start with the Gregorian ones, as they have since 1970 at least. */
  readonly startsInJanuary: boolean;
  /** Tells years apart. */
  readonly year: Intl.DateTimeFormat;
  /** By the number that `writeUsualDate` gives each choice of fields. */
  readonly dates: Intl.DateTimeFormat[];
}

const usualFormats: Cache<string, UsualFormats> = /* @__PURE__ */ boundedCache(100);

function usualFormatsOf(locale: string): UsualFormats {
  const year = dateFormat(locale, { era: 'short', year: 'numeric', timeZone: 'UTC' });
  const startsInJanuary = ['gregory', 'buddhist', 'roc'].includes(year.resolvedOptions().calendar);
  return { startsInJanuary, year, dates: [] };
}

function isSameYear(wall: number, other: number, { startsInJanuary, year }: UsualFormats): boolean {
  if (Math.abs(wall - other) > OVER_A_YEAR * DAY_IN_MS) return false;
  if (startsInJanuary && wall > 0) {
    return new Date(wall).getUTCFullYear() === new Date(other).getUTCFullYear();
  }
  return year.format(wall) === year.format(other);
}

/** The day and month, with the year if it is asked for or is not that of now. */
export function writeUsualDate(
  times: Times,
  locale: string,
  { style = 'long', alwaysYear, showTime }: DateOptions,
): string {
  const [wall, now] = wallTimes(times);
  const formats = usualFormats(locale, usualFormatsOf);
  return withinRange(() => {
    const showsYear = alwaysYear || !isSameYear(wall, now, formats);
    const choice = (style === 'long' ? 4 : 0) + (showsYear ? 2 : 0) + (showTime ? 1 : 0);
    formats.dates[choice] ??= dateFormat(locale, {
      day: 'numeric',
      month: style === 'long' ? 'long' : 'short',
      ...(showsYear && { year: 'numeric' }),
      ...(showTime && { hour: 'numeric', minute: '2-digit' }),
      timeZone: 'UTC',
    });
    return formats.dates[choice].format(wall);
  });
}

function namesZone({ timeZoneName, timeStyle }: Intl.DateTimeFormatOptions): boolean {
  return timeZoneName !== undefined || timeStyle === 'long' || timeStyle === 'full';
}

/** Older `Intl` takes no offset for a zone, so the local time is written as UTC, and relabelled. */
function writeAtOffset(
  wall: number,
  offset: string,
  locale: string,
  fields: Intl.DateTimeFormatOptions,
): string {
  const format = dateFormat(locale, { ...fields, timeZone: 'UTC', timeZoneName: undefined });
  const text = format.format(wall);
  const label = partOf(format, wall, 'timeZoneName');
  if (!label || !/[1-9]/.test(offset)) return text;
  const short = offset.replace(/^([+-])0/, '$1').replace(/:00$/, '');
  return text.replace(label, `GMT${fields.timeStyle === 'full' ? offset : short}`);
}

/** The date in the caller's own `dateFormat`. */
export function writeOwnDate(
  when: When,
  times: Times,
  locale: string,
  options: DateOptions,
): string {
  const [wall] = wallTimes(times);
  const fields = copyOf(options.dateFormat ?? {}, INTL_DATE_OPTIONS);
  return guard('invalid-argument', 'dateFormat must hold options for Intl.DateTimeFormat', () => {
    if (fields.timeZone != null) return dateFormat(locale, fields).format(instantTime(times));
    if (!namesZone(fields)) {
      fields.timeZone = 'UTC';
      return dateFormat(locale, fields).format(wall);
    }
    const zone = zoneToWrite(when, times, options);
    if (/^[+-]/.test(zone)) return writeAtOffset(wall, zone, locale, fields);
    fields.timeZone = zone;
    return dateFormat(locale, fields).format(instantTime(times));
  });
}

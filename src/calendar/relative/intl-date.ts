/* Writes a zoned time with `Intl.DateTimeFormat`, in the calendar and the clock of a locale. */
import { boundedCache, type Cache } from '../../core/cache.js';
import type { Locales } from '../../core/locale.js';
import type { OptionNames } from '../../core/options.js';
import { isLaneRange } from '../epoch/epoch-time.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import { guard, withinRange } from '../values/temporal-errors.js';
import type { Zoned } from '../values/temporal-types.js';
import { hasFixedOffset } from '../zones/zone-rules.js';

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

function supported(locale: string | Intl.Locale): Intl.Locale | undefined {
  try {
    const [tag] = Intl.DateTimeFormat.supportedLocalesOf(`${locale}`.replaceAll('_', '-'));
    return tag ? new Intl.Locale(tag) : undefined;
  } catch {
    return undefined;
  }
}

/** The tag that `pickLocale` gave, with the `-u-ca-` and `-u-hc-` of the one that it came from. */
export function withDateExtensions(picked: string, locales: Locales = []): string {
  const list = Array.isArray(locales) ? locales : [locales];
  if (!list.some((locale) => /[-_]u[-_]/i.test(`${locale}`))) return picked;
  for (const locale of list) {
    const source = supported(locale);
    if (!source) continue;
    // `Intl` has no month names for the ISO calendar, whose dates are the Gregorian ones.
    const calendar = source.calendar === 'iso8601' ? 'gregory' : source.calendar;
    const { hourCycle } = source;
    return `${new Intl.Locale(picked, { calendar, hourCycle })}`;
  }
  return picked;
}

/** The time at which a clock in UTC shows what this one does. */
export function wallTime(at: Zoned): number {
  return at.epochMilliseconds + at.offsetNanoseconds / 1_000_000;
}

const calendars: Cache<string, string> = /* @__PURE__ */ boundedCache(500);

function calendarOf(locale: string): string {
  return dateFormat(locale, { timeZone: 'UTC' }).resolvedOptions().calendar;
}

/** Whether two times in one zone fall in one year of the locale's calendar. */
export function isSameYear(at: Zoned, other: Zoned, locale: string): boolean {
  const wall = wallTime(at);
  const otherWall = wallTime(other);
  if (isLaneRange(wall) && isLaneRange(otherWall) && calendars(locale, calendarOf) === 'gregory') {
    return new Date(wall).getUTCFullYear() === new Date(otherWall).getUTCFullYear();
  }
  const format = dateFormat(locale, { era: 'short', year: 'numeric', timeZone: 'UTC' });
  return withinRange(() => format.format(wall) === format.format(otherWall));
}

/** Older `Intl` takes no offset for a zone, so the local time is written as UTC, and relabelled. */
function writeAtOffset(at: Zoned, locale: string, fields: Intl.DateTimeFormatOptions): string {
  const format = dateFormat(locale, { ...fields, timeZone: 'UTC', timeZoneName: undefined });
  const text = format.format(wallTime(at));
  const label = partOf(format, wallTime(at), 'timeZoneName');
  if (!label || !at.offsetNanoseconds) return text;
  const short = at.offset.replace(/^([+-])0/, '$1').replace(/:00$/, '');
  return text.replace(label, `GMT${fields.timeStyle === 'full' ? at.offset : short}`);
}

export function writeDate(at: Zoned, locale: string, fields: Intl.DateTimeFormatOptions): string {
  return guard('invalid-argument', 'dateFormat must hold options for Intl.DateTimeFormat', () => {
    if (hasFixedOffset(at) && !fields.timeZone) return writeAtOffset(at, locale, fields);
    const timeZone = fields.timeZone ?? at.timeZoneId;
    return dateFormat(locale, { ...fields, timeZone }).format(at.epochMilliseconds);
  });
}

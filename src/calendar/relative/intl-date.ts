/*
 * Writes the date of `timeAgo` with `Intl.DateTimeFormat`, in the calendar and the clock of a locale.
 * A wall time is written as if it were in UTC, so one format serves every zone.
 */
import { boundedCache, type Cache, cachedByArguments } from '../../core/cache.js';
import { MAX_FORMATS, MAX_LOCALES, MAX_TAG_LENGTH } from '../../core/constants.js';
import type { Locales } from '../../core/languages/locale.js';
import type { OptionNames } from '../../core/options.js';
import { DAY_IN_MS } from '../epoch/clocks.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import { optionNames } from '../values/option-names.js';
import { guard, withinRange } from '../values/temporal-errors.js';
import type { When } from '../values/when.js';
import { copyOf, type ZoneOptions } from '../values/zone-options.js';
import { instantTime, type Times, wallTimes, zoneToWrite } from './times.js';

/** The options of `timeAgo` that shape its date. */
export interface DateOptions extends ZoneOptions {
  /**
   * The width of the unit and of the month; `'long'` by default. "3 minutes ago" is "3 min. ago"
   * with `'short'`, and "3m ago" with `'narrow'`.
   */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** Whether a date shows its year even if that is the year of `now`; `false` by default. */
  readonly alwaysYear?: boolean | undefined;
  /** Whether a date shows its time too, as in "June 10 at 8:00 AM"; `false` by default. */
  readonly showTime?: boolean | undefined;
  /**
   * `Intl.DateTimeFormat` options for the date, which replace all its defaults, and `alwaysYear`
   * and `showTime` too. By default it has the month and the day, and the year if that is not the
   * year of `now`.
   */
  readonly dateFormat?: Intl.DateTimeFormatOptions | undefined;
}

export const INTL_DATE_OPTIONS: OptionNames<Intl.DateTimeFormatOptions> =
  /* @__PURE__ */ optionNames<Intl.DateTimeFormatOptions>({
    localeMatcher: true,
    formatMatcher: true,
    calendar: true,
    numberingSystem: true,
    timeZone: true,
    timeZoneName: true,
    dateStyle: true,
    timeStyle: true,
    era: true,
    year: true,
    month: true,
    day: true,
    weekday: true,
    dayPeriod: true,
    hour: true,
    hour12: true,
    hourCycle: true,
    minute: true,
    second: true,
    fractionalSecondDigits: true,
  });

function supported(locale: string): Intl.Locale | undefined {
  try {
    const [tag] = Intl.DateTimeFormat.supportedLocalesOf(locale.replaceAll('_', '-'));
    return tag ? new Intl.Locale(tag) : undefined;
  } catch {
    return undefined;
  }
}

function extend(picked: string, ...tags: string[]): string {
  const source = tags.map(supported).find(Boolean);
  if (!source) return picked;
  // `Intl` has no month names for the ISO calendar, whose dates are the Gregorian ones.
  const calendar = source.calendar === 'iso8601' ? 'gregory' : source.calendar;
  return `${new Intl.Locale(picked, { calendar, hourCycle: source.hourCycle })}`;
}

const extendedTag = /* @__PURE__ */ cachedByArguments(MAX_FORMATS, extend);

/**
 * Puts back the calendar and the clock that `pickLocale` drops. It picks `en` for `en-u-hc-h23`, and
 * this gives `en-u-hc-h23` again.
 */
export function withDateExtensions(picked: string, locales: Locales = []): string {
  const written = `${locales}`;
  if (!/[-_]u[-_]/i.test(written)) return picked;
  // A space would confuse the cache's key, and no real tag has one or is this long.
  const isOdd = written.length > MAX_TAG_LENGTH || written.includes(' ');
  return (isOdd ? extend : extendedTag)(picked, ...[locales].flat().map(String));
}

/** No calendar has a year of this many days. */
const OVER_A_YEAR = 400;

/** How one locale counts years. */
interface Years {
  /** Whether its years start with the Gregorian ones, as they have since 1970 at least. */
  readonly startsInJanuary: boolean;
  /** Tells years apart. */
  readonly year: Intl.DateTimeFormat;
}

const yearsByLocale: Cache<string, Years> = /* @__PURE__ */ boundedCache(MAX_LOCALES);

function yearsOf(locale: string): Years {
  const year = dateFormat(locale, { era: 'short', year: 'numeric', timeZone: 'UTC' });
  const startsInJanuary = ['gregory', 'buddhist', 'roc'].includes(year.resolvedOptions().calendar);
  return { startsInJanuary, year };
}

const usualFormat = /* @__PURE__ */ cachedByArguments(
  MAX_FORMATS,
  (locale: string, month: 'long' | 'short', showsYear: boolean, showsTime: boolean) =>
    dateFormat(locale, {
      day: 'numeric',
      month,
      ...(showsYear && { year: 'numeric' }),
      // With `minute: '2-digit'`, `Intl` drops the zero of a German "02:05".
      ...(showsTime && { hour: 'numeric', minute: 'numeric' }),
      timeZone: 'UTC',
    }),
);

function isSameYear(wall: number, other: number, locale: string): boolean {
  if (Math.abs(wall - other) > OVER_A_YEAR * DAY_IN_MS) return false;
  const { startsInJanuary, year } = yearsByLocale(locale, yearsOf);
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
  return withinRange(() => {
    const showsYear = alwaysYear || !isSameYear(wall, now, locale);
    const month = style === 'long' ? 'long' : 'short';
    return usualFormat(locale, month, showsYear, !!showTime).format(wall);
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

import { Temporal } from 'temporal-polyfill';
import { isRecord, ofType, oneOf } from '../../core/checks.js';
import { DAY, HOUR, MINUTE, SECOND, YEAR } from '../../core/constants.js';
import { invalid } from '../../core/faults.js';
import { hostLocale, type Locales, pickLocale } from '../../core/locale.js';
import { type OptionNames, optionsOf } from '../../core/options.js';
import { type UnitName, unitOption } from '../../core/units.js';
import { bounds } from '../../format/layout.js';
import { relativePhraser, relativeStyleOption } from '../../format/relative-phrases.js';
import { calendarBetween } from '../dates/arithmetic.js';
import { type CalendarGap, epochGap } from '../epoch/arithmetic.js';
import { millisecondsIn } from '../epoch/clocks.js';
import { clockOf, type EpochTime, placedEpochTimeOf } from '../epoch/epoch-time.js';
import { hostZone, zoneLikeHost } from '../values/host-zone.js';
import type { Zoned } from '../values/temporal-types.js';
import { type When, zonedOf } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { INTL_DATE_OPTIONS, isSameYear, withDateExtensions, writeDate } from './intl-date.js';
import { isInPeriod } from './named-periods.js';

/** Options for `timeAgo`. */
export interface TimeAgoOptions extends ZoneOptions {
  /** The host's clock by default. */
  readonly now?: When | undefined;
  /** The host's locale by default. */
  readonly locale?: Locales | undefined;
  /** The width of the unit and of the month; `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** From one of the next larger unit on, the date is given; with `'year'`, never. Hours by default. */
  readonly largestUnit?: UnitName | undefined;
  /** Down to seconds; minutes by default. Less than one of it is written as zero. */
  readonly smallestUnit?: UnitName | undefined;
  /** `'auto'` allows a word such as "yesterday" where it is true; `'always'` is the default. */
  readonly numeric?: 'always' | 'auto' | undefined;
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
  'largestUnit',
  'smallestUnit',
  'numeric',
  'relative',
  'alwaysYear',
  'showTime',
  'dateFormat',
];

/** How far a time is from now, without a sign. */
interface Distance {
  /** This very moment reads better as just past. */
  readonly isPast: boolean;
  readonly seconds: number;
  /** Counted forward from the earlier time, as an age is. Where days are not shown, a day is 24 hours. */
  readonly onCalendar: Omit<CalendarGap, 'rest'> | undefined;
}

function epochDistance(at: EpochTime, now: EpochTime, showsDays: boolean): Distance | undefined {
  const earlier = Math.min(at.time, now.time);
  const later = Math.max(at.time, now.time);
  const onCalendar = showsDays ? epochGap(earlier, later, clockOf(at)) : undefined;
  if (showsDays && !onCalendar) return undefined;
  return { isPast: at.time <= now.time, seconds: Math.floor((later - earlier) / 1000), onCalendar };
}

function zonedDistance([at, now]: readonly [Zoned, Zoned], showsDays: boolean): Distance {
  const isPast = at.epochNanoseconds <= now.epochNanoseconds;
  const [earlier, later] = isPast ? [at, now] : [now, at];
  const seconds = Number((later.epochNanoseconds - earlier.epochNanoseconds) / 1_000_000_000n);
  return { isPast, seconds, onCalendar: showsDays ? calendarBetween(earlier, later) : undefined };
}

/** The largest unit of which a distance holds a whole one, or else `smallest`, and how many it holds. */
function wholeUnits(
  { seconds, onCalendar: gap }: Distance,
  smallest: number,
): { readonly unit: number; readonly count: number } {
  const counts = gap ? [gap.years, gap.months, Math.floor(gap.days / 7), gap.days] : [];
  for (let unit = gap ? YEAR : DAY; ; unit++) {
    const count = counts[unit] ?? Math.floor(seconds / (millisecondsIn(unit) / 1000));
    if (count || unit === smallest) return { unit, count };
  }
}

function namesZone({ timeZoneName, timeStyle }: Intl.DateTimeFormatOptions): boolean {
  return timeZoneName !== undefined || timeStyle === 'long' || timeStyle === 'full';
}

/** Both times, in the zone and the calendar of the first. */
function zonedPair(when: When, now: When, options: TimeAgoOptions): [Zoned, Zoned] {
  const host = options.dateFormat && namesZone(options.dateFormat) ? hostZone : zoneLikeHost;
  const at = zonedOf(when, options, host);
  return [at, zonedOf(now, options).withTimeZone(at.timeZoneId).withCalendar(at.calendarId)];
}

function dateInWords(
  [at, now]: readonly [Zoned, Zoned],
  locale: string,
  options: TimeAgoOptions,
): string {
  const { dateFormat, alwaysYear, showTime, style = 'long' } = options;
  if (dateFormat) return writeDate(at, locale, dateFormat);
  const showsYear = alwaysYear || !isSameYear(at, now, locale);
  return writeDate(at, locale, {
    day: 'numeric',
    month: style === 'long' ? 'long' : 'short',
    ...(showsYear && { year: 'numeric' }),
    ...(showTime && { hour: 'numeric', minute: '2-digit' }),
  });
}

/**
 * Whole minutes under an hour, whole hours under a day, and then the date, with its year if that is
 * not the year of `now` in the locale's calendar. `largestUnit` lets it go on to whole days, weeks,
 * months and years, which are counted on the calendar in the zone of `when`.
 * @example
 * timeAgo('2024-03-05T11:57Z', { now: '2024-03-05T12:00Z', locale: 'en' }) // => '3 minutes ago'
 * timeAgo('2024-01-10', { now: '2024-04-20', locale: 'en', largestUnit: 'year' }) // => '3 months ago'
 */
export function timeAgo(when: When, options?: TimeAgoOptions | number): string {
  const given = checked(options, TIME_AGO_OPTIONS);
  const locale = pickLocale(given.locale ?? hostLocale());
  const style = relativeStyleOption(given.style);
  const numeric = oneOf('numeric', given.numeric, ['always', 'auto']);
  const [largest, smallest] = bounds(
    unitOption('largestUnit', given.largestUnit, YEAR, SECOND),
    unitOption('smallestUnit', given.smallestUnit, YEAR, SECOND),
    HOUR,
    MINUTE,
  );
  ofType('relative', given.relative, 'boolean');
  ofType('alwaysYear', given.alwaysYear, 'boolean');
  ofType('showTime', given.showTime, 'boolean');
  if (given.dateFormat !== undefined && !isRecord(given.dateFormat)) {
    invalid('dateFormat', 'an object', given.dateFormat);
  }
  optionsOf(given.dateFormat, INTL_DATE_OPTIONS);

  const epochAt = placedEpochTimeOf(when, given);
  // Temporal's clock may be finer than `Date`'s, and a time read from it must not seem to be ahead.
  const now = given.now ?? (epochAt ? Date.now() : Temporal.Now.instant());
  const epochNow = epochAt && placedEpochTimeOf(now, given);
  let pair: [Zoned, Zoned] | undefined;
  const zoned = (): [Zoned, Zoned] => (pair ??= zonedPair(when, now, given));
  const dateLocale = (): string => withDateExtensions(locale, given.locale);
  if (given.relative === false) return dateInWords(zoned(), dateLocale(), given);

  const showsDays = largest < HOUR;
  const distance =
    (epochNow && epochDistance(epochAt, epochNow, showsDays)) ?? zonedDistance(zoned(), showsDays);
  const { unit, count } = wholeUnits(distance, smallest);
  if (unit < largest) return dateInWords(zoned(), dateLocale(), given);

  const { isPast } = distance;
  const counted = relativePhraser(locale, style, 'always', isPast)(unit, count);
  if (numeric !== 'auto') return counted;
  const word = relativePhraser(locale, style, 'auto', isPast)(unit, count);
  const offset = isPast ? -count : count;
  return word !== counted && isInPeriod(...zoned(), unit, offset, dateLocale()) ? word : counted;
}

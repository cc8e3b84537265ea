import { Temporal } from 'temporal-polyfill';
import { isRecord, ofType, oneOf } from '../../core/checks.js';
import { invalid } from '../../core/faults.js';
import { hostLocale, type Locales, pickLocale } from '../../core/locale.js';
import { type OptionNames, optionsOf } from '../../core/options.js';
import { HOUR, MINUTE, SECOND, type UnitName, unitOption, YEAR } from '../../core/units.js';
import { bounds } from '../../format/layout.js';
import { relativePhraser, relativeStyleOption } from '../../format/relative-phrases.js';
import { placedPlainOf } from '../plain/plain-time.js';
import { forgetHostZone } from '../values/host-zone.js';
import { instantOf } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { INTL_DATE_OPTIONS, isSameYear, withDateExtensions, writeDate } from './intl-date.js';
import { isInPeriod } from './named-periods.js';
import { plainWholeUnits, wholeUnits } from './whole-units.js';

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

/** The relative phrase for two plain times, unless a word such as "yesterday" has to be checked. */
function plainPhrase(
  when: When,
  options: TimeAgoOptions,
  locale: string,
  largest: number,
  smallest: number,
): string | undefined {
  const at = placedPlainOf(when, options);
  const now = at && placedPlainOf(options.now ?? Date.now(), options);
  const gap = at && now && plainWholeUnits(at, now.time, largest, smallest);
  if (!gap) return undefined;
  const { style, numeric } = options;
  const isPast = at.time <= now.time;
  const counted = relativePhraser(locale, style, 'always', isPast)(gap.unit, gap.count);
  if (numeric !== 'auto') return counted;
  const word = relativePhraser(locale, style, 'auto', isPast)(gap.unit, gap.count);
  return word === counted ? counted : undefined;
}

function namesZone({ timeZoneName, timeStyle }: Intl.DateTimeFormatOptions): boolean {
  return timeZoneName !== undefined || timeStyle === 'long' || timeStyle === 'full';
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
  const phrase = given.relative !== false && plainPhrase(when, given, locale, largest, smallest);
  if (phrase) return phrase;
  if (given.dateFormat && namesZone(given.dateFormat) && !given.timeZone) forgetHostZone();
  const at = instantOf(valueOf(when, given), given);
  const now = instantOf(valueOf(given.now ?? Temporal.Now.instant(), given), given)
    .withTimeZone(at.timeZoneId)
    .withCalendar(at.calendarId);
  const tag = withDateExtensions(locale, given.locale);
  const gap = given.relative === false ? undefined : wholeUnits(at, now, largest, smallest);
  if (gap) {
    const { unit, count } = gap;
    // This very moment reads better as just past.
    const isPast = at.epochNanoseconds <= now.epochNanoseconds;
    const counted = relativePhraser(locale, style, 'always', isPast)(unit, count);
    if (numeric !== 'auto') return counted;
    const word = relativePhraser(locale, style, 'auto', isPast)(unit, count);
    const offset = isPast ? -count : count;
    return word !== counted && isInPeriod(at, now, unit, offset, tag) ? word : counted;
  }
  if (given.dateFormat) return writeDate(at, tag, given.dateFormat);
  const showsYear = given.alwaysYear || !isSameYear(at, now, tag);
  return writeDate(at, tag, {
    day: 'numeric',
    month: style === 'long' ? 'long' : 'short',
    ...(showsYear && { year: 'numeric' }),
    ...(given.showTime && { hour: 'numeric', minute: '2-digit' }),
  });
}

import { ofType, oneOf } from '../../core/checks.js';
import { HOUR, MINUTE, SECOND, YEAR } from '../../core/constants.js';
import { invalid } from '../../core/faults.js';
import { hostLocale, type Locales, pickLocale } from '../../core/languages/locale.js';
import {
  nearWordPhraser,
  relativePhraser,
  relativeStyleOption,
} from '../../core/languages/relative-phrases.js';
import { optionsOf } from '../../core/options.js';
import { modeOption, type RoundingMode } from '../../core/rounding.js';
import { isDateUnit, isLarger } from '../../core/unit-order.js';
import { type UnitName, unitOption } from '../../core/units.js';
import { bounds } from '../../format/layout.js';
import { optionNames } from '../values/option-names.js';
import type { When } from '../values/when.js';
import { checked, DATE_PEER_NAMES, isObject } from '../values/zone-options.js';
import { countInCalendarDays, datesOf } from './calendar-days.js';
import { countGap } from './distance.js';
import {
  type DateOptions,
  INTL_DATE_OPTIONS,
  withDateExtensions,
  writeOwnDate,
  writeUsualDate,
} from './intl-date.js';
import { isInPeriod } from './named-periods.js';
import { isInPast, nowFor, timesOf } from './times.js';

/** Options for `timeAgo`. */
export interface TimeAgoOptions extends DateOptions {
  /** The host's clock by default. */
  readonly now?: When | undefined;
  /** The host's locale by default. */
  readonly locale?: Locales | undefined;
  /**
   * The largest unit to count in; `'hour'` by default. With `'day'`, 6 days is "6 days ago", and 7 is a
   * date such as "April 13". With `'year'`, it is never a date.
   */
  readonly largestUnit?: UnitName | undefined;
  /** Down to `'second'`. With the default, `'minute'`, 40 seconds is "0 minutes ago". */
  readonly smallestUnit?: UnitName | undefined;
  /**
   * `'trunc'` by default. With `'halfExpand'`, 59m40s is "1 hour ago". The past counts as negative, so
   * `'floor'` makes 70 minutes "2 hours ago".
   */
  readonly roundingMode?: RoundingMode | undefined;
  /**
   * Counts days and more between the two dates, whatever their times: Sunday night is "2 days ago"
   * all through Tuesday. Hours do not change, so set `largestUnit` or `smallestUnit` to a day or more.
   * A date alone is always counted so.
   */
  readonly calendarDays?: boolean | undefined;
  /** Your text in place of a count of zero, such as `'just now'` for "0 minutes ago". */
  readonly ifZero?: string | undefined;
  /**
   * `'always'` by default. `'auto'` allows a word such as "yesterday" where it is true: 26 hours before
   * noon is "yesterday", but 26 hours before 01:00 is "1 day ago".
   */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** `false` always gives the date. */
  readonly relative?: boolean | undefined;
}

const TIME_AGO_OPTIONS = /* @__PURE__ */ optionNames<TimeAgoOptions>({
  timeZone: true,
  disambiguation: true,
  now: true,
  locale: true,
  style: true,
  largestUnit: true,
  smallestUnit: true,
  roundingMode: true,
  calendarDays: true,
  ifZero: true,
  numeric: true,
  relative: true,
  alwaysYear: true,
  showTime: true,
  dateFormat: true,
});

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
  const mode = modeOption(given.roundingMode) ?? 'trunc';
  const ifZero = ofType('ifZero', given.ifZero, 'string');
  const calendarDays = ofType('calendarDays', given.calendarDays, 'boolean');
  ofType('relative', given.relative, 'boolean');
  ofType('alwaysYear', given.alwaysYear, 'boolean');
  ofType('showTime', given.showTime, 'boolean');
  if (given.dateFormat !== undefined && !isObject(given.dateFormat)) {
    invalid('dateFormat', 'an object', given.dateFormat);
  }
  optionsOf(given.dateFormat, INTL_DATE_OPTIONS, DATE_PEER_NAMES);

  const now = given.now ?? nowFor(when, given);
  const times = timesOf(when, now, given);
  const dateLocale = (): string => withDateExtensions(locale, given.locale);
  const date = (): string =>
    given.dateFormat
      ? writeOwnDate(when, times, dateLocale(), given)
      : writeUsualDate(times, dateLocale(), given);
  if (given.relative === false) return date();

  const rules = { largest, smallest, mode };
  const countsDates = isDateUnit(largest) && (calendarDays || times.isDateAlone());
  const { unit, count, between } = countsDates
    ? countInCalendarDays(times, datesOf(when, now, times, given), rules)
    : countGap(times, rules);
  if (isLarger(unit, largest)) return date();
  if (!count && ifZero !== undefined) return ifZero;

  const isPast = isInPast(between);
  const counted = relativePhraser(locale, style, isPast)(unit, count);
  if (numeric !== 'auto') return counted;
  const word = nearWordPhraser(locale, style, isPast)(unit, count);
  const offset = isPast ? -count : count;
  return word !== counted && isInPeriod(between, unit, offset, dateLocale()) ? word : counted;
}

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

/** Options for {@link timeAgo}. */
export interface TimeAgoOptions extends DateOptions {
  /** The time to count from; `Date.now()` by default. */
  readonly now?: When | undefined;
  /**
   * The language; the host's by default. The date is in the locale's calendar and clock, which
   * `-u-ca-` and `-u-hc-` in the tag can choose, as in `en-u-hc-h23`. A host with no `Intl.Locale`
   * ignores those two.
   */
  readonly locale?: Locales | undefined;
  /**
   * The largest unit to count in; `'hour'` by default. With `'day'`, 6 days is "6 days ago", and 7 is a
   * date such as "April 13". With `'year'`, it is never a date.
   */
  readonly largestUnit?: UnitName | undefined;
  /**
   * The smallest unit to count in, down to `'second'`; `'minute'` by default, so 40 seconds is
   * "0 minutes ago". Pass `'day'` for a date alone, or today's date is "15 hours ago" at 15:00.
   */
  readonly smallestUnit?: UnitName | undefined;
  /**
   * How the count is rounded; `'trunc'` by default. With `'halfExpand'`, 59m40s is "1 hour ago". It
   * goes by each unit's real length, so 30 days of March round to a month. The past counts as
   * negative, so `'floor'` makes 70 minutes "2 hours ago".
   */
  readonly roundingMode?: RoundingMode | undefined;
  /**
   * Whether days and more are counted between the two dates, whatever their times; `false` by
   * default. With it, Sunday 23:30 is "2 days ago" all through Tuesday. It needs a `largestUnit` or
   * `smallestUnit` of a day or more, since hours do not change. Within one date, 23h40m stays
   * "23 hours ago", even if rounded up. A date alone is always counted so, from the date that `now`
   * shows.
   */
  readonly calendarDays?: boolean | undefined;
  /**
   * Your text in place of a count of zero, such as `'just now'` for "0 minutes ago"; none by
   * default.
   */
  readonly ifZero?: string | undefined;
  /**
   * Whether a word may replace the count; `'always'` by default, which keeps the number. `'auto'`
   * allows a word where it is true: 26 hours before noon is "yesterday", but 26 hours before 01:00
   * is "1 day ago". "Last week", "last month" and "last year" must hold in both the ISO calendar
   * and the locale's.
   */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** Whether a near time is counted; `true` by default. `false` always gives the date. */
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
 * How long ago a time was, or how soon it is: whole minutes under an hour, whole hours under a day,
 * and then the date. The date has its year if that is not the year of `now` in the locale's
 * calendar.
 *
 * `largestUnit` lets it go on to days, weeks, months and years. These are counted on the calendar,
 * forward from the earlier time, in the zone of `when`. Pass `timeZone` to count UTC timestamps in
 * your reader's days.
 *
 * A date alone wants `smallestUnit: 'day'`. Without it, a date within a day of `now` is counted in
 * hours from its midnight.
 * @throws `invalid-argument` for a time alone, a unit below seconds, a `smallestUnit` above
 * `largestUnit`, or a `dateFormat` that `Intl` refuses. So is relative text outside English on a
 * host with no `Intl.RelativeTimeFormat`. Also the errors of a bad {@link When}.
 * @see {@link formatDate}, `Duration`'s `toRelative` in `nanospan`, and `relativeMs` in
 * `nanospan/ms`.
 * @example
 * timeAgo('2024-03-05T11:57Z', { now: '2024-03-05T12:00Z', locale: 'en' }) // => '3 minutes ago'
 * timeAgo('2024-01-10', { now: '2024-04-20', locale: 'en', largestUnit: 'year' }) // => '3 months ago'
 * const afternoon = { now: '2025-06-20T15:00', locale: 'en', numeric: 'auto' } as const;
 * timeAgo('2025-06-20', afternoon) // => '15 hours ago'
 * timeAgo('2025-06-20', { ...afternoon, smallestUnit: 'day' }) // => 'today'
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

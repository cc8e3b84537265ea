// Every public calendar call, with options written inline as users write them.
import * as calendar from '../dist/esm/calendar/index.js';

export const CALENDAR_SCOPE = {
  ...calendar,
  monthly: calendar.Recurrence.from({
    start: new Date(1.7e12),
    every: '1 month',
    timeZone: 'Europe/Paris',
  }),
};

const PARIS = "{ timeZone: 'Europe/Paris' }";

/** A call on a `Date` in the host's zone, on one in a named zone, and on text. */
const onEachKind = (name, ...rest) =>
  [
    ['x.date', ...rest],
    ['x.date', ...rest, PARIS],
    ['x.dateText', ...rest.map((text) => text.replace('x.other', "'2023-06-01T08:30'"))],
  ].map((list) => `${name}(${list.join(', ')})`);

export const CALENDAR_CALLS = [
  ...onEachKind('addCalendar', '{ months: x.count }'),
  'addCalendar({ year: 2024, month: 1, day: 31 }, { months: x.count })',
  'addCalendar(x.ms, { days: x.count })',
  "subtractCalendar(x.date, '1 month 2 days')",
  ...onEachKind('addElapsed', 'x.a'),
  'subtractElapsed(x.date, x.term)',
  'lengthFrom(x.date, { months: x.count })',
  ...onEachKind('elapsedBetween', 'x.other'),
  ...onEachKind('calendarBetween', 'x.other'),
  ...onEachKind('compareDates', 'x.other'),
  'isBetween(x.date, x.other, 1.8e12)',
  ...onEachKind('isSame', 'x.other', "'day'"),
  ...onEachKind('startOf', "'day'"),
  "startOf(x.date, 'week', { weekStart: 7 })",
  "endOf(x.date, 'month')",
  "roundTo(x.date, 'hour', { roundingMode: 'ceil' })",
  'nthWeekday(x.date, 1, -1)',
  'datesBetween(x.date, +x.date + 6 * 864e5)',
  ...onEachKind('toDate'),
  ...onEachKind('toTemporal'),
  `exists(x.dateText, ${PARIS})`,
  'normalizeDate(x.dateText)',
  'toExcel(x.date)',
  'fromExcel(45000 + x.ms / 864e5)',
  'toJulianDay(x.date)',
  'fromJulianDay(2460000 + x.ms / 864e5)',
  ...onEachKind('formatDate', "'yyyy-MM-dd HH:mm'"),
  "formatDate(x.date, 'EEEE d MMMM yyyy', { locale: 'de' })",
  `formatDate(x.date, 'HH:mm:ssXXX', ${PARIS})`,
  `formatDate(x.date, 'HH:mm z', ${PARIS})`,
  `parseDate(x.dateText.slice(0, 16), "yyyy-MM-dd'T'HH:mm")`,
  `parseDate(x.count + ' March 2024', 'd MMMM yyyy', ${PARIS})`,
  "parseDate('Mar ' + x.count, 'MMM d', { reference: x.date })",
  'timeAgo(Date.now() - (x.ms % 864e5))',
  "timeAgo(+x.date - (x.ms % 864e5), { now: x.date, locale: 'en' })",
  "timeAgo(+x.date - (x.ms % 864e5), { now: x.date, locale: 'de', timeZone: 'Europe/Paris' })",
  "timeAgo(x.other, { now: x.date, largestUnit: 'year' })",
  'timeAgo(x.other)',
  ...[
    "locale: 'en'",
    "locale: 'de', style: 'short', showTime: true",
    "locale: 'th', alwaysYear: true",
    "locale: 'en-u-hc-h23', showTime: true",
    "timeZone: 'Europe/Paris'",
    "dateFormat: { dateStyle: 'medium' }",
    "timeZone: 'Europe/Paris', dateFormat: { timeStyle: 'long' }",
    "largestUnit: 'day'",
    "largestUnit: 'year', roundingMode: 'halfExpand'",
  ].map((options) => `timeAgo(+x.date - x.count * 40 * 864e5, { now: x.date, ${options} })`),
  'timeAgo(x.dateText, { now: 1.8e12 })',
  "timeAgo(+x.date - (x.ms % 864e5), { now: x.date, roundingMode: 'halfExpand', ifZero: 'now' })",
  "timeAgo(+x.date - 864e5, { now: x.date, largestUnit: 'day', numeric: 'auto' })",
  'formatAmount({ months: x.count, days: 3 })',
  ...['offsetAt', 'standardOffsetAt', 'dstOffsetAt', 'abbreviationAt'].map(
    (name) => `${name}('Europe/Paris', x.date)`,
  ),
  "transitions('Europe/Paris', x.other, x.date)",
  "hasDst('Europe/Paris', 2010 + x.count)",
  "zoneExists('Europe/Paris')",
  'zoneNames()',
  "Recurrence.from({ start: x.dateText, every: '1 month' })",
  'monthly.at(x.count)',
  'monthly.after(x.date, { count: 1000 })',
  ...['after', 'before', 'includes'].map((name) => `monthly.${name}(x.date)`),
  '[...monthly.between(x.other, x.date)]',
  'monthly.equals(monthly)',
  'monthly.toJSON()',
];

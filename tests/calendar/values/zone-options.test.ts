import {
  addCalendar,
  addElapsed,
  calendarBetween,
  compareDates,
  datesBetween,
  elapsedBetween,
  endOf,
  exists,
  formatAmount,
  formatDate,
  isBetween,
  isSame,
  lengthFrom,
  normalizeDate,
  nthWeekday,
  offsetAt,
  parseDate,
  Recurrence,
  roundTo,
  startOf,
  subtractCalendar,
  subtractElapsed,
  timeAgo,
  toDate,
  toExcel,
  toJulianDay,
  toTemporal,
} from '../../../src/calendar/index.js';
import { errorOf, examples, outcome } from '../../helpers.js';

const day = '2024-03-05';

const CALLS = [
  ...[addCalendar, subtractCalendar, addElapsed, subtractElapsed, lengthFrom].map((call) => [
    call,
    day,
    '1d',
  ]),
  ...[calendarBetween, elapsedBetween, compareDates, datesBetween].map((call) => [call, day, day]),
  ...[startOf, endOf, roundTo].map((call) => [call, day, 'day']),
  ...[toDate, toTemporal, toExcel, toJulianDay, exists, normalizeDate, timeAgo].map((call) => [
    call,
    day,
  ]),
  [isSame, day, day, 'day'],
  [isBetween, day, day, day],
  [nthWeekday, day, 1, 1],
  [formatDate, day, 'y'],
  [parseDate, '2024', 'y'],
].map(([call, ...args]) => [call.name, (options) => call(...args, options)]);

test.each(CALLS)('%s refuses a slip for timeZone, and ignores other keys', (_, call) => {
  for (const key of ['timezone', 'tz', 'zone']) {
    expect(errorOf(() => call({ [key]: 'UTC' })).message).toContain('write timeZone');
  }
  expect(outcome(() => call({ retries: 2 }))).toEqual(outcome(() => call({})));
});

test.each([
  ['weekStart', () => startOf(day, 'week', { weekStartsOn: 0 })],
  ['weekStart', () => isSame(day, day, 'week', { weekstart: 7 })],
  ['roundingMode', () => roundTo(day, 'week', { roundingMethod: 'ceil' })],
  ['keep', () => lengthFrom(day, '1h', { Keep: 'wall' })],
  ['allowTrailing', () => parseDate('2024', 'y', { allowTrailling: true })],
  ['locale', () => formatDate(day, 'y', { Locale: 'de' })],
  ['long', () => formatDate(day, 'y', { names: { eras: { wide: ['a', 'b'] } } })],
  ['short', () => formatDate(day, 'y', { names: { eras: { Short: ['a', 'b'] } } })],
  ['weekdays', () => formatDate(day, 'y', { names: { weekDays: [] } })],
  ['largestUnit', () => timeAgo(day, { largest: 'year' })],
  ['smallestUnit', () => timeAgo(day, { smallestUnits: 'second' })],
  ['numeric', () => timeAgo(day, { Numeric: 'auto' })],
  ['maxUnits', () => formatAmount('1d', { maxUnit: 1 })],
  ['showTime', () => timeAgo(day, { showtime: true })],
  ['timeZone', () => timeAgo(day, { dateFormat: { timezone: 'UTC' } })],
  ['disambiguation', () => offsetAt('UTC', day, { disambiguaton: 'later' })],
  ['timeZone', () => Recurrence.from({ start: day, every: '1d', tz: 'UTC' })],
])('a slip for %s names it', (name, call) => {
  expect(errorOf(call)).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringContaining(`write ${name}`),
  });
});

examples([
  [() => startOf(new Date(0), 'day', { timezone: 'Asia/Tokyo' }), 'throws invalid-argument'],
  [() => addCalendar(day, '1d', { weekStartsOn: 0 }), '2024-03-06'],
  [() => startOf(day, 'week', { weekStartsOn: 0, weekStart: 7 }), '2024-03-03'],
]);

test.each([
  [/7 \(Sunday\)/, () => startOf(day, 'week', { weekStart: 0 })],
  [/7 \(Sunday\)/, () => nthWeekday(day, 0, 1)],
  [/use 1 for the first$/, () => nthWeekday(day, 1, -5)],
  [/"month" or "minute"$/, () => startOf(day, 'M')],
  [/minute, second$/, () => startOf(day, 'quarter')],
  [/use addCalendar or subtractCalendar$/, () => addElapsed(day, '1mo')],
  [/use addCalendar or subtractCalendar$/, () => subtractElapsed(day, { months: 1 })],
  [/pass timeZone/, () => compareDates(day, 0)],
])('the remedy matches %s', (remedy, call) => expect(errorOf(call).message).toMatch(remedy));

test.each(['5', '1:30', ''])(
  "the remedy for the amount %j offers none of the parser's options",
  (amount) => {
    expect(errorOf(() => addCalendar(day, amount)).message).not.toContain('pass');
    expect(errorOf(() => addElapsed(day, amount)).message).not.toContain('pass');
  },
);

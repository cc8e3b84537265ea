import * as calendar from '../../../src/calendar/index.js';
import { examples, outcome } from '../../helpers.js';

const { addCalendar, exists, normalizeDate, Recurrence, toTemporal } = calendar;
const day = { year: 2014, month: 1, day: 31 };

examples([
  [() => addCalendar({ year: 2014, month: 1, day: 31 }, '1 month'), '2014-02-28'],
  [() => toTemporal({ year: 2014, month: 1, day: 30, hour: 12 }), '2014-01-30T12:00:00'],
  [
    () =>
      exists(
        { year: 2015, month: 3, day: 29, hour: 2, minute: 30 },
        { timeZone: 'Europe/Amsterdam' },
      ),
    false,
  ],
  [() => toTemporal({ ...day, hour: 0 }), '2014-01-31T00:00:00'],
  [() => toTemporal({ ...day, hour: undefined }), '2014-01-31'],
  [
    () =>
      toTemporal(
        new (class {
          year = 2014;
          month = 1;
          day = 31;
        })(),
      ),
    '2014-01-31',
  ],
  [() => normalizeDate({ year: 2000, month: 13, day: 0 }), '2000-12-31'],
  [
    () => normalizeDate({ ...day, hour: 25, minute: -1, nanosecond: 1500 }),
    '2014-02-01T00:59:00.0000015',
  ],
  [() => normalizeDate({ ...day, day: 1e12 }), 'throws out-of-range'],
]);

test.each([
  { month: 0 },
  { month: 13 },
  { month: 2 },
  { day: -1 },
  { hour: 24 },
  { second: 60 },
  { millisecond: 1000 },
  { nanosecond: -1 },
  { year: 1e9 },
])('31 January 2014 with %j is impossible, and is not carried', (change) => {
  expect(outcome(() => addCalendar({ ...day, ...change }, '1d'))).toBe('throws invalid-date');
  expect(exists({ ...day, ...change })).toBe(false);
});

test.each([
  { day: undefined },
  { hours: 1 },
  { timeZone: 'UTC' },
  { month: '1' },
  { day: 1.5 },
  { hour: null },
  { year: NaN },
])('31 January 2014 with %o is refused as an argument', (change) => {
  for (const read of [toTemporal, exists, normalizeDate]) {
    expect(outcome(() => read({ ...day, ...change }))).toBe('throws invalid-argument');
  }
});

test("another library's date, whose zone would be lost, is not taken for fields", () => {
  expect(outcome(() => toTemporal(Object.create(day)))).toBe('throws invalid-argument');
});

describe.each([
  [{ year: 2024, month: 3, day: 30 }, '2024-03-30'],
  [{ year: 2024, month: 3, day: 31, hour: 2, minute: 30 }, '2024-03-31T02:30'],
  [
    { year: 2024, month: 3, day: 5, second: 1, millisecond: 20, microsecond: 3 },
    '2024-03-05T00:00:01.020003',
  ],
  [{ year: 24, month: 2, day: 29 }, '0024-02-29'],
])('%j gives what %j gives', (fields, text) => {
  const options = { timeZone: 'Europe/Paris' };
  const soon = addCalendar(text, '2d');
  const onIt = (name, ...rest) => [name, (when) => calendar[name](when, ...rest, options)];
  test.each([
    ...['addCalendar', 'subtractCalendar', 'addElapsed', 'lengthFrom'].map((name) =>
      onIt(name, '1d 1h'),
    ),
    ...['startOf', 'endOf', 'roundTo'].map((name) => onIt(name, 'month')),
    ...['compareDates', 'elapsedBetween', 'calendarBetween', 'datesBetween'].map((name) =>
      onIt(name, soon),
    ),
    ...['toDate', 'toTemporal', 'toExcel', 'toJulianDay', 'exists', 'normalizeDate'].map((name) =>
      onIt(name),
    ),
    onIt('isSame', soon, 'week'),
    onIt('nthWeekday', 1, -1),
    onIt('formatDate', 'y M d H m s SSSSSS xxx'),
    ['isBetween', (when) => calendar.isBetween(text, when, when)],
    ['offsetAt', (when) => calendar.offsetAt('Europe/Paris', when)],
    [
      'transitions',
      (when) => calendar.transitions('Europe/Paris', when, '2025').map(({ at }) => typeof at + at),
    ],
    [
      'timeAgo',
      (when) => calendar.timeAgo(when, { now: `${soon.slice(0, 10)}T09:00`, smallestUnit: 'day' }),
    ],
    ['now', (now) => calendar.timeAgo(soon, { now, largestUnit: 'day' })],
    ['reference', (reference) => calendar.parseDate('14:07', 'HH:mm', { reference })],
    ['start', (start) => Recurrence.from({ start, every: '1mo' }).after(start)],
    ['JSON', (start) => JSON.stringify(Recurrence.from({ start, every: '1mo', ...options }))],
  ])('in %s', (_, call) => {
    const typed = (when) => outcome(() => [typeof call(when), call(when)]);
    expect(typed(fields)).toEqual(typed(text));
  });
});

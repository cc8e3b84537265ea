import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { timeAgo } from '../../../src/calendar/index.js';
import { check, examples, MODES } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const ago = (when, now, options) =>
  timeAgo(when, { now, locale: 'en', largestUnit: 'year', calendarDays: true, ...options });
const inWords = { largestUnit: undefined, smallestUnit: 'day', numeric: 'auto' };
const half = { roundingMode: 'halfExpand' };
const paris = { timeZone: 'Europe/Paris' };
const tokyo = { timeZone: 'Asia/Tokyo' };

describe('days and more', () => {
  examples([
    [() => ago('2026-09-06T23:30Z', '2026-09-08T23:14Z'), '2 days ago'],
    [() => ago('2026-09-06T23:30Z', '2026-09-08T23:14Z', { calendarDays: false }), '1 day ago'],
    [() => ago('2026-09-06T00:10Z', '2026-09-08T23:50Z', half), '2 days ago'],
    [() => ago('2026-09-10T00:10Z', '2026-09-08T23:14Z'), 'in 2 days'],
    [
      () => ago('2026-09-06T23:30Z', '2026-09-08T01:00Z', { locale: 'de', numeric: 'auto' }),
      'vorgestern',
    ],
    [() => ago('2026-09-07T15:00Z', '2026-09-08T09:00Z', inWords), 'yesterday'],
    [() => ago('2026-09-09T00:00Z', '2026-09-08T23:59Z', inWords), 'tomorrow'],
    [() => ago('2026-09-08T23:59Z', '2026-09-08T00:00Z', inWords), 'today'],
    [() => ago('2026-09-08T23:59Z', '2026-09-08T00:00Z', { ...inWords, ifZero: 'new' }), 'new'],
    [() => ago('2026-09-01T23:00Z', '2026-09-08T01:00Z'), '1 week ago'],
    [() => ago('2026-09-01T23:00Z', '2026-09-08T01:00Z', { largestUnit: 'day' }), 'September 1'],
    [
      () => ago('2026-09-02T01:00Z', '2026-09-08T23:00Z', { ...half, largestUnit: 'day' }),
      '6 days ago',
    ],
    [() => ago('2026-08-08T23:00Z', '2026-09-08T01:00Z'), '1 month ago'],
    [() => ago('2025-09-08T23:00Z', '2026-09-08T01:00Z'), '1 year ago'],
    [() => ago('2025-12-21T23:00[UTC][u-ca=gregory]', '2026-01-21T01:00Z'), '1 month ago'],
    [() => ago(0, 0, { calendarDays: 'yes' }), 'throws invalid-argument'],
    [() => ago(0, 0, { calendarDay: true }), 'throws invalid-argument'],
  ]);
});

describe('the zone of the dates', () => {
  examples([
    [() => ago('2026-09-06T23:30Z', '2026-09-08T12:00Z', paris), '1 day ago'],
    [() => ago('2026-09-07T01:30+02:00', '2026-09-08T12:00Z'), '1 day ago'],
    [() => ago('2026-09-06T23:30Z', '2026-09-09T01:00+09:00'), '2 days ago'],
    [() => ago('2026-09-06T23:30[Europe/Paris]', '2026-09-08T12:00Z'), '2 days ago'],
    [() => ago('2026-09-06T23:30[Europe/Paris]', '2026-09-08T12:00Z', tokyo), '1 day ago'],
    [() => ago('2026-09-06T12:00[Europe/Paris]', '2026-09-08T16:00Z', tokyo), '3 days ago'],
    [() => ago('2026-09-06T23:30', '2026-09-08T16:00Z', tokyo), '3 days ago'],
    [() => ago('1969-12-30T23:30Z', '1970-01-01T12:00Z'), '2 days ago'],
    // A whole day of 23 hours in Paris fits into one date elsewhere.
    [
      () =>
        ago('2024-03-30T12:00[Europe/Paris]', '2024-03-31T10:10Z', {
          timeZone: '-11:00',
          numeric: 'auto',
        }),
      'today',
    ],
  ]);
});

describe('hours and less', () => {
  examples([
    [() => ago('2026-09-07T15:00Z', '2026-09-08T09:00Z'), '18 hours ago'],
    [() => ago('2026-09-07T23:59Z', '2026-09-08T00:01Z'), '2 minutes ago'],
    [() => ago('2026-09-08T00:10Z', '2026-09-08T22:50Z', half), '23 hours ago'],
    [() => ago('2026-09-08T00:10Z', '2026-09-08T23:50Z', half), '23 hours ago'],
    [() => ago('2026-09-08T23:50Z', '2026-09-08T00:40Z', { roundingMode: 'ceil' }), 'in 23 hours'],
    [() => ago('2026-09-07T12:10Z', '2026-09-08T11:50Z', half), '1 day ago'],
    [() => ago('2024-03-31T00:10', '2024-03-31T23:50', { ...half, ...paris }), '22 hours ago'],
    [() => ago('2024-10-27T00:10', '2024-10-27T23:50', { ...half, ...paris }), '24 hours ago'],
    // Where days are not shown, the option does nothing.
    [
      () => ago('2026-09-06T23:30Z', '2026-09-08T23:14Z', { largestUnit: undefined }),
      'September 6',
    ],
    [
      () => ago('2026-09-08T00:10Z', '2026-09-08T23:50Z', { ...half, largestUnit: 'hour' }),
      'September 8',
    ],
  ]);
});

describe.each([undefined, false])('a date alone, with calendarDays: %s', (calendarDays) => {
  const from = (when, now, options) => ago(when, now, { calendarDays, ...options });
  examples([
    [() => from('2024-04-22', '2024-04-20T13:00'), 'in 2 days'],
    [() => from('2024-04-22', '2024-04-20T13:00', { largestUnit: 'day' }), 'in 2 days'],
    [() => from({ year: 2024, month: 4, day: 27 }, '2024-04-20T13:00'), 'in 1 week'],
    [() => from(Temporal.PlainDate.from('2024-05-20'), '2024-04-20T13:00'), 'in 1 month'],
    [() => from('2024-04-18', '2024-04-20T13:00', half), '2 days ago'],
    [() => from('2024-04-19', '2024-04-20T13:00', { ...half, numeric: 'auto' }), 'yesterday'],
    [() => from('2024-04-20', '2024-04-20T23:50', half), '23 hours ago'],
    [() => from('2024-04-21', '2024-04-20T13:00'), 'in 11 hours'],
    [() => from('2024-04-25', '2024-04-20T23:30-08:00'), 'in 5 days'],
    [() => from('2024-04-25', '2024-04-20T23:30[Europe/Paris]', tokyo), 'in 4 days'],
    [() => from('2024-04-25', '2024-04-20T23:30[America/Los_Angeles]'), 'in 5 days'],
    [() => from('2024-04-22T00:00', '2024-04-20T13:00'), 'in 1 day'],
  ]);
});

test('an answer in hours stays, and any other is what Temporal finds between the dates', () => {
  const english = new Intl.RelativeTimeFormat('en');
  const minutes = fc
    .constantFrom(1500, 6000, 60_000, 2e6)
    .chain((reach) => fc.integer({ min: -reach, max: reach }));
  const kinds = fc.constantFrom(
    (time) => time,
    (time) => time.epochMilliseconds,
  );
  check(
    fc.property(zonedTimes(), minutes, kinds, (now, minutes, kind) => {
      const when = now.add({ minutes });
      const answer = (calendarDays) =>
        ago(kind(when), kind(now), { timeZone: now.timeZoneId, calendarDays });
      const [early, late] = (minutes > 0 ? [now, when] : [when, now]).map((time) =>
        time.toPlainDate(),
      );
      const { years, months, days } = early.until(late, { largestUnit: 'year' });
      const counts = { year: years, month: months, week: Math.floor(days / 7), day: days };
      const [unit, count] = Object.entries(counts).find(([, count]) => count) ?? ['day', 0];
      const usual = answer(false);
      expect(answer(true)).toBe(
        /hour|minute/.test(usual) ? usual : english.format(minutes > 0 ? count : -count, unit),
      );
    }),
    300,
  );
});

test('in any mode, days and more do not depend on the times of day', () => {
  const times = fc.nat(1439).map((minutes) => new Temporal.PlainTime().add({ minutes }));
  const days = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -800, max: 800 }));
  check(
    fc.property(
      zonedTimes(),
      days,
      times,
      fc.constantFrom(...MODES),
      (now, days, time, roundingMode) => {
        fc.pre(Math.abs(days) > 2);
        const when = now.add({ days }).withPlainTime(time);
        const [date, today] = [when, now].map((at) => `${at.toPlainDate()}T00:00Z`);
        expect(ago(when, now, { roundingMode })).toBe(
          ago(date, today, { roundingMode, calendarDays: false }),
        );
      },
    ),
    150,
  );
});

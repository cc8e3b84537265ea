import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { calendarBetween, timeAgo } from '../../../src/calendar/index.js';
import { check, examples, MODES } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const ago = (when, options) =>
  timeAgo(when, { now: '2024-04-20T12:00Z', locale: 'en', ...options });
const auto = (when, now, options) =>
  ago(when, { now, timeZone: 'UTC', largestUnit: 'year', numeric: 'auto', ...options });
const paris = { timeZone: 'Europe/Paris' };

describe('the range of units', () => {
  examples([
    [() => ago('2024-01-10T12:00Z', { largestUnit: 'year' }), '3 months ago'],
    [() => ago('2023-04-20T12:00Z', { largestUnit: 'year' }), '1 year ago'],
    [() => ago('2024-04-10T12:00Z', { largestUnit: 'day' }), 'April 10'],
    [() => ago('2024-04-20T11:59:50Z', { smallestUnit: 'second' }), '10 seconds ago'],
    [() => ago('2024-04-13T12:01Z', { largestUnit: 'days' }), '6 days ago'],
    [() => ago('2024-04-13T12:00Z', { largestUnit: 'd' }), 'April 13'],
    [() => ago('2024-05-20T11:59Z', { largestUnit: 'week' }), 'in 4 weeks'],
    [() => ago('2024-05-20T12:00Z', { largestUnit: 'week' }), 'May 20'],
    [() => ago('2023-04-20T12:00Z', { largestUnit: 'month' }), 'April 20, 2023'],
    [() => ago('2024-04-20T11:00Z', { largestUnit: 'minute' }), 'April 20'],
    [() => ago('2024-04-20T11:59:01Z', { largestUnit: 'second' }), '59 seconds ago'],
    [() => ago('2024-04-20T15:00Z', { smallestUnit: 'day' }), 'in 0 days'],
    [() => ago('2024-01-10T12:00Z', { largestUnit: 'year', relative: false }), 'January 10'],
    [() => ago('2024-01-10T12:00Z[UTC][u-ca=gregory]', { largestUnit: 'year' }), '3 months ago'],
    [() => ago(0, { largestUnit: 'minute', smallestUnit: 'hour' }), 'throws invalid-argument'],
    [() => ago(0, { smallestUnit: 'ms' }), 'throws invalid-argument'],
    [() => ago(0, { numeric: true }), 'throws invalid-argument'],
  ]);
});

describe('days of 23 and 25 hours', () => {
  const spring = { ...paris, now: '2024-03-31T12:00' };
  const autumn = { ...paris, now: '2024-10-27T11:30' };
  examples([
    [() => ago('2024-03-30T12:00', spring), '23 hours ago'],
    [() => ago('2024-03-30T12:00', { ...spring, largestUnit: 'day' }), '1 day ago'],
    [() => ago('2024-10-26T12:00', autumn), 'October 26'],
    [() => ago('2024-10-26T12:00', { ...autumn, largestUnit: 'day' }), '24 hours ago'],
  ]);
});

describe('words', () => {
  const [day, hour, second] = [
    { largestUnit: 'day' },
    { smallestUnit: 'hour', ...paris },
    { smallestUnit: 'second' },
  ];
  examples([
    [() => auto('2024-04-19T09:00Z', '2024-04-20T12:00Z', day), 'yesterday'],
    [() => auto('2024-04-18T23:00Z', '2024-04-20T01:00Z', day), '1 day ago'],
    [() => auto('2024-04-18T23:00Z', '2024-04-20T01:00Z', paris), 'yesterday'],
    [() => auto('2024-04-18T00:00', '2024-04-20T01:00', { locale: 'de' }), 'vorgestern'],
    [() => auto('2024-04-17T23:00', '2024-04-20T01:00', { locale: 'de' }), 'vor 2 Tagen'],
    [() => auto('2024-04-09', '2024-04-17'), 'last week'],
    [() => auto('2024-04-05', '2024-04-16'), '1 week ago'],
    [() => auto('2024-04-13', '2024-04-21', { locale: 'en-GB' }), 'last week'],
    [() => auto('2024-04-13', '2024-04-21', { locale: 'en-US' }), '1 week ago'],
    [() => auto('2024-02-29', '2024-03-31'), 'last month'],
    [() => auto('2024-01-31', '2024-03-01'), '1 month ago'],
    [() => auto('2025-12-31', '2024-01-01'), 'next year'],
    [() => auto('2022-12-31', '2024-01-01'), '1 year ago'],
    // Persian months start on 20 February and 20 March, and the year with the second.
    [() => auto('2024-02-15', '2024-03-25', { locale: 'en-u-ca-persian' }), '1 month ago'],
    [() => auto('2023-02-01', '2024-06-01', { locale: 'en-u-ca-persian' }), '1 year ago'],
    [() => auto('2023-05-01', '2024-06-01', { locale: 'en-u-ca-persian' }), 'last year'],
    [() => auto('2024-04-20T12:00:10', '2024-04-20T12:00:50'), 'this minute'],
    [() => auto('2024-04-20T11:59:50', '2024-04-20T12:00:10'), '0 minutes ago'],
    [() => auto('2024-04-20T12:00:00', '2024-04-20T12:00:00.9', second), 'now'],
    [() => auto('2024-10-27T02:10+02:00', '2024-10-27T02:50+02:00', hour), 'this hour'],
    [() => auto('2024-10-27T02:50+02:00', '2024-10-27T02:10+01:00', hour), '0 hours ago'],
  ]);
});

/** Two times in one zone, near a change of offset or a month's end, and near whole units apart. */
function pairs() {
  const nearMonthEnd = (time, days) => time.with({ day: 1 }).subtract({ days });
  const starts = fc.oneof(
    zonedTimes(),
    fc.tuple(zonedTimes(), fc.nat(3)).map(([time, days]) => nearMonthEnd(time, days)),
  );
  const units = fc.constantFrom('years', 'months', 'weeks', 'days', 'hours', 'minutes');
  const around = (reach) => fc.integer({ min: -reach, max: reach });
  const seconds = fc.constantFrom(0, 90, 7200, 300_000).chain(around);
  return fc
    .tuple(starts, units, fc.oneof(around(2), around(14)), seconds, fc.boolean())
    .map(([start, unit, count, seconds, swapped]) => {
      const end = start.add({ [unit]: count }).add({ seconds });
      return swapped ? [end, start] : [start, end];
    });
}

function expectedGap(when, now) {
  const isPast = Temporal.ZonedDateTime.compare(when, now) <= 0;
  const span = isPast ? calendarBetween(when, now) : calendarBetween(now, when);
  const [unit, count] = [
    ['year', span.years],
    ['month', span.months],
    ['week', Math.floor(span.days / 7)],
    ['day', span.days],
    ['hour', span.hours],
  ].find(([, count]) => count) ?? ['minute', span.minutes];
  return [isPast ? -count : count, unit];
}

test('up to years, it agrees with calendarBetween across month ends and changes of offset', () => {
  const english = new Intl.RelativeTimeFormat('en');
  check(
    fc.property(pairs(), ([when, now]) => {
      expect(ago(when, { now: now.toInstant(), largestUnit: 'year' })).toBe(
        english.format(...expectedGap(when, now)),
      );
    }),
  );
});

test('a word stands exactly where the numbers of the periods differ by the count', () => {
  const dayOf = (time) => Date.UTC(time.year, time.month - 1, time.day) / 86_400_000;
  const periodOf = {
    year: (time) => time.year,
    month: (time) => time.year * 12 + time.month,
    week: (time) => (dayOf(time) - time.dayOfWeek) / 7,
    day: dayOf,
    hour: (time) => Math.floor(time.epochMilliseconds / 3_600_000),
    minute: (time) => Math.floor(time.epochMilliseconds / 60_000),
  };
  // Their weeks start on Monday.
  const locales = fc.constantFrom('en-GB', 'de', 'fr', 'ru', 'pl', 'tr');
  check(
    fc.property(pairs(), locales, ([when, now], locale) => {
      const [count, unit] = expectedGap(when, now);
      const isTrue = Math.round(periodOf[unit](when) - periodOf[unit](now)) === count;
      const format = new Intl.RelativeTimeFormat(locale, { numeric: isTrue ? 'auto' : 'always' });
      expect(timeAgo(when, { now, locale, largestUnit: 'year', numeric: 'auto' })).toBe(
        format.format(count, unit),
      );
    }),
  );
});

describe('ifZero', () => {
  const zero = { ifZero: 'just now' };
  examples([
    [
      () => timeAgo('2024-04-20T11:59:55Z', { now: '2024-04-20T12:00Z', ifZero: 'just now' }),
      'just now',
    ],
    [() => ago('2024-04-20T12:00:55Z', zero), 'just now'],
    [() => ago('2024-04-20T11:59Z', zero), '1 minute ago'],
    [() => ago('2024-04-20T12:00Z', { ifZero: '' }), ''],
    [() => ago('2024-04-20T12:00Z', { ...zero, numeric: 'auto', locale: 'de' }), 'just now'],
    [() => ago('2024-04-20T11:59:30Z', { ...zero, roundingMode: 'halfExpand' }), '1 minute ago'],
    [() => ago('2024-04-20T11:59:30Z', { ...zero, roundingMode: 'halfCeil' }), 'just now'],
    [() => ago('2024-04-20T12:00Z', { ...zero, relative: false }), 'April 20'],
    [() => ago(0, { ifZero: 0 }), 'throws invalid-argument'],
    [() => ago(0, { ifZero: null }), 'throws invalid-argument'],
  ]);
});

describe('roundingMode', () => {
  const half = { roundingMode: 'halfExpand' };
  const years = { ...half, largestUnit: 'year' };
  const up = { roundingMode: 'expand', largestUnit: 'year' };
  examples([
    [() => ago('2024-04-20T10:10Z', half), '2 hours ago'],
    [() => ago('2023-04-25T12:00Z', years), '1 year ago'],
    [() => ago('2024-04-20T10:50Z', { roundingMode: 'floor' }), '2 hours ago'],
    [() => ago('2024-04-20T10:10Z', { roundingMode: 'ceil' }), '1 hour ago'],
    [() => ago('2024-04-20T09:30Z', { roundingMode: 'halfEven' }), '2 hours ago'],
    [() => ago('2024-04-20T09:29:59.999999999Z', { roundingMode: 'halfEven' }), '3 hours ago'],
    [() => ago('2024-04-20T11:00:20Z', half), '1 hour ago'],
    [() => ago('2024-04-19T12:20Z', half), 'April 19'],
    [() => ago('2024-04-19T12:20Z', { ...years, numeric: 'auto' }), 'yesterday'],
    [() => ago('2024-04-18T20:00Z', { ...years, numeric: 'auto', locale: 'de' }), 'vorgestern'],
    [() => ago('2024-04-13T20:00Z', years), '1 week ago'],
    [() => ago('2024-04-13T20:00Z', { ...half, largestUnit: 'day' }), 'April 13'],
    [() => ago('2024-05-19T12:00Z', up), 'in 1 month'],
    [() => ago('2024-05-19T12:00Z', { ...up, largestUnit: 'week' }), 'May 19'],
    [() => ago('2023-02-01T00:00Z', { ...years, now: '2023-02-28T00:00Z' }), '1 month ago'],
    [() => ago('2023-01-01T00:00Z', { ...years, now: '2023-02-15T00:00Z' }), '2 months ago'],
    [() => ago('2024-01-01T00:00Z', { ...years, now: '2024-02-15T00:00Z' }), '1 month ago'],
    [() => ago('2024-02-29T00:00Z', { ...years, now: '2025-02-20T00:00Z' }), '1 year ago'],
    [() => ago('2024-03-30T12:00', { ...years, ...paris, now: '2024-03-31T11:40' }), '1 day ago'],
    [
      () => ago('2024-10-26T12:00', { ...years, ...paris, now: '2024-10-27T10:40' }),
      '24 hours ago',
    ],
    [() => ago(0, { roundingMode: 'round' }), 'throws invalid-argument'],
  ]);
});

test("a rounded count is that of Temporal's until, carried into the next unit", () => {
  const english = new Intl.RelativeTimeFormat('en');
  const mirrored = { ceil: 'floor', floor: 'ceil', halfCeil: 'halfFloor', halfFloor: 'halfCeil' };
  const larger = { month: 'year', week: 'month', day: 'week', hour: 'day', minute: 'hour' };
  check(
    fc.property(pairs(), fc.constantFrom(...MODES), fc.boolean(), ([when, now], mode, asDates) => {
      const [truncated, unit] = expectedGap(when, now);
      const isPast = Temporal.ZonedDateTime.compare(when, now) <= 0;
      const [start, end] = isPast ? [when, now] : [now, when];
      // Temporal differs within itself on whether a month that is cut short, or a day that is skipped, is whole.
      fc.pre(start.day <= 28 && when.timeZoneId !== 'Pacific/Apia');
      // The same goes for a unit that ends in the second showing of a repeated time.
      fc.pre(end.equals(end.toPlainDateTime().toZonedDateTime(end.timeZoneId)));
      fc.pre(!asDates || (when.nanosecond === 0 && now.nanosecond === 0));
      const roundingMode = isPast ? (mirrored[mode] ?? mode) : mode;
      const span = start.until(end, { largestUnit: unit, smallestUnit: unit, roundingMode });
      const reach = larger[unit] && start.add({ [`${larger[unit]}s`]: 1 });
      const grew = span[`${unit}s`] > Math.abs(truncated);
      const carries = grew && reach && Temporal.ZonedDateTime.compare(start.add(span), reach) >= 0;
      // Past four weeks, Temporal knows only the fifth. The next test has the month.
      fc.pre(!(unit === 'week' && Math.abs(truncated) === 4 && mode.startsWith('half')));
      const [count, name] = carries ? [1, larger[unit]] : [span[`${unit}s`], unit];
      const kind = (time) => (asDates ? new Date(time.epochMilliseconds) : time);
      const options = { now: kind(now), timeZone: when.timeZoneId, largestUnit: 'year' };
      expect(ago(kind(when), { ...options, roundingMode: mode })).toBe(
        english.format(isPast ? -count : count, name),
      );
    }),
    300,
  );
});

describe('between four weeks and a month', () => {
  const half = { roundingMode: 'halfExpand', largestUnit: 'year' };
  examples([
    [() => ago('2024-03-20T12:01Z', half), '1 month ago'],
    [
      () => ago('2024-03-20T12:01Z', { ...half, largestUnit: 'month', locale: 'de' }),
      'vor 1 Monat',
    ],
    [() => ago('2024-03-20T12:01Z', { ...half, numeric: 'auto' }), 'last month'],
    [() => ago('2024-03-20T12:01Z', { ...half, smallestUnit: 'week' }), '1 month ago'],
    [() => ago('2024-03-20T12:01Z', { ...half, largestUnit: 'week' }), '4 weeks ago'],
    [() => ago('2024-03-20T12:01Z', { largestUnit: 'year' }), '4 weeks ago'],
    [() => ago('2024-03-21', half), '1 month ago'],
    [() => ago('2024-03-22', half), '4 weeks ago'],
    // Halfway between 28 days and April's 30, the mode decides.
    [() => ago('2024-05-19', half), 'in 1 month'],
    [() => ago('2024-05-19', { ...half, roundingMode: 'halfTrunc' }), 'in 4 weeks'],
    [() => ago('2024-05-19', { ...half, roundingMode: 'halfEven' }), 'in 4 weeks'],
    [() => ago('2024-01-31T00:00Z', { ...half, now: '2024-02-29T06:00Z' }), '1 month ago'],
  ]);

  test('a half mode takes the nearer', () => {
    const modes = fc.constantFrom(...MODES.filter((mode) => mode.startsWith('half')));
    const starts = zonedTimes().map((time) => time.subtract({ days: 29 }));
    const sixteenths = fc.integer({ min: 1, max: 15 }).filter((n) => n !== 8);
    check(
      fc.property(starts, sixteenths, modes, fc.boolean(), (start, n, roundingMode, isPast) => {
        const [weeks, month] = [{ weeks: 4 }, { months: 1 }].map((span) => start.add(span));
        const gap = month.epochMilliseconds - weeks.epochMilliseconds;
        fc.pre(gap > 0 && start.day <= 28 && start.timeZoneId !== 'Pacific/Apia');
        const end = weeks.add({ milliseconds: Math.round((gap * n) / 16) });
        const [when, now] = (isPast ? [start, end] : [end, start]).map((time) =>
          time.nanosecond ? time : time.epochMilliseconds,
        );
        const amount = n > 8 ? '1 month' : '4 weeks';
        expect(
          ago(when, { now, timeZone: start.timeZoneId, largestUnit: 'year', roundingMode }),
        ).toBe(isPast ? `${amount} ago` : `in ${amount}`);
      }),
      150,
    );
  });
});

import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { Temporal as Foreign } from 'temporal-polyfill/full/implementation';
import {
  addCalendar,
  addElapsed,
  calendarBetween,
  compareDates,
  datesBetween,
  elapsedBetween,
  endOf,
  exists,
  fromExcel,
  fromJulianDay,
  isBetween,
  isSame,
  lengthFrom,
  normalizeDate,
  nthWeekday,
  roundTo,
  startOf,
  subtractCalendar,
  subtractElapsed,
  timeAgo,
  toDate,
  toExcel,
  toJulianDay,
  toTemporal,
} from '../../src/calendar/index.js';
import { Duration } from '../../src/index.js';
import { check, errorOf, examples } from '../helpers.js';
import { zonedTimes } from './arbitraries.js';

const paris = { timeZone: 'Europe/Paris' };
const utc = { timeZone: 'UTC' };

describe('each kind of When comes back as it went in', () => {
  examples([
    [() => addElapsed(0, '1s'), 1000],
    [() => addElapsed(new Date(0), '-0.5ms').getTime(), -1],
    [() => endOf(new Date(0), 'day', utc), '1970-01-01T23:59:59.999Z'],
    [() => addElapsed('2000', '1d'), '2000-01-02'],
    [() => addElapsed('2000-02', '1h'), '2000-02-01T01:00:00'],
    [() => addElapsed(' 2000-01-01 10:00 z ', '1h'), '2000-01-01T11:00:00Z'],
    [() => addElapsed('2000-01-01 10:00 -05:00', '1h'), '2000-01-01T11:00:00-05:00'],
    [() => addElapsed('2000-01-01T10:00Z', '1h', paris), '2000-01-01T12:00:00+01:00[Europe/Paris]'],
    [
      () => addElapsed('2000-01-01T10:00Z[Asia/Tokyo]', '1h', paris),
      '2000-01-01T20:00:00+09:00[Asia/Tokyo]',
    ],
    [() => addElapsed('2000-01-01 UTC', '1h'), '2000-01-01T01:00:00+00:00[UTC]'],
    [() => addElapsed('2000-01-01[u-ca=gregory]', '1d'), '2000-01-02[u-ca=gregory]'],
    [() => addElapsed('23:30', '49h'), '00:30:00'],
    [
      () => addElapsed(Temporal.Instant.from('2000-01-01T00:00Z'), '1ns'),
      '2000-01-01T00:00:00.000000001Z',
    ],
    [() => addCalendar(Temporal.PlainYearMonth.from('2000-01'), '1mo'), '2000-02-01'],
    [() => toTemporal(new Date(0), paris), '1970-01-01T01:00:00+01:00[Europe/Paris]'],
    [() => toTemporal(0).timeZoneId, Temporal.Now.timeZoneId()],
    [() => toDate('2024-07-01T12:00').getTime(), new Date(2024, 6, 1, 12).getTime()],
  ]);

  test.each([
    ['PlainDate', '2000-01-01', '1h', 'PlainDateTime', '2000-01-01T01:00:00'],
    ['PlainDate', '2000-01-01', '1d', 'PlainDate', '2000-01-02'],
    ['PlainTime', '10:00', '1h', 'PlainTime', '11:00:00'],
    ['Instant', '2000-01-01T00:00Z', '1h', 'Instant', '2000-01-01T01:00:00Z'],
    ['ZonedDateTime', '2000-01-01[UTC]', '1h', 'ZonedDateTime', '2000-01-01T01:00:00+00:00[UTC]'],
  ])("another polyfill's %s", (from, start, duration, to, text) => {
    expect(Foreign[from]).not.toBe(Temporal[from]);
    const result = addElapsed(Foreign[from].from(start), duration);
    expect(result).toBeInstanceOf(Foreign[to]);
    expect(`${result}`).toBe(text);
  });
});

describe('bad input', () => {
  examples([
    [() => toTemporal('2023-02-29'), 'throws invalid-date'],
    [() => toTemporal('yesterday'), 'throws invalid-date'],
    [() => toTemporal('10:00+01:00'), 'throws invalid-date'],
    [() => toTemporal('2024-01-01T00:00+05:00[Europe/Paris]'), 'throws invalid-date'],
    [() => toTemporal('2'.repeat(1e7)), 'throws too-long'],
    [() => toTemporal(new Date(NaN)), 'throws invalid-date'],
    [() => toTemporal(null), 'throws invalid-argument'],
    [() => toTemporal({ year: 2000, month: 1, day: 1 }), 'throws invalid-argument'],
    [() => toTemporal(1e20), 'throws out-of-range'],
    [() => toTemporal(0, { disambiguation: 'x' }), 'throws invalid-argument'],
    [() => toTemporal(0, { timeZone: '2000-01-01T00:00Z' }), 'throws invalid-argument'],
    [() => toDate('10:00'), 'throws invalid-argument'],
    [() => addElapsed('2000', '1mo'), 'throws calendar-unit'],
    [() => addElapsed('2000', Duration.MAX), 'throws out-of-range'],
    [() => addCalendar('2000', '300000y'), 'throws out-of-range'],
    [() => addCalendar('2000', '1.5 months'), 'throws invalid-argument'],
    [() => addCalendar('2000', { days: 0.5 }), 'throws invalid-argument'],
    [() => addCalendar('2000', '1 mnth'), 'throws unknown-unit'],
    [() => addCalendar('10:00', '1mo'), 'throws invalid-argument'],
    [() => compareDates('10:00', '2000'), 'throws invalid-argument'],
    [() => compareDates(new Date(), '2000'), 'throws invalid-argument'],
    [() => startOf('2000', 'ms'), 'throws invalid-argument'],
    [() => startOf('2000', 'week', { weekStart: 0 }), 'throws invalid-argument'],
    [() => datesBetween('0001', '9999'), 'throws out-of-range'],
    [() => nthWeekday('2024-02', 1, 5), 'throws invalid-date'],
    [() => nthWeekday('2024-02', 1, 0), 'throws invalid-argument'],
    [() => nthWeekday('2024-02', undefined, 1), 'throws invalid-argument'],
    [() => exists('2000-01-01[Mars/Base]'), 'throws invalid-argument'],
  ]);

  test('a message stays short when every character needs escaping', () => {
    expect(errorOf(() => toTemporal('\0'.repeat(200))).message.length).toBeLessThan(600);
  });

  test("Temporal's error is the cause, and an unknown zone is named", () => {
    const error = errorOf(() => toTemporal('2000-01-01T00:00 Mars/Olympus'));
    expect(error.message).toContain('"Mars/Olympus"');
    expect(error.cause.name).toBe('RangeError');
  });
});

describe('amounts', () => {
  examples([
    [() => addCalendar('2024-02-29', '1y 1mo'), '2025-03-29'],
    [() => addCalendar('2024-02-29', { years: 1, months: -1 }), '2025-01-28'],
    [() => addCalendar('2024-01-31', '1 month - 1 day + 2h'), '2024-02-28T02:00:00'],
    [() => addCalendar('2024-01-31', '2.0 weeks ago'), '2024-01-17'],
    [() => addCalendar('2024-01-31', Temporal.Duration.from('P1M')), '2024-02-29'],
    [
      () => addCalendar('2024-03-30T12:00+01:00[Europe/Paris]', Duration.days(1)),
      '2024-03-31T13:00:00+02:00[Europe/Paris]',
    ],
    [
      () => addCalendar('2024-03-30T12:00[Europe/Paris]', '24h', { keep: 'wall' }),
      '2024-03-31T12:00:00+02:00[Europe/Paris]',
    ],
    [
      () => addCalendar('2024-02-29T02:30[Europe/Paris]', '1mo 3d'),
      '2024-04-01T02:30:00+02:00[Europe/Paris]',
    ],
    [
      () => addCalendar('2024-10-27T02:30+01:00[Europe/Paris]', 0),
      '2024-10-27T02:30:00+01:00[Europe/Paris]',
    ],
    [
      () => addCalendar('2024-03-30T02:30[Europe/Paris]', '1d', { disambiguation: 'earlier' }),
      '2024-03-31T01:30:00+01:00[Europe/Paris]',
    ],
    [
      () => addCalendar('2024-03-30T02:30[Europe/Paris]', '1d', { disambiguation: 'reject' }),
      'throws invalid-date',
    ],
    [() => subtractElapsed('2024-03-31T03:00', '1h', paris), '2024-03-31T01:00:00'],
    [() => elapsedBetween('2024-03-31', '2024-04-01', paris), '23h'],
    [() => elapsedBetween('2024-03-31', '2024-04-01'), '1d'],
    [() => lengthFrom('2024-10-27[Europe/Paris]', '1d'), '1d1h'],
    [() => calendarBetween('T10:00', 'T09:30'), '-PT30M'],
  ]);

  test.each([
    [28, '2023-02-28', '2024-02-28', '2024-04-28'],
    [29, '2023-02-28', '2024-02-29', '2024-04-29'],
    [30, '2023-02-28', '2024-02-29', '2024-04-30'],
    [31, '2023-02-28', '2024-02-29', '2024-04-30'],
  ])('a month from day %d, both ways', (day, common, leap, april) => {
    expect([
      addCalendar(`2023-01-${day}`, '1mo'),
      subtractCalendar(`2023-03-${day}`, '1mo'),
    ]).toEqual([common, common]);
    expect([
      addCalendar(`2024-01-${day}`, '1mo'),
      subtractCalendar(`2024-03-${day}`, '1mo'),
    ]).toEqual([leap, leap]);
    expect([
      addCalendar(`2024-03-${day}`, '1mo'),
      subtractCalendar(`2024-05-${day}`, '1mo'),
    ]).toEqual([april, april]);
  });

  test('the start plus calendarBetween is the end', () => {
    check(
      fc.property(zonedTimes(), zonedTimes(), (a, b) => {
        const end = b.withTimeZone(a.timeZoneId);
        for (const form of [(x) => x, (x) => x.toPlainDateTime(), (x) => x.toPlainDate()]) {
          const [from, to] = [`${form(a)}`, `${form(end)}`];
          expect(addCalendar(from, calendarBetween(from, to))).toBe(to);
        }
      }),
    );
  });
});

describe('hard dates', () => {
  examples([
    [
      () => startOf('2018-11-04T12:00[America/Sao_Paulo]', 'day'),
      '2018-11-04T01:00:00-02:00[America/Sao_Paulo]',
    ],
    [
      () => endOf('2018-11-03T12:00[America/Sao_Paulo]', 'day'),
      '2018-11-03T23:59:59.999999999-03:00[America/Sao_Paulo]',
    ],
    [
      () => endOf('2019-02-16T12:00[America/Sao_Paulo]', 'day'),
      '2019-02-16T23:59:59.999999999-03:00[America/Sao_Paulo]',
    ],
    [
      () => startOf('2024-03-10T12:00[America/Havana]', 'day'),
      '2024-03-10T01:00:00-04:00[America/Havana]',
    ],
    [
      () => startOf('2024-11-03T12:00[America/Havana]', 'day'),
      '2024-11-03T00:00:00-04:00[America/Havana]',
    ],
    [() => exists('2024-03-10T00:00[America/Havana]'), false],
    [() => exists('2024-03-10[America/Havana]'), true],
    [() => exists('2011-12-30', { timeZone: 'Pacific/Apia' }), false],
    [
      () => addCalendar('2011-12-29T12:00[Pacific/Apia]', '1d'),
      '2011-12-31T12:00:00+14:00[Pacific/Apia]',
    ],
    [
      () =>
        datesBetween('2011-12-29[Pacific/Apia]', '2011-12-31[Pacific/Apia]').map((day) =>
          day.slice(0, 10),
        ),
      ['2011-12-29', '2011-12-31'],
    ],
    [() => lengthFrom('2024-10-06[Australia/Lord_Howe]', '1d'), '23h30m'],
    [
      () => startOf('2024-10-06T02:45[Australia/Lord_Howe]', 'hour'),
      '2024-10-06T02:30:00+11:00[Australia/Lord_Howe]',
    ],
    [
      () => startOf('2024-09-29T03:50[Pacific/Chatham]', 'hour'),
      '2024-09-29T03:45:00+13:45[Pacific/Chatham]',
    ],
    [
      () => endOf('2024-09-29T02:10[Pacific/Chatham]', 'hour'),
      '2024-09-29T02:44:59.999999999+12:45[Pacific/Chatham]',
    ],
    [
      () => endOf('2024-11-03T01:10-05:00[America/New_York]', 'hour'),
      '2024-11-03T01:59:59.999999999-05:00[America/New_York]',
    ],
    [
      () => isSame('2024-11-03T01:10-04:00[America/New_York]', '2024-11-03T01:10-05:00', 'hour'),
      false,
    ],
    [() => addCalendar('2024-02-29', '1y'), '2025-02-28'],
    [() => subtractCalendar('2024-02-29', '4y'), '2020-02-29'],
    [
      () => ['1900-02-29', '2000-02-29', 'x', new Date(NaN), 0].map(exists),
      [false, true, false, false, true],
    ],
    [
      () => ['1900-01-01', '1900-02-28T12:00', '1900-03-01', 'T06:00'].map(toExcel),
      [1, 59.5, 61, 0.25],
    ],
    [
      () => [1, 59.5, 61, 45292.1].map(fromExcel),
      ['1900-01-01T00:00:00', '1900-02-28T12:00:00', '1900-03-01T00:00:00', '2024-01-01T02:24:00'],
    ],
    [() => fromExcel(60.5), 'throws invalid-date'],
    [() => fromExcel(-1), 'throws out-of-range'],
    [() => fromExcel('1'), 'throws invalid-argument'],
    [() => toExcel('1899-12-30'), 'throws out-of-range'],
    [() => toExcel('2024-01-01T12:00+09:00'), 45292.5],
    [() => toJulianDay('1970-01-01', paris), 2440587.5],
    [() => fromJulianDay(0), '-004713-11-24T12:00:00Z'],
    [() => fromJulianDay(1e9), 'throws out-of-range'],
  ]);

  test('a value lies within its period, and the next period starts right after', () => {
    check(
      fc.property(
        zonedTimes(),
        fc.constantFrom('second', 'minute', 'hour', 'day', 'week', 'month', 'year'),
        (at, unit) => {
          expect(isBetween(at, startOf(at, unit), endOf(at, unit))).toBe(true);
          expect(isSame(at, startOf(at, unit), unit)).toBe(true);
          expect(isSame(at, endOf(at, unit), unit)).toBe(true);
        },
      ),
      1500,
    );
  });
});

describe('periods and days', () => {
  examples([
    [() => startOf('2024-03-05', 'week', { weekStart: 7 }), '2024-03-03'],
    [() => endOf('2024-03-05T01:00', 'y'), '2024-12-31T23:59:59.999999999'],
    [
      () => [startOf('2024-03-05', 'hour'), endOf('2024-03-05', 'hour')],
      ['2024-03-05', '2024-03-05'],
    ],
    [
      () => [startOf('10:30', 'day'), endOf('10:30', 'day'), endOf('10:30', 'm')],
      ['00:00:00', '23:59:59.999999999', '10:30:59.999999999'],
    ],
    [
      () => ['2023-02-14', '2023-02-15'].map((day) => roundTo(day, 'month')),
      ['2023-02-01', '2023-03-01'],
    ],
    [() => roundTo('2024-01-01', 'year', { roundingMode: 'ceil' }), '2024-01-01'],
    [() => isSame('2024-01-01T00:30+01:00', '2023-12-31T23:30Z', 'year'), true],
    [() => isBetween('2000', '2001', '1999'), false],
    [() => compareDates('2000-01-01', '2000-01-01T00:00'), 0],
    [() => datesBetween('2000-01-02', '2000-01-01'), []],
    [() => datesBetween('2000-01-01T23:00', '2000-01-02T01:00'), ['2000-01-01', '2000-01-02']],
    [
      () => datesBetween(Foreign.PlainDateTime.from('2000-01-01T23:00'), '2000-01-01T23:00'),
      ['2000-01-01'],
    ],
    [
      () => datesBetween(new Date(5), 86_400_000, utc),
      ['1970-01-01T00:00:00.000Z', '1970-01-02T00:00:00.000Z'],
    ],
    [
      () => nthWeekday('2024-11-30T09:00[America/New_York]', 5, 1),
      '2024-11-01T09:00:00-04:00[America/New_York]',
    ],
    [
      () => [1, 5, -5].map((n) => nthWeekday('2024-02-10', 4, n)),
      ['2024-02-01', '2024-02-29', '2024-02-01'],
    ],
    [
      () => ['2023-02-31', '2000-00-00', '2000-14', '2000', 'T25:61'].map(normalizeDate),
      ['2023-03-03', '1999-11-30', '2001-02-01', '2000-01-01', '02:01:00'],
    ],
    [() => normalizeDate('2000-12-31T23:59:60.5+01:00'), '2001-01-01T00:00:00.5+01:00'],
    [() => normalizeDate(5), 5],
  ]);
});

describe('timeAgo', () => {
  const at = (when, options) =>
    timeAgo(when, { now: '2024-03-05T12:00Z', locale: 'en', ...options }).replace(/\s/g, ' ');
  examples([
    [() => at('2024-03-05T12:00Z'), '0 minutes ago'],
    [() => at('2024-03-05T11:00:01Z'), '59 minutes ago'],
    [() => at('2024-03-06T11:59Z'), 'in 23 hours'],
    [() => at('2024-03-04T12:00Z'), 'March 4'],
    [() => at('2024-03-05T11:57Z', { style: 'narrow' }), '3m ago'],
    [
      () => at('2024-03-05T11:57Z', { relative: false, style: 'short', alwaysYear: true }),
      'Mar 5, 2024',
    ],
    [() => at('2024-01-01T00:30+09:00', { showTime: true, style: 'short' }), 'Jan 1, 12:30 AM'],
    [() => at('2024-01-01T00:30', { dateFormat: { dateStyle: 'short' }, ...paris }), '1/1/24'],
    [() => at('2024-01-01T00:30Z', { dateFormat: { month: 'huge' } }), 'throws invalid-argument'],
    [() => at('2024-01-01T00:30Z', { dateFormat: 'yyyy' }), 'throws invalid-argument'],
    [() => timeAgo(Date.now() - 150_000), new Intl.RelativeTimeFormat().format(-2, 'minute')],
  ]);
});

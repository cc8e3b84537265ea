import fc from 'fast-check';
import { Temporal as Foreign } from 'temporal-polyfill/full/implementation';
import {
  addCalendar,
  compareDates,
  datesBetween,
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
  toExcel,
  toJulianDay,
} from '../../../src/calendar/index.js';
import { check, examples } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const paris = { timeZone: 'Europe/Paris' };
const utc = { timeZone: 'UTC' };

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

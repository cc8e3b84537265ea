import {
  abbreviationAt,
  addCalendar,
  addElapsed,
  calendarBetween,
  compareDates,
  datesBetween,
  dstOffsetAt,
  elapsedBetween,
  endOf,
  exists,
  formatDate,
  fromExcel,
  fromJulianDay,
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
  transitions,
} from '../../src/calendar/index.js';
import { examples } from '../helpers.js';

describe('nanospan/calendar', () => {
  examples([
    [
      () => addElapsed('2019-03-09T03:00[America/Chicago]', '1d'),
      '2019-03-10T04:00:00-05:00[America/Chicago]',
    ],
    [
      () => addCalendar('2019-03-09T03:00 America/Chicago', '1d'),
      '2019-03-10T03:00:00-05:00[America/Chicago]',
    ],
    [() => addCalendar('2024-01-31', '1 month'), '2024-02-29'],
    [
      () => subtractCalendar(new Date('2024-03-31T12:00Z'), 'P1M', { timeZone: 'UTC' }),
      '2024-02-29T12:00:00.000Z',
    ],
    [() => subtractElapsed('2000-01-01T00:00:00', '1.5h'), '1999-12-31T22:30:00'],
    [() => addElapsed('2000-01-01T00:00+01:00', '1s'), '2000-01-01T00:00:01+01:00'],
    [() => lengthFrom('2016-02-01', 'P1M').toHours(), 696],
    [() => elapsedBetween('T10:00', 'T11:30'), '1h30m'],
    [() => elapsedBetween('2000-01-01', '2000-01-01T00:00Z'), 'throws invalid-argument'],
    [() => calendarBetween('2022-02-28', '2022-04-30'), 'P2M2D'],
    [() => datesBetween('2000-02-28', '2000-03-01'), ['2000-02-28', '2000-02-29', '2000-03-01']],
    [() => startOf('2000-01-05T11:12:23', 'week'), '2000-01-03T00:00:00'],
    [() => endOf('2000-02-05', 'month'), '2000-02-29'],
    [() => roundTo('2000-01-01T11:12:23', 'hour', { roundingMode: 'ceil' }), '2000-01-01T12:00:00'],
    [() => compareDates('2000-01-01', '2000-02-03'), -1],
    [() => isSame('2000-01-01T05:00', '2000-01-31', 'month'), true],
    [() => isBetween('2000-06-01', '2000-01-01', '2001-01-01'), true],
    [() => nthWeekday('2024-05-01', 1, -1), '2024-05-27'],
    [() => normalizeDate('2000-13-01'), '2001-01-01'],
    [() => exists('2015-03-29T02:30', { timeZone: 'Europe/Amsterdam' }), false],
    [() => toTemporal('2021-01-03').weekOfYear, 53],
    [() => toDate('2014-01-01T23:15:33 Europe/Amsterdam'), '2014-01-01T22:15:33.000Z'],
    [() => toExcel('2024-01-01T12:00'), 45292.5],
    [() => fromExcel(45292.5), '2024-01-01T12:00:00'],
    [() => toJulianDay('2000-01-01T12:00Z'), 2451545],
    [() => fromJulianDay(2451545), '2000-01-01T12:00:00Z'],
    [() => formatDate('2024-03-05T14:07', 'EEE d MMMM yyyy, h:mm a'), 'Tue 5 March 2024, 2:07 PM'],
    [() => parseDate('05/03/2024 14:07', 'dd/MM/yyyy HH:mm'), '2024-03-05T14:07:00'],
    [
      () => timeAgo('2024-03-05T11:57Z', { now: '2024-03-05T12:00Z', locale: 'en' }),
      '3 minutes ago',
    ],
    [
      () =>
        timeAgo('2023-12-12T10:00Z', { now: '2024-03-05T12:00Z', locale: 'fr', timeZone: 'UTC' }),
      '12 décembre 2023',
    ],
    [() => offsetAt('Asia/Kathmandu', '2024-01-01T00:00Z'), '5h45m'],
    [() => dstOffsetAt('Australia/Lord_Howe', '2024-01-01T00:00Z'), '30m'],
    [() => abbreviationAt('Europe/Amsterdam', '2024-07-01T00:00Z'), 'CEST'],
    [
      () =>
        transitions('Europe/Amsterdam', '2024-01-01T00:00Z', '2025-01-01T00:00Z').map(
          (t) => `${t.at} ${t.offset}`,
        ),
      ['2024-03-31T01:00:00Z 2h', '2024-10-27T01:00:00Z 1h'],
    ],
    [
      () => Recurrence.from({ start: '2024-01-31', every: '1 month' }).after('2024-03-01'),
      '2024-03-31',
    ],
    [
      () => Recurrence.from({ start: '2024-03-30T09:00[Europe/Paris]', every: '1d' }).at(1),
      '2024-03-31T09:00:00+02:00[Europe/Paris]',
    ],
    [
      () =>
        Recurrence.from({
          start: '2024-03-30T09:00[Europe/Paris]',
          every: '1d',
          keep: 'elapsed',
        }).at(1),
      '2024-03-31T10:00:00+02:00[Europe/Paris]',
    ],
  ]);
});

describe('faults that other libraries have had', () => {
  examples([
    [() => calendarBetween('2024-08-31T09:00', '2024-09-30T06:00'), 'P29DT21H'],
    [
      () =>
        elapsedBetween(
          '2025-11-02T01:01-07:00[America/Vancouver]',
          '2025-11-02T01:00-08:00[America/Vancouver]',
        ),
      '59m',
    ],
    [
      () => roundTo('2025-03-09T12:15[America/New_York]', 'day'),
      '2025-03-09T00:00:00-05:00[America/New_York]',
    ],
  ]);
});

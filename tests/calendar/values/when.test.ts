import { Temporal } from 'temporal-polyfill';
import { Temporal as Foreign } from 'temporal-polyfill/full/implementation';
import {
  addCalendar,
  addElapsed,
  compareDates,
  datesBetween,
  endOf,
  exists,
  nthWeekday,
  startOf,
  toDate,
  toTemporal,
} from '../../../src/calendar/index.js';
import { Duration } from '../../../src/index.js';
import { errorOf, examples } from '../../helpers.js';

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
    [() => toTemporal({ year: 2000, month: 1 }), 'throws invalid-argument'],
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

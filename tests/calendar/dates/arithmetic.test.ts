import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import {
  addCalendar,
  calendarBetween,
  elapsedBetween,
  lengthFrom,
  subtractCalendar,
  subtractElapsed,
} from '../../../src/calendar/index.js';
import { Duration } from '../../../src/index.js';
import { check, examples } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const paris = { timeZone: 'Europe/Paris' };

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

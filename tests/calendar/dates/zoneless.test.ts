import {
  addCalendar,
  addElapsed,
  calendarBetween,
  compareDates,
  datesBetween,
  elapsedBetween,
  isBetween,
  isSame,
  Recurrence,
  subtractElapsed,
} from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

const paris = { timeZone: 'Europe/Paris' };
const saoPaulo = { timeZone: 'America/Sao_Paulo' };

describe("a date stays a date only at a day's first moment", () => {
  examples([
    [() => addElapsed('2024-03-31', '24h', paris), '2024-04-01T01:00:00'],
    [() => addCalendar('2024-10-26', '1d 24h', paris), '2024-10-27T23:00:00'],
    [() => subtractElapsed('2024-04-01', '1d', paris), '2024-03-30T23:00:00'],
    [() => addElapsed('2024-03-30', '24h', paris), '2024-03-31'],
    [() => addCalendar('2024-03-31', '1d', paris), '2024-04-01'],
    [() => addCalendar('2024-03-31', '24h', { ...paris, keep: 'wall' }), '2024-04-01'],
    [() => addElapsed('2018-11-03', '24h', saoPaulo), '2018-11-04'],
    [() => addCalendar('2018-11-04', '1d', saoPaulo), '2018-11-05'],
    [() => addCalendar('2011-12-29', '1d', { timeZone: 'Pacific/Apia' }), '2011-12-31'],
  ]);
});

describe('with timeZone, a zoneless value meets a zoned one', () => {
  const monthly = Recurrence.from({ start: '2024-01-31T09:00', every: '1 month', ...paris });
  const daily = (zone) => Recurrence.from({ start: '2018-01-01', every: '1d', ...zone });
  examples([
    [() => calendarBetween('1990-05-20', new Date('2025-03-01'), { timeZone: 'UTC' }), 'P34Y9M9D'],
    [() => elapsedBetween('2024-01-01T00:00[Asia/Tokyo]', '2024-01-01', paris), '8h'],
    [() => compareDates('2024-01-01', '2023-12-31T23:00Z', paris), 0],
    [() => compareDates('2024-10-27T02:45', '2024-10-27T02:15+01:00', paris), -1],
    [() => isBetween(new Date('2023-12-31T23:30Z'), '2024', '2025', paris), true],
    [() => isSame('2024-01-01', '2024-01-02T07:00[Asia/Tokyo]', 'day', paris), true],
    [() => datesBetween('2024-01-01', '2024-01-01T23:30Z', paris), ['2024-01-01', '2024-01-02']],
    [() => compareDates('10:00', 0, paris), 'throws invalid-argument'],
    [() => monthly.after(new Date('2024-03-05')), '2024-03-31T09:00:00'],
    [() => daily(paris).after('2024-01-01T23:30Z'), '2024-01-03'],
    [() => daily(saoPaulo).includes('2018-11-04T03:00Z'), true],
    [() => daily(saoPaulo).before('2018-11-04T03:00Z'), '2018-11-03'],
    [() => daily({ timeZone: 'America/Havana' }).includes('2024-11-03T05:00Z'), false],
  ]);
});

import { Temporal } from 'temporal-polyfill';
import { timeAgo } from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

describe('the clock', () => {
  const NOW = Date.parse('2001-02-03T12:00Z');
  afterEach(() => jest.restoreAllMocks());

  test.each([
    [new Date(NOW - 7_200_000), '2 hours ago'],
    ['2001-02-03T11:00[Europe/Paris]', '2 hours ago'],
    [Temporal.Instant.from('2001-02-03T10:00Z'), '2 hours ago'],
    ['2001-02-03T12:00:00.0005Z', '0 minutes ago'],
    ['2001-02-03T12:00:00.0015Z', 'in 0 minutes'],
    ['2001-01-03[Europe/Paris]', 'January 3'],
  ])('is Date.now(), read once, for %s', (when, text) => {
    const clock = jest.spyOn(Date, 'now').mockReturnValue(NOW);
    const otherClock = jest.spyOn(Temporal.Now, 'instant');
    const result = timeAgo(when, { locale: 'en' });
    expect([result, clock.mock.calls.length, otherClock.mock.calls.length]).toEqual([text, 1, 0]);
  });
});

describe('a date alone, counted in days or more', () => {
  const days = (when, now, options) =>
    timeAgo(when, { now, locale: 'en', smallestUnit: 'day', numeric: 'auto', ...options });
  const tokyo = { timeZone: 'Asia/Tokyo' };
  examples([
    [() => days('2024-04-21', '2024-04-20T09:00'), 'tomorrow'],
    [() => days('2024-04-20', '2024-04-20T23:59'), 'today'],
    [() => days('2024-04-23', '2024-04-20T09:00'), 'in 3 days'],
    [() => days('2024-04-27', '2024-04-20T09:00'), 'April 27'],
    [() => days(Temporal.PlainDate.from('2024-04-21'), '2024-04-20T09:00'), 'tomorrow'],
    [() => days('2024-05', '2024-04-01T09:00', { smallestUnit: 'month' }), 'next month'],
    [() => days('2024-04-21', '2024-04-20T23:30-08:00'), 'tomorrow'],
    [() => days('2024-04-21', '2024-04-20T23:30Z', tokyo), 'today'],
    [() => days('2024-04-21', '2024-04-20T23:30[Europe/Paris]', tokyo), 'today'],
    [() => days('2018-11-04', '2018-11-05T00:30', { timeZone: 'America/Sao_Paulo' }), 'yesterday'],
    [() => days('2024-04-21T00:00', '2024-04-20T09:00'), 'in 0 days'],
    [() => days('2024-04-21', '2024-04-20T09:00', { smallestUnit: 'hour' }), 'in 15 hours'],
  ]);
});

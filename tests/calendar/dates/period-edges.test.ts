import { Temporal } from 'temporal-polyfill';
import { endOf, roundTo, startOf } from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

const REPEATED = '2006-10-28T23:30-03:30[America/St_Johns]';

examples([
  [() => roundTo(REPEATED, 'day', { roundingMode: 'floor' }).slice(0, 10), '2006-10-28'],
  [
    () => roundTo(REPEATED, 'day', { roundingMode: 'ceil' }).slice(0, 25),
    '2006-10-29T00:00:00-03:30',
  ],
  [() => roundTo(REPEATED, 'day').slice(0, 25), '2006-10-29T00:00:00-02:30'],
  [() => endOf(REPEATED, 'day').slice(0, 35), '2006-10-28T23:59:59.999999999-03:30'],
  [() => roundTo('2006-04-02T01:10[America/St_Johns]', 'hour').slice(11, 16), '01:01'],
]);

test.each([
  // Back across the start of a day, and of a month.
  '2006-10-29T02:31Z[America/St_Johns]',
  '2009-11-01T03:01Z[America/Goose_Bay]',
  '2010-03-04T15:00Z[Antarctica/Casey]',
  '1969-09-30T13:00Z[Pacific/Kwajalein]',
  // Forward over the top of an hour.
  '2006-04-02T03:31Z[America/St_Johns]',
  '2024-09-28T14:00Z[Pacific/Chatham]',
])('around %s, down is never later and up is never earlier', (text) => {
  const change = Temporal.ZonedDateTime.from(text);
  const options = { timeZone: change.timeZoneId, weekStart: 7 };
  const dateAt = (time) => new Date(time).toLocaleDateString('sv', options);
  for (const minutes of [-30, -0.5, 0, 10, 45, 59, 90]) {
    const time = change.epochMilliseconds + minutes * 60_000;
    for (const unit of ['year', 'month', 'week', 'day', 'hour', 'minute']) {
      const floor = roundTo(time, unit, { ...options, roundingMode: 'floor' });
      expect(floor).toBe(startOf(time, unit, options));
      expect(floor).toBeLessThanOrEqual(time);
      expect(dateAt(floor) <= dateAt(time)).toBe(true);
      expect(roundTo(time, unit, { ...options, roundingMode: 'ceil' })).toBeGreaterThanOrEqual(
        time,
      );
      expect(endOf(time, unit, options)).toBeGreaterThanOrEqual(time);
    }
  }
});

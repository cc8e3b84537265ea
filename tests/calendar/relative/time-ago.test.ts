import fc from 'fast-check';
import { timeAgo } from '../../../src/calendar/index.js';
import { check, examples } from '../../helpers.js';
import { zonedTimes } from '../arbitraries.js';

const paris = { timeZone: 'Europe/Paris' };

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
    [
      () => at('2024-03-01T23:30-08:00', { dateFormat: { timeStyle: 'long' } }),
      '11:30:00 PM GMT-8',
    ],
    [
      () => at('2024-03-01T23:30+05:30', { dateFormat: { timeStyle: 'full' } }),
      '11:30:00 PM GMT+05:30',
    ],
    [() => at('2024-03-01T12:00Z', { now: '2024-12-05T12:00Z', locale: 'fa' }), '۱۱ اسفند ۱۴۰۲'],
    [() => at('2023-12-01T12:00Z', { locale: 'fa' }), '۱۰ آذر'],
    [() => at('2023-03-01T12:00Z', { locale: 'th-u-ca-gregory' }), '1 มีนาคม 2023'],
    [
      () =>
        at('2024-03-01T23:30Z', {
          locale: ['zz', 'en-u-hc-h23'],
          dateFormat: { timeStyle: 'short' },
        }),
      '23:30',
    ],
    [
      () => at('2022-10-18T02:05Z', { now: '2022-12-20T12:00Z', locale: 'de', showTime: true }),
      '18. Oktober um 02:05',
    ],
    [() => at('2024-03-01T02:05Z', { locale: 'en-GB', showTime: true }), '1 March at 02:05'],
    [() => at('2024-03-01T02:05Z', { showTime: true }), 'March 1 at 2:05 AM'],
    // In 1500 the Buddhist calendar follows the Julian one, whose year has not yet begun.
    [
      () => at('1500-01-05T12:00Z', { now: '1500-06-01T12:00Z', locale: 'en-u-ca-buddhist' }),
      new Date('1500-01-05T12:00Z').toLocaleDateString('en-u-ca-buddhist', {
        timeZone: 'UTC',
        year: 'numeric',
        month: 'long',
        day: 'numeric',
      }),
    ],
    [() => at('2024-03-01T12:00Z[UTC][u-ca=gregory]'), 'March 1'],
    [() => at('2023-03-01T12:00Z', { locale: 'en-u-ca-iso8601' }), 'March 1, 2023'],
    [() => timeAgo(Date.now() - 150_000), new Intl.RelativeTimeFormat().format(-2, 'minute')],
  ]);
});

test('the date is what Intl writes for that instant in that zone', () => {
  const locales = fc.constantFrom('en', 'de', 'th', 'fa', 'ja-u-ca-japanese');
  const days = fc.integer({ min: -500, max: 500 });
  check(
    fc.property(zonedTimes(), days, locales, fc.boolean(), (at, days, locale, showTime) => {
      const { epochMilliseconds: time, timeZoneId: timeZone } = at;
      const now = time + days * 86_400_000;
      const write = (time, fields) =>
        new Date(time).toLocaleDateString(locale, { timeZone, ...fields });
      const isOtherYear = write(time, { year: 'numeric' }) !== write(now, { year: 'numeric' });
      expect(timeAgo(time, { now, locale, timeZone, showTime, relative: false })).toBe(
        write(time, {
          day: 'numeric',
          month: 'long',
          ...(isOtherYear && { year: 'numeric' }),
          ...(showTime && { hour: 'numeric', minute: 'numeric' }),
        }),
      );
    }),
    200,
  );
});

test.each(['de', 'fr', 'ru', 'pl', 'pt', 'es', 'fi', 'ja', 'zh', 'ko', 'ar-EG', 'en-u-hc-h23'])(
  'in %s, the time beside a date has the digits of a time alone',
  (locale) => {
    const time = Date.parse('2023-10-18T02:05Z');
    const alone = new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      minute: 'numeric',
      timeZone: 'UTC',
    });
    const clock = (text) => /\p{Nd}+[:.]\p{Nd}+(?!.*\p{Nd})/u.exec(text)[0];
    for (const style of ['long', 'short']) {
      for (const now of ['2023-12-20T12:00Z', '2025-01-01T12:00Z']) {
        const text = timeAgo(time, { now, locale, style, showTime: true, timeZone: 'UTC' });
        expect(clock(text)).toBe(clock(alone.format(time)));
      }
    }
  },
);

import {
  addCalendar,
  addElapsed,
  exists,
  formatDate,
  toDate,
} from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

const tokyo = { timeZone: 'Asia/Tokyo' };

test.each([
  'Tue, 05 Mar 2024 14:07:00 GMT',
  'Tuesday, 05-Mar-24 14:07:00 GMT',
  'Tue, 05-Mar-2024 14:07:00 GMT',
  'Tue Mar  5 14:07:00 2024',
  'tue,5 mar 2024 14:07 ut',
  '5 Mar 2024 15:07 +0100',
  'Tue, 5 Mar 2024 15:07:00 +0100 (CET)',
  'Tue, 5 Mar 2024 15:07:00 +0100 CET',
  'Tue, 5 Mar 2024 14:07:00 -0000',
  'Tue, 5 Mar 2024 06:07:00 PST',
  'Tue, 5 Mar 2024 10:07:00 EDT',
  'Tue Mar 05 2024 15:07:00 GMT+0100 (Central European Standard Time)',
  '2024-03-05 15:07:00 GMT+01:00',
  '2024-03-05 16:07:00 +0200 CEST',
  '2024-03-05 19:37:00 +0530 IST',
  '2024-03-05 10:07:00 -0400 EST',
  '2024-03-05 19:52:00 +0545 +0545',
  '2024-03-05 15:07:00+01:00 (CET)',
  '2024-03-05 14:07:00 +0000 UTC',
  '2024-03-05 14:07:00 UTC',
  '2024-03-05 14:07 gmt',
])('%j is 14:07 in UTC, and moves to timeZone unless it names a zone', (text) => {
  expect(toDate(text).toISOString()).toBe('2024-03-05T14:07:00.000Z');
  expect(formatDate(text, 'HH:mm', tokyo)).toBe(text.endsWith(' CET') ? '15:07' : '23:07');
  expect(exists(text)).toBe(true);
});

examples([
  [() => toDate('2024-07-05 14:07:00 +0200 CEST'), '2024-07-05T12:07:00.000Z'],
  [() => addElapsed('Tue, 05 Mar 2024 14:07:00 GMT', '1h'), '2024-03-05T15:07:00Z'],
  [
    () => addCalendar('2024-01-05 14:07 +0100 CET', '6mo').slice(0, 25),
    '2024-07-05T14:07:00+02:00',
  ],
  [() => formatDate('2024-03-05T14:07[UTC]', 'HH:mm', tokyo), '14:07'],
  [() => toDate('Sunday, 06-Nov-94 08:49:37 GMT'), '1994-11-06T08:49:37.000Z'],
  [() => toDate('Mon, 05 Mar 2024 14:07:00 GMT'), 'throws invalid-date'],
  [() => toDate('Fri, 30 Feb 2024 14:07:00 GMT'), 'throws invalid-date'],
  [() => toDate('Tue, 05 Mar 2024 14:07:00'), 'throws invalid-date'],
  [() => toDate('Tue, 05 Mar 2024 14:07:00 IST'), 'throws invalid-date'],
  [() => toDate('0044-03-15 12:00:00+00 BC'), 'throws invalid-argument'],
  [() => toDate('2024-07-05 14:07 +0100 +0200'), 'throws invalid-date'],
  [() => toDate('2024-07-05 14:07 CEST'), 'throws invalid-argument'],
  [() => toDate('2024-07-05 14:07 +0200 Asia/Tokyo'), 'throws invalid-date'],
  [() => toDate('2016-12-31T23:59:60Z'), '2016-12-31T23:59:59.000Z'],
]);

test.each([
  '2024-03-05T14:07:60',
  '23:59:60',
  '20161231T235960Z',
  '2016-12-31 23:59:60.5 UTC',
  'Sat, 31 Dec 2016 23:59:60 GMT',
])('second 60 of %j does not exist', (text) => expect(exists(text)).toBe(false));

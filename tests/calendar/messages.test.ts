import {
  addCalendar,
  addElapsed,
  compareDates,
  formatDate,
  parseDate,
  Recurrence,
  toDate,
} from '../../src/calendar/index.js';
import { errorOf } from '../helpers.js';

test.each([
  ['a strftime pattern and 150 nulls', () => formatDate('2024', `%R${'\0'.repeat(150)}`)],
  ['a date of 150 control characters', () => toDate('\u0013'.repeat(150))],
])('the message for %s stays short, although each is escaped', (_, call) => {
  const { message } = errorOf(call);
  expect(message).not.toMatch(/\p{C}/u);
  expect(message.length).toBeLessThan(500);
});

test.each([
  [{}, '"x" is unexpected; write nothing after the date, or pass allowTrailing'],
  [{ allowTrailing: false }, '"x" is unexpected; write nothing after the date'],
])('"2024x" under %j offers only an option that was not given', (options, message) => {
  expect(errorOf(() => parseDate('2024x', 'yyyy', options)).message).toBe(message);
});

const daily = (more) => Recurrence.from({ start: '2024-03-05', every: '1d', ...more });
const SKIPPED = '2024-03-31T02:30';
const paris = { timeZone: 'Europe/Paris' };

test.each([
  [
    "choose 'earlier' or 'later'",
    () => toDate(`${SKIPPED}[Europe/Paris]`, { disambiguation: 'reject' }),
    () => toDate(`${SKIPPED}[Europe/Paris]`, { disambiguation: 'earlier' }).toJSON(),
    '2024-03-31T00:30:00.000Z',
  ],
  [
    'correct it, or leave it out',
    () => toDate('2024-07-01T12:00+01:00[Europe/Paris]'),
    () => toDate('2024-07-01T12:00[Europe/Paris]').toJSON(),
    '2024-07-01T10:00:00.000Z',
  ],
  ['write "d/yy"', () => formatDate('2024', '%-d/%-y'), () => formatDate('2024', 'd/yy'), '1/24'],
  [
    'pass timeZone to place the other',
    () => compareDates('2024', 0),
    () => compareDates('2024', 0, paris),
    '1',
  ],
  [
    "add timeZone to the recurrence's definition",
    () => daily().after(0),
    () => daily(paris).after(0),
    '1970-01-02',
  ],
  [
    "choose 'earlier' or 'later' in place of 'reject'",
    () => toDate(SKIPPED, { ...paris, disambiguation: 'reject' }),
    () => toDate(SKIPPED, { ...paris, disambiguation: 'later' }).toJSON(),
    '2024-03-31T01:30:00.000Z',
  ],
  [
    "use days, or 'wall' in place of 'elapsed'",
    () => daily({ every: '1mo', keep: 'elapsed' }),
    () => daily({ every: '1mo', keep: 'wall' }).at(1),
    '2024-04-05',
  ],
  [
    'use addCalendar or subtractCalendar',
    () => addElapsed('2024', '1mo'),
    () => addCalendar('2024', '1mo'),
    '2024-02-01',
  ],
  [
    'use yy in the pattern for 1950 to 2049, or write four digits',
    () => parseDate('5/3/24', 'd/M/y'),
    () => parseDate('5/3/24', 'd/M/yy'),
    '2024-03-05',
  ],
  [
    'pass timeZone, or add VV to the pattern',
    () => parseDate('2024 CET', 'y z'),
    () => parseDate('2024 CET', 'y z', paris).offset,
    '+01:00',
  ],
])('the remedy %j works', (remedy, refused, mended, result) => {
  expect(errorOf(refused).message.split('; ').at(-1)).toContain(remedy);
  expect(`${mended()}`).toBe(result);
});

test('allowTrailing is not offered for the rest of a number', () => {
  expect(errorOf(() => parseDate('09.1234', 'ss.SSS')).message).not.toContain('allowTrailing');
});

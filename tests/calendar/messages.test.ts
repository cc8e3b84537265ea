import { formatDate, parseDate, toDate } from '../../src/calendar/index.js';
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

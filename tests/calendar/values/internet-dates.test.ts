import { toDate } from '../../../src/calendar/index.js';
import { outcome } from '../../helpers.js';

test.each([
  ['Thursday, 01-Jan-60 00:00:00 GMT', '2060-01-01T00:00:00.000Z'],
  ['Friday, 01-Jan-60 00:00:00 GMT', '1960-01-01T00:00:00.000Z'],
  ['Tue, 31-Dec-69 00:00:00 GMT', '2069-12-31T00:00:00.000Z'],
  ['Saturday, 01-Jan-50 00:00:00 GMT', '2050-01-01T00:00:00.000Z'],
  ['01-Jan-60 00:00:00 GMT', '1960-01-01T00:00:00.000Z'],
  ['Monday, 01-Jan-60 00:00:00 GMT', 'throws invalid-date'],
  ['Wednesday, 01-Jan-70 00:00:00 GMT', 'throws invalid-date'],
  ['Saturday, 01-Jan-49 00:00:00 GMT', 'throws invalid-date'],
  ['Thu, 01 Jan 60 00:00:00 GMT', 'throws invalid-date'],
  ['Fri, 01 Jan 60 00:00:00 GMT', '1960-01-01T00:00:00.000Z'],
])('the two-digit year of %j gives %s', (text, result) => {
  expect(outcome(() => toDate(text))).toBe(result);
});

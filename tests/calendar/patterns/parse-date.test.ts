import { parseDate, toDate } from '../../../src/calendar/index.js';
import { errorOf, examples, outcome } from '../../helpers.js';

test.each([
  ['GMT+01:00', 'z', '2024-07-05T13:07:00.000Z'],
  ['GMT-8 and more', 'z', '2024-07-05T22:07:00.000Z'],
  ['UTC+5:30', 'z', '2024-07-05T08:37:00.000Z'],
  ['+05:30', 'z', '2024-07-05T08:37:00.000Z'],
  ['GMT+0100', 'zZ', '2024-07-05T13:07:00.000Z'],
  ['+01:00', 'X', '2024-07-05T13:07:00.000Z'],
  ['+05:30', 'X', 'throws syntax'],
  ['GMT+1', 'ZZZZ', 'throws syntax'],
])('allowTrailing does not cut the offset %j under %s', (zone, letters, result) => {
  const read = () =>
    parseDate(`2024-07-05 14:07 ${zone}`, `yyyy-MM-dd HH:mm ${letters}`, { allowTrailing: true });
  expect(outcome(() => toDate(read()))).toBe(result);
});

examples([
  [() => parseDate('05/03/2024', 'dd/MM/yy', { allowTrailing: true }), 'throws syntax'],
  [() => parseDate('05032414', 'ddMMyy', { allowTrailing: true }), '2024-03-05'],
]);

describe('a year of two digits', () => {
  examples([
    [() => parseDate('5/3/24', 'd/M/y'), 'throws ambiguous'],
    [() => parseDate('05 March', 'y MMMM'), 'throws ambiguous'],
    [() => parseDate('24 10', 'Y w'), 'throws ambiguous'],
    [() => parseDate('14/07/24', 'dd/MM/uu'), 'throws ambiguous'],
    [() => parseDate('240714', 'uuMMdd'), 'throws ambiguous'],
    [() => parseDate('14/07/2024', 'dd/MM/uu'), '2024-07-14'],
    [() => parseDate('14/07/024', 'dd/MM/uuu'), '0024-07-14'],
    [() => parseDate('14/07/24 AD', 'dd/MM/uu G'), '0024-07-14'],
    [() => parseDate('5/3/24 AD', 'd/M/y G'), '0024-03-05'],
    [() => parseDate('5/3/0024', 'd/M/y'), '0024-03-05'],
    [() => parseDate('5/3/-24', 'd/M/y'), '-000024-03-05'],
    [() => parseDate('5/3/800', 'd/M/y'), '0800-03-05'],
  ]);
});

test.each([
  ['Mar 5 14:07:09', 'MMM d HH:mm:ss', '2025-01-01', '2025-03-05T14:07:09'],
  ['Mar  5 14:07:09', 'MMM d HH:mm:ss', '2025-01-01', '2025-03-05T14:07:09'],
  ['Mar  15', 'MMM d', '2025-01-01', 'throws syntax'],
  ['29 Feb', 'd MMM', '2025-01-01', 'throws invalid-date'],
  ['Mon 5 Mar', 'E d MMM', '2025-01-01', 'throws invalid-date'],
  ['Mar', 'MMM', '2025-06-18T09:30', '2025-03-01'],
  ['Q3', 'QQQ', '2025-06-18', '2025-07-01'],
  ['032', 'DDD', '2025-06-18', '2025-02-01'],
  ['5', 'd', '2025-06-18T09:30', '2025-06-05'],
  ['31', 'd', '2025-06-18', 'throws invalid-date'],
  ['Mon 08:00', 'E HH:mm', '2025-06-22', '2025-06-16T08:00:00'],
  ['2 Tue', 'w E', '2024-12-30', '2025-01-07'],
  ['2 Tue', 'W E', '2025-06-18', '2025-06-10'],
  ['14:07', 'HH:mm', '2025-06-18T09:30:45[Asia/Tokyo]', '2025-06-18T14:07:00'],
  ['14:07 Z', 'HH:mm X', '2025-06-18', '2025-06-18T14:07:00+00:00[UTC]'],
  ['07:09', 'mm:ss', '2025-06-18T09:30:45.5', '2025-06-18T09:07:09'],
  ['09', 'ss', '09:30:45', '09:30:09'],
  ['2:07', 'h:mm', '2025-06-18T15:00', 'throws ambiguous'],
  ['1999', 'yyyy', '2025-06-18', '1999-01-01'],
  ['5/3/60', 'd/M/yy', '2060-06-18', '1960-03-05'],
  ['Mar 5', 'MMM d', '2025-06-18[u-ca=gregory]', '2025-03-05'],
  ['Mar 5', 'MMM d', '09:30', 'throws invalid-argument'],
  ['Mar 5', 'MMM d', null, 'throws invalid-argument'],
])('%j in %j, with the reference %s, is %s', (text, pattern, reference, result) => {
  expect(outcome(() => parseDate(text, pattern, { reference }))).toBe(result);
});

test('a Date gives its fields in timeZone', () => {
  const options = { reference: new Date('2024-12-31T20:00Z'), timeZone: 'Asia/Tokyo' };
  expect(`${parseDate('Jan 1', 'MMM d', options)}`).toBe('2025-01-01T00:00:00+09:00[Asia/Tokyo]');
});

test('reference is offered for a missing year, unless it would not help', () => {
  expect(errorOf(() => parseDate('Mar 5', 'MMM d')).message).toContain('pass reference');
  expect(errorOf(() => parseDate('2024', 'YYYY', { reference: 0 })).message).not.toContain(
    'reference',
  );
});

test.each([
  ['3/2/2015', 'MM/dd/yyyy', 'M/d/yyyy', '2015-03-02'],
  ['12/2/2015', 'MM/dd/yyyy', 'M/d/yyyy', '2015-12-02'],
  [
    "2015-3-2T9:05 o'c",
    "yyyy-MM-dd'T'HH:mm 'o''c'",
    "yyyy-M-d'T'H:mm 'o''c'",
    '2015-03-02T09:05:00',
  ],
  ['5Mar2024', 'ddMMMyyyy', 'dMMMyyyy', '2024-03-05'],
  ['9:5', 'HH:mm', 'H:m', '09:05:00'],
  ['03/02/15', 'MM/dd/yyyy', 'MM/dd/yy', '2015-03-02'],
  ['3/2/15', 'MM/dd/yyyy', 'M/d/yy', '2015-03-02'],
])('%j under %j is offered %j', (text, pattern, offered, result) => {
  expect(errorOf(() => parseDate(text, pattern)).message).toContain(`use the pattern "${offered}"`);
  expect(`${parseDate(text, offered)}`).toBe(result);
});

test.each([
  ['3-2-2015', 'MM/dd/yyyy'],
  ['201532', 'yyyyMMdd'],
])('%j under %j is offered no pattern, since none would fit', (text, pattern) => {
  expect(errorOf(() => parseDate(text, pattern)).message).not.toContain('use the pattern');
});

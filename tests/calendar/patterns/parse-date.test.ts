import { parseDate, toDate } from '../../../src/calendar/index.js';
import { examples, outcome } from '../../helpers.js';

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
    [() => parseDate('5/3/24 AD', 'd/M/y G'), '0024-03-05'],
    [() => parseDate('5/3/0024', 'd/M/y'), '0024-03-05'],
    [() => parseDate('5/3/-24', 'd/M/y'), '-000024-03-05'],
    [() => parseDate('5/3/800', 'd/M/y'), '0800-03-05'],
  ]);
});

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

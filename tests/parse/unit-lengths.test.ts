import { Duration } from '../../src/index.js';
import { errorOf, examples } from '../helpers.js';

examples([
  [
    () => Duration.from('1w', { unitLengths: { day: '8h', week: '5d' } }),
    'throws invalid-argument',
  ],
  [() => Duration.from('1d', { unitLengths: { day: 8 } }), 'throws invalid-argument'],
  [() => Duration.from('1w 2d', { unitLengths: 'work' }).toHours(), 56],
]);

test.each([
  [{ day: '8h', week: '5d' }, '40h'],
  [{ day: '7.5h', week: { days: 5 } }, '37.5h'],
  [{ day: '8h', week: 'P5D' }, '40h'],
  [{ day: '8h', week: 5 }, '40h'],
  [{ day: '8h', week: 40 }, '40h'],
  [{ week: 5, day: 8 }, '8h'],
  [{ month: 30 }, '720h'],
  [{ day: '8h', month: '20d' }, '160h'],
  [{ day: '8h', week: '40h', month: '4w' }, '160h'],
  [{ day: '8h', year: '260d' }, '2080h'],
])('%j is refused, and told to write %s', (unitLengths, hours) => {
  const { code, message } = errorOf(() => Duration.from('1h', { unitLengths }));
  expect(code).toBe('invalid-argument');
  expect(message).toContain(`"${hours}"`);
});

test.each([
  ['1w', { week: '5d' }, 120],
  ['1w', { week: '10d' }, 240],
  ['1w', { day: '8h', week: '120h' }, 120],
  ['1w', { day: '8h', week: '2d' }, 48],
  ['1mo', { day: '8h', month: '30d' }, 720],
  ['1d', { day: 3_600_000 }, 1],
])('%s under %j is %d hours', (text, unitLengths, hours) => {
  expect(Duration.from(text, { unitLengths }).toHours()).toBe(hours);
});

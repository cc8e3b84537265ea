import { formatDate, parseDate } from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

examples([
  [() => formatDate('2024-03-05T14:07', 'EEEEEE eeeeee aaaaa'), 'Tu Tu p'],
  [() => formatDate('2024-03-03T02:07', 'EEEEEE aaaaa', { locale: 'en-GB' }), 'Su a'],
  [() => parseDate('Tu 2024-03-05 2 p', 'EEEEEE y-M-d h aaaaa'), '2024-03-05T14:00:00'],
  [() => parseDate('Tue 2024-03-05 2 PM', 'EEEEEE y-M-d h aaaaa'), '2024-03-05T14:00:00'],
  [() => /\d/.test(formatDate('2024-01-05', 'MMM', { locale: 'bg' })), false],
  [() => parseDate('03 2024', 'MMM y', { locale: 'bg' }), '2024-03-01'],
]);

test.each(['bg', 'lt', 'cs', 'hr', 'zh'])('no month in %s is a bare number', (locale) => {
  for (const pattern of ['MMM y', 'LLL y', 'MMMMM y', 'LLLLL y']) {
    const text = formatDate('2024-11', pattern, { locale });
    expect(text).toMatch(/\p{L}/u);
    expect(`${parseDate(text, pattern, { locale })}`).toBe('2024-11-01');
  }
});

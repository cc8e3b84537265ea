import { formatDate, parseDate } from '../../../src/calendar/index.js';
import { examples } from '../../helpers.js';

examples([
  [() => formatDate('2024-03-05T14:07', 'EEEEEE eeeeee aaaaa'), 'Tu Tu p'],
  [() => formatDate('2024-03-03T02:07', 'EEEEEE aaaaa', { locale: 'en-GB' }), 'Su a'],
  [() => parseDate('Tu 2024-03-05 2 p', 'EEEEEE y-M-d h aaaaa'), '2024-03-05T14:00:00'],
  [() => parseDate('Tue 2024-03-05 2 PM', 'EEEEEE y-M-d h aaaaa'), '2024-03-05T14:00:00'],
  [() => /\d/.test(formatDate('2024-01-05', 'MMM', { locale: 'bg' })), false],
  [() => parseDate('2 m', 'h b', { names: { dayPeriods: ['m', 'm'] } }), 'throws ambiguous'],
  [() => parseDate('03 2024', 'MMM y', { locale: 'bg' }), '2024-03-01'],
]);

test.each(['bg', 'lt', 'cs', 'hr', 'zh'])('no month in %s is a bare number', (locale) => {
  for (const pattern of ['MMM y', 'LLL y', 'MMMMM y', 'LLLLL y']) {
    const text = formatDate('2024-11', pattern, { locale });
    expect(text).toMatch(/\p{L}/u);
    expect(`${parseDate(text, pattern, { locale })}`).toBe('2024-11-01');
  }
});

describe('a month alone, and in a date', () => {
  test.each([
    ['el', 'LLLL', 'Ιούλιος', 'Ιουλίου'],
    ['el-CY', 'LLLL', 'Ιούλιος', 'Ιουλίου'],
    ['el', 'LLL', 'Ιούλ', 'Ιουλ'],
    ['el', 'LLLLL', 'Ι', 'Ι'],
    ['ru', 'LLLL', 'июль', 'июля'],
    ['pl', 'LLLL', 'lipiec', 'lipca'],
    ['fi', 'LLLL', 'heinäkuu', 'heinäkuuta'],
    ['lt', 'LLLL', 'liepa', 'liepos'],
    ['zh', 'LLLL', '七月', '七月'],
  ])('July in %s is, under %s, %s', (locale, letters, alone, inDate) => {
    const pattern = `${letters} ${letters.replaceAll('L', 'M')}`;
    expect(formatDate('2024-07-14', pattern, { locale })).toBe(`${alone} ${inDate}`);
  });

  test.each(['LLLL y', 'LLL y'])('Greek %s reads each month in both forms', (pattern) => {
    const greek = { locale: 'el' };
    for (let month = 1; month <= 12; month++) {
      for (const written of [pattern, pattern.replaceAll('L', 'M')]) {
        const text = formatDate({ year: 2024, month, day: 1 }, written, greek);
        expect(parseDate(text, pattern, greek).month).toBe(month);
      }
    }
  });
});

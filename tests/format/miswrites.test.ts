import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { errorOf, examples } from '../helpers.js';

examples([
  [() => Duration.from('26h10m').toPattern('[h]:mm'), '26:10'],
  [() => Duration.from('26h10m').toPattern('h[h]:mm[m]'), '26h:10m'],
  [() => Duration.from('1h5m').toPattern("h'h' mm'm'"), 'throws invalid-argument'],
  [() => Duration.from('5m30s').toPattern("m'ss"), "5'30"],
  [
    () =>
      Duration.from('54d').toString({ style: 'narrow', units: ['mo', 'd'], unitLengths: 'common' }),
    '1mo 24d',
  ],
  [() => Duration.from('2h').toLocaleString(['tg', 'ru']), '2 часа'],
]);

test.each([
  ['[hh]:mm:ss', '26:10:05'],
  ['[mm]:ss', '1570:05'],
  ['[s].SS', '94205.00'],
  ['[H]:mm', '26:10'],
  ['[Total ][h]:mm', 'Total 26:10'],
  ['[h]:hh [m]:mm', 'h:26 m:10'],
  ['[h] mm', 'h 1570'],
  [`m'ss"`, `1570'05"`],
  ['hh:mm:00', '26:10:00'],
  ["h['h']", "26'h'"],
])('the pattern %s writes %s', (pattern, text) => {
  expect(Duration.from('26h10m5s').toPattern(pattern)).toBe(text);
});

test.each([
  ["d'd' h'h'", '[brackets]'],
  ['[h]"h" mm"m"', '[brackets]'],
  ['h\\h mm\\m', '[brackets]'],
  ['[h]:mm:ss.00', 'ss.SSS'],
  ['mm:ss.sss', 'ss.SSS'],
  ['mm:ss.ms', 'ss.SSS'],
  ['hh:mm:SS', 's for seconds'],
])('the pattern %s is refused, and told of %s', (pattern, remedy) => {
  const { code, message } = errorOf(() => Duration.ZERO.toPattern(pattern));
  expect(code).toBe('invalid-argument');
  expect(message).toContain(remedy);
});

test.each(['en', 'en-US', 'en-GB', 'en-AU'])('narrow months read back in %s', (locale) => {
  const options = { unitLengths: 'common', vocabulary: vocabulary(locale) };
  const text = Duration.days(90).toString({ ...options, locale, style: 'narrow', units: ['mo'] });
  expect([text, Duration.from(text, options).toDays()]).toEqual(['3mo', 90]);
});

examples([
  [() => Duration.hours(2).toLocaleString(['tg', 'ckb']), '2 h'],
  [() => Duration.hours(2).toLocaleString(['tg', 'en']), '2 hours'],
  [() => Duration.hours(2).toLocaleString(['tg', 'ru'], { labels: { minute: 'дақ' } }), '2 h'],
  [() => Duration.from('2 часа', { vocabulary: vocabulary(['tg', 'ru']) }), '2h'],
]);

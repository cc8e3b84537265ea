import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { errorOf, examples, NS, outcome } from '../helpers.js';

const read = (locale, text, options = {}) =>
  Duration.from(text, { vocabulary: vocabulary(locale), ...options });

test.each([
  ['de', '1,5 STUNDEN', '1h30m'],
  ['de', '1.5h', '1h30m'],
  ['de', ',5 Std.', '30m'],
  ['de', '1.000,5 Sek.', '16m40s500ms'],
  ['de', '1.000,5.5 Sek.', 'throws syntax'],
  ['de', 'two hours and 5m', '2h5m'],
  ['de', '1H30M', '1h30m'],
  ['de', '5m', '5m'],
  ['de', '5 M', 'throws calendar-unit'],
  ['de', '1 Tag - 2 Stunden', '22h'],
  ['de', '2 Tage, 4:00:00', '2d4h'],
  ['de', 'PT1H', '1h'],
  ['de', '2 Stundenkilometer', 'throws unknown-unit'],
  ['de-CH', '1’500 Sek.', '25m'],
  ['fr', '1 500 secondes', '25m'],
  ['fr', '1.500 s', 'throws ambiguous'],
  ['fr', '5m', '5m'],
  ['en', ',5 s', 'throws syntax'],
  ['en-IN', '1,00,000 sec', '1d3h46m40s'],
  ['ru', '2 часа и 30 минут', '2h30m'],
  ['tr', '1s', '1h'],
  ['tr', '30 DAKİKA', '30m'],
  ['el', '2 ΩΡΕΣ', '2h'],
  ['vi', '2 giờ'.normalize('NFD'), '2h'],
  ['ro', '20 de minute', '20m'],
  ['hi', '२ घंटे', '2h'],
  ['ar', '١٫٥ ساعة', '1h30m'],
  ['ar', '-يومان وساعة', '-2d1h'],
  ['he', "שעתיים ו-5 דק'", '2h5m'],
  ['zh', '1小时半', 'throws unknown-unit'],
  ['zh', '1小时，30分钟', '1h30m'],
  ['sw', '-saa 1 na 30m', '-1h30m'],
  ['sw', 'saa 1 na dakika -30', 'throws syntax'],
  ['sw', 'saa -1 ago', 'throws ambiguous'],
  ['sw', 'saa', 'throws syntax'],
  ['my', '1h - 30m', '30m'],
  ['am', '1 ሰ', 'throws ambiguous'],
])('in %s, %j gives %s', (locale, text, result) => {
  expect(outcome(() => read(locale, text))).toBe(result);
});

test.each([
  ['zh', '3分20秒', '3m20s'],
  ['zh', '2个小时后', '2h'],
  ['zh', '1个钟头30分前', '-1h30m'],
  ['zh-TW', '2個小時前', '-2h'],
  ['zh-HK', '1個鐘頭', '1h'],
  ['zh', '1/2个小时', '30m'],
  ['zh', '3点20分', 'throws unknown-unit'],
  ['zh', '2个小时半', 'throws unknown-unit'],
  ['ja', '3ヶ月前', '-90d'],
  ['ja', '1ヵ月', '30d'],
  ['ja', '2カ月後', '60d'],
  ['fr', '2 mn 30 s', '2m30s'],
  ['fr-CA', '2mn30', '2m30s'],
  ['fr', '1 jr 2 h', '1d2h'],
  ['fr', 'il y a 3 jrs', '-3d'],
  ['fr', '1/2 jrs', 'throws ambiguous'],
  ['es-AR', 'hace 2 hs.', '-2h'],
  ['pt-BR', '2hs30', '2h30m'],
  ['vi', '1 tiếng 30 phút', '1h30m'],
  ['vi', '2 tieng truoc', '-2h'],
  ['sv', 'om 2 t', '2h'],
  ['fi', '2 vrk sitten', '-2d'],
  ['de', '2 mn', 'throws unknown-unit'],
])('in %s, the everyday word of %j gives %s', (locale, text, result) => {
  expect(outcome(() => read(locale, text, { unitLengths: 'common' }))).toBe(result);
});

test('an everyday word displaces no other', () => {
  const options = { vocabulary: vocabulary('sv', { week: ['t'] }) };
  expect(['2 t', 'om 2 t'].map((text) => `${Duration.from(text, options)}`)).toEqual([
    '14d',
    '14d',
  ]);
});

describe('a vocabulary and a parser of different versions', () => {
  test.each([
    ['0.3.0 or older', { locale: 'de', readUnit: () => 4 }],
    ['a later version', { ...vocabulary('de'), revision: 1000 }],
  ])('one from %s is refused', (_, other) => {
    expect(outcome(() => Duration.tryFrom('1h', { vocabulary: other }))).toBe(
      'throws invalid-argument',
    );
  });

  test('this one lacks the member by which 0.3.0 and older would take it for their own', () => {
    expect('readUnit' in vocabulary('de')).toBe(false);
  });
});

examples([
  [() => read('de', '1 Jahr, 2 Monate', { unitLengths: 'common' }), '425d'],
  [() => read('es', '5m', { unitLengths: 'common' }), 'throws ambiguous'],
  [() => read('de', '1.500', { defaultUnit: 's' }), '25m'],
  [() => ['xx', 'de_AT'].map(vocabulary).map(({ locale }) => locale), ['en', 'de-AT']],
  [
    () =>
      Duration.from('lisaa 2', { vocabulary: vocabulary('sw', { h: ['lisaa'], m: undefined }) }),
    '2h',
  ],
  [
    () => Duration.from('1 x', { vocabulary: vocabulary('de', { h: ['x'], m: ['x'] }) }),
    'throws ambiguous',
  ],
  [() => vocabulary('de', { huor: ['x'] }), 'throws unknown-unit'],
  [() => vocabulary('de', { hour: 'x' }), 'throws invalid-argument'],
  [() => vocabulary('de', { hour: [''] }), 'throws invalid-argument'],
  [() => vocabulary('de', { hour: [5] }), 'throws invalid-argument'],
  [() => vocabulary('de', ['x']), 'throws invalid-argument'],
]);

test('extra words stay in their own vocabulary', () => {
  vocabulary('de', { hour: ['Stündchen'] });
  expect(outcome(() => read('de', '1 Stündchen'))).toBe('throws unknown-unit');
});

test("tokens index the caller's string, whatever was folded or skipped", () => {
  const { tokens } = Duration.safeParse('\u200f𑄸h ٣٠ دقيقة', { vocabulary: vocabulary('ar') });
  expect(tokens).toEqual([
    { text: '𑄸h', start: 1, end: 4, unit: 'hour', nanoseconds: 2n * NS.hour },
    { text: '٣٠ دقيقة', start: 5, end: 13, unit: 'minute', nanoseconds: 30n * NS.minute },
  ]);
});

test.each([
  ['de', '2 Stundn', 'Stundn', '"Stunde"'],
  ['sw', 'saa 1 na dakka 30', 'dakka', '"dakika"'],
])('a typo in %s gets a suggestion in that language', (locale, text, typo, suggestion) => {
  const [{ code, start, end, message }] = errorOf(() => read(locale, text)).issues;
  expect([code, text.slice(start, end)]).toEqual(['unknown-unit', typo]);
  expect(message).toContain(suggestion);
});

import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { examples } from '../helpers.js';
import { SWEPT_LOCALES } from './locales.js';
import { rangesIn } from './range-words.js';

const unitLengths = 'common';
const NARROW_YEARS = { style: 'narrow', largestUnit: 'year', maxUnits: 3, unitLengths };

const messageOf = (locale, text, options = {}) =>
  Duration.safeParse(text, { vocabulary: vocabulary(locale), ...options }).issues?.[0].message ??
  'read as one value';

examples([
  [() => Duration.tryFrom('5 से 10 मिनट', { vocabulary: vocabulary('hi') }), undefined],
  [() => Duration.tryFrom('2 أو 3 أيام', { vocabulary: vocabulary('ar') }), undefined],
  [() => Duration.tryFrom('5 a 6 meses', { vocabulary: vocabulary('es'), unitLengths }), undefined],
  [() => Duration.from('3 a y 3 m.', { vocabulary: vocabulary('es'), unitLengths }), '1185d'],
  [() => Duration.from('3 å 5 d', { vocabulary: vocabulary('sv'), unitLengths }), '1100d'],
]);

test.each(SWEPT_LOCALES)('"3 to 5 minutes" and "3 or 5 days" are ranges in %s', (locale) => {
  const tag = new Intl.Locale(locale.replace('_', '-'), { numberingSystem: 'latn' }).toString();
  const relative = new Intl.RelativeTimeFormat(tag);
  const missed = [];
  for (const way of rangesIn(locale, '3', '5')) {
    const bare = way.slice(way.indexOf('3'));
    const unaccented = bare.normalize('NFD').replace(/[\u0300-\u036f\u064b-\u0655]/g, '');
    for (const range of new Set([way, bare, bare.toUpperCase(), unaccented.normalize()])) {
      for (const unit of ['minute', 'day'] as const) {
        const format = new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' });
        const text = format.format(5).replace('5', range);
        const past = relative.format(-5, unit).replace('5', range);
        // Narrow "3 years, 5 days ago" is the same text in a few languages, and it must read back.
        const written = Duration.from({ year: -3, [unit]: -5 }, { unitLengths }).toRelative({
          ...NARROW_YEARS,
          locale: tag,
        });
        for (const options of [{}, { unitLengths }]) {
          if (!messageOf(locale, text, options).includes('range')) missed.push(text);
          if (past !== written && messageOf(locale, past, options) === 'read as one value') {
            missed.push(past);
          }
        }
      }
    }
  }
  expect(missed).toEqual([]);
});

test.each([
  ['de', '3 bis 5 Minuten'],
  ['de', '1,5 bis 2 Stunden'],
  ['de', 'von 30 Minuten bis 1 Stunde'],
  ['fr', 'de 3 à 5 minutes'],
  ['es', '3 a 5 min'],
  ['es', '-3 a 5 min'],
  ['es', 'hace 3 a 5 minutos'],
  ['ja', '3〜5分'],
  ['ja', '3分から5分'],
  ['zh', '3到5分钟'],
  ['ru', 'от 3 до 5 минут'],
  ['sw', 'dakika 3 hadi 5'],
  ['de', '3 to 5 Minuten'],
])('in %s, %j is called a range, and no unit is offered', (locale, text) => {
  expect(messageOf(locale, text)).toMatch(/ may be part of a range; give one value$/);
});

test.each([
  ['de', '3 Stundn 5 Min', 'did you mean "Stunde"?'],
  ['de', 'etwa 2 Stunden 30 Minuten', '"etwa" is unexpected'],
  ['de', '2 Stunden plus 5 Min', '"plus" is unexpected'],
  ['de', '1e5 s', 'exponent'],
  ['zh', '1小时零5分钟', 'is not a unit'],
])('in %s, %j is no range', (locale, text, message) => {
  expect(messageOf(locale, text)).toContain(message);
});

test.each([
  ['de', '1 Zeitstunde 30 Min.', 'Zeitstunde'],
  ['de', 'vor 1 Tag 2 Zeitstunden 30 Min.', 'Zeitstunden'],
  ['fr', '1 plombe 30', 'plombe'],
  ['zh', '1星期2天', '星期'],
  ['tr', '3 ila 5 dakika', 'ila'],
])(
  'in %s, %j names %j as an unknown unit, and adds that a range is not read',
  (locale, text, word) => {
    const [{ code, message, start, end }] = Duration.safeParse(text, {
      vocabulary: vocabulary(locale),
    }).issues;
    expect([code, text.slice(start, end)]).toEqual(['unknown-unit', word]);
    expect(message).toContain(`"${word}" is not a unit, and a range is not read; use one of`);
  },
);

test.each([
  ['es-MX', 'en 3 a 5 días'],
  ['es-AR', 'hace 2 a 3 días'],
  ['hi', '5 व 10 सप्ताह'],
  ['es', 'hace 24 a 48 h'],
  ['es', 'hace 2,5 a 3 h'],
  ['es', 'hace 0 a 5 min'],
  ['es', `hace ${'9'.repeat(400)} a 5 min`],
  ['fr', ' 3 a 5 j'],
  ['el', 'σε 3 η 5 λ'],
  ['el', '1,5 η 2 λ'],
])(
  'in %s, %j has a full word or is not what the package writes, so it is a range',
  (locale, text) => {
    expect(messageOf(locale, text, { unitLengths })).toContain('range');
  },
);

test.each(['es', 'fr', 'el', 'hi', 'mr', 'ar', 'sv'])(
  'what is written in %s reads back, although a unit spells "to" or "or"',
  (locale) => {
    const options = { vocabulary: vocabulary(locale), unitLengths };
    for (const input of ['3y 5d', '-3y 2w 5h', '3w 5d', '3d 5h', '-3d 5h 20s', '3y 2d 5h']) {
      const value = Duration.from(input, { unitLengths });

      for (const text of [
        value.toLocaleString(locale, NARROW_YEARS),
        value.toRelative({ ...NARROW_YEARS, locale }),
      ]) {
        expect([text, `${Duration.tryFrom(text, options)}`]).toEqual([text, `${value}`]);
      }
    }
  },
);

test('narrow Hindi reads back where only its last two terms have no comma between them', () => {
  const text = Duration.from('3m39s437ms').toLocaleString('hi', { style: 'narrow' });
  expect(`${Duration.from(text, { vocabulary: vocabulary('hi') })}`).toBe('3m39s437ms');
});

test('a fraction after an unknown word is not taken for the end of a range', () => {
  expect(messageOf('de', '1 Zeitstunde 2/3 Stunde')).not.toContain('range');
  expect(messageOf('de', '1 Zeitstunde 2 Stunden')).toContain('range');
});

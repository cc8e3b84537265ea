import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { vocabulary } from '../../src/locale/index.js';
import { nanoseconds, NS } from '../helpers.js';
import { LOCALES, SWEPT_LOCALES } from './locales.js';

const STYLES = ['long', 'short', 'narrow'];

const VALUES = [
  0n,
  ...Object.values(NS).flatMap((unit) => [1n, -1n, 2n, -2n, 21n].map((count) => count * unit)),
  2n * NS.day + NS.hour + 2n * NS.minute,
  NS.day + 11n * NS.hour + NS.second,
  ...fc.sample(nanoseconds(), { seed: 20261220, numRuns: 40 }),
].map(Duration.from);

/** Whether Intl gives two fixed units the same word in this style, or in this and another. */
function sharesAWord(locale) {
  const owners = new Map();
  return Object.keys(NS).some((unit) =>
    STYLES.some((unitDisplay) => {
      const format = new Intl.NumberFormat(locale.replace('_', '-'), {
        style: 'unit',
        unit,
        unitDisplay,
      });
      const word = format.format(5).replace(/[\s.]/g, '');
      if (!owners.has(word)) owners.set(word, unit);
      return owners.get(word) !== unit;
    }),
  );
}

test('there are over 80 locales', () => {
  expect(new Set(LOCALES).size).toBeGreaterThan(80);
});

test.each(SWEPT_LOCALES)('%s reads back, or is refused where its words clash', (locale) => {
  const options = { vocabulary: vocabulary(locale) };
  const clashes = sharesAWord(locale);
  const wrong = [];
  for (const style of STYLES) {
    for (const value of VALUES) {
      for (const layout of [
        { largestUnit: 'week' },
        { smallestUnit: 's', maximumFractionDigits: 9 },
      ]) {
        const text = value.toLocaleString(locale, { style, ...layout });
        const result = Duration.safeParse(text, options);
        const fine = result.ok
          ? result.duration.equals(value)
          : clashes && style !== 'long' && result.issues[0].code === 'ambiguous';
        if (!fine) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
});

const whereNative = 'DurationFormat' in Intl ? test : test.skip;

whereNative('positive values are written as Intl.DurationFormat writes them', () => {
  const tags = SWEPT_LOCALES.map((locale) => locale.replace('_', '-'));
  for (const locale of Intl.ListFormat.supportedLocalesOf(tags)) {
    for (const style of STYLES) {
      const native = new Intl.DurationFormat(locale, { style });
      for (const value of VALUES.filter((value) => value.isBetween(1n, '10000000d'))) {
        expect(value.toLocaleString(locale, { style })).toBe(native.format(value.toParts()));
      }
    }
  }
});

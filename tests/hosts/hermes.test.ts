import { sweep } from '../helpers.js';
import {
  ALL_CALLS,
  calendarCalls,
  misses,
  partsNamed,
  pluralCalls,
  relativeCalls,
  wordCalls,
  wordlessCalls,
} from './calls.js';
import { android, intlWithout, ios, iosWithPluralRules, onHost, textOrError } from './stand-ins.js';

const ENGLISH_TAGS = ['en', 'en-GB', 'en_AU'];

test.each([
  ['iOS', ios],
  ['iOS with PluralRules', iosWithPluralRules],
])('%s has the built-in English, and no other unit words', (_, host) => {
  onHost(host(), (library) => {
    const { createFormatter, Duration, humanMs, zoneNames } = library;
    for (const locale of [...ENGLISH_TAGS, 'en-IN']) {
      expect(misses(library, locale, ALL_CALLS)).toEqual([]);
    }
    expect(humanMs(0.5, { locale: 'en-GB' })).toBe('500 microseconds');
    expect(humanMs(72e5, { locale: 'en-GB', style: 'short' })).toBe('2 hr');
    expect(
      createFormatter({ locale: 'en-GB', smallestUnit: 'minute' }).formatRange('0m', '1m'),
    ).toBe('0–1 minutes');
    expect(Duration.hours(4).toLocaleString(['de', 'en-GB'])).toBe('4 hours');

    const german = (...groups) => misses(library, 'de', groups);
    expect(german(wordCalls)).toHaveLength(wordCalls(library, 'de').length);
    expect(partsNamed(german(wordCalls, pluralCalls))).toEqual(['NumberFormat']);
    expect(german(wordlessCalls)).toEqual([]);
    expect(partsNamed(german(relativeCalls))).toEqual(['RelativeTimeFormat']);
    expect(partsNamed(german(calendarCalls))).toEqual(['NumberFormat', 'RelativeTimeFormat']);
    expect(partsNamed([textOrError(zoneNames)])).toEqual(['supportedValuesOf']);
  });
});

test('Android has unit words, and symbols below a millisecond', () => {
  onHost(android(), (library) => {
    const { createFormatter, Duration, humanMs, vocabulary, zoneNames } = library;
    for (const locale of ENGLISH_TAGS) expect(misses(library, locale, ALL_CALLS)).toEqual([]);
    const german = (...groups) => misses(library, 'de', groups);
    expect(german(wordCalls, wordlessCalls)).toEqual([]);
    expect(partsNamed(german(pluralCalls))).toEqual(['PluralRules']);
    expect(partsNamed(german(relativeCalls, calendarCalls))).toEqual(['RelativeTimeFormat']);
    expect(partsNamed([textOrError(zoneNames)])).toEqual(['supportedValuesOf']);

    expect(humanMs(-0.5, { locale: 'de' })).toBe('-500 μs');
    expect(Duration.from('2ms1us5ns').toLocaleString('de')).toBe('2 Millisekunden, 1 μs, 5 ns');
    expect(createFormatter({ locale: 'de' }).formatRange('5us', '9us')).toBe('5–9 μs');
    expect(humanMs(0.5, { locale: 'ar-EG' })).toBe('٥٠٠ μs');
    expect(Duration.from('9999999999999999s').toLocaleString('hi', { largestUnit: 's' })).toMatch(
      /^9,99,99,99,99,99,99,999 /,
    );

    const locales = ['sw', 'ar-EG', 'ru', 'ja', 'he', 'fr', 'tr', 'ko', 'fa', 'el', 'zh', 'pl'];
    for (const locale of sweep(locales)) {
      for (const style of ['long', 'short', 'narrow']) {
        for (const value of ['-2us', '1ns', '3h5ms500us7ns']) {
          const text = Duration.from(value).toLocaleString(locale, { style });
          const read = () => Duration.from(text, { vocabulary: vocabulary(locale) });
          expect([text, textOrError(read)]).toEqual([text, value]);
        }
      }
    }
  });
});

test('a range has the symbol where Intl writes ranges but refuses the unit', () => {
  class NumberFormat extends Intl.NumberFormat {
    constructor(locales, options) {
      if (options?.unit === 'nanosecond') throw new RangeError('Invalid unit');
      super(locales, options);
    }
  }
  const range = ({ createFormatter }) =>
    createFormatter({ locale: 'de' }).formatRange('5ns', '9ns');
  expect(onHost({ ...intlWithout(), NumberFormat }, range, [''])).toBe('5–9 ns');
});

test('FormatJS gives iOS its unit words, even if it loads after the library', () => {
  const { toLocaleString } = Number.prototype;
  try {
    onHost(ios(), (library) => {
      // The recipe in docs/recipes.md.
      for (const path of [
        'intl-locale/polyfill-force.js',
        'intl-pluralrules/polyfill-force.js',
        'intl-pluralrules/locale-data/en.js',
        'intl-pluralrules/locale-data/de.js',
        'intl-numberformat/polyfill-force.js',
        'intl-numberformat/locale-data/en.js',
        'intl-numberformat/locale-data/de.js',
      ]) {
        jest.requireActual(`@formatjs/${path}`);
      }
      for (const locale of ENGLISH_TAGS) expect(misses(library, locale, ALL_CALLS)).toEqual([]);
      expect(misses(library, 'de', [wordCalls, wordlessCalls, pluralCalls])).toEqual([]);
      const others = misses(library, 'de', [relativeCalls, calendarCalls]);
      expect(partsNamed(others)).toEqual(['RelativeTimeFormat']);
      expect(library.humanMs(1e-6, { locale: 'de' })).toMatch(/^1 (ns|Nanosekunde)$/);
    });
  } finally {
    Object.assign(Number.prototype, { toLocaleString });
  }
});

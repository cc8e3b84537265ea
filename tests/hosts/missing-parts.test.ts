import { sweep } from '../helpers.js';
import { ALL_CALLS, DURATION_CALLS, misses, partsNamed } from './calls.js';
import { intlWithout, onHost, textOrError, withoutDateParts } from './stand-ins.js';

const PARTS = [
  ['RelativeTimeFormat', ['RelativeTimeFormat']],
  ['PluralRules', ['PluralRules']],
  ['supportedValuesOf', ['supportedValuesOf']],
  ['ListFormat', []],
  ['Locale', []],
  ['Collator', []],
  ['getCanonicalLocales', []],
];

test.each(sweep(PARTS))('without Intl.%s, a call is right or names that part', (part, named) => {
  onHost(intlWithout(part), (library) => {
    const zones = textOrError(() => library.zoneNames().includes('Europe/Paris'));
    const texts = [...misses(library, 'de', ALL_CALLS), ...(zones === 'true' ? [] : [zones])];
    expect(partsNamed(texts)).toEqual(named);
    expect(misses(library, 'en-GB', ALL_CALLS)).toEqual([]);
  });
});

test.each([
  ['Intl.NumberFormat', intlWithout('NumberFormat'), ALL_CALLS, undefined],
  ['Intl', undefined, DURATION_CALLS, ['', 'locale/', 'ms/']],
])('without %s no tag is known, so text is English', (_, intl, calls, folders) => {
  onHost(
    intl,
    (library) => {
      for (const locale of ['en', 'en_GB']) expect(misses(library, locale, calls)).toEqual([]);
      expect(partsNamed(misses(library, 'fr', calls))).toEqual(['NumberFormat']);
      expect(library.Duration.hours(2).toLocaleString()).toBe('2 hours');
    },
    folders,
  );
});

test('without formatToParts, what needs a name or a zone names that part', () => {
  onHost(withoutDateParts(), (library) => {
    const zone = 'America/Chicago';
    const options = { timeZone: zone };
    const { Temporal } = jest.requireActual('temporal-polyfill');
    const values = [
      '2024-03-01T09:00Z',
      '2024-03-01T09:00',
      `2024-03-01T09:00[${zone}]`,
      `2024-03-01T09:00-06:00[${zone}]`,
      new Date(17e11),
      new Temporal.ZonedDateTime(17n * 10n ** 17n, zone),
    ];
    const later = '2024-06-01T00:00Z';
    const calls = (when) => [
      () => library.addCalendar(when, 'P1M', options),
      () => library.addElapsed(when, '1h', options),
      () => library.calendarBetween(when, later, options),
      () => library.elapsedBetween(when, later, options),
      () => library.lengthFrom(when, 'P1M', options),
      () => library.compareDates(when, later, options),
      () => library.datesBetween(when, later, options),
      () => library.startOf(when, 'day', options),
      () => library.endOf(when, 'month', options),
      () => library.roundTo(when, 'hour', options),
      () => library.isSame(when, later, 'day', options),
      () => library.exists(when, options),
      () => library.toDate(when, options).getTime(),
      () => library.toExcel(when, options),
      () => library.toJulianDay(when, options),
      () => library.formatDate(when, 'y-MM-dd HH:mm XXX', options),
      () => library.timeAgo(when, { ...options, now: later, locale: 'en' }),
      () => library.timeAgo(when, { ...options, now: later, locale: 'en', largestUnit: 'year' }),
      () => library.offsetAt(zone, when),
      () => library.dstOffsetAt(zone, when),
      () => library.abbreviationAt(zone, when),
      () => library.transitions(zone, when, later).length,
      () => library.hasDst(zone, 2024),
    ];
    const errors = values
      .flatMap(calls)
      .map((call) => [textOrError(call), call])
      .filter(([text]) => /Error/.test(text))
      .map(([text, call]) => (/: Intl\./.test(text) ? text : `${call}: ${text}`));
    const named = ['DateTimeFormat.prototype.formatToParts'];
    expect(partsNamed(errors)).toEqual(named);
    expect(partsNamed(misses(library, 'de', ALL_CALLS))).toEqual(named);
    expect(library.addCalendar('2024-01-31', 'P1M')).toBe('2024-02-29');
  });
});

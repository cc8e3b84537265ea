/* Every public call that takes a locale, with its text in English and in German. */
import { textOrError } from './stand-ins.js';

const now = '2024-04-20T12:00Z';
const timeZone = 'UTC';

/** 2^53 + 1, which no double holds. */
const LONG_COUNT = '9007199254740993';

/** Calls that need unit words. */
export function wordCalls(library, locale) {
  const { createFormatter, createParser, Duration, humanMs, vocabulary } = library;
  const value = Duration.from('1h30m');
  const long = () => createFormatter({ locale, style: 'long' });
  const read = (english, german) =>
    Duration.from(locale === 'de' ? german : english, { vocabulary: vocabulary(locale) });
  const inSeconds = { largestUnit: 'second' };
  return [
    [() => value.toLocaleString(locale), '1 hour, 30 minutes', '1 Stunde, 30 Minuten'],
    [() => value.negate().toString({ locale }), '-1 hour, 30 minutes', '-1 Stunde, 30 Minuten'],
    [() => Duration.hours(4).toString({ locale, sign: 'always' }), '+4 hours', '+4 Stunden'],
    [() => Duration.days(3).toLocaleString([locale]), '3 days', '3 Tage'],
    [() => value.toHuman({ locale }), '1 hour, 30 minutes', '1 Stunde, 30 Minuten'],
    [() => long()('1h30m', { maximumSignificantDigits: 2 }), '1.5 hours', '1,5 Stunden'],
    [() => long()('1500s', inSeconds), '1,500 seconds', '1.500 Sekunden'],
    [
      () => long()(`${LONG_COUNT}s`, inSeconds),
      '9,007,199,254,740,993 seconds',
      '9.007.199.254.740.993 Sekunden',
    ],
    [() => long()('2h', { labels: { hour: 'bells' } }), '2 bells', '2 bells'],
    [
      () =>
        long()
          .formatToParts('4h')
          .map((part) => part.value),
      '4, ,hours',
      '4, ,Stunden',
    ],
    [() => long().formatRange('5m', '10m'), '5–10 minutes', '5–10 Minuten'],
    [() => long().formatRange('45m', '1h'), '45 minutes – 1 hour', '45 Minuten – 1 Stunde'],
    [() => humanMs(54e5, { locale }), '1 hour, 30 minutes', '1 Stunde, 30 Minuten'],
    [() => humanMs(1340, { locale }), '1.34 seconds', '1,34 Sekunden'],
    [() => read('1 hour, 30 minutes', '1 Stunde, 30 Minuten'), '1h30m', '1h30m'],
    [() => read('1.500 hours', '1,500 Stunden'), '1h30m', '1h30m'],
    [() => read('1,500 seconds', '1.500 Sekunden'), '25m', '25m'],
    [() => read('500 μs', '500 μs'), '500us', '500us'],
    [
      () => read(long()('1d2h3ms4us5ns'), long()('1d2h3ms4us5ns')),
      '1d2h3ms4us5ns',
      '1d2h3ms4us5ns',
    ],
    [
      () => createParser({ vocabulary: vocabulary(locale, { hour: ['bells'] }) })('2 bells'),
      '2h',
      '2h',
    ],
  ];
}

/** Calls that need only digits, or nothing. */
export function wordlessCalls({ clockMs, Duration, humanMs }, locale) {
  return [
    [() => clockMs(62_300, { locale, shape: 'm:ss.S' }), '1:02.3', '1:02,3'],
    [() => humanMs(54e5, { locale: [locale], style: 'compact' }), '1h30m', '1h30m'],
    [() => Duration.from('90m').toLocaleString(locale, { style: 'compact' }), '1h30m', '1h30m'],
  ];
}

export function pluralCalls({ Duration }, locale) {
  const labels = { hour: { one: 'bell', other: 'bells' } };
  return [[() => Duration.hours(1).toString({ locale, labels }), '1 bell', '1 bell']];
}

export function relativeCalls({ Duration, relativeMs }, locale) {
  return [
    [() => Duration.hours(2).toRelative({ locale }), 'in 2 hours', 'in 2 Stunden'],
    [
      () => Duration.from('-2h5m').toRelative({ locale, maxUnits: 2 }),
      '2 hours, 5 minutes ago',
      'vor 2 Stunden, 5 Minuten',
    ],
    [() => Duration.days(1).toRelative({ locale, numeric: 'auto' }), 'tomorrow', 'morgen'],
    [() => relativeMs(-72e5, { locale }), '2 hours ago', 'vor 2 Stunden'],
    [() => relativeMs(-864e5, { locale, numeric: 'auto' }), 'yesterday', 'gestern'],
  ];
}

export function calendarCalls({ formatAmount, formatDate, parseDate, timeAgo }, locale) {
  const ago = (at, options?) => timeAgo(at, { now, locale, timeZone, ...options });
  const inWords = { largestUnit: 'year', numeric: 'auto' };
  const month = locale === 'de' ? 'März' : 'March';
  const inParis = { locale, timeZone: 'Europe/Paris' };
  return [
    [() => formatAmount('P1YT2H', { locale }), '1 year, 2 hours', '1 Jahr, 2 Stunden'],
    [() => formatDate('2024-03-01', 'EEEE d MMMM', { locale }), 'Friday 1 March', 'Freitag 1 März'],
    [() => formatDate(now, 'HH:mm', inParis), '14:00', '14:00'],
    [
      () => formatDate(now, 'zzzz', inParis),
      'Central European Summer Time',
      'Mitteleuropäische Sommerzeit',
    ],
    [() => parseDate(`1 ${month} 2024`, 'd MMMM y', { locale }), '2024-03-01', '2024-03-01'],
    [() => ago('2024-04-20T09:00Z'), '3 hours ago', 'vor 3 Stunden'],
    [() => ago('2024-03-01T09:00Z', { dateFormat: { month: 'long' } }), 'March', 'März'],
    [() => ago('2024-03-01T09:00Z').replace(/[ .]|\b1\b/g, ''), 'March', 'März'],
    [() => ago('2024-04-11T09:00Z', inWords), 'last week', 'letzte Woche'],
    [() => ago('2024-03-11T09:00Z', inWords), 'last month', 'letzten Monat'],
  ];
}

export const DURATION_CALLS = [wordCalls, wordlessCalls, pluralCalls, relativeCalls];
export const ALL_CALLS = [...DURATION_CALLS, calendarCalls];

/** What the calls give in place of their right text. Each kind of space counts as one, and so does each joint. */
export function misses(library, locale, groups, language = locale) {
  return groups
    .flatMap((group) => group(library, locale))
    .flatMap(([call, english, german]) => {
      const text = textOrError(call).replace(/\s/g, ' ').replace(' und ', ', ');
      return text === (language === 'de' ? german : english) ? [] : [text];
    });
}

/** The parts of `Intl` that refusals start with. Any other text is left whole, so that a test shows it. */
export function partsNamed(texts) {
  const refusal = /^DurationError invalid-argument: Intl\.(\S+) .*polyfill.*/;
  return [...new Set(texts.map((text) => text.replace(refusal, '$1')))].sort();
}

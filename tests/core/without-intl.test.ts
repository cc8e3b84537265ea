import { sweep } from '../helpers.js';

test('English is read and written with no Intl at all', async () => {
  const intl = jest.replaceProperty(globalThis, 'Intl', undefined);
  try {
    const { Duration } = await import('../../src/index.js');
    const labels = { hour: { one: 'bell', other: 'bells' } };
    expect(Duration.from('1,000 days 1h').toString({ style: 'long', labels })).toBe(
      '1,000 days, 1 bell',
    );
  } finally {
    intl.restore();
  }
});

const CLASSES = ['ListFormat', 'RelativeTimeFormat', 'PluralRules', 'Locale'];

/** Runs with a fresh library, so that nothing cached hides what `Intl` lacks. */
function onHostWithout(missing, use) {
  const kept = Object.getOwnPropertyNames(Intl).filter((name) => !missing.includes(name));
  const intl = Object.fromEntries(kept.map((name) => [name, Intl[name]]));
  const replaced = jest.replaceProperty(globalThis, 'Intl', intl);
  try {
    jest.resetModules();
    const entries = ['', 'locale/', 'calendar/', 'ms/'].map((folder) =>
      jest.requireActual(`../../src/${folder}index.js`),
    );
    use(Object.assign({}, ...entries));
  } finally {
    replaced.restore();
  }
}

const now = '2024-04-20T12:00Z';

/** Calls in a locale, each with its text in English and what it has to hold in German. */
function callsIn(locale, { createFormatter, Duration, formatAmount, timeAgo, vocabulary }) {
  const value = Duration.from('2h1m');
  const formatter = createFormatter({ locale, style: 'long' });
  const labels = { hour: { one: 'bell', other: 'bells' } };
  const read = (english, german) =>
    Duration.from(/^de/.test(locale) ? german : english, { vocabulary: vocabulary(locale) });
  const ago = (at, options?) => timeAgo(at, { now, locale, ...options });
  const inWords = { largestUnit: 'year', numeric: 'auto' };
  return [
    [
      () => value.toLocaleString(locale, { style: 'long' }),
      '2 hours, 1 minute',
      /2 Stunden.*1 Minute$/,
    ],
    [() => value.toHuman({ locale }), '2 hours, 1 minute', /2 Stunden.*1 Minute$/],
    [() => formatter('2h', { labels }), '2 bells', /^2 bells$/],
    [() => formatter.formatRange('5m', '10m'), '5–10 minutes', /^5–10\sMinuten$/],
    [() => formatter.formatRange('45m', '1h'), '45 minutes – 1 hour', /^45 Minuten – 1 Stunde$/],
    [() => formatter.formatToParts('2h').at(-1).value, 'hours', /^Stunden$/],
    [() => value.toRelative({ locale }), 'in 2 hours', /^in 2 Stunden$/],
    [
      () => value.negate().toRelative({ locale, maxUnits: 2 }),
      '2 hours, 1 minute ago',
      /^vor 2 Stunden.*1 Minute$/,
    ],
    [() => Duration.days(-1).toRelative({ locale, numeric: 'auto' }), 'yesterday', /^gestern$/],
    [() => read('2 hours, 1 minute', '2 Stunden, 1 Minute'), '2h1m', /^2h1m$/],
    [() => read('3 days ago', 'vor 3 Tagen'), '-3d', /^-3d$|^DurationError: "vor"/],
    [() => read(formatter('1d2h1m'), formatter('1d2h1m')), '1d2h1m', /^1d2h1m$/],
    [() => formatAmount('P1Y2M', { locale }), '1 year, 2 months', /^1 Jahr.*2 Monate$/],
    [() => ago('2024-04-20T09:00Z'), '3 hours ago', /^vor 3 Stunden$/],
    [() => ago('2024-03-01T09:00Z'), 'March 1', /^1\. März$/],
    [() => ago('2024-04-11T09:00Z', inWords), 'last week', /^letzte Woche$/],
    [() => ago('2024-03-11T09:00Z', inWords), 'last month', /^letzten Monat$/],
  ];
}

function textOrError(call) {
  try {
    return `${call()}`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const HOSTS = sweep([CLASSES, ...CLASSES.map((name) => [name])]);

describe.each(HOSTS.map((missing) => [missing]))('a host without %j', (missing) => {
  test('has all of English', () => {
    onHostWithout(missing, (library) => {
      const calls = ['en', 'en-US'].flatMap((locale) => callsIn(locale, library));
      expect(calls.map(([call]) => textOrError(call))).toEqual(calls.map(([, text]) => text));
    });
  });

  test('has relative time in every English tag', () => {
    onHostWithout(missing, ({ Duration, relativeMs, timeAgo }) => {
      for (const locale of ['en-GB', 'en_AU', 'EN-in', 'en-US-u-ca-gregory', ['xx', 'en-001']]) {
        expect([
          relativeMs(-72e5, { locale }),
          Duration.from('-2h1m').toRelative({ locale, maxUnits: 2 }),
          Duration.days(1).toRelative({ locale, numeric: 'auto' }),
          timeAgo('2024-04-20T09:00Z', { now, locale }),
        ]).toEqual(['2 hours ago', '2 hours, 1 minute ago', 'tomorrow', '3 hours ago']);
      }
    });
  });

  test('has German, or names the class that it needs', () => {
    const namesClass = new RegExp(`^DurationError: Intl\\.(${missing.join('|')}) is missing`);
    onHostWithout(missing, (library) => {
      const faults = ['de', 'de-AT-u-ca-gregory']
        .flatMap((locale) => callsIn(locale, library))
        .map(([call, , german]) => ({ text: textOrError(call), german }))
        .filter(({ text, german }) => !german.test(text) && !namesClass.test(text));
      expect(faults).toEqual([]);
    });
  });
});

test.each([
  ['en', '5–10 minutes'],
  ['de', '5–10 Minuten'],
])('a range in %s needs no formatRange from Intl', (locale, text) => {
  const { prototype } = Intl.NumberFormat;
  const original = Object.getOwnPropertyDescriptor(prototype, 'formatRange');
  delete prototype.formatRange;
  try {
    onHostWithout(CLASSES, ({ createFormatter }) => {
      expect(createFormatter({ locale, style: 'long' }).formatRange('5m', '10m')).toBe(text);
    });
  } finally {
    Object.defineProperty(prototype, 'formatRange', original);
  }
});

/* Random calls of every calendar function, and the answers that may differ from the release's. */
import { Temporal } from 'temporal-polyfill';

const ZONES = [
  'UTC',
  'Europe/Paris',
  'America/New_York',
  'America/Sao_Paulo',
  'America/Havana',
  'Asia/Kolkata',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  '-03:30',
];

/** Changes of offset in those zones, and the ends of months and years. */
const HARD_DAYS = [
  '2024-03-30',
  '2024-03-31',
  '2024-10-27',
  '2024-03-10',
  '2024-11-03',
  '2018-11-03',
  '2018-11-04',
  '2011-12-29',
  '2024-01-31',
  '2024-02-29',
  '2024-12-30',
  '2021-01-03',
];
const ZONE_SUFFIXES = [
  'Z',
  '+01:00',
  '-08:00',
  ' +0530',
  ' UTC',
  ' GMT',
  ' +0000 UTC',
  ' +0100 CET',
  ' +0200 CEST',
  ' EST',
];
const ODD_TEXT = [
  '',
  'yesterday',
  '2024',
  '2024-02',
  '2023-02-29',
  '2024-13-01',
  '20240305',
  '03/05/2024',
  '2016-12-31T23:59:60Z',
  '23:59:60',
  'T10:30',
  '25:61',
  'Tue, 05 Mar 2024 14:07:00 GMT',
];
const AMOUNTS = [
  '1d',
  '24h',
  '48h',
  '-1d',
  '1 month',
  '1y 2mo',
  'P1M1DT1H',
  '90m',
  '1w',
  '1.5h',
  '1mo - 1d',
  '1d 24h',
  '1ns',
  '1.5 months',
  86_400_000,
  { months: 1, days: -2 },
];
const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'd',
  'ms',
  'M',
  'quarter',
];
const LOCALES = [
  'en',
  'en-GB',
  'de',
  'fr',
  'ru',
  'ja',
  'th',
  'fa',
  'bg',
  'lt',
  'cs',
  'el',
  'th-u-ca-gregory',
  'en-u-hc-h23',
  'zz',
];
const DATE_PATTERNS = [
  'yyyy-MM-dd',
  'd/M/yy',
  'EEEE d MMMM y G',
  'EEE, d MMM y',
  "YYYY-'W'ww-e",
  'y-DDD',
  'QQQ y',
  'LLL y',
  'LLLL y',
  'MMMMM y',
  'EEEEEE y-M-d',
  'yyyyMMdd',
];
const TIME_PATTERNS = [
  '',
  ' HH:mm',
  ' h:mm a',
  ' h aaaaa',
  "'T'HH:mm:ss.SSSXXX",
  ' HH:mm z',
  ' H:m VV',
  ' kk ZZZZ',
  ' HH:mm X',
];
const SLIPPED_PATTERNS = [
  'dd/mm/yyyy',
  'YYYY-MM-DD',
  'MMM YYYY',
  'D MMM y',
  'YYYY-DDD',
  'HH:MM',
  'HH:mm:SS',
  '%Y-%m-%d',
  'y [Q]Q',
];

/** Text, and a pattern that ends inside its last value. */
const CUT_VALUES = [
  ['2024-07-05 14:07 GMT+01:00', 'y-MM-dd HH:mm z'],
  ['2024-07-05 14:07 +05:30', 'y-MM-dd HH:mm X'],
  ['05/03/2024', 'dd/MM/yy'],
];

/** Just after clocks went back across midnight, and just after they skipped the top of an hour. */
const AFTER_MIDNIGHT_AGAIN = '2006-10-28T23:30-03:30[America/St_Johns]';
const AFTER_SKIPPED_HOUR = '2006-04-02T01:10[America/St_Johns]';

/** Clocks going forward and back: by an hour, by half of one, at midnight, and over a whole day. */
const CHANGES = [
  '2024-03-31T01:00Z[Europe/Paris]',
  '2024-10-27T01:00Z[Europe/Paris]',
  '2024-04-06T15:00Z[Australia/Lord_Howe]',
  '2024-10-05T15:30Z[Australia/Lord_Howe]',
  '2018-11-04T03:00Z[America/Sao_Paulo]',
  '2011-12-30T10:00Z[Pacific/Apia]',
];

const SLIPPED_KEYS = ['timezone', 'tz', 'weekStartsOn'];

/** Makers of random arguments. */
function makers(random) {
  const pick = (list) => list[random(list.length)];
  const two = (limit, from = 0) => `${from + random(limit)}`.padStart(2, '0');
  const sometimes = (key, values, odds = 3) => (random(odds) ? {} : { [key]: pick(values) });
  const date = () =>
    random(2) ? pick(HARD_DAYS) : `${1960 + random(80)}-${two(12, 1)}-${two(28, 1)}`;
  const local = () =>
    `${date()}${pick(['T', ' '])}${two(pick([4, 24]))}:${two(60)}${pick(['', ':30', ':09.123456789'])}`;
  const time = () => Date.parse(date()) + random(86_400_000);
  const zoneless = () => pick([date, local])();
  const zoned = () =>
    pick([
      () => local() + pick(ZONE_SUFFIXES),
      () => `${zoneless()}[${pick(ZONES)}]`,
      time,
      () => new Date(time()),
    ])();
  const when = () => (random(12) ? pick([zoneless, zoned])() : pick(ODD_TEXT));
  const whens = (count) => Array.from({ length: count }, pick([zoneless, zoned, when]));
  const options = (own = {}) => ({
    ...sometimes('timeZone', ZONES, 2),
    ...sometimes('disambiguation', ['compatible', 'earlier', 'later', 'reject'], 5),
    ...sometimes(pick([...SLIPPED_KEYS, 'retries']), ['UTC'], 20),
    ...own,
  });
  const pattern = () =>
    random(8) ? pick(DATE_PATTERNS) + pick(TIME_PATTERNS) : pick(SLIPPED_PATTERNS);
  return { pick, two, sometimes, date, zoned, when, whens, options, pattern };
}

/** For each function, a maker of its arguments. */
function signatures(random) {
  const { pick, two, sometimes, date, zoned, when, whens, options, pattern } = makers(random);
  const keep = () => sometimes('keep', ['wall', 'elapsed']);
  const week = () => sometimes('weekStart', [0, 1, 6, 7]);
  const locale = () => sometimes('locale', LOCALES, 2);
  const single = () => [when(), options()];
  const pair = () => [...whens(2), options()];
  const overChange = () => [
    pick(HARD_DAYS),
    pick(['24h', '-48h', '1d']),
    { timeZone: pick(ZONES) },
  ];
  const shift = () => (random(3) ? [when(), pick(AMOUNTS), options(keep())] : overChange());
  const period = () => [when(), pick(UNITS), options(week())];
  const inZone = () => [
    pick(ZONES),
    when(),
    sometimes('disambiguation', ['earlier', 'later', 'reject']),
  ];
  const march = () => `2024-03-${two(31, 1)}${pick(['', 'T12:00', 'T23:30Z', '[Europe/Paris]'])}`;
  const written = () =>
    pick([
      [date(), 'yyyy-MM-dd'],
      [`${two(32)}/${two(13)}/${two(100)} ${two(25)}:${two(61)}`, 'dd/MM/yy HH:mm'],
      [`${date()} ${two(13)} ${pick(['am', 'PM'])}`, `y-M-d hh ${pick(['a', 'aaaaa'])}`],
      [
        `${date()} 02:30 ${pick(['Z', '+01', '+0530', 'GMT', 'CET', 'Asia/Tokyo'])}`,
        `y-M-d HH:mm ${pick(['X', 'z', 'VV'])}`,
      ],
      [`${pick(['Mar', 'March', 'M', '03'])} 2024`, pick(['MMM y', 'MMMM y', 'LLLLL y'])],
      ['05/03/2024', pattern()],
      pick(CUT_VALUES),
    ]);
  return {
    addCalendar: shift,
    subtractCalendar: shift,
    addElapsed: shift,
    subtractElapsed: shift,
    lengthFrom: shift,
    elapsedBetween: pair,
    calendarBetween: pair,
    compareDates: pair,
    isBetween: () => [...whens(3), options()],
    datesBetween: () => [march(), march(), options()],
    startOf: period,
    endOf: period,
    roundTo: () => [
      when(),
      pick(UNITS),
      options({ ...week(), ...sometimes('roundingMode', ['ceil', 'floor', 'halfEven']) }),
    ],
    isSame: () => [...whens(2), pick(UNITS), options(week())],
    nthWeekday: () => [when(), random(8), random(11) - 5, options()],
    normalizeDate: () => [
      random(2) ? when() : `2024-${two(20)}-${two(50)}T${two(30)}:${two(70)}`,
      options(),
    ],
    exists: single,
    toTemporal: single,
    toDate: single,
    toExcel: single,
    toJulianDay: single,
    fromExcel: () => [random(pick([100, 60_000])) + random(1000) / 1000],
    fromJulianDay: () => [2_400_000 + random(100_000) + random(1000) / 1000],
    formatDate: () => [when(), pattern(), options(locale())],
    parseDate: () => [
      ...written(),
      options({ ...locale(), ...sometimes('allowTrailing', [true], 2) }),
    ],
    timeAgo: () => [
      pick([when, march])(),
      options({
        now: pick([zoned, march])(),
        locale: pick(LOCALES),
        ...sometimes('style', ['narrow', 'short']),
        ...sometimes(pick(['alwaysYear', 'showTime', 'relative']), [true, false], 2),
        ...sometimes('dateFormat', [
          { timeStyle: 'long' },
          { dateStyle: 'medium' },
          { hour: 'numeric', timeZoneName: 'short' },
        ]),
      }),
    ],
    offsetAt: inZone,
    standardOffsetAt: inZone,
    dstOffsetAt: inZone,
    abbreviationAt: inZone,
    transitions: () => [
      pick(ZONES),
      pick([march(), '2023', 1.7e12]),
      pick(['2025', '2024-07-01T00:00Z']),
    ],
    hasDst: () => [pick(ZONES), 1970 + random(60)],
    zoneExists: () => [pick([...ZONES, 'utc', 'CEST', 'Mars/Base', ''])],
    Recurrence: () => {
      const [start, other] = whens(2);
      const method = pick(['at', 'after', 'before', 'includes', 'between', 'equals', 'toJSON']);
      const args = {
        at: [random(200) - 100],
        between: [other, '2040'],
        equals: [{ start, every: pick(AMOUNTS) }],
        toJSON: [],
      };
      return [
        options({ start, every: pick(AMOUNTS), ...keep() }),
        method,
        ...(args[method] ?? [other]),
      ];
    },
  };
}

/** Calls that random arguments would seldom reach, each with the version that it needs. */
function* rareCalls() {
  for (const when of [AFTER_MIDNIGHT_AGAIN, AFTER_SKIPPED_HOUR]) {
    for (const unit of ['month', 'week', 'day', 'hour', 'minute']) {
      yield ['startOf', [when, unit, {}]];
      yield ['endOf', [when, unit, {}]];
      for (const roundingMode of ['floor', 'trunc', 'ceil', 'halfExpand']) {
        yield ['roundTo', [when, unit, { roundingMode }]];
      }
    }
  }
  for (const year of ['4', '24', '024', '-24']) {
    for (const pattern of ['y', 'Y w', 'y G', 'u', 'uu', 'uuu', 'uu G']) {
      yield [
        'parseDate',
        [pattern.replace('w', '9').replace('G', 'AD').replace(/y|u+/i, year), pattern, {}],
        pattern.startsWith('u') ? '0.3.0' : undefined,
      ];
    }
  }
  for (const pattern of ['ss.u', 'ss.uu', 's.uuu', 'ss.uuuu', 'ss u', 'dd.u']) {
    yield ['formatDate', ['2024-07-14T12:00:05.123', pattern, {}], '0.3.0'];
    yield ['parseDate', ['05.123', pattern, {}], '0.3.0'];
  }
  for (const locale of ['el', 'el-CY', 'ru', 'fi', 'pl']) {
    for (const pattern of ['LLL', 'LLLL', 'LLLLL', 'MMM', 'MMMM']) {
      yield ['formatDate', ['2024-07-14', pattern, { locale }]];
    }
    yield ['timeAgo', ['2022-10-18T02:05Z', { now: '2022-12-20T12:00Z', locale, showTime: true }]];
  }
  yield ['parseDate', ['Ιουλίου 2024', 'LLLL y', { locale: 'el' }]];
  yield ['parseDate', ['Ιουλ 2024', 'LLL y', { locale: 'el' }]];
  yield ['subtractCalendar', ['2011-12-31', '1d', { keep: 'wall', timeZone: 'Pacific/Apia' }]];
  const morning = { now: '2024-04-20T09:00', locale: 'en' };
  for (const when of ['2024-04-19', '2024-04-21', '2024-04-21T00:00', '2024-04-27', '2024-05-20']) {
    for (const smallestUnit of ['month', 'week', 'day', 'hour']) {
      yield ['timeAgo', [when, { ...morning, smallestUnit }], '0.2.0'];
    }
  }
  yield ['timeAgo', ['2024-04-19', { ...morning, roundingMethod: 'floor' }]];
  yield ['exists', ['Thursday, 01-Jan-60 00:00:00 GMT']];
  yield [
    'startOf',
    ['2024-03-05', 'week', Object.assign(Object.create({ weekStart: 7 }), { timeZone: 'UTC' })],
  ];
}

/** Arguments of timeAgo with its options for counting, from minutes to years either side of now. */
function* countedTimesAgo(random) {
  const { pick, sometimes, date } = makers(random);
  for (let i = 0; i < 2000; i++) {
    const now = Date.parse(date()) + random(86_400_000);
    const minutes = random(8) ? random(pick([200, 5000, 60_000, 2e6])) : 40_000 + random(5000);
    const when = new Date(now + pick([-1, 1]) * minutes * 60_000);
    yield [
      random(5) ? when : when.toISOString().slice(0, 10),
      {
        now,
        locale: 'en',
        timeZone: pick(ZONES),
        largestUnit: pick(['year', 'year', 'month', 'week', 'day', undefined]),
        ...sometimes('smallestUnit', ['day', 'hour', 'second']),
        ...sometimes('roundingMode', ['halfExpand', 'halfEven', 'ceil', 'floor'], 2),
        ...sometimes('numeric', ['auto']),
        ...sometimes('calendarDays', [true, false], 5),
      },
    ];
  }
}

/** Short moves from just before or after a change of clocks, and series of such steps. */
function* movesOverChanges(random) {
  const { pick, sometimes } = makers(random);
  for (let i = 0; i < 600; i++) {
    const start = `${Temporal.ZonedDateTime.from(pick(CHANGES)).add({ minutes: random(16) * 10 - 60 })}`;
    const amount = pick(['10m', '30m', '1h', '-20m', '2h', '1d', '1d - 24h']);
    const options = {
      keep: pick(['wall', 'wall', 'wall', undefined]),
      ...sometimes('disambiguation', ['compatible', 'earlier', 'later'], 5),
    };
    const name = pick(['addCalendar', 'subtractCalendar', 'lengthFrom', 'Recurrence']);
    yield name === 'Recurrence'
      ? [name, [{ start, every: amount, ...options }, 'at', pick([-1, 1])]]
      : [name, [start, amount, options]];
  }
}

function callRecurrence(lib, [definition, method, ...args]) {
  const result = lib.Recurrence.from(definition)[method](...args);
  if (method !== 'between') return method === 'toJSON' ? JSON.stringify(result) : result;
  const [first, second, third] = result;
  return JSON.stringify([first, second, third]);
}

function call(lib, name, args) {
  if (name === 'Recurrence') return callRecurrence(lib, args);
  const result = lib[name](...args);
  return name === 'transitions' ? result.map(({ at, offset }) => `${at} ${offset}`) : result;
}

/** Calls of every calendar function. `random(n)` gives a seeded whole number below `n`. */
export function* cases(random) {
  yield { name: 'zoneNames', args: [], call: (lib) => lib.zoneNames() };
  for (const [name, makeArguments] of Object.entries(signatures(random))) {
    const count = ['formatDate', 'parseDate', 'timeAgo', 'Recurrence'].includes(name) ? 400 : 100;
    for (let i = 0; i < count; i++) {
      const args = makeArguments();
      yield { name, args, call: (lib) => call(lib, name, args) };
    }
  }
  for (const args of countedTimesAgo(random)) {
    yield { name: 'timeAgo', args, since: '0.3.0', call: (lib) => lib.timeAgo(...args) };
  }
  for (const [name, args, since] of [...movesOverChanges(random), ...rareCalls()]) {
    yield { name, args, since, call: (lib) => call(lib, name, args) };
  }
}

function optionsIn(args) {
  return args.findLast((arg) => arg?.constructor === Object && !('months' in arg)) ?? {};
}

/** The strings among the arguments, and among the options' values. */
function textsIn(args) {
  return args
    .flatMap((arg) => (arg?.constructor === Object ? Object.values(arg) : arg))
    .filter((arg) => typeof arg === 'string');
}

function isValue(result) {
  return !result.startsWith('throws');
}

/** The instant of a start or a result, in nanoseconds. */
function instantOf(when, { timeZone = Temporal.Now.timeZoneId() }) {
  if (typeof when !== 'string' || /^-?\d+$/.test(when)) return BigInt(+when) * 1_000_000n;
  const isInstant = /Z$|:\d\d[+-]\d\d:\d\d$/.test(when);
  if (isInstant) return Temporal.Instant.from(when).epochNanoseconds;
  return Temporal.ZonedDateTime.from(when.endsWith(']') ? when : `${when}[${timeZone}]`)
    .epochNanoseconds;
}

/** Which way a call's result lies from its start: -1, 0 or 1. */
function directionOf(result, { name, args: [when, , options] }) {
  if (name === 'lengthFrom') return result === '0s' ? 0 : result.startsWith('-') ? -1 : 1;
  return Math.sign(Number(instantOf(result, options) - instantOf(when, options)));
}

/** Which way a call's amount goes. */
function directionMeant({ name, args: [, amount] }) {
  if (amount === '1d - 24h') return 0;
  return `${amount}`.startsWith('-') === (name === 'subtractCalendar') ? 1 : -1;
}

function isInHours(text) {
  return /hour|minute|second|now/.test(text);
}

/** Whether timeAgo shows days, and an answer in hours or less stayed as it was. */
function changesOnlyDays({ args: [, options], before, after }) {
  const showsDays = [options.largestUnit, options.smallestUnit].some((unit) =>
    ['year', 'month', 'week', 'day'].includes(unit),
  );
  const roundsToDay = options.roundingMode !== undefined && /\b2[2-4] hours/.test(after);
  return showsDays && isValue(after) && !isInHours(before) && (!isInHours(after) || roundsToDay);
}

const REFUSED = 'throws invalid-argument';

/** The intended differences from the release. `before` and `after` are results as text. */
export const CORRECTIONS = [
  {
    since: '0.2.0',
    why: "A slip for one of a calendar function's options is refused",
    covers: ({ name, args, after }) => {
      const options = optionsIn(args);
      const takesWeek = ['startOf', 'endOf', 'roundTo', 'isSame'].includes(name);
      return (
        after === REFUSED &&
        SLIPPED_KEYS.some((key) => key in options && (takesWeek || key !== 'weekStartsOn'))
      );
    },
  },
  {
    since: '0.2.0',
    why: "With timeZone, a date stays a date only if the result is that day's first moment",
    covers: ({ name, args: [when, , options], before, after }) =>
      /^(?:add|subtract)(?:Calendar|Elapsed)$/.test(name) &&
      options?.timeZone !== undefined &&
      /^[\d-]+$/.test(when) &&
      /^"?[\d-]+"?$/.test(before) &&
      (/\dT\d/.test(after) || (options.timeZone === 'Pacific/Apia' && isValue(after))),
  },
  {
    since: '0.2.0',
    why: 'A trailing UTC or GMT moves to timeZone, as Z does',
    covers: ({ name, args, after }) =>
      isValue(after) &&
      (name === 'Recurrence' ? args[0] : optionsIn(args)).timeZone !== undefined &&
      textsIn(args).some((text) => /\d (?:UTC|GMT)$/.test(text)),
  },
  {
    since: '0.2.0',
    why: 'Text that can now be read gets as far as the next fault in the call',
    covers: ({ args, before, after }) =>
      !isValue(before) &&
      !isValue(after) &&
      textsIn(args).some((text) => /\d{4} CES?T$|^Tue, |GMT\+01:00$/.test(text)),
  },
  {
    since: '0.2.0',
    why: 'With timeZone, a zoneless value meets a zoned one, so the call gets as far as its next fault',
    covers: ({ args, before, after }) =>
      before === REFUSED &&
      after === 'throws invalid-date' &&
      args.some(
        (arg) =>
          arg?.timeZone &&
          (arg.disambiguation === 'reject' ||
            textsIn(args).some((text) => ODD_TEXT.includes(text))),
      ),
  },
  {
    since: '0.2.0',
    why: 'exists is false for second 60, and true for the dates that can now be read',
    covers: ({ name, args: [when], after }) =>
      name === 'exists' && (after === 'false' ? /:\d\d:60/ : /^Tue, |\+0100 CET$/).test(when),
  },
  {
    since: '0.2.0',
    why: 'A date pattern with a classic slip is refused',
    covers: ({ name, args: [, pattern], after }) =>
      ['formatDate', 'parseDate'].includes(name) &&
      after === REFUSED &&
      SLIPPED_PATTERNS.includes(pattern),
  },
  {
    since: '0.2.0',
    why: 'In English, EEEEEE is Tu and aaaaa is p',
    covers: ({ name, args: [, pattern, options], after }) =>
      name === 'formatDate' &&
      isValue(after) &&
      /EEEEEE|aaaaa/.test(pattern) &&
      /^(?:en|zz)/.test(options.locale ?? 'en'),
  },
  {
    since: '0.2.0',
    why: "A month's name is never a bare number",
    covers: ({ name, args: [, pattern, options], after }) =>
      name === 'formatDate' &&
      isValue(after) &&
      /\b(?:MMM|LLL|MMMMM)\b/.test(pattern) &&
      ['bg', 'lt', 'cs'].includes(options.locale),
  },
  {
    since: '0.2.0',
    why: 'allowTrailing does not cut an offset or a year in two',
    covers: ({ name, args: [text, pattern, options], after }) =>
      name === 'parseDate' &&
      options.allowTrailing === true &&
      (CUT_VALUES.some((cut) => cut[0] === text && cut[1] === pattern) ||
        (pattern.endsWith('/yy') && after === 'throws syntax')),
  },
  {
    since: '0.2.0',
    why: 'timeAgo does not label an offset as UTC',
    covers: ({ name, before, after }) =>
      name === 'timeAgo' && before.includes('UTC') && /GMT[+-]/.test(after),
  },
  {
    since: '0.2.0',
    why: "timeAgo keeps a tag's calendar and clock, and compares years in the calendar that it prints",
    covers: ({ name, args: [, options], after }) =>
      name === 'timeAgo' && isValue(after) && /^fa$|-u-(?:ca|hc)-/.test(options.locale),
  },
  {
    since: '0.3.0',
    why: 'Where clocks went back across midnight, the next day is neither down nor already past',
    covers: ({ name, args: [when, unit, options] }) =>
      when === AFTER_MIDNIGHT_AGAIN &&
      unit === 'day' &&
      (name === 'endOf' || (name === 'roundTo' && !options.roundingMode.startsWith('half'))),
  },
  {
    since: '0.3.0',
    why: 'Where the top of the hour was skipped, rounding down gives the start of the hour',
    covers: ({ name, args: [when, unit], after }) =>
      name === 'roundTo' &&
      when === AFTER_SKIPPED_HOUR &&
      unit === 'hour' &&
      after.includes('T01:01'),
  },
  {
    since: '0.3.0',
    why: 'Two digits under y or Y, with no era, are ambiguous',
    covers: ({ name, args: [text, pattern], after }) =>
      name === 'parseDate' &&
      after === 'throws ambiguous' &&
      /^\d\d\b/.test(text) &&
      /^y\b[^G]*$/i.test(pattern),
  },
  {
    since: '0.3.0',
    why: 'With a smallestUnit of days or more, timeAgo counts a date alone from the date of now',
    covers: ({ name, args: [when, options], after }) =>
      name === 'timeAgo' &&
      isValue(after) &&
      /^[\d-]+$/.test(when) &&
      ['year', 'month', 'week', 'day'].includes(options.smallestUnit),
  },
  {
    since: '0.3.0',
    why: 'timeAgo takes roundingMode, so roundingMethod is a slip for it',
    covers: ({ name, args: [, options], after }) =>
      name === 'timeAgo' && after === REFUSED && 'roundingMethod' in options,
  },
  {
    since: '0.3.0',
    why: 'exists is true for an HTTP date whose weekday puts it in the 2050s or 2060s',
    covers: ({ name, args: [when], after }) =>
      name === 'exists' && after === 'true' && /^\w+, \d\d-\w+-[56]\d /.test(when),
  },
  {
    since: '0.3.0',
    why: "Options that are not an object's own keys hold beside timeZone",
    covers: ({ args, after }) =>
      isValue(after) &&
      args.some((arg) => arg?.timeZone && Object.getPrototypeOf(arg) !== Object.prototype),
  },
  {
    since: '0.4.0',
    why: 'timeAgo takes calendarDays, which it ignored',
    covers: (call) =>
      call.name === 'timeAgo' && call.args[1].calendarDays === true && changesOnlyDays(call),
  },
  {
    since: '0.4.0',
    why: 'timeAgo counts a date alone as with calendarDays',
    covers: (call) =>
      call.name === 'timeAgo' &&
      /^[\d-]+$/.test(call.args[0]) &&
      call.args[1].smallestUnit !== 'day' &&
      changesOnlyDays(call),
  },
  {
    since: '0.4.0',
    why: 'With a half mode, four weeks become a month where that is nearer',
    covers: ({ name, args: [, options], before, after }) =>
      name === 'timeAgo' &&
      /^half/.test(options.roundingMode) &&
      ['year', 'month'].includes(options.largestUnit) &&
      /\b4 weeks/.test(before) &&
      /\b(?:1|last|next) month/.test(after),
  },
  {
    since: '0.4.0',
    why: 'timeAgo writes the time as Intl writes a numeric hour and minute: 02:05, or 02:05 ч.',
    covers: ({ name, args: [, options], before, after }) =>
      name === 'timeAgo' &&
      options.showTime &&
      after.replace(/\b0(?=\d[:.]\d\d\b)| [чน]\.$/gu, '') === before,
  },
  {
    since: '0.4.0',
    why: "With keep: 'wall' and no disambiguation, a result moves the way its amount does",
    covers: (call) => {
      const {
        name,
        args: [, , options],
        before,
        after,
      } = call;
      return (
        ['addCalendar', 'subtractCalendar', 'lengthFrom'].includes(name) &&
        options.keep === 'wall' &&
        options.disambiguation === undefined &&
        [before, after].every(isValue) &&
        directionOf(before, call) !== directionMeant(call) &&
        directionOf(after, call) === directionMeant(call)
      );
    },
  },
  {
    since: '0.4.0',
    why: 'Two digits under uu, with no era, are ambiguous',
    covers: ({ name, args: [text, pattern], after }) =>
      name === 'parseDate' &&
      after === 'throws ambiguous' &&
      /^\d\d$/.test(text) &&
      pattern === 'uu',
  },
  {
    since: '0.4.0',
    why: 'A u straight after seconds and a point is refused',
    covers: ({ name, args: [, pattern], after }) =>
      ['formatDate', 'parseDate'].includes(name) && after === REFUSED && /s\.u{1,3}$/.test(pattern),
  },
  {
    since: '0.4.0',
    why: 'In Greek, LLL and LLLL are the month as it stands alone',
    covers: ({ name, args: [, pattern, options], after }) =>
      name === 'formatDate' &&
      isValue(after) &&
      /\bLLLL?\b/.test(pattern) &&
      /^el\b/.test(options.locale),
  },
];

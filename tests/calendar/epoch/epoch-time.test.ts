import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { clockIn } from '../../../src/calendar/epoch/clocks.js';
import * as lane from '../../../src/calendar/epoch/epoch-time.js';
import * as calendar from '../../../src/calendar/index.js';
import { splitWritten } from '../../../src/calendar/values/date-text.js';
import * as general from '../../../src/calendar/values/when.js';
import { DurationError } from '../../../src/index.js';
import { check, MODES } from '../../helpers.js';
import { CHANGES } from '../arbitraries.js';

const DAY = 86_400_000;

/** Changes of offset, some with seconds in them, and the bounds of the lane and of `Date`. */
const LANDMARKS = [
  ...CHANGES,
  ...[
    '1972-01-07T00:44:30Z[Africa/Monrovia]',
    '1911-03-10T23:50:39Z[Europe/Paris]',
    '1970-01-01T00:00Z[UTC]',
    '2021-01-01T00:00Z[-03:30]',
    '2024-01-31T12:00Z[Asia/Kathmandu]',
    '2024-02-29T00:00Z[UTC]',
    '1900-03-01T00:00Z[UTC]',
    '0050-01-01T00:00Z[Europe/Paris]',
    '1000-01-01T00:00Z[America/New_York]',
    '9999-01-01T00:00Z[Asia/Tokyo]',
    '+010000-01-01T00:00Z[UTC]',
    '+275760-09-13T00:00Z[UTC]',
    '-271821-04-20T00:00Z[UTC]',
  ].map((text) => Temporal.ZonedDateTime.from(text)),
];

const iso = (time) => new Date(time).toJSON() ?? 'never';
const local = (time) => iso(time).slice(0, -1);

const KINDS = [
  (time) => new Date(time),
  (time) => time,
  iso,
  local,
  (time) => {
    const [year, month, day, hour, minute] = iso(time)
      .split(/(?<=\d)\D/)
      .map(Number);
    return time % 2 ? { year, month, day } : { year, month, day, hour, minute };
  },
  (time) => iso(time).slice(0, -14),
  (time) => iso(time).slice(0, -8).replace('T', ' '),
  (time) => `${local(time).slice(0, -2)}-03:30`,
  (time) => `${local(time).slice(0, -4)}-00:00`,
];

const ODD = [
  ...[new Date(NaN), NaN, Infinity, -0, 0.5, -1.25, null, {}, '', '12:00', '2024-03'],
  ...['2023-02-29', '2024-04-31T10:00', '2024-03-05T24:00', '2024-03-05T23:59:60', '2024-03-05Z'],
  ...['2024-03-05T10:00:00.1234', '2024-03-05T10:00+24:00'],
];

const BAD_OPTIONS = [
  { timeZone: 'Nowhere' },
  { timezone: 'UTC' },
  { disambiguation: 'first' },
  { keep: 'clock' },
  { weekStart: 0 },
  { roundingMode: 'up' },
  { locale: 5 },
  { names: null },
  { style: 'tiny' },
];

const rarely = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 15 }, fc.constantFrom(...odd));
const some = (record) => fc.record(record, { requiredKeys: [] });
const around = (reach) => fc.integer({ min: -reach, max: reach });

const distances = fc.oneof(
  around(2),
  around(8).map((count) => count * 900_000),
  around(100).map((count) => count * 1_800_000),
  around(70).map((count) => count * DAY),
  around(DAY),
  around(800 * DAY),
);

/** Two times near a landmark, mostly of one kind, and options that often have its zone. */
const cases = fc.constantFrom(...LANDMARKS).chain(({ epochMilliseconds, timeZoneId }) => {
  const near = (kind) => distances.map((distance) => kind(epochMilliseconds + distance));
  const kinds = fc.constantFrom(...KINDS);
  const options = some({
    timeZone: fc.constant(timeZoneId),
    disambiguation: fc.constantFrom('earlier', 'later', 'reject'),
    keep: fc.constantFrom('wall', 'elapsed'),
    weekStart: fc.integer({ min: 1, max: 7 }),
    roundingMode: fc.constantFrom(...MODES),
    locale: fc.constantFrom('en', 'de'),
  });
  return kinds.chain((kind) =>
    fc.record({
      a: rarely(near(kind), ODD),
      b: rarely(fc.oneof(near(kind), near(kind), kinds.chain(near)), ODD),
      zone: fc.constant(timeZoneId),
      options: rarely(options, BAD_OPTIONS),
    }),
  );
});

const amounts = rarely(
  fc.oneof(
    around(2).map((days) => ({ days })),
    around(14).map((months) => ({ months })),
    some({
      years: around(2),
      months: around(14),
      weeks: around(2),
      days: around(40),
      hours: around(30),
    }),
  ),
  ['1.5ms', { years: 9000 }, { days: 1e12, hours: -24e12 }, { years: 1e9 }, '0.5mo', 'soon'],
);
const lengths = rarely(distances, [1n, 0.5, '1d', 1e18, '1mo']);
const units = rarely(fc.constantFrom('year', 'month', 'week', 'day', 'hour', 'minute', 's'), [
  'ms',
  'M',
  5,
]);
const patterns = fc.constantFrom(
  'G yyyy yy QQQ MM MMMM dd DDD W EEE e',
  'YYYY ww',
  'a hh HH k K mm ss SSSSSS',
  'HH:mm X XXX xxxxx Z ZZZZ',
  'YYYY-MM-DD',
);
const relative = some({
  largestUnit: fc.constantFrom('year', 'day', 'hour', 'minute'),
  smallestUnit: fc.constantFrom('day', 'hour', 'minute', 'second'),
  numeric: fc.constant('auto'),
  calendarDays: fc.constant(true),
  style: fc.constant('narrow'),
  showTime: fc.constant(true),
  dateFormat: fc.constantFrom(
    undefined,
    { dateStyle: 'full', timeStyle: 'full' },
    { era: 'short', year: 'numeric', second: 'numeric' },
    { timeStyle: 'long', timeZone: 'Asia/Tokyo' },
  ),
});
const nothing = fc.constant(undefined);

const onOne = (name, extra) => [name, extra, ({ a, options }, more) => [a, more, options]];
const onTwo = (name) => [name, nothing, ({ a, b, options }) => [a, b, options]];
const alone = (name) => [name, nothing, ({ a, options }) => [a, options]];

const CALLS = [
  ...['addCalendar', 'subtractCalendar', 'lengthFrom'].map((name) => onOne(name, amounts)),
  ...['addElapsed', 'subtractElapsed'].map((name) => onOne(name, lengths)),
  ...['startOf', 'endOf', 'roundTo'].map((name) => onOne(name, units)),
  onOne('formatDate', patterns),
  ...['compareDates', 'elapsedBetween', 'calendarBetween'].map(onTwo),
  ...['toDate', 'toExcel', 'toJulianDay', 'exists', 'normalizeDate'].map(alone),
  ['isBetween', nothing, ({ a, b, options }) => [a, b, a, options]],
  ['isSame', units, ({ a, b, options }, unit) => [a, b, unit, options]],
  ['nthWeekday', around(5), ({ a, options }, n) => [a, options.weekStart || 7, n, options]],
  ['offsetAt', nothing, ({ a, zone }) => [zone, a]],
  ['timeAgo', relative, ({ a, b, options }, more) => [a, { ...options, ...more, now: b ?? 0 }]],
];

function answer(name, args) {
  try {
    const result = calendar[name](...args);
    return typeof result === 'object' ? JSON.stringify(result) : result;
  } catch (error) {
    if (error instanceof DurationError) return `${error.code}: ${error.message}`;
    throw error;
  }
}

function generalAnswer(name, args) {
  const readers = ['epochTimeOf', 'placedEpochTimeOf', 'anchoredEpochTimeOf'] as const;
  const spies = readers.map((reader) => jest.spyOn(lane, reader).mockReturnValue(undefined));
  try {
    return answer(name, args);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

function agree(name, args) {
  expect(answer(name, args)).toBe(generalAnswer(name, args));
}

test.each(CALLS)('%s answers alike with and without the fast lane', (name, extra, argumentsOf) => {
  check(
    fc.property(cases, extra, (given, more) => agree(name, argumentsOf(given, more))),
    250,
  );
});

test('datesBetween answers alike with and without the fast lane', () => {
  check(
    fc.property(cases, ({ a, b, options }) => {
      fc.pre(
        !(new Date(b).getTime() - new Date(a).getTime() > 9 * DAY) &&
          ![a, b].some((when) => when?.constructor === Object) &&
          !ODD.includes(a) &&
          !ODD.includes(b),
      );
      agree('datesBetween', [a, b, options]);
    }),
    150,
  );
});

const EARLY = '2024-01-31T10:00Z';
const LATE = '2024-02-02T12:30Z';

const USUAL_CALLS = [
  ...['addCalendar', 'subtractCalendar', 'lengthFrom'].map((name) => [name, EARLY, '1mo']),
  ...['addElapsed', 'subtractElapsed'].map((name) => [name, EARLY, '90m']),
  ...['startOf', 'endOf', 'roundTo'].map((name) => [name, EARLY, 'day']),
  ...['compareDates', 'elapsedBetween', 'calendarBetween', 'datesBetween'].map((name) => [
    name,
    EARLY,
    LATE,
  ]),
  ...['toDate', 'toExcel', 'toJulianDay', 'exists', 'normalizeDate'].map((name) => [name, EARLY]),
  ['formatDate', EARLY, 'yyyy-MM-dd xxx'],
  ['formatDate', new Date(EARLY), 'HH:mm'],
  ['addCalendar', '2024-01-31', '1mo'],
  ['addCalendar', { year: 2024, month: 1, day: 31, hour: 9 }, '1mo'],
  ['startOf', Date.parse(EARLY), 'month', { timeZone: 'Europe/Paris' }],
  ['isBetween', EARLY, EARLY, LATE],
  ['isSame', EARLY, LATE, 'week'],
  ['nthWeekday', EARLY, 1, 2],
  ['offsetAt', 'Europe/Paris', EARLY],
  ['timeAgo', EARLY, { now: LATE, largestUnit: 'year' }],
  ['timeAgo', EARLY, { now: LATE, largestUnit: 'year', roundingMode: 'expand' }],
  ['timeAgo', new Date(EARLY), { now: new Date(LATE) }],
  ['timeAgo', EARLY, { now: '2026-01-01', locale: 'fa', showTime: true, timeZone: 'Asia/Tehran' }],
  ['timeAgo', EARLY, { now: LATE, dateFormat: { dateStyle: 'short' } }],
  ['timeAgo', EARLY, { now: LATE, dateFormat: { timeStyle: 'long' }, timeZone: 'Europe/Paris' }],
  ['timeAgo', EARLY, { now: LATE, largestUnit: 'day', numeric: 'auto', locale: 'de' }],
  ['timeAgo', '2024-01-31', { now: LATE, smallestUnit: 'day' }],
  ['timeAgo', '2024-01-31', { now: LATE, largestUnit: 'year' }],
  ['timeAgo', EARLY, { now: LATE, largestUnit: 'year', calendarDays: true }],
  ['subtractCalendar', EARLY, '30m', { keep: 'wall', timeZone: 'Europe/Paris' }],
];

test.each(USUAL_CALLS.map(([name, ...args]) => [name, args] as const))(
  '%s on %j reaches the general routine only if the lane is switched off',
  (name, args) => {
    const readers = ['momentOf', 'valueOf', 'zonedOf', 'fromWritten'] as const;
    const spies = readers.map((reader) => jest.spyOn(general, reader));
    const wasReached = () => spies.some((spy) => spy.mock.calls.length > 0);
    try {
      const result = answer(name, args);
      expect(wasReached()).toBe(false);
      expect(generalAnswer(name, args)).toBe(result);
      expect(wasReached()).toBe(true);
    } finally {
      for (const spy of spies) spy.mockRestore();
    }
  },
);

test("a clock has Temporal's offsets", () => {
  const landmarks = fc.constantFrom(...LANDMARKS.filter(({ year }) => Math.abs(year) < 1e5));
  check(
    fc.property(landmarks, distances, (landmark, milliseconds) => {
      const at = landmark.add({ milliseconds });
      expect(clockIn(at.timeZoneId)(at.epochMilliseconds) * 1e6).toBe(at.offsetNanoseconds);
    }),
  );
});

test('the usual ISO text is taken apart as any other is', () => {
  check(
    fc.property(cases, ({ a }) => {
      fc.pre(typeof a === 'string');
      expect({ isAbbreviation: false, ...splitWritten(a) }).toEqual(splitWritten(` ${a}`));
    }),
  );
});

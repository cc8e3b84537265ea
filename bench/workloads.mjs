import { parse as lukeed } from '@lukeed/ms';
import dayjs from 'dayjs';
import dayjsDuration from 'dayjs/plugin/duration.js';
import { Duration as Effect, Option } from 'effect';
import humanize from 'humanize-duration';
import { Duration as Luxon } from 'luxon';
import ms from 'ms';
import parseDuration from 'parse-duration';
import prettyMs from 'pretty-ms';
import tc from 'timezonecomplete';
import { parse as tinyduration } from 'tinyduration';
import { Recurrence } from '../dist/esm/calendar/index.js';
import { createFormatter, Duration } from '../dist/esm/index.js';
import { seeded } from '../scripts/support.mjs';

dayjs.extend(dayjsDuration);

const random = seeded(1);
const pick = (...choices) => choices[random(choices.length)];

function distinct(make, count = 4096) {
  const values = new Set();
  while (values.size < count) values.add(make());
  // Through JSON, so that strings are flat, as they are when read from a file.
  return JSON.parse(JSON.stringify([...values]));
}

/** Whole milliseconds, from a second to a week. */
const milliseconds = distinct(() => 1000 + random(pick(6e4, 36e5, 864e5, 6e8)));
const triples = milliseconds.map((a, i) => [
  a,
  milliseconds.at(i - 1),
  milliseconds.at(i - 2) % 1000,
]);
const each = (make) => (values) => values.map(make);

const russian = createFormatter({ locale: 'ru' });
const humanizer = (language) => humanize.humanizer({ language, units: ['d', 'h', 'm', 's', 'ms'] });
const [humanizeEnglish, humanizeRussian] = ['en', 'ru'].map(humanizer);

const monthly = Recurrence.from({ start: '2024-01-31T09:00[Europe/Paris]', every: '1 month' });
const inYear = (year) => (hour) => new Date(Date.UTC(year, 0, 1, hour));

/**
 * A contender is `[run, prepare]`, where `prepare` turns an input into its own kind of value
 * before the timing. `meaning` reduces results to what all contenders must agree on. The first
 * contender is ours, and `target` is the least ratio of the fastest other's time to it.
 */
export const WORKLOADS = [
  {
    name: 'One term to milliseconds',
    target: 0.8,
    inputs: distinct(() =>
      pick(
        `${1 + random(5000)}ms`,
        `${1 + random(900)} ${pick('seconds', 'minutes', 'hours')}`,
        `${random(99)}.${pick(5, 25, 75)}${pick('s', 'm', 'h', 'd')}`,
      ),
    ),
    contenders: {
      nanospan: [(text) => Duration.from(text).toMilliseconds()],
      ms: [(text) => ms(text)],
      '@lukeed/ms': [(text) => lukeed(text)],
    },
  },
  {
    name: 'Compound text',
    target: 20,
    inputs: distinct(() => `${1 + random(23)}h ${random(60)}m ${random(60)}s`),
    contenders: {
      nanospan: [(text) => Duration.from(text).toMilliseconds()],
      'parse-duration': [(text) => parseDuration(text)],
    },
  },
  {
    name: 'ISO text in',
    target: 3,
    inputs: distinct(
      () =>
        `P${pick('', `${1 + random(30)}D`)}T${random(24)}H${random(60)}M${1 + random(59)}${pick('', '.5')}S`,
    ),
    meaning: (value) =>
      value.nanoseconds
        ? value.toMilliseconds()
        : (value.toMillis?.() ?? value.asMilliseconds?.() ?? Luxon.fromObject(value).toMillis()),
    contenders: {
      nanospan: [(text) => Duration.from(text)],
      dayjs: [(text) => dayjs.duration(text)],
      luxon: [(text) => Luxon.fromISO(text)],
      tinyduration: [(text) => tinyduration(text)],
    },
  },
  {
    name: 'Chained arithmetic',
    target: 0.85,
    inputs: triples,
    contenders: {
      nanospan: [
        ([a, b, c]) => a.add(b).multiply(3).subtract(c).toMilliseconds(),
        each(Duration.milliseconds),
      ],
      Effect: [
        ([a, b, c]) => Effect.toMillis(Effect.subtract(Effect.times(Effect.sum(a, b), 3), c)),
        each(Effect.millis),
      ],
      timezonecomplete: [
        ([a, b, c]) => a.add(b).multiply(3).sub(c).milliseconds(),
        each(tc.milliseconds),
      ],
      luxon: [
        ([a, b, c]) =>
          a
            .plus(b)
            .mapUnits((x) => x * 3)
            .minus(c)
            .toMillis(),
        each((x) => Luxon.fromMillis(x)),
      ],
    },
  },
  {
    name: 'Comparison',
    target: 0.5,
    inputs: triples,
    contenders: {
      nanospan: [(pair) => pair[0].isLessThan(pair[1]), each(Duration.milliseconds)],
      timezonecomplete: [(pair) => pair[0].lessThan(pair[1]), each(tc.milliseconds)],
      Effect: [(pair) => Effect.isLessThan(pair[0], pair[1]), each(Effect.millis)],
    },
  },
  {
    name: 'Narrow English out',
    target: 1.7,
    inputs: milliseconds,
    contenders: {
      nanospan: [(value) => value.toString('narrow'), Duration.milliseconds],
      Effect: [(value) => Effect.format(value), Effect.millis],
      'pretty-ms': [(value) => prettyMs(value, { separateMilliseconds: true })],
    },
  },
  {
    name: 'Long English out',
    target: 4,
    inputs: milliseconds,
    meaning: (text) => text.replaceAll(',', ''),
    contenders: {
      nanospan: [(value) => value.toString('long'), Duration.milliseconds],
      'pretty-ms': [(value) => prettyMs(value, { separateMilliseconds: true, verbose: true })],
      'humanize-duration': [(value) => humanizeEnglish(value)],
    },
  },
  {
    name: 'Long Russian out',
    target: 5,
    inputs: milliseconds,
    meaning: (text) => text.replaceAll(',', ''),
    contenders: {
      nanospan: [(value) => russian(value), Duration.milliseconds],
      'humanize-duration': [(value) => humanizeRussian(value)],
    },
  },
  {
    name: 'ISO text out',
    target: 0.8,
    inputs: milliseconds,
    meaning: (text) => Math.round(Luxon.fromISO(text).toMillis()),
    contenders: {
      nanospan: [(value) => value.toISO(), Duration.milliseconds],
      dayjs: [(value) => value.toISOString(), (x) => dayjs.duration(x)],
      Effect: [(value) => Option.getOrThrow(Effect.formatIso(value)), Effect.millis],
    },
  },
  {
    name: 'Recurrence.after',
    target: 0.33,
    inputs: distinct(() => random(8000), 2048),
    meaning: (text) => /^2.25-..-(28|30|31)T09:00/.test(text) || text,
    contenders: {
      '500 years on': [(date) => monthly.after(date), inYear(2525)],
      '1 year on': [(date) => monthly.after(date), inYear(2025)],
    },
  },
];

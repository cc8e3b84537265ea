import { parse as lukeed } from '@lukeed/ms';
import { compareAsc, format, formatDistanceStrict } from 'date-fns';
import dayjs from 'dayjs';
import dayjsDuration from 'dayjs/plugin/duration.js';
import { Duration as Effect, Option } from 'effect';
import formatDuration from 'format-duration';
import humanize from 'humanize-duration';
import { DateTime, Duration as Luxon } from 'luxon';
import ms from 'ms';
import parseDuration from 'parse-duration';
import prettyMs from 'pretty-ms';
import tc from 'timezonecomplete';
import { parse as tinyduration } from 'tinyduration';
import { addCalendar, compareDates, formatDate, timeAgo } from '../dist/esm/calendar/index.js';
import { createFormatter, Duration } from '../dist/esm/index.js';
import {
  clockMs,
  humanMs,
  parseMs,
  patternMs,
  relativeMs,
  tryParseMs,
} from '../dist/esm/ms/index.js';
import { Bare } from './bare.mjs';
import {
  bareOrYears,
  compound,
  distinct,
  iso,
  longTerm,
  milliseconds,
  oneTerm,
  pick,
  random,
  timings,
  typed,
} from './inputs.mjs';

dayjs.extend(dayjsDuration);

const triples = milliseconds.map((a, i) => [
  a,
  milliseconds.at(i - 1),
  milliseconds.at(i - 2) % 1000,
]);
const each = (make) => (values) => values.map(make);

const russian = createFormatter({ locale: 'ru' });
const humanizer = (language) => humanize.humanizer({ language, units: ['d', 'h', 'm', 's', 'ms'] });
const [humanizeEnglish, humanizeRussian] = ['en', 'ru'].map(humanizer);

const russianSeconds = humanize.humanizer({ language: 'ru', units: ['s'], maxDecimalPoints: 2 });

/** pretty-ms rounds milliseconds to whole ones and cuts seconds to tenths, where we keep three digits. */
const isSameTiming = (ours, theirs) => Math.abs(ours - theirs) <= (ours < 1000 ? 1 : 100);

const NOW = new Date('2024-06-15T12:00Z');
const times = distinct(() => +NOW - random(1e8) * 1000, 1024);
const asMilliseconds = (value) =>
  value.toMilliseconds?.() ?? value.toMillis?.() ?? Effect.toMillis(value);
const toDate = (time) => new Date(time);

/**
 * A contender is `[run, prepare]`, where `prepare` turns an input into its own kind of value
 * before the timing. `meaning` reduces results to what all contenders must agree on, exactly or by `agree`. The first
 * contender is ours, and `floor` is the least ratio of the fastest other's time to it.
 */
export const WORKLOADS = [
  {
    name: 'One term to milliseconds',
    floor: 1,
    inputs: oneTerm,
    contenders: {
      nanospan: [(text) => Duration.from(text).toMilliseconds()],
      ms: [(text) => ms(text)],
      '@lukeed/ms': [(text) => lukeed(text)],
    },
  },
  {
    name: 'One term through parseMs',
    floor: 2.3,
    inputs: oneTerm,
    contenders: {
      nanospan: [(text) => parseMs(text)],
      ms: [(text) => ms(text)],
      '@lukeed/ms': [(text) => lukeed(text)],
    },
  },
  {
    name: '105 to 1,000 days through parseMs',
    floor: 2.3,
    inputs: longTerm,
    contenders: { nanospan: [(text) => parseMs(text)], ms: [(text) => ms(text)] },
  },
  {
    name: '105 to 1,000 days to milliseconds',
    floor: 1,
    inputs: longTerm,
    contenders: {
      nanospan: [(text) => Duration.from(text).toMilliseconds()],
      ms: [(text) => ms(text)],
    },
  },
  {
    name: 'Bare numbers and years through parseMs',
    floor: 1.5,
    inputs: bareOrYears,
    meaning: Math.round,
    contenders: {
      nanospan: [(text) => parseMs(text, { defaultUnit: 'ms', unitLengths: 'julian' })],
      ms: [(text) => ms(text)],
    },
  },
  {
    name: 'Compound text',
    floor: 22,
    inputs: compound,
    contenders: {
      nanospan: [(text) => Duration.from(text).toMilliseconds()],
      'parse-duration': [(text) => parseDuration(text)],
    },
  },
  {
    name: 'isLessThan with text',
    floor: 1.6,
    inputs: oneTerm.map((text, i) => [milliseconds[i], text]),
    contenders: {
      nanospan: [(pair) => pair[0].isLessThan(pair[1]), ([x, text]) => [Duration.from(x), text]],
      ms: [(pair) => pair[0] < ms(pair[1])],
    },
  },
  {
    name: 'tryFrom on a bad unit',
    floor: 0.25,
    inputs: distinct(() => `${1 + random(5000)} ${pick('parsecs', 'secnds', 'mintues')}`),
    contenders: {
      nanospan: [(text) => Duration.tryFrom(text)],
      ms: [(text) => ms(text)],
    },
  },
  {
    name: 'tryParseMs on bad text',
    floor: 0.6,
    inputs: distinct(() =>
      pick(`${1 + random(5000)} ${pick('parsecs', 'secnds', 'mintues')}`, `soon ${random(5000)}`),
    ),
    contenders: { nanospan: [(text) => tryParseMs(text)], ms: [(text) => ms(text)] },
  },
  {
    name: 'tryParseMs on typed text',
    floor: 1.2,
    inputs: typed,
    contenders: {
      nanospan: [(text) => tryParseMs(text)],
      'parse-duration': [(text) => parseDuration(text)],
    },
  },
  {
    name: 'From fractional milliseconds',
    floor: 0.8,
    inputs: milliseconds.map((x) => x / 1000),
    meaning: asMilliseconds,
    contenders: {
      nanospan: [(x) => Duration.from(x)],
      Effect: [(x) => Effect.millis(x)],
    },
  },
  {
    name: 'From fields',
    floor: 1,
    inputs: milliseconds.map((x) => ({ hours: x % 24, minutes: x % 59, seconds: x % 61 })),
    meaning: asMilliseconds,
    contenders: {
      nanospan: [(fields) => Duration.from(fields)],
      luxon: [(fields) => Luxon.fromObject(fields)],
    },
  },
  {
    name: 'multiply(1.5)',
    floor: 1,
    inputs: milliseconds,
    meaning: asMilliseconds,
    contenders: {
      nanospan: [(value) => value.multiply(1.5), Duration.milliseconds],
      Effect: [(value) => Effect.times(value, 1.5), Effect.millis],
    },
  },
  {
    name: 'ISO text in',
    floor: 2.3,
    inputs: iso,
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
    floor: 0.85,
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
    name: 'Chained arithmetic, beside a bare frozen class',
    floor: 0.8,
    inputs: triples,
    meaning: (value) => value.nanoseconds,
    contenders: {
      nanospan: [([a, b, c]) => a.add(b).multiply(3).subtract(c), each(Duration.milliseconds)],
      bare: [([a, b, c]) => a.add(b).multiply(3).subtract(c), each(Bare.milliseconds)],
    },
  },
  {
    name: 'Comparison',
    floor: 0.28,
    inputs: triples,
    contenders: {
      nanospan: [(pair) => pair[0].isLessThan(pair[1]), each(Duration.milliseconds)],
      timezonecomplete: [(pair) => pair[0].lessThan(pair[1]), each(tc.milliseconds)],
      Effect: [(pair) => Effect.isLessThan(pair[0], pair[1]), each(Effect.millis)],
    },
  },
  {
    name: 'Narrow English out',
    floor: 1.7,
    inputs: milliseconds,
    contenders: {
      nanospan: [(value) => value.toString('narrow'), Duration.milliseconds],
      Effect: [(value) => Effect.format(value), Effect.millis],
      'pretty-ms': [(value) => prettyMs(value, { separateMilliseconds: true })],
    },
  },
  {
    name: 'Long English out',
    floor: 3,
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
    floor: 5.2,
    inputs: milliseconds,
    meaning: (text) => text.replaceAll(',', ''),
    contenders: {
      nanospan: [(value) => russian(value), Duration.milliseconds],
      'humanize-duration': [(value) => humanizeRussian(value)],
    },
  },
  {
    name: 'Long Russian out, negative',
    floor: 5.8,
    inputs: milliseconds.map((x) => -x),
    // humanize-duration drops the sign.
    meaning: (text) => text.replace(/[-,]/g, ''),
    contenders: {
      nanospan: [(value) => russian(value), Duration.milliseconds],
      'humanize-duration': [(value) => humanizeRussian(value)],
    },
  },
  {
    name: 'Russian toHuman under a minute',
    floor: 1.1,
    // Three digits each, so that there is nothing to round differently.
    inputs: distinct(() => pick((100 + random(900)) * 10, (100 + random(500)) * 100), 1024),
    meaning: (text) => text.split(' ')[0],
    contenders: {
      nanospan: [(value) => value.toHuman({ locale: 'ru' }), Duration.milliseconds],
      'humanize-duration': [(value) => russianSeconds(value)],
    },
  },
  {
    name: "toHuman('narrow') of a timing",
    floor: 3.8,
    inputs: timings,
    meaning: parseMs,
    agree: isSameTiming,
    contenders: {
      nanospan: [(value) => value.toHuman('narrow'), Duration.milliseconds],
      'pretty-ms': [(value) => prettyMs(value)],
    },
  },
  {
    name: 'humanMs of a timing',
    floor: 6,
    inputs: timings,
    meaning: parseMs,
    agree: isSameTiming,
    contenders: {
      nanospan: [(value) => humanMs(value, 'narrow')],
      'pretty-ms': [(value) => prettyMs(value)],
    },
  },
  {
    name: 'relativeMs',
    floor: 5,
    // Up to the last of each unit, since date-fns writes "60 minutes" and has no weeks.
    inputs: distinct(() => {
      const [unit, most] = pick([1e3, 58], [6e4, 58], [36e5, 22], [864e5, 5]);
      return pick(-1, 1) * (unit + random(unit * most));
    }),
    contenders: {
      nanospan: [(value) => relativeMs(value)],
      'date-fns': [
        (date) => formatDistanceStrict(date, NOW, { addSuffix: true }),
        (x) => toDate(+NOW + x),
      ],
    },
  },
  {
    name: 'ISO text out',
    floor: 2.2,
    inputs: milliseconds,
    meaning: (text) => Math.round(Luxon.fromISO(text).toMillis()),
    contenders: {
      nanospan: [(value) => value.toISO(), Duration.milliseconds],
      dayjs: [(value) => value.toISOString(), (x) => dayjs.duration(x)],
      Effect: [(value) => Option.getOrThrow(Effect.formatIso(value)), Effect.millis],
    },
  },
  {
    name: 'ISO text out, whole seconds',
    floor: 1,
    inputs: distinct(() => 1000 * (1 + random(pick(3600, 86_400)))),
    meaning: (text) => Luxon.fromISO(text).toMillis(),
    contenders: {
      nanospan: [(value) => value.toISO(), Duration.milliseconds],
      dayjs: [(value) => value.toISOString(), (x) => dayjs.duration(x)],
    },
  },
  {
    name: 'toParts',
    floor: 2,
    inputs: milliseconds,
    meaning: (parts) => [
      parts.days,
      parts.hours,
      parts.minutes,
      parts.seconds,
      parts.milliseconds ?? parts.millis,
    ],
    contenders: {
      nanospan: [(value) => value.toParts(), Duration.milliseconds],
      Effect: [(value) => Effect.parts(value), Effect.millis],
    },
  },
  {
    name: 'toClock of whole seconds, with no options',
    floor: 1,
    inputs: distinct(() => 1000 * (3600 + random(82_800))),
    contenders: {
      nanospan: [(value) => value.toClock(), Duration.milliseconds],
      'format-duration': [(value) => formatDuration(value, { leading: true })],
    },
  },
  {
    name: 'toClock in whole seconds, by inline options',
    floor: 0.48,
    inputs: distinct(() => 1000 + random(pick(6e4, 36e5, 863e5))),
    contenders: {
      nanospan: [
        (value) => value.toClock({ largestUnit: 'auto', pad: 'none', maximumFractionDigits: 0 }),
        Duration.milliseconds,
      ],
      'format-duration': [(value) => formatDuration(value)],
    },
  },
  {
    name: 'clockMs',
    floor: 0.7,
    inputs: distinct(() => 1000 + random(pick(6e4, 36e5, 863e5))),
    contenders: {
      nanospan: [(value) => clockMs(value)],
      'format-duration': [(value) => formatDuration(value)],
    },
  },
  {
    name: "clockMs of a player's time, with a shape",
    floor: 0.8,
    inputs: distinct(() => 1000 + random(pick(6e7, 3599e6)) / 1000),
    contenders: {
      nanospan: [(value) => clockMs(value, 'mm:ss')],
      'format-duration': [(value) => formatDuration(value, { leading: true })],
    },
  },
  {
    name: 'clockMs with options',
    floor: 0.6,
    inputs: distinct(() => 1000 + random(pick(6e4, 36e5, 863e5))),
    contenders: {
      nanospan: [(value) => clockMs(value, { shape: 'm:ss.SSS', roundingMode: 'ceil' })],
      'format-duration': [(value) => formatDuration(value, { ms: true })],
    },
  },
  {
    name: "toPattern('hh:mm:ss')",
    floor: 8.2,
    inputs: distinct(() => random(864e5)),
    contenders: {
      nanospan: [(value) => value.toPattern('hh:mm:ss'), Duration.milliseconds],
      dayjs: [(value) => value.format('HH:mm:ss'), (x) => dayjs.duration(x)],
    },
  },
  {
    name: 'patternMs',
    floor: 2.5,
    inputs: distinct(() => random(864e5)),
    contenders: {
      nanospan: [(value) => patternMs(value, 'hh:mm:ss')],
      dayjs: [(value) => dayjs.duration(value).format('HH:mm:ss')],
    },
  },
  {
    name: 'timeAgo, under a day',
    floor: 2.1,
    inputs: distinct(() => +NOW - 6e4 - random(863e5)),
    contenders: {
      nanospan: [(date) => timeAgo(date, { now: NOW, locale: 'en' }), toDate],
      'date-fns': [
        (date) => formatDistanceStrict(date, NOW, { addSuffix: true, roundingMethod: 'floor' }),
        toDate,
      ],
    },
  },
  {
    name: 'timeAgo, over a day',
    floor: 0.7,
    inputs: distinct(() => +NOW - (2 * 86_400 + random(1000 * 86_400)) * 1000, 1024),
    contenders: {
      nanospan: [(date) => timeAgo(date, { now: NOW, locale: 'en' }), toDate],
      'date-fns': [
        (date) => format(date, date.getFullYear() === 2024 ? 'MMMM d' : 'MMMM d, y'),
        toDate,
      ],
    },
  },
  {
    name: 'addCalendar on a Date',
    floor: 5.5,
    inputs: times,
    contenders: {
      nanospan: [(date) => addCalendar(date, { months: 1 }), toDate],
      luxon: [(date) => DateTime.fromJSDate(date).plus({ months: 1 }).toJSDate(), toDate],
    },
  },
  {
    name: 'formatDate on a Date',
    floor: 3,
    inputs: times,
    contenders: {
      nanospan: [(date) => formatDate(date, 'yyyy-MM-dd HH:mm'), toDate],
      luxon: [(date) => DateTime.fromJSDate(date).toFormat('yyyy-MM-dd HH:mm'), toDate],
    },
  },
  {
    name: 'compareDates on Dates',
    floor: 2.2,
    inputs: times.map((time, i) => [time, times.at(i - 1)]),
    contenders: {
      nanospan: [(pair) => compareDates(pair[0], pair[1]), each(toDate)],
      'date-fns': [(pair) => compareAsc(pair[0], pair[1]), each(toDate)],
    },
  },
];

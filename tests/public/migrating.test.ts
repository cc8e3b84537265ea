// Runs each recipe of docs/migrating.md beside the library that it replaces.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { createFormatter, Duration } from '../../src/index.js';
import { parseISOFields } from '../../src/iso/index.js';
import * as plain from '../../src/ms/index.js';
import { cases, examples, ROOT } from '../helpers.js';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const [WEEK, MONTH, YEAR] = [7 * DAY, 30.4375 * DAY, 365.25 * DAY];
const LENGTHS = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: MONTH,
  year: YEAR,
};
const NOW = Date.UTC(2025, 1, 1);

const sample = <T>(arbitrary: fc.Arbitrary<T>, runs: number) =>
  fc.sample(fc.noBias(arbitrary), { seed: 20261220, numRuns: cases(runs) });

/** Whole numbers between two bounds, as many in each order of magnitude. */
const spread = (min, max, count) =>
  sample(fc.integer({ min: 0, max: 1e9 }), count).map((step) =>
    Math.floor(min * (max / min) ** (step / 1e9)),
  );

/** Each side of the wholes and halves at which some library changes its count or its unit. */
const EDGES = [100, ...Object.values(LENGTHS)].flatMap((length) =>
  [0, 1, 2, 3, 4, 6, 7, 10, 21, 23, 24, 25, 29, 30, 31, 44, 59, 60, 89, 364, 365]
    .flatMap((count) => [count * length, (count + 0.5) * length])
    .flatMap((edge) => [edge - 1, edge, edge + 1]),
);

const NUMBERS = [
  ...spread(1, 3 * WEEK, 3000),
  ...[...EDGES, ...spread(3 * WEEK, 4 * YEAR, 300)].flatMap((n) => [n, 0 - n]),
  ...spread(1, 3 * WEEK, 500).map((n) => -n),
].filter((n) => Math.abs(n) <= 4 * YEAR);

const UNIT_WORDS =
  `ms msec msecs millisecond milliseconds s sec secs second seconds m min mins minute
  minutes h hr hrs hour hours d day days w week weeks y yr yrs year years`.split(/\s+/);

/** Text that ms does not read, and its milliseconds by arithmetic. */
const MORE_TEXT = { '1h 30m': 90 * MINUTE, ' 1h': HOUR, '2us': 0.002, '1mo': MONTH };

const TEXTS = [
  ...sample(
    fc.tuple(
      fc.stringMatching(/^-?(\d{1,6}|\d{0,3}\.\d{1,8}) {0,2}$/),
      fc.constantFrom('', ...UNIT_WORDS, ...UNIT_WORDS.map((word) => word.toUpperCase())),
    ),
    3000,
  ).map((parts) => parts.join('')),
  '0',
  ...Object.keys(MORE_TEXT),
  ...['', ' ', 'soon', '5 secnds', 'h', '1e3', '1.h', '--1s', '1:30'],
];

const unsigned = (text) => text.replaceAll('-', '');
const fieldsOf = (clock) =>
  unsigned(clock)
    .match(/[\d.]+/g)
    .map(Number);
const secondsIn = (clock) => fieldsOf(clock).reduce((sum, field) => sum * 60 + field);
const hasOneMinus = (text) => text.lastIndexOf('-') === 0;

/** date-fns writes a plural after -1. */
const singular = (text) => text.replace(/\b(1 [a-z]+)s\b/g, '$1');

/** Text of one term, as its count and its unit's length. */
function amountIn(text) {
  const [, count, unit] = /(\d+|an?) (second|minute|hour|day|week|month|year)/.exec(text) ?? [];
  return { count: Number(count) || (count === '0' ? 0 : 1), length: LENGTHS[unit] };
}

const totalOf = (text) =>
  text
    .split(', ')
    .map(amountIn)
    .reduce((sum, { count, length }) => sum + count * length, 0);

/** Our relative text is the nearest count of its unit, in the right direction. */
function isNearest(n, ours) {
  const { count, length } = amountIn(ours);
  return Math.abs(Math.abs(n) - count * length) <= length / 2 && ours.endsWith('ago') === n < 0;
}

/** The next unit, and how many of the one before it are enough for moment and dayjs to use it. */
const EARLY_STARTS = [
  [MINUTE, 44.5 * SECOND],
  [HOUR, 44.5 * MINUTE],
  [DAY, 21.5 * HOUR],
  [MONTH, 25.5 * DAY],
  [YEAR, 10.4 * MONTH],
];

const CARRIED = { '60s': '1m', '60m': '1h', '24h': '1d' };
const CARRIED_LONG = { '60 seconds': '1 minute', '60 minutes': '1 hour', '24 hours': '1 day' };

const withoutQualifier = (text) => text.replace(/(about|over|almost) /, '');

/** A clock of days or more is ours with its days and years counted in hours. */
function stopsAtHours(n, theirs, ours) {
  const [seconds, minutes, hours, days, years = 0] = fieldsOf(theirs).reverse();
  return (
    theirs.split(':').length > 3 &&
    hasOneMinus(ours) === n < 0 &&
    `${fieldsOf(ours)}` === `${[(years * 365 + days) * 24 + hours, minutes, seconds]}`
  );
}

const isInWeeks = (n, theirs, ours) =>
  amountIn(theirs).length === DAY && amountIn(ours).length === WEEK && isNearest(n, ours);

/** What each difference on the page allows, by its section and its first words. */
const ALLOWED = {
  ms: {
    'Decimals are exact': (text, theirs, ours) =>
      /\./.test(text) && Math.abs(theirs - ours) <= 5e-7 + Math.abs(ours) * 2 * Number.EPSILON,
    'More text': (text, theirs, ours) => theirs === 'undefined' && ours === `${MORE_TEXT[text]}`,
    '`M` may mean months': (text, _, ours) => /[\d ]M$/.test(text) && ours === 'undefined',
    'Empty text': (text, theirs, ours) =>
      text === '' && theirs === 'an error' && ours === 'undefined',
    'Rounding carries': (n, theirs, ours) =>
      ours === (n < 0 ? '-' : '') + { ...CARRIED, ...CARRIED_LONG }[unsigned(theirs)],
    'Negative halves': (n, theirs, ours) =>
      n < 0 && plain.parseMs(theirs) - n === n - plain.parseMs(ours) && plain.parseMs(ours) < n,
    Zero: (n, _, ours) => n === 0 && /^0(s| seconds)$/.test(ours),
    'Spelt out': (_, theirs, ours) =>
      ours.replace(',', '').replace(/milliseconds?/, 'ms') === theirs,
  },
  'pretty-ms': {
    'No days': stopsAtHours,
  },
  'format-duration': {
    'No days': stopsAtHours,
    'Unpadded hours': (n, theirs, ours) => Math.abs(n) >= HOUR && theirs.replace('0', '') === ours,
  },
  'humanize-duration': {
    'Rounding carries': (n, theirs, ours) => {
      const error = (text) => Math.abs(Math.abs(n) - totalOf(text));
      return (
        theirs.includes('4 weeks') && totalOf(ours) % MONTH === 0 && error(ours) <= error(theirs)
      );
    },
  },
  luxon: {
    'One minus': (n, theirs, ours) =>
      n < 0 &&
      hasOneMinus(ours) === n <= -SECOND &&
      secondsIn(theirs) === Math.ceil(-n / SECOND) &&
      secondsIn(ours) === Math.floor(-n / SECOND),
  },
  dayjs: {
    'Hours keep counting': (n, theirs, ours) =>
      Math.abs(n) >= DAY &&
      hasOneMinus(ours) === n < 0 &&
      fieldsOf(theirs)[0] < 24 &&
      secondsIn(ours) === Math.floor(Math.abs(n) / SECOND),
    'One minus': (n, theirs, ours) =>
      n < 0 && hasOneMinus(ours) && secondsIn(theirs) === secondsIn(ours),
  },
  moment: {
    'No months': (n, theirs, ours) =>
      Math.abs(n) >= 31 * DAY && Math.abs(theirs) < 31 && ours === `${Math.trunc(n / DAY)}`,
    'Unsigned zero': (_, theirs, ours) => theirs === '-0:00:00' && ours === '0:00:00',
  },
  fromNow: {
    Digits: (_, theirs, ours) => theirs.replace(/\ban?\b/, '1') === ours,
    Seconds: (n, theirs, ours) =>
      Math.abs(n) < 44.5 * SECOND && theirs.includes('a few seconds') && isNearest(n, ours),
    'Nearest count': (n, theirs, ours) => {
      const { count, length } = amountIn(theirs);
      const isEarly = ([unit, start]) => unit === length && Math.abs(n) >= start;
      return (
        count === 1 &&
        EARLY_STARTS.some(isEarly) &&
        amountIn(ours).length < length &&
        isNearest(n, ours)
      );
    },
    Weeks: isInWeeks,
    'Average months': (n, theirs, ours) => {
      const { count, length } = amountIn(ours);
      return (
        length >= MONTH &&
        amountIn(theirs).length === length &&
        Math.abs(amountIn(theirs).count - count) === 1 &&
        Math.abs((Math.abs(n) % length) - length / 2) < 3 * DAY &&
        isNearest(n, ours)
      );
    },
  },
  formatDistance: {
    'No qualifiers': (_, theirs, ours) => withoutQualifier(theirs) === ours,
    'Zero needs': (n, theirs, ours) => theirs.includes('less than a minute') && isNearest(n, ours),
    Weeks: isInWeeks,
    'Nearest count': (n, theirs, ours) => {
      const { count, length } = amountIn(theirs);
      const isAStepOff = Math.abs(Math.abs(n) - count * length) < length;
      return isNearest(n, ours) && isAStepOff;
    },
  },
  'date-fns': {
    'No months': (n, theirs, ours) => {
      const time = unsigned(theirs).replace(/\d+ (year|month|day)s? ?/g, '');
      const days = `${Math.trunc(n / DAY).toLocaleString('en')} days`;
      return /month|year/.test(theirs) && singular(`${days} ${time}`.trim()) === singular(ours);
    },
    'One minus': (n, theirs, ours) => n < 0 && singular(`-${unsigned(theirs)}`) === singular(ours),
    'Rounding carries': (_, theirs, ours) =>
      ours === { ...CARRIED_LONG, '30 days': '1 month' }[theirs],
    'No early year': (_, theirs, ours) => theirs === '1 year' && ours === '12 months',
  },
};

/** One or more comments that hold a peer's call, then the line that replaces them. */
const RECIPE = /((?:^\/\/ .+\n)+)(.+) \/\/ => .+$/gm;
const DIFFERENCE = /^- (.+?) \(`(.+?)`\): `?(.+?)`? becomes `(.+?)`\./;

const OURS = { Duration, createFormatter, ...plain };

function sectionOf(markdown) {
  const [name] = markdown.split('\n');
  const [, block] = /```ts\n([^]*?)```/.exec(markdown);
  const setup = block.replace(/^import .*/gm, '');
  const evaluate = (code) =>
    new Function(...Object.keys(OURS), `${setup}\nreturn ${code}`)(...Object.values(OURS));
  const differences = (markdown.replaceAll('\n  ', ' ').match(/^- .*/gm) ?? []).map((line) => {
    const [, claim, input, theirs, ours] = DIFFERENCE.exec(line);
    const [, allows] = Object.entries(ALLOWED[name]).find(([start]) => claim.startsWith(start));
    return { name, claim, value: evaluate(input), theirs, ours, allows };
  });
  const recipes = [...block.matchAll(RECIPE)].flatMap(([, comments, replacement]) =>
    comments.match(/(?<=^\/\/ ).+/gm).map((call) => {
      const parameter = call.includes('(text') ? 'text' : 'n';
      const shown = evaluate(parameter);
      const listed = differences.map(({ value }) => value);
      const values = [shown, ...listed, ...(parameter === 'n' ? NUMBERS : TEXTS)];
      return {
        name,
        call,
        code: `(${parameter}) => ${call}`,
        replacement: evaluate(`(${parameter}) => ${replacement}`),
        values: [...new Set(values)].filter((value) => typeof value === typeof shown),
        differences,
      };
    }),
  );
  return { name, recipes, differences };
}

const SECTIONS = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8')
  .split('\n## ')
  .filter((markdown) => markdown.includes('```ts'))
  .map(sectionOf);
const RECIPES = SECTIONS.flatMap(({ recipes }) => recipes);

/** For each recipe, the values at which the two libraries disagree. */
const disagreements = new Map();

beforeAll(() => {
  const output = execFileSync(process.execPath, ['--no-warnings', join(__dirname, 'peers.mjs')], {
    input: JSON.stringify({
      now: NOW,
      jobs: RECIPES.map(({ code, values }) => ({ code, values })),
    }),
    env: { ...process.env, TZ: 'UTC' },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  JSON.parse(output).forEach((results, i) => {
    const { values, replacement } = RECIPES[i];
    const rows = values.map((value, j) => [value, results[j], `${replacement(value)}`]);
    disagreements.set(
      RECIPES[i],
      rows.filter(([, theirs, ours]) => theirs !== ours),
    );
  });
});

test('each peer has recipes, and the page lists every difference that is allowed', () => {
  expect(
    SECTIONS.map(({ name, recipes, differences }) => [name, !!recipes.length, differences.length]),
  ).toEqual(
    Object.entries(ALLOWED).map(([name, rules]) => [name, true, Object.keys(rules).length]),
  );
});

test.each(RECIPES)('the recipe for $call differs only as listed', (recipe) => {
  const [shown] = recipe.values;
  const unlisted = disagreements
    .get(recipe)
    .filter((row) => row[0] === shown || !recipe.differences.some(({ allows }) => allows(...row)));
  expect(recipe.values.length).toBeGreaterThan(cases(2000));
  expect(unlisted.slice(0, 10)).toEqual([]);
});

test.each(SECTIONS.flatMap(({ differences }) => differences))(
  '$name differs at $value: $claim',
  ({ name, value, theirs, ours, allows }) => {
    const rows = RECIPES.filter((recipe) => recipe.name === name)
      .flatMap((recipe) => disagreements.get(recipe))
      .filter((row) => row[0] === value && allows(...row));
    expect(rows).toContainEqual([value, theirs, ours]);
  },
);

describe('the remarks outside the recipes', () => {
  examples([
    [() => Duration.days(9).getDays(), 2],
    [() => RECIPES.find(({ call }) => call === 'prettyMs(n)').replacement(12.7), '12ms'],
    [() => plain.relativeMs(0), 'in 0 seconds'],
    [() => Duration.since(moment().subtract(2, 'hours')).round('m'), '2h'],
    [() => Duration.from('0ms', { syntax: 'compact' }).toString(), '0s'],
    [() => plain.tryParseMs('1 hour of fun'), undefined],
    [() => Duration.from('PT1H').equals('PT60M'), true],
    [() => Duration.from('1:30', { clock: 'h:m' }).toMinutes(), 90],
    [() => Duration.from('1:30'), 'throws ambiguous'],
    [() => Duration.from('1 hour of fun'), 'throws syntax'],
    [() => Duration.tryFrom('10-000', { defaultUnit: 'ms' }), undefined],
    [() => Duration.from('1h').saturatingSubtract('2h'), '0s'],
    [() => Duration.from('-1h').toString('long'), '-1 hour'],
    [() => parseISOFields('P9007199254740993D'), 'throws inexact'],
    [() => Duration.from(Temporal.Duration.from('P1W1D')), '8d'],
    [() => Duration.from(Temporal.Duration.from('P1M')), 'throws calendar-unit'],
    [() => Duration.from(Temporal.Duration.from('P1M'), { unitLengths: 'common' }), '30d'],
  ]);
});

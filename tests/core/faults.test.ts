import { addCalendar, addElapsed } from '../../src/calendar/index.js';
import { go, postgres } from '../../src/dialects/index.js';
import { createFormatter, createParser, Duration } from '../../src/index.js';
import { timeoutSignal } from '../../src/timers/index.js';
import { errorOf, outcome } from '../helpers.js';

const PARSER = ['defaultUnit', 'ifEmpty', 'clock', 'unitLengths', 'maxLength'];
const WHEN = '2024-01-01T00:00';

/** Each kind of caller, and those of its options that a remedy may name. */
const CALLERS = [
  ['from', Duration.from, PARSER],
  ['a parser', (input, options) => createParser(options)(input), PARSER],
  ['overrides', createParser({ min: -1e15 }), PARSER],
  [
    'a bound',
    (max, options) => Duration.from(Duration.MIN, { ...options, max: max ?? '' }),
    ['defaultUnit', 'clock', 'unitLengths'],
  ],
  ['a formatter', (input, options) => createFormatter(options)(input), ['unitLengths']],
  ['go.format', go.format, ['unitLengths']],
  ['postgres.format', postgres.format, ['unitLengths']],
  ['add', (input) => Duration.ZERO.add(input), []],
  ['a timer', timeoutSignal, []],
  ['addElapsed', (input) => addElapsed(WHEN, input), []],
];

/** An input, the option that helps, and a value for it where the message gives none. */
const NEEDS = [
  ['30', 'defaultUnit', 's'],
  ['', 'ifEmpty', 0],
  [undefined, 'ifEmpty', 0],
  ['1:30', 'clock'],
  ['1:02:03:04', 'clock'],
  ['1 month', 'unitLengths'],
  [{ years: 1 }, 'unitLengths'],
  [`1s${' '.repeat(1000)}`, 'maxLength', 2000],
];

const namedIn = (message) =>
  [...PARSER, 'roundingMode'].filter((name) => message.includes(`pass ${name}`));
const works = (call) => expect(String(outcome(call))).not.toMatch(/^throws/);

describe.each(CALLERS)('%s', (_, call, takes) => {
  test.each(NEEDS)(
    'offers an option for %j only if it takes it, and the option works',
    (input, option, value = undefined) => {
      const { message } = errorOf(() => call(input));
      expect(namedIn(message)).toEqual(takes.includes(option) ? [option] : []);
      if (!takes.includes(option)) return;
      const values =
        value === undefined ? [...message.matchAll(/'([^']+)'/g)].map(([, v]) => v) : [value];
      expect(values).not.toEqual([]);
      for (const each of values) works(() => call(input, { [option]: each }));
    },
  );
});

describe.each([...CALLERS, ['addCalendar', (input) => addCalendar(WHEN, input)]])(
  '%s',
  (_, call) => {
    test.each([
      ['2h 3', '2h 3m'],
      ['2d 3', '2d 3h'],
      ['5m 7.5', '5m 7.5s'],
      ['45', '45s'],
      ['1h three', '1h three minutes'],
      ['5 mintues', '5 minutes'],
      ['5 dayz', '5 days'],
    ])('offers a spelling for %j that gives %j', (text, meant) => {
      const [{ message, start, end }] = errorOf(() => call(text)).issues;
      const [, offered] = /(?:as in|did you mean) "([^"]+)"/.exec(message);
      expect(meant).toContain(offered);
      if (end) expect(text.slice(0, start) + offered + text.slice(end)).toBe(meant);
      works(() => call(meant));
    });

    test.each([
      ['1h-30m', '1h - 30m'],
      ['P20M', 'PT20M'],
      ['P1D2H', 'P1DT2H'],
    ])('rewrites %j as %j, unless it reads it', (text, meant) => {
      if (_ === 'addCalendar' && text === 'P20M') return works(() => call(text));
      expect(errorOf(() => call(text)).message).toContain(`"${meant}"`);
      works(() => call(meant));
    });
  },
);

test.each([
  ['1 month', { unitLengths: 'work' }],
  ['1:02:03:04', { clock: 'h:m' }],
  ['2h15', { defaultUnit: 's' }],
  ['1 hour', { maxLength: 3 }],
])('%j with %j is not offered that option again', (text, options) => {
  expect(errorOf(() => Duration.from(text, options)).message).not.toContain(
    Object.keys(options)[0],
  );
});

test.each(['1h-2h', '2h-30m-5s'])(
  '%j is not offered spaces, which would be refused too',
  (text) => {
    expect(errorOf(() => Duration.from(text)).message).not.toContain(' - ');
  },
);

test('"1:30s" is not offered clock, which would not help', () => {
  expect(namedIn(errorOf(() => Duration.from('1:30s')).message)).toEqual([]);
});

test.each([
  [(options) => postgres.format('1ns', options), { roundingMode: 'ceil' }],
  [(options) => postgres.parse('1 mon', options), { unitLengths: 'common' }],
  [(options) => Duration.ZERO.total('month', options), { unitLengths: 'common' }],
  [
    (options) => Duration.ZERO.toRelative({ largestUnit: 'y', ...options }),
    { unitLengths: 'julian' },
  ],
])('%s offers %j', (call, options) => {
  expect(namedIn(errorOf(() => call()).message)).toEqual(Object.keys(options));
  works(() => call(options));
});

test.each(['3 to 5 minutes', 'between 3 and 5 minutes', 'from 3 to 5 min', '3 through 5 days'])(
  '%j is called a range',
  (text) => {
    expect(errorOf(() => Duration.from(text)).message).toContain('range');
  },
);

test('clock applies to the bounds and to ifEmpty', () => {
  const options = { min: '0:01', max: '1:30', ifEmpty: '0:45', clock: 'h:m' };
  expect(['2m', '', '91m'].map((text) => outcome(() => Duration.from(text, options)))).toEqual([
    '2m',
    '45m',
    'throws out-of-range',
  ]);
});

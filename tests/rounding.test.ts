// One table of rounding, sent through every call that rounds. Intl.NumberFormat has the same nine
// modes and shares no code with the library, so it gives the expected values.
import { Temporal } from 'temporal-polyfill';
import { roundTo, timeAgo } from '../src/calendar/index.js';
import { dotnet, go, postgres, prometheus, python, systemd } from '../src/dialects/index.js';
import { createFormatter, Duration } from '../src/index.js';
import { clockMs, formatMs, humanMs, parseMs, patternMs, relativeMs } from '../src/ms/index.js';
import { command } from './cli/command.js';
import { MODES, NS } from './helpers.js';
import { nearest, rounded } from './reference.js';

/** Where a value lies after its whole number: as decimals, and in nanoseconds of a unit. */
const PLACES = [
  ['0', () => 0n],
  ['0000001', () => 1n],
  ['4999999', (unit) => unit / 2n - 1n],
  ['5', (unit) => unit / 2n],
  ['5000001', (unit) => unit / 2n + 1n],
  ['9999999', (unit) => unit - 1n],
];

/** Rows such as -1.5, each with its value for a unit, and the whole number that the mode gives. */
function table(mode, wholes) {
  const oracle = new Intl.NumberFormat('en', {
    maximumFractionDigits: 0,
    roundingMode: mode,
    useGrouping: false,
  });
  return wholes.flatMap((whole) =>
    [1n, -1n].flatMap((sign) =>
      PLACES.map(([decimals, rest]) => {
        const text = `${sign < 0n ? '-' : ''}${whole}.${decimals}`;
        const lengthIn = (unit) => sign * (whole * unit + rest(unit));
        return { text, lengthIn, result: BigInt(oracle.format(text)) };
      }),
    ),
  );
}

const SMALL = [0n, 1n, 2n, 3n];
/** So many seconds, minutes or hours are past 2^53 nanoseconds, where bigints take over. */
const WITH_LARGE = [...SMALL, 10_000_000n, 10_000_001n];
/** Tenths of a second. From 0.9 rounding carries into the seconds, and from 0.8 it must not. */
const TENTHS = [0n, 10n ** 8n].flatMap((start) => [0n, 1n, 8n, 9n].map((tenths) => start + tenths));

const of = (x) => new Duration(x);
const ms = (x) => nearest(x, NS.millisecond);
/** The digits of a text as one signed number: "-0:02" is -2, "1.5s" is 15, and "3 days ago" is -3. */
const digitsOf = (text) => BigInt(text.replace(/\D/g, '')) * (/-|ago/.test(text) ? -1n : 1n);
const inSeconds = (roundingMode) => ({ largestUnit: 's', smallestUnit: 's', roundingMode });
const inTenths = (roundingMode) => ({ largestUnit: 's', maximumFractionDigits: 1, roundingMode });
const toName = (unit) => `to${unit[0].toUpperCase()}${unit.slice(1)}s`;
const fromEpoch = (x, options) =>
  timeAgo(new Temporal.Instant(x), { now: new Date(0), locale: 'en', timeZone: 'UTC', ...options });
const TENTH = NS.second / 10n;

/** `[name, the unit that it rounds to, the whole numbers to try, (nanoseconds, mode) => count]` */
const WITH_A_MODE = [
  ...Object.entries(NS)
    .slice(0, -1)
    .flatMap(([name, unit]) => [
      [
        `round to a ${name}`,
        unit,
        WITH_LARGE,
        (x, mode) => of(x).round(name, mode).nanoseconds / unit,
      ],
      [
        `total of ${name}s`,
        unit,
        WITH_LARGE,
        (x, roundingMode) => of(x).total(name, { roundingMode }),
      ],
      [`total of ${name}s, by a bare mode`, unit, WITH_LARGE, (x, mode) => of(x).total(name, mode)],
      [toName(name), unit, WITH_LARGE, (x, mode) => of(x)[toName(name)](mode)],
      [
        `${toName(name)} with options`,
        unit,
        WITH_LARGE,
        (x, roundingMode) => of(x)[toName(name)]({ roundingMode }),
      ],
    ]),
  ['round to a step', 14n, WITH_LARGE, (x, mode) => of(x).round(14n, mode).nanoseconds / 14n],
  ['multiply', 1000n, WITH_LARGE, (x, mode) => of(x).multiply(0.001, mode).nanoseconds],
  [
    'multiply by a negative',
    1000n,
    WITH_LARGE,
    (x, mode) => of(-x).multiply(-0.001, mode).nanoseconds,
  ],
  [
    'multiply with a cap',
    1000n,
    WITH_LARGE,
    (x, roundingMode) => of(x).multiply(0.001, { max: '1s', roundingMode }).nanoseconds,
  ],
  ['divide', 10n, WITH_LARGE, (x, mode) => of(x).divide(10, mode).nanoseconds],
  ['divide by a negative', 10n, WITH_LARGE, (x, mode) => of(-x).divide(-10n, mode).nanoseconds],
  ['toParts', NS.second, WITH_LARGE, (x, mode) => of(x).toParts(inSeconds(mode)).seconds],
  ...['toString', 'toHuman', 'toISO', 'toRelative'].map((name) => [
    name,
    NS.second,
    WITH_LARGE,
    (x, mode) => digitsOf(of(x)[name](inSeconds(mode))),
  ]),
  [
    'toString with decimals',
    TENTH,
    TENTHS,
    (x, mode) => digitsOf(of(x).toString({ ...inSeconds(mode), minimumFractionDigits: 1 })),
  ],
  [
    'toString with maxUnits',
    NS.hour,
    [1n, 2n, 3n],
    (x, roundingMode) => digitsOf(of(x).toString({ maxUnits: 1, roundingMode })),
  ],
  [
    'toString with significant digits',
    NS.second,
    [10n, 11n],
    (x, roundingMode) => digitsOf(of(x).toString({ maximumSignificantDigits: 2, roundingMode })),
  ],
  [
    'toLocaleString',
    NS.second,
    SMALL,
    (x, mode) => digitsOf(of(x).toLocaleString('de', inSeconds(mode))),
  ],
  ...['toISO', 'toClock'].map((name) => [
    `${name} with decimals`,
    TENTH,
    TENTHS,
    (x, mode) => digitsOf(of(x)[name]({ ...inTenths(mode), minimumFractionDigits: 1 })),
  ]),
  [
    'toClock in minutes',
    NS.minute,
    SMALL,
    (x, roundingMode) => digitsOf(of(x).toClock({ smallestUnit: 'm', roundingMode })),
  ],
  [
    'toPattern',
    NS.second,
    WITH_LARGE,
    (x, roundingMode) => digitsOf(of(x).toPattern('s', { roundingMode })),
  ],
  [
    'toPattern with decimals',
    TENTH,
    SMALL,
    (x, roundingMode) => digitsOf(of(x).toPattern('s.S', { roundingMode })),
  ],
  ['a formatter', NS.second, SMALL, (x, mode) => digitsOf(createFormatter(inSeconds(mode))(x))],
  [
    'formatToParts',
    NS.second,
    SMALL,
    (x, mode) =>
      digitsOf(
        createFormatter(inSeconds(mode))
          .formatToParts(x)
          .map(({ value }) => value)
          .join(''),
      ),
  ],
  [
    'formatRange',
    NS.second,
    SMALL,
    (x, mode) => digitsOf(createFormatter(inSeconds(mode)).formatRange(x, x)),
  ],
  ['clockMs', NS.second, SMALL, (x, roundingMode) => digitsOf(clockMs(ms(x), { roundingMode }))],
  [
    'clockMs in minutes',
    NS.minute,
    SMALL,
    (x, roundingMode) => digitsOf(clockMs(ms(x), { shape: 'h:mm', roundingMode })),
  ],
  [
    'clockMs with decimals',
    TENTH,
    SMALL,
    (x, roundingMode) => digitsOf(clockMs(ms(x), { shape: 's.S', roundingMode })),
  ],
  [
    'patternMs',
    NS.second,
    SMALL,
    (x, roundingMode) => digitsOf(patternMs(ms(x), 's', { roundingMode })),
  ],
  [
    'patternMs with decimals',
    TENTH,
    [0n, 1n, 8n, 9n],
    (x, roundingMode) => digitsOf(patternMs(ms(x), 's.S', { roundingMode })),
  ],
  ['humanMs', NS.second, SMALL, (x, mode) => digitsOf(humanMs(ms(x), inSeconds(mode)))],
  [
    'humanMs in two units',
    NS.minute,
    [61n, 62n],
    (x, roundingMode) => inMinutes(humanMs(ms(x), { roundingMode })),
  ],
  [
    'humanMs under a minute',
    TENTH,
    [121n, 122n],
    (x, roundingMode) => digitsOf(humanMs(ms(x), { roundingMode })),
  ],
  [
    'humanMs with maxUnits',
    NS.hour,
    [1n, 2n, 3n],
    (x, roundingMode) => digitsOf(humanMs(ms(x), { maxUnits: 1, roundingMode })),
  ],
  [
    'relativeMs',
    NS.second,
    SMALL,
    (x, roundingMode) => digitsOf(relativeMs(ms(x), { roundingMode })),
  ],
  [
    'relativeMs in hours',
    NS.hour,
    [1n, 2n, 3n],
    (x, roundingMode) => digitsOf(relativeMs(ms(x), { roundingMode })),
  ],
  ...[
    ['dotnet', dotnet, 100n],
    ['postgres', postgres, NS.microsecond],
    ['python', python, NS.microsecond],
  ].map(([name, { format, parse }, unit]) => [
    `${name}.format`,
    unit,
    WITH_LARGE,
    (x, roundingMode) => parse(format(x, { roundingMode })).nanoseconds / unit,
  ]),
  [
    'postgres.parse',
    NS.microsecond,
    SMALL,
    (x, roundingMode) =>
      postgres.parse(`${nearest(x, NS.microsecond)} us`, { roundingMode }).nanoseconds /
      NS.microsecond,
  ],
  [
    'go.parse',
    1000n,
    SMALL,
    (x, roundingMode) => go.parse(`${nearest(x, 1000n)}ns`, { roundingMode }).nanoseconds,
  ],
  ['timeAgo', NS.minute, SMALL, (x, roundingMode) => digitsOf(fromEpoch(x, { roundingMode }))],
  [
    'timeAgo in days',
    NS.day,
    [1n, 2n, 3n],
    (x, roundingMode) => digitsOf(fromEpoch(x, { largestUnit: 'day', roundingMode })),
  ],
];

/** These have no negative values. A time of day counts from midnight. */
const FROM_ZERO = [
  [
    'prometheus.format',
    NS.millisecond,
    SMALL,
    (x, roundingMode) => digitsOf(prometheus.format(x, { roundingMode })),
  ],
  [
    'systemd.format',
    NS.microsecond,
    SMALL,
    (x, roundingMode) => digitsOf(systemd.format(x, { roundingMode })),
  ],
  [
    'roundTo of an instant',
    NS.hour,
    SMALL,
    (x, roundingMode) =>
      roundTo(new Temporal.Instant(x), 'hour', { timeZone: 'UTC', roundingMode }).epochNanoseconds /
      NS.hour,
  ],
  [
    'roundTo of a Date',
    3_600_000n,
    SMALL,
    (x, roundingMode) =>
      roundTo(new Date(Number(x)), 'hour', { timeZone: 'UTC', roundingMode }).getUTCHours(),
  ],
];

/** `[name, its mode, the unit, the whole numbers to try, (nanoseconds) => count]` */
const WITH_ONE_MODE = [
  ...['ceil', 'floor', 'trunc'].map((name) => [
    name,
    name,
    NS.hour,
    WITH_LARGE,
    (x) => of(x)[name]('h').nanoseconds / NS.hour,
  ]),
  ['round', 'halfExpand', NS.hour, WITH_LARGE, (x) => of(x).round('h').nanoseconds / NS.hour],
  ['multiply', 'halfExpand', 1000n, WITH_LARGE, (x) => of(x).multiply(0.001).nanoseconds],
  ['divide', 'halfExpand', 1000n, WITH_LARGE, (x) => of(x).divide(1000).nanoseconds],
  [
    'from a number',
    'halfExpand',
    1000n,
    WITH_LARGE,
    (x) => Duration.from(nearest(x, 10n ** 9n)).nanoseconds,
  ],
  [
    'from text',
    'halfExpand',
    1000n,
    WITH_LARGE,
    (x) => Duration.from(`${nearest(x, 1000n)}ns`).nanoseconds,
  ],
  [
    'from fields',
    'halfExpand',
    1000n,
    WITH_LARGE,
    (x) => Duration.from({ ns: nearest(x, 1000n) }).nanoseconds,
  ],
  [
    'Duration.nanoseconds',
    'halfExpand',
    1000n,
    WITH_LARGE,
    (x) => Duration.nanoseconds(nearest(x, 1000n)).nanoseconds,
  ],
  [
    'addMicroseconds',
    'halfExpand',
    1000n,
    WITH_LARGE,
    (x) => Duration.ZERO.addMicroseconds(nearest(x, 10n ** 6n)).nanoseconds,
  ],
  [
    'between',
    'halfExpand',
    1000n,
    SMALL,
    (x) => Duration.between(0, nearest(x, 10n ** 9n)).nanoseconds,
  ],
  ['addTo', 'halfExpand', NS.millisecond, WITH_LARGE, (x) => of(x).addTo(0).getTime()],
  [
    'addTo a fraction',
    'halfExpand',
    NS.millisecond,
    WITH_LARGE,
    (x) => Duration.ZERO.addTo(ms(x)).getTime(),
  ],
  [
    'subtractFrom',
    'halfExpand',
    NS.millisecond,
    WITH_LARGE,
    (x) => of(-x).subtractFrom(0).getTime(),
  ],
  ['toParts', 'trunc', NS.second, SMALL, (x) => of(x).toParts(inSeconds()).seconds],
  ...['toString', 'toISO', 'toRelative'].map((name) => [
    name,
    'trunc',
    NS.second,
    SMALL,
    (x) => digitsOf(of(x)[name](inSeconds())),
  ]),
  ['toClock', 'trunc', NS.minute, SMALL, (x) => digitsOf(of(x).toClock({ smallestUnit: 'm' }))],
  ['toPattern', 'trunc', NS.second, SMALL, (x) => digitsOf(of(x).toPattern('s'))],
  ['toHuman', 'halfExpand', NS.minute, [61n, 62n], (x) => inMinutes(of(x).toHuman())],
  ['toHuman under a minute', 'halfExpand', TENTH, [121n, 122n], (x) => digitsOf(of(x).toHuman())],
  ['humanMs', 'halfExpand', NS.minute, [61n, 62n], (x) => inMinutes(humanMs(ms(x)))],
  ['humanMs under a minute', 'halfExpand', TENTH, [121n, 122n], (x) => digitsOf(humanMs(ms(x)))],
  [
    'humanMs with maxUnits',
    'halfExpand',
    NS.hour,
    [1n, 2n],
    (x) => digitsOf(humanMs(ms(x), { maxUnits: 1 })),
  ],
  ['relativeMs', 'halfExpand', NS.second, SMALL, (x) => digitsOf(relativeMs(ms(x)))],
  ['patternMs', 'trunc', NS.second, SMALL, (x) => digitsOf(patternMs(ms(x), 's'))],
  ['clockMs', 'trunc', NS.second, SMALL, (x) => digitsOf(clockMs(ms(x)))],
  ['formatMs', 'trunc', NS.second, SMALL, (x) => digitsOf(formatMs(ms(x), { smallestUnit: 's' }))],
  [
    'formatMs below a nanosecond',
    'halfExpand',
    1000n,
    SMALL,
    (x) => digitsOf(formatMs(nearest(x, 10n ** 9n))),
  ],
  [
    'parseMs',
    'halfExpand',
    1000n,
    SMALL,
    (x) => Math.round(parseMs(`${nearest(x, 1000n)}ns`) * 1e6),
  ],
];

/** "-1 hour, 2 minutes" is -62. */
function inMinutes(text) {
  const [hours, minutes] = text.match(/\d+/g).map(Number);
  return (hours * 60 + minutes) * (text.startsWith('-') ? -1 : 1);
}

function expectRows(rows, count) {
  expect(rows.map((row) => `${row.text} is ${count(row)}`)).toEqual(
    rows.map(({ text, result }) => `${text} is ${result}`),
  );
}

describe.each(MODES)('%s', (mode) => {
  test("the tests' own arithmetic agrees with the oracle", () => {
    expectRows(table(mode, WITH_LARGE), ({ lengthIn }) => rounded(lengthIn(1000n), 1000n, mode));
  });

  test.each(WITH_A_MODE)('in %s', (_, unit, wholes, call) => {
    expectRows(table(mode, wholes), ({ lengthIn }) => call(lengthIn(unit), mode));
  });

  test.each(FROM_ZERO)('in %s', (_, unit, wholes, call) => {
    const rows = table(mode, wholes).filter(({ text }) => !text.startsWith('-'));
    expectRows(rows, ({ lengthIn }) => call(lengthIn(unit), mode));
  });

  test.each([[['--to', 's']], [['--round', 's']]])('in the command with %j', async (flags) => {
    const rows = table(mode, SMALL);
    const input = rows.map(({ lengthIn }) => `${lengthIn(NS.second)}ns\n`);
    const { stdout } = await command([...flags, '--rounding-mode', mode], input);
    const lines = stdout.split('\n');
    expectRows(rows, (row) => digitsOf(lines[rows.indexOf(row)]));
  });
});

test.each(WITH_ONE_MODE)('%s rounds by %s', (_, mode, unit, wholes, call) => {
  expectRows(table(mode, wholes), ({ lengthIn }) => call(lengthIn(unit)));
});

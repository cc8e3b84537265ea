// Each public member of the class has a row that says what it gives, in plain arithmetic.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { Duration, DurationError } from '../src/index.js';
import { cases, LIMIT, MODES, nanoseconds, NS, ROOT } from './helpers.js';
import { abs, duration, fraction, nearest, rounded, times } from './reference.js';

const INVALID = 'throws invalid-argument';

const bothSigns = (sizes) => sizes.flatMap((size) => (size ? [size, -size] : [size]));
const around = (size) => [size - 1n, size, size + 1n];
const crossed = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const drawn = (...arbitraries) =>
  fc.sample(fc.tuple(...arbitraries), { seed: 20261220, numRuns: cases(2000) });

/** Every component is other than zero, and differs from the rest. */
const MIXED = Object.values(NS).reduce((sum, length, i) => sum + length * BigInt(i + 2), 0n);

/** Zero, neighbours, ties, where doubles and 64 bits end, and the ends of the range. */
const FEW = bothSigns([
  0n,
  1n,
  2n,
  3n,
  1_500_000n,
  NS.hour,
  MIXED,
  2n ** 53n + 1n,
  2n ** 63n,
  LIMIT - 1n,
  LIMIT,
]);

const MANY = [
  ...FEW,
  ...bothSigns([
    ...Object.values(NS).flatMap(around),
    ...Object.values(NS).flatMap((unit) =>
      [1n, 3n, 5n].flatMap((halves) => around((unit * halves) / 2n)),
    ),
    ...[31n, 32n, 53n, 63n, 64n].flatMap((bits) => around(2n ** bits)),
    365n * NS.day,
    365n * NS.day + 1n,
    LIMIT / 2n,
  ]),
  ...drawn(nanoseconds()).flat(),
];

/** Factors and amounts. 1.005 and 0.285 are a little under themselves as doubles. */
const NUMBERS = bothSigns([
  0,
  1,
  2,
  3,
  0.5,
  1.5,
  2.5,
  0.1,
  1.1,
  1.005,
  0.285,
  1 / 3,
  0.4999999999999999,
  5e-7,
  1.5e-6,
  1e-10,
  5e-324,
  1234567.891,
  2 ** 32,
  2 ** 53 - 1,
  2 ** 53,
  1e21,
  1e300,
  0n,
  7n,
  2n ** 70n,
]);

/** Each kind of input that stands for `x` nanoseconds. */
function inputsFor(x) {
  const sign = x < 0n ? '-' : '';
  const [seconds, rest] = [abs(x) / NS.second, abs(x) % NS.second];
  const decimals = `${rest}`.padStart(9, '0');
  const ms = nearest(x, NS.millisecond);
  return [
    x,
    new Duration(x),
    `${x}ns`,
    `${sign}PT${seconds}.${decimals}S`,
    { seconds, nanoseconds: rest, negative: x < 0n },
    ...(times(NS.millisecond, ms) === x ? [ms] : []),
    ...(abs(x) <= 2n ** 63n
      ? [
          { seconds: Number(x / NS.second), nanoseconds: Number(x % NS.second) },
          Temporal.Duration.from(`${sign}PT${seconds}.${decimals}S`),
        ]
      : []),
  ];
}

/** An argument: what is passed to the call, and what the model takes it for. */
class Given {
  constructor(
    readonly input,
    readonly meaning,
  ) {}
}

const inEachKind = (x) => inputsFor(x).map((input) => new Given(input, x));

const OPERANDS = FEW.flatMap(inEachKind);
const ONE = MANY.map((x) => [x]);
const TWO = [
  ...crossed(FEW, OPERANDS),
  ...MANY.flatMap((x) =>
    around(x)
      .filter((y) => abs(y) <= LIMIT)
      .map((y) => [x, y]),
  ),
  ...drawn(nanoseconds(), nanoseconds()),
];
const SMALL = [-LIMIT, -2n, -1n, 0n, 1n, 2n, LIMIT];
const THREE = [
  ...crossed(SMALL, SMALL, SMALL),
  ...OPERANDS.flatMap((given) => [
    ...crossed(SMALL, [given], [LIMIT]),
    ...crossed(SMALL, [-LIMIT], [given]),
  ]),
  ...drawn(nanoseconds(), nanoseconds(), nanoseconds()),
];
/** Where a duration is only compared, it may be infinite. The model compares bigints with these as they are. */
const ENDLESS = [Infinity, -Infinity];
const COMPARED = [...TWO, ...crossed(FEW, ENDLESS)];
const BOUNDS = [...THREE, ...crossed(SMALL, [...SMALL, ...ENDLESS], [...SMALL, ...ENDLESS])];
const CANDIDATES = [
  ...ONE,
  ...COMPARED,
  ...BOUNDS,
  ...crossed(ENDLESS),
  ...crossed(ENDLESS, [...SMALL, ...ENDLESS]),
];
const finite = (x) => (typeof x === 'bigint' ? duration(x) : INVALID);

const ANY_MODE = [undefined, ...MODES];
const SCALED = [
  ...crossed(FEW, NUMBERS, ANY_MODE),
  ...drawn(nanoseconds(), fc.double({ min: -1e3, max: 1e3, noNaN: true }), fc.constant(undefined)),
  ...drawn(
    nanoseconds(2n ** 50n),
    fc.integer({ min: -9999, max: 9999 }).map((n) => n / 1000),
    fc.constantFrom(undefined, undefined, ...ANY_MODE),
  ),
];
const capped = (max, mode) =>
  new Given({ max: inputOf(max), roundingMode: mode }, { max: meaningOf(max), mode });
const CAPPED = [
  ...crossed(
    FEW,
    [...NUMBERS, ...ENDLESS],
    [...SMALL, NS.hour, ...ENDLESS, undefined].map((max) => capped(max)),
  ),
  ...crossed(
    SMALL,
    [1.5, -1.5],
    MODES.flatMap((mode) => [capped(2n, mode), capped(-2n, mode), capped(undefined, mode)]),
  ),
  ...crossed(
    [NS.hour],
    [2],
    OPERANDS.map((max) => capped(max)),
  ),
  ...crossed(FEW, ENDLESS),
];

function product(x, factor, modeOrCap) {
  const { max, mode } = typeof modeOrCap === 'object' ? modeOrCap : { mode: modeOrCap };
  const isEndless = ENDLESS.includes(factor);
  if (max === undefined) return isEndless ? INVALID : duration(times(x, factor, mode));
  if (isEndless) return finite(least(x && Number(x) * factor, max));
  return finite(least(times(x, factor, mode), max));
}

const UNIT_NAMES = Object.entries(NS).map(([name, length]) => new Given(name, length));
const STEPS = [...crossed(MANY, UNIT_NAMES), ...crossed(FEW, OPERANDS)];

const DATE_LIMIT = 8_640_000_000_000_000n;
const INSTANTS = bothSigns([0, 1, 1500, 1_767_225_600_000, Number(DATE_LIMIT)])
  .flatMap((ms) => {
    const exact = BigInt(ms) * NS.millisecond;
    const date = () => new Date(ms);
    return [ms, date(), { epochNanoseconds: exact }, { toDate: date }, { toJSDate: date }].map(
      (input) => new Given(input, exact),
    );
  })
  .concat(bothSigns([0.5, 1.4999995, 2.5]).map((ms) => new Given(ms, times(NS.millisecond, ms))));

const NOW = 1_767_225_600_001n * NS.millisecond;
beforeAll(() => jest.useFakeTimers({ now: Number(NOW / NS.millisecond) }));
afterAll(() => jest.useRealTimers());

function dateAfter(instant, x) {
  const ms = rounded(instant, NS.millisecond) + rounded(x, NS.millisecond);
  return abs(ms) <= DATE_LIMIT ? new Date(Number(ms)).toISOString() : 'throws out-of-range';
}

const order = (x, y) => Number(x > y) - Number(x < y);
const least = (...values) => values.toSorted(order)[0];
const greatest = (...values) => values.toSorted(order).at(-1);
const toStep = (x, step, mode) => (step > 0n ? duration(rounded(x, step, mode) * step) : INVALID);
const total = (x, length, mode) => (mode ? Number(rounded(x, length, mode)) : nearest(x, length));

function parts(x) {
  let rest = x;
  return Object.fromEntries(
    Object.entries(NS).map(([unit, length]) => {
      const count = unit === 'week' ? 0n : rest / length;
      rest -= count * length;
      return [`${unit}s`, Number(count)];
    }),
  );
}

/** -90.5 s is `['-', 0n, 1n, 30n, '.5']`. */
function clockFields(x) {
  const seconds = abs(x) / NS.second;
  const decimals = `.${`${abs(x) % NS.second}`.padStart(9, '0')}`.replace(/\.?0*$/, '');
  return [x < 0n ? '-' : '', seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n, decimals];
}

function iso(x) {
  const [sign, h, m, s, decimals] = clockFields(x);
  const seconds = s || decimals || !x ? `${s}${decimals}S` : '';
  return `${sign}PT${h ? `${h}H` : ''}${m ? `${m}M` : ''}${seconds}`;
}

function clock(x) {
  const [sign, h, m, s, decimals] = clockFields(x);
  return sign + [h, m, s].map((count) => `${count}`.padStart(2, '0')).join(':') + decimals;
}

/** Each mode, bare and as an option. */
const ROUNDINGS = MODES.flatMap((mode) => [mode, new Given({ roundingMode: mode }, mode)]);

/** `[the arguments to try, what they give]`, or the file that tests a member that reads or writes text. */
const STATICS = {
  ZERO: [[[]], () => '0ns'],
  MAX: [[[]], () => duration(LIMIT)],
  MIN: [[[]], () => duration(-LIMIT)],
  from: [crossed([...MANY.flatMap(inEachKind), ...bothSigns([LIMIT + 1n])]), duration],
  tryFrom: [
    crossed([...OPERANDS, ...bothSigns([LIMIT + 1n])]),
    (x) => (abs(x) <= LIMIT ? duration(x) : undefined),
  ],
  of: [FEW.map((x) => [new Given(`${x}ns`, x)]), duration],
  safeParse: 'parse/safe-parse.test.ts',
  isDuration: [
    crossed(OPERANDS.map(inputOf)),
    (input) => Object.getPrototypeOf(input) === Duration.prototype,
  ],
  'Symbol(Symbol.hasInstance)': 'duration.test.ts',
  between: [crossed(INSTANTS, INSTANTS), (start, end) => duration(end - start)],
  since: [crossed(INSTANTS), (instant) => duration(NOW - instant)],
  until: [crossed(INSTANTS), (instant) => duration(instant - NOW)],
  sum: [
    [[], ...ONE, ...TWO, ...THREE].map((list) => [
      new Given(list.map(inputOf), list.map(meaningOf)),
    ]),
    (list) => duration(list.reduce((sum, x) => sum + x, 0n)),
  ],
  min: [CANDIDATES, (...values) => finite(least(...values))],
  max: [CANDIDATES, (...values) => finite(greatest(...values))],
  compare: [
    [...COMPARED, ...COMPARED.map((pair) => pair.toReversed()), ...crossed(ENDLESS, ENDLESS)],
    order,
  ],
};

/** The first argument is the value that the method is called on. */
const METHODS = {
  constructor: [[...ONE, [LIMIT + 1n], [-LIMIT - 1n]], duration],
  nanoseconds: [ONE, (x) => x],
  sign: [ONE, (x) => order(x, 0n)],
  add: [TWO, (x, y) => duration(x + y)],
  subtract: [TWO, (x, y) => duration(x - y)],
  saturatingSubtract: [TWO, (x, y) => duration(greatest(x - y, 0n))],
  multiply: [[...SCALED, ...CAPPED], product],
  divide: [
    SCALED,
    (x, divisor, mode) => {
      const [numerator, denominator] = fraction(divisor);
      return numerator ? duration(rounded(x * denominator, numerator, mode)) : INVALID;
    },
  ],
  ratio: [TWO, (x, y) => (y ? nearest(x, y) : INVALID)],
  remainder: [TWO, (x, y) => (y ? duration(x - (x / y) * y) : INVALID)],
  negate: [ONE, (x) => duration(-x)],
  abs: [ONE, (x) => duration(abs(x))],
  clamp: [BOUNDS, (x, min, max) => (min > max ? INVALID : finite(least(greatest(x, min), max)))],
  round: [[...STEPS, ...crossed(FEW, [...UNIT_NAMES, 2n, 6n, LIMIT], MODES)], toStep],
  ceil: [STEPS, (x, step) => toStep(x, step, 'ceil')],
  floor: [STEPS, (x, step) => toStep(x, step, 'floor')],
  trunc: [STEPS, (x, step) => toStep(x, step, 'trunc')],
  equals: [COMPARED, (x, y) => x === y],
  isLessThan: [COMPARED, (x, y) => x < y],
  isLessThanOrEqual: [COMPARED, (x, y) => x <= y],
  isGreaterThan: [COMPARED, (x, y) => x > y],
  isGreaterThanOrEqual: [COMPARED, (x, y) => x >= y],
  isBetween: [BOUNDS, (x, min, max) => min <= x && x <= max],
  isZero: [ONE, (x) => x === 0n],
  isNegative: [ONE, (x) => x < 0n],
  isPositive: [ONE, (x) => x > 0n],
  total: [[...crossed(MANY, UNIT_NAMES), ...crossed(FEW, UNIT_NAMES, ROUNDINGS)], total],
  toNanoseconds: [ONE, (x) => x],
  toParts: [[...ONE, ...crossed(MANY, [{}])], parts],
  addTo: [crossed(FEW, INSTANTS), (x, instant) => dateAfter(instant, x)],
  subtractFrom: [crossed(FEW, INSTANTS), (x, instant) => dateAfter(instant, -x)],
  'Symbol(Symbol.toPrimitive)': [crossed(MANY, ['number']), (x) => nearest(x, NS.millisecond)],
  'Symbol(nanospan.Duration)': [[[0n]], () => true],
  'Symbol(nodejs.util.inspect.custom)': 'duration.test.ts',
  toString: 'format/text.test.ts',
  toHuman: 'format/human.test.ts',
  toLocaleString: 'examples.test.ts',
  toISO: [ONE, iso],
  toClock: [ONE, clock],
  toPattern: 'format/pattern.test.ts',
  toRelative: 'format/relative.test.ts',
  toJSON: [ONE, iso],
  toPostgres: [ONE, clock],
};

// Each unit has four members, such as `Duration.hours`, `addHours`, `toHours` and `getHours`.
Object.entries(NS).forEach(([unit, length], i) => {
  const name = `${unit[0].toUpperCase()}${unit.slice(1)}s`;
  const larger = Object.values(NS)[i - 1];
  const amounts = [
    ...NUMBERS,
    ...bothSigns([2n ** 53n, 2n ** 63n, LIMIT].flatMap((size) => around(size / length))).flatMap(
      (count) => [count, Number(count)],
    ),
  ];
  STATICS[`${unit}s`] = [crossed(amounts), (amount) => duration(times(length, amount))];
  METHODS[`add${name}`] = [
    crossed(FEW, amounts),
    (x, amount) => duration(x + times(length, amount)),
  ];
  METHODS[`get${name}`] = [ONE, (x) => Number((larger ? x % larger : x) / length)];
  METHODS[`to${name}`] ??= [
    [...ONE, ...crossed(FEW, [...ROUNDINGS, new Given(3), new Given(null)])],
    (x, mode) => total(x, length, mode),
  ];
});

/** How a test uses the members that are not called by name. */
const USES = new Map([
  ['Symbol(Symbol.hasInstance)', 'instanceof Duration'],
  ['Symbol(nodejs.util.inspect.custom)', 'inspect('],
]);

function inputOf(argument) {
  return argument instanceof Given ? argument.input : argument;
}

function meaningOf(argument) {
  return argument instanceof Given ? argument.meaning : argument;
}

/** A result in the model's terms. It uses none of the library's writers. */
function resultOf(run) {
  try {
    const result = run();
    if (result instanceof Date) return result.toISOString();
    if (!(result instanceof Duration)) return result;
    return Object.isFrozen(result) ? `${result.nanoseconds}ns` : 'a value that is not frozen';
  } catch (error) {
    if (error instanceof DurationError) return `throws ${error.code}`;
    throw error;
  }
}

/** Tells 0 from -0, also in a field. It is many times as fast as `expect`. */
function isSame(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  return (
    `${Object.keys(a)}` === `${Object.keys(b)}` &&
    Object.keys(a).every((key) => Object.is(a[key], b[key]))
  );
}

function use(owner, key, args) {
  return typeof owner[key] === 'function' ? owner[key](...args) : owner[key];
}

describe.each([
  {
    owner: 'Duration',
    rows: STATICS,
    keys: Reflect.ownKeys(Duration).filter((key) => !['length', 'name', 'prototype'].includes(key)),
    call: (key, args) => use(Duration, key, args),
  },
  {
    owner: 'a value',
    rows: METHODS,
    keys: [...Reflect.ownKeys(Duration.prototype), ...Reflect.ownKeys(Duration.ZERO)],
    call: (key, [x, ...args]) =>
      key === 'constructor' ? new Duration(x) : use(new Duration(x), key, args),
  },
])('$owner', ({ rows, keys, call }) => {
  test('has a row for each member, and no other', () => {
    expect(Object.keys(rows).sort()).toEqual(keys.map(String).sort());
  });

  for (const [name, row] of Object.entries(rows)) {
    if (typeof row === 'string') {
      test(`${name} is tested in ${row}`, () => {
        const source = readFileSync(join(ROOT, 'tests', row), 'utf8');
        expect(source.includes(USES.get(name) ?? `.${name}(`)).toBe(true);
      });
      continue;
    }
    test(`${name} gives what its row says`, () => {
      const [argumentLists, model] = row;
      const key = keys.find((each) => String(each) === name);
      expect(argumentLists.length).toBeGreaterThan(0);
      for (const list of argumentLists) {
        const args = list.map(inputOf);
        const got = resultOf(() => call(key, args));
        const wanted = model(...list.map(meaningOf));
        if (!isSame(got, wanted)) {
          expect(`${inspect(args)} gives ${inspect(got)}`).toBe(
            `${inspect(args)} gives ${inspect(wanted)}`,
          );
        }
      }
    });
  }
});

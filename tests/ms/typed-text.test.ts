import fc from 'fast-check';
import { sumPlainText } from '../../src/core/plain-text.js';
import { COMMON_SIZES, UNITS } from '../../src/core/units.js';
import { Duration } from '../../src/index.js';
import { parseMs, tryParseMs } from '../../src/ms/index.js';
import * as typedText from '../../src/ms/typed-text.js';
import { check, errorOf, examples } from '../helpers.js';

examples([
  [
    () => ['1:30:00', '1h30', '1,5h', '1 hour and 30 minutes', '90 min.', '1H 30M'].map(tryParseMs),
    Array(6).fill(5400000),
  ],
  [
    () => ['1:30', '90'].map((text) => tryParseMs(text, { clock: 'h:m', defaultUnit: 'm' })),
    [5400000, 5400000],
  ],
  [() => tryParseMs('3:25', { clock: 'm:s' }), 205000],
  [
    () => ['1:30', '1:75:00', '6M', '1-2 hours', '1,500h,5'].map(tryParseMs),
    Array(5).fill(undefined),
  ],
  [() => tryParseMs('2h15', { defaultUnit: 's' }), undefined],
  [() => tryParseMs('1:30', { clock: 'hours' }), 'throws invalid-argument'],
  [() => tryParseMs('1h', { clock: null }), 'throws invalid-argument'],
]);

test.each([
  ['1:05.5', {}, 65500],
  ['-1:05,5', {}, -65500],
  ['1:30.5', { clock: 'h:m' }, 5430000],
  ['1:5', { clock: 'h:m' }, 3900000],
  ['1:5', { clock: 'd:h:m:s' }, 65000],
  ['0:59:59', {}, 3599000],
  ['-0:00', {}, 0],
  ['1 hour 30', {}, 5400000],
  ['4m05', {}, 245000],
  ['2 mins. & 59', {}, 179000],
  ['1,000h30', {}, 3601800000],
  ['0,500s', {}, 500],
  ['1,500s', {}, 1500000],
  ['1,5', { defaultUnit: 'h' }, 5400000],
  ['1 hr., and 30 min.', {}, 5400000],
  ['1h30'.padEnd(1000), {}, 5400000],
])('%j with %j is %d ms', (text, options, ms) => expect(parseMs(text, options)).toBe(ms));

test.each([
  ...[
    '0:01',
    '0:60:00',
    '0:00:60',
    '1:030:00',
    '1:30:',
    '1.5:30:00',
    '1,000:30:00',
    '2h5',
    '2h60',
    '1.5h30',
  ],
  ...['1d12', '9s58', '1h, 30', '1h.30', '1h.5m', '1h and', '1h &', 'and 1h', '1hand 30m'],
  ...['1h && 30m', '1h and and 30m', '1,5,5h', '1d 6M', '6M.', '6M30', '2m and 3d', '1h-30'],
])('%j is refused, as the class refuses it', (text) => {
  expect([tryParseMs(text), Duration.tryFrom(text)]).toEqual([undefined, undefined]);
});

test.each([
  ...['PT1H', 'an hour', '1 1/2 h', '1:30 h', ':45', '1:02:03:04', '1d 2:03:04', '5 min ago'],
  ...['+1h', '1h - 5m', '1_000s', '5-minute', '6M 30S'],
])('%j is left to the class', (text) => {
  const options = { clock: 'd:h:m:s' };
  expect([tryParseMs(text, options), !!Duration.tryFrom(text, options)]).toEqual([undefined, true]);
});

test('an m that may be months is refused, though a later one is plain', () => {
  expect(tryParseMs('1 year 6m 1y 6m', { unitLengths: 'julian' })).toBeUndefined();
  expect(Duration.safeParse('1 year 6m 1y 6m', { unitLengths: 'julian' }).issues[0].code).toBe(
    'ambiguous',
  );
});

test.each([
  ['1:30', undefined, "pass clock ('h:m' or 'm:s')"],
  ['1:75', undefined, 'write it as in "1h 30m"'],
  ['1,5', { clock: 'h:m' }, 'pass defaultUnit'],
  ['2h15', { defaultUnit: 's' }, 'write it as in "1h 30m"'],
  ['1y', { unitLengths: 'work' }, 'write it as in "1h 30m"'],
  [
    '1d',
    { unitLengths: { day: '8h' } },
    "an object's lengths are not read here, so use Duration.from",
  ],
])('the remedy for %j with %j is: %s', (text, options, remedy) => {
  expect(errorOf(() => parseMs(text, options)).message).toBe(`"${text}" cannot be read; ${remedy}`);
});

const any = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));

/** Every character with Unicode's White_Space property. */
const SPACES = [
  ...'\t\n\v\f\r \x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000',
  ...Array.from({ length: 11 }, (_, i) => String.fromCharCode(0x2000 + i)),
];
const space = fc.oneof(any(' ', ' ', '  '), any(...SPACES));
const gap = fc.oneof(any(''), space);
const minus = any('', '', '-');
const whole = fc.oneof(fc.nat(13).map(String), digits(3), digits(12));
// Three decimals after a comma may be a group.
const decimals = joined(any('.', ','), digits(12)).filter((text) => !/^,\d{3}$/.test(text));
const number = fc.oneof(whole, joined(whole, decimals));
const twoDigits = fc.nat(59).map((count) => `${count}`.padStart(2, '0'));
const sixty = fc.oneof(twoDigits, fc.nat(9).map(String));
const and = fc.oneof(joined(space, any('and', 'AND'), space), joined(gap, any('&'), gap));
const joiner = fc.oneof(space, and, joined(any(','), space), joined(any(','), and));

const [, , WEEKS, DAYS, HOURS, MINUTES, ...SMALLER] = UNITS;
const spelled = (names) => any(...names.flatMap((name) => [name, name.toUpperCase()]));
const safeUnit = spelled([...WEEKS, ...DAYS, ...HOURS, ...MINUTES.slice(2), ...SMALLER.flat()]);
const term = (count, unit) => joined(count, gap, unit, any('', '', '.'));
const smallNumber = number.filter((text) => parseInt(text) < 1e9);
const earlier = fc
  .array(joined(term(smallNumber, safeUnit), joiner), { maxLength: 2 })
  .map((terms) => terms.join(''));
const lastDigits = (unit) =>
  joined(earlier, whole, gap, unit, fc.oneof(gap, and, joined(any('.'), space)), twoDigits);

const clock = any(undefined, 'h:m', 'm:s', 'd:h:m:s');
const options = fc.record({
  clock,
  defaultUnit: any(undefined, undefined, 'm', 's', 'h', 'ms', 'd', 'y'),
  unitLengths: any(undefined, 'julian', 'common', 'work', { month: '30d' }, { day: '8h' }),
});

/** Each kind of typed text, with the options under which all of it is read. */
const KINDS = [
  [
    'a clock of three fields',
    joined(whole, any(':'), sixty, any(':'), sixty, fc.oneof(any('', ',500'), decimals)),
    { clock },
  ],
  ['a lap time', joined(whole, any(':'), sixty, decimals), { clock }],
  ['a clock of two fields', joined(whole, any(':'), sixty), { clock: clock.filter(Boolean) }],
  ['minutes with no unit', lastDigits(spelled(HOURS)), { defaultUnit: any(undefined, 'min') }],
  [
    'seconds with no unit',
    lastDigits(any(...MINUTES, 'MIN')),
    { defaultUnit: any(undefined, 's') },
  ],
  ['terms', joined(earlier, term(smallNumber, safeUnit)), { clock }],
  [
    'an M after hours',
    joined(earlier, term(number, spelled(HOURS)), joiner, term(number, any('M'))),
    { clock },
  ],
  ['a bare number', number, { defaultUnit: any('h', 'ms') }],
].map(([name, body, given]) => [name, joined(gap, minus, body, gap), fc.record(given)]);

test.each(KINDS)('%s is always read, as the class reads it', (_, texts, given) => {
  check(
    fc.property(texts, given, (text, chosen) => {
      expect(parseMs(text, chosen)).toBe(Duration.from(text, chosen).toMilliseconds());
    }),
    500,
  );
});

const piece = any(
  ...'0 1 6 12 30 59 60 500 ,125 .5 : : . , - + _ & and h H hr m m M min s d y year mo x'.split(
    ' ',
  ),
  ...[' ', ' ', ', ', '\xa0', '\ufeff', '\u200b', '−'],
);

/** Text of any kind, or of two, with up to three pieces put in, taken out or replaced. */
const kind = fc.oneof(...KINDS.map(([, texts]) => texts));
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(any(''), piece));
const mutated = fc
  .tuple(fc.oneof(kind, kind, joined(kind, joiner, kind)), fc.array(edit, { maxLength: 3 }))
  .map(([text, edits]) =>
    edits.reduce((edited, [place, length, added]) => {
      const at = place % (edited.length + 1);
      return edited.slice(0, at) + added + edited.slice(at + length);
    }, text),
  );
const withM = fc
  .array(
    joined(
      term(any('1', '6', '1,5', '30'), any('y', 'year', 'd', 'h', 'm', 'm', 'M', 's')),
      joiner,
    ),
    { maxLength: 4 },
  )
  .chain((terms) => any('6m', '6M', '3d', '30').map((last) => terms.join('') + last));
const soup = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
const mixed = fc.oneof(mutated, mutated, withM, soup);

test('whatever tryParseMs reads, the class reads as the same length', () => {
  const results = new Set();
  check(
    fc.property(mixed, options, (text, given) => {
      const ms = tryParseMs(text, given);
      // safeParse never takes the lane that the two share.
      const { duration, issues } = Duration.safeParse(text, given);
      expect([undefined, duration?.toMilliseconds()]).toContain(ms);
      results.add(ms === undefined ? issues?.[0].code : 'read');
    }),
    8000,
  );
  expect([...results]).toEqual(expect.arrayContaining(['read', 'ambiguous', 'syntax']));
});

describe('the lane for bad text', () => {
  test('passes over no text that rewriting would help', () => {
    const read = (text) => sumPlainText(text, COMMON_SIZES, 5, []);
    const sides = new Set();
    check(
      fc.property(mixed, (text) => {
        const isHelped =
          read(text) === undefined &&
          read(typedText.asPlainText(typedText.withoutGroups(text), 5, 'h:m')) !== undefined;
        sides.add(typedText.mayBeTyped(text));
        if (isHelped) expect(typedText.mayBeTyped(text)).toBe(true);
      }),
      2000,
    );
    expect(sides.size).toBe(2);
  });

  test.each([
    ['5 parsecs', 0],
    ['soon 5', 0],
    ['1h 30m', 0],
    ['1h30', 1],
  ])('rewrites %j %d times', (text, times) => {
    const spy = jest.spyOn(typedText, 'asPlainText');
    tryParseMs(text);
    expect(spy).toHaveBeenCalledTimes(times);
    spy.mockRestore();
  });
});

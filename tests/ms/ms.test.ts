import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { formatMs, parseMs, tryParseMs } from '../../src/ms/index.js';
import { nearlyPlainText, plainText } from '../core/plain-arbitraries.js';
import { check, errorOf, examples, nanoseconds, outcome } from '../helpers.js';

examples([
  [() => parseMs('1h 30m'), 5400000],
  [() => parseMs('1.1 Hours'), 3960000],
  [() => parseMs('-250us'), -0.25],
  [() => parseMs('365d'), 31536000000],
  [() => parseMs('100'), 'throws syntax'],
  [() => parseMs('1 month'), 'throws syntax'],
  [() => formatMs(5400000), '1h30m'],
  [() => formatMs(-93784005, { style: 'long', maxUnits: 2 }), '-1 day, 2 hours'],
  [() => formatMs(NaN), 'throws invalid-argument'],
]);

examples([
  [() => parseMs('-0s'), 0],
  [() => parseMs('-0.1ns'), 0],
  [() => parseMs(`0.${'9'.repeat(400)}ns 0.${'0'.repeat(399)}1ns 0.5ns`), 2e-6],
  [() => parseMs(' '), 'throws syntax'],
  [() => parseMs('1D30M'), 'throws syntax'],
  [() => parseMs('1h, 30m'), 5400000],
  [() => parseMs('1'.repeat(1001)), 'throws too-long'],
  [() => parseMs('x'.repeat(1000)), 'throws syntax'],
  [() => parseMs('1,000s'.padEnd(1000)), 1e6],
  [() => parseMs('1,000s'.padEnd(1001)), 'throws too-long'],
  [() => parseMs('9223372036854775808s'), 2 ** 63 * 1000],
  [() => parseMs('9223372036854775808s 1ns'), 'throws syntax'],
  [() => parseMs(100), 'throws invalid-argument'],
  [() => [1, 1500].map(formatMs), ['1ms', '1s500ms']],
  [() => formatMs(-1e-9, 'long'), '0 seconds'],
  [() => formatMs(1e22), 'throws invalid-argument'],
  [() => formatMs('1'), 'throws invalid-argument'],
  [() => formatMs(1, 'short'), 'throws invalid-argument'],
  [() => formatMs(1, { style: Object.create(null) }), 'throws invalid-argument'],
  [() => formatMs(1, { maxUnits: 0 }), 'throws invalid-argument'],
  [() => formatMs(1, { maxUnits: 1n }), 'throws invalid-argument'],
  [() => formatMs(1, { maxUnit: 1 }), 'throws invalid-argument'],
  [() => formatMs(1, { largest: 1 }), 'throws invalid-argument'],
]);

examples([
  [() => parseMs('0'), 0],
  [() => parseMs('1,045 days, 2 hours'), 90295200000],
  [() => parseMs('100', { defaultUnit: 'ms' }), 100],
  [() => parseMs('1y', { unitLengths: 'julian' }), 31557600000],
  [() => parseMs('1y'), 'throws syntax'],
  [() => parseMs('1h 3', { defaultUnit: 'm' }), 'throws syntax'],
  [() => parseMs('0m2,125s'), 'throws syntax'],
  [() => parseMs('1,2345s'), 1234.5],
  [() => parseMs('1d', { unitLengths: { month: '30d', day: '8h' } }), 'throws syntax'],
  [() => ['1s', '2s'].map(parseMs), [1000, 2000]],
  [() => parseMs('1', { defaultUnit: 'x' }), 'throws invalid-argument'],
  [() => parseMs('1d', { unitLengths: 'work' }), 28800000],
  [() => parseMs('1.5w', { unitLengths: 'work' }), 216000000],
  [() => parseMs('1y', { unitLengths: 'work' }), 'throws syntax'],
  [() => parseMs('1d', { unitLengths: 'lunar' }), 'throws invalid-argument'],
  [() => parseMs('5m', { unitLengths: { month: '30d' } }), 300000],
  [() => parseMs('1w 1d', { unitLengths: { month: '30d', day: undefined } }), 691200000],
  [() => parseMs('1mo', { unitLengths: { month: '30d' } }), 'throws syntax'],
  [() => parseMs('9h', { unitLengths: { day: '8h' } }), 32400000],
  [() => parseMs('1w', { unitLengths: { days: '8h' } }), 'throws syntax'],
  [() => parseMs('1d', { unitLengths: { week: '40h' } }), 'throws syntax'],
  [() => parseMs('1', { defaultUnit: 'd', unitLengths: { d: '8h' } }), 'throws syntax'],
]);

examples([
  [() => ['1h 30m', 'soon', undefined].map(tryParseMs), [5400000, undefined, undefined]],
  [() => [90, null, ['1s'], '', '1'.repeat(1001)].map(tryParseMs), Array(5).fill(undefined)],
  [() => tryParseMs('100', { defaultUnit: 'ms' }), 100],
  [() => tryParseMs(undefined, { defaultUnit: 'x' }), 'throws invalid-argument'],
  [() => tryParseMs('1s', { unitLengths: null }), 'throws invalid-argument'],
  [() => formatMs(300512, { style: 'narrow', smallestUnit: 's' }), '5m'],
  [() => formatMs(-500, { smallestUnit: 'h' }), '0h'],
  [() => formatMs(1, { smallestUnit: 'week' }), 'throws invalid-argument'],
]);

test.each([
  ['100', undefined, 'defaultUnit'],
  ['100', { defaultunit: 's' }, 'defaultUnit'],
  ['1 month', undefined, 'unitLengths'],
  ['1', { defaultUnit: 'y' }, 'unitLengths'],
  ['soon', undefined, undefined],
  ['0 months', undefined, 'unitLengths'],
  ['1h 3', undefined, undefined],
  ['1:30', undefined, 'clock'],
  ['1d', { unitLengths: { day: '8h' } }, undefined],
])('a refusal of %j with %j offers %s, and that works', (text, given, option) => {
  const { message } = errorOf(() => parseMs(text, given));
  expect(/pass (\w+)/.exec(message)?.[1]).toBe(option);
  const value = { defaultUnit: 's', unitLengths: 'common', clock: 'h:m' }[option];
  if (option) expect(parseMs(text, { ...given, [option]: value })).toBeGreaterThanOrEqual(0);
});

test("with options, parseMs gives the class's answer to numbers, months and years", () => {
  const number = fc.stringMatching(/^-?[0-9]{1,9}(\.[0-9]{1,14})?$/);
  const options = fc.record({
    defaultUnit: fc.constantFrom('ns', 'ms', 'hours', 'mo', 'y'),
    unitLengths: fc.constantFrom('julian', 'common'),
  });
  check(
    fc.property(
      number,
      fc.constantFrom('', ' ', 'y', ' Months', 'yr 3mo 1ns'),
      options,
      (n, unit, given) => {
        expect(parseMs(n + unit, given)).toBe(Duration.from(n + unit, given).toMilliseconds());
      },
    ),
    3000,
  );
});

test("with working days or an object, tryParseMs gives the class's answer or none", () => {
  const unitLengths = fc.constantFrom('work', {}, { month: '30d' }, { day: '8h' }, { w: '40h' });
  check(
    fc.property(plainText, unitLengths, (text, unitLengths) => {
      const expected = Duration.tryFrom(text, { unitLengths })?.toMilliseconds();
      const mayRefuse = typeof unitLengths === 'object' && !unitLengths.month && /[dw]/i.test(text);
      expect(mayRefuse ? [expected, undefined] : [expected]).toContain(
        tryParseMs(text, { unitLengths }),
      );
    }),
    2000,
  );
});

test('parseMs reads all that formatMs writes', () => {
  check(
    fc.property(
      nanoseconds(10n ** 26n),
      fc.constantFrom('compact', 'narrow', 'long'),
      (x, style) => {
        const ms = Number(x) / 1e6;
        expect(parseMs(formatMs(ms, style))).toBe(Duration.from(ms).toMilliseconds());
      },
    ),
    2000,
  );
});

test('parseMs reads all plain text as the class does', () => {
  check(
    fc.property(plainText, (text) => {
      const expected = Duration.safeParse(text).duration?.toMilliseconds();
      expect(outcome(() => parseMs(text))).toEqual(expected ?? expect.stringMatching(/^throws/));
    }),
    5000,
  );
});

test('parseMs gives no result that the class does not', () => {
  check(
    fc.property(nearlyPlainText, (text) => {
      const result = outcome(() => parseMs(text));
      expect(tryParseMs(text)).toBe(typeof result === 'number' ? result : undefined);
      if (typeof result === 'number') {
        expect(result).toBe(Duration.safeParse(text).duration.toMilliseconds());
      } else expect(result).toMatch(/^throws/);
    }),
    5000,
  );
});

test('formatMs writes what the class writes', () => {
  const ms = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.double({ min: -2e-6, max: 2e-6 }),
    nanoseconds().map((x) => Number(x) / 1e6),
  );
  const options = fc.record(
    {
      style: fc.constantFrom('compact', 'narrow', 'long'),
      maxUnits: fc.integer({ min: 1, max: 8 }),
      smallestUnit: fc.constantFrom('day', 'h', 'min', 'seconds', 'ms', 'µs', 'ns'),
    },
    { requiredKeys: [] },
  );
  check(
    fc.property(ms, options, (x, given) => {
      expect(outcome(() => formatMs(x, given))).toBe(
        Duration.tryFrom(x)?.toString(given) ?? 'throws invalid-argument',
      );
    }),
    5000,
  );
});

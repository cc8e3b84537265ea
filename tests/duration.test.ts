import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { createFormatter, createParser, Duration, DurationError } from '../src/index.js';
import {
  check,
  errorOf,
  examples,
  LIMIT,
  MODES,
  nanoseconds,
  needsBuild,
  NS,
  outcome,
} from './helpers.js';
import { abs, nearest } from './reference.js';

const plural = (unit) => `${unit[0].toUpperCase()}${unit.slice(1)}s`;

describe('the object', () => {
  test('is frozen, with one own property', () => {
    expect(Object.isFrozen(Duration.hours(1))).toBe(true);
    expect(Reflect.ownKeys(Duration.hours(1))).toEqual(['nanoseconds']);
  });

  test('deep equality tells values apart', () => {
    expect(() => expect(Duration.hours(1)).toEqual(Duration.hours(2))).toThrow();
    expect(() => deepStrictEqual(Duration.hours(1), Duration.hours(2))).toThrow();
    expect(Duration.hours(1)).toEqual(Duration.minutes(60));
  });

  examples([
    [() => inspect(Duration.minutes(90)), 'Duration(1h30m)'],
    [() => new Proxy(Duration.hours(1), {}).add('1h'), '2h'],
    [() => Duration.isDuration(new Proxy(Duration.hours(1), {})), true],
    [() => Duration.isDuration({ nanoseconds: 1n }), false],
    [() => Duration.isDuration(null), false],
    [() => new Duration(5), 'throws invalid-argument'],
    [() => ['1h', '2m'].map(Duration.from), ['1h', '2m']],
    [() => ['1h', 'x'].map(Duration.tryFrom), ['1h', undefined]],
    [() => ['1h', 'x'].map(Duration.safeParse).map((result) => result.ok), [true, false]],
    [() => [1, 2].map(Duration.hours), ['1h', '2h']],
    [() => ['1', '2'].map(createParser({ defaultUnit: 'h' })), ['1h', '2h']],
    [() => ['1h', '2m'].map(createFormatter({ style: 'long' })), ['1 hour', '2 minutes']],
    [() => createParser({ defaultUnit: 'h' })('2', { defaultUnit: 's' }), '2s'],
    [() => createParser({ max: '1h' })('2h', { max: undefined }), 'throws out-of-range'],
    [() => createParser({ max: 'soon' }), 'throws invalid-argument'],
  ]);

  test('instanceof knows a value from the other build, and a subclass keeps its own', () => {
    needsBuild();
    class Timeout extends Duration {}
    const other = jest.requireActual('../dist/cjs/index.js').Duration.hours(1);
    const values = [other, new Timeout(1n), { nanoseconds: 1n }, null];
    expect(values.map((value) => value instanceof Duration)).toEqual([true, true, false, false]);
    expect(values.map((value) => value instanceof Timeout)).toEqual([false, true, false, false]);
  });

  test('a subclass of the error keeps its own instanceof', () => {
    class Special extends DurationError {}
    const error = errorOf(() => Duration.from('x'));
    expect(error).toBeInstanceOf(Error);
    expect(error).not.toBeInstanceOf(Special);
    expect(new Special(error.issues)).toBeInstanceOf(Special);
    expect(new Error('x')).not.toBeInstanceOf(DurationError);
  });
});

describe('inputs', () => {
  class Foreign {
    hours = 1;
  }
  const bad = [
    null,
    undefined,
    true,
    [],
    [1],
    new Map(),
    new Foreign(),
    Math,
    Symbol('x'),
    () => 1,
    Infinity,
    new String('1h'),
    Object.create({ hours: 1 }),
    { hours: '1' },
    { hours: NaN },
    { hours: null },
    { negative: 1 },
  ];
  test.each(bad.map((value) => [value]))('%p is refused, never zero', (value) => {
    expect(outcome(() => Duration.from(value))).toBe('throws invalid-argument');
    expect(outcome(() => Duration.ZERO.add(value))).toBe('throws invalid-argument');
    expect(Duration.tryFrom(value)).toBeUndefined();
    expect(Duration.safeParse(value).issues[0].code).toBe('invalid-argument');
  });

  examples([
    [() => Duration.from(runInNewContext('({ hours: 1 })')), '1h'],
    [() => Duration.from(Object.assign(Object.create(null), { h: 1 })), '1h'],
    [() => Duration.from({ hours: 1, minutes: undefined, years: 0 }), '1h'],
    [() => Duration.from({ h: 1, m: -15 }), '45m'],
    [() => Duration.from({ us: 0.0004, ns: 0.4 }), '1ns'],
    [() => Duration.from({ Hours: 1 }), 'throws unknown-unit'],
    [() => Duration.from({ y: 1, d: 1 }, { unitLengths: 'julian' }), '366d6h'],
    [() => Duration.from({ w: 1 }, { unitLengths: { day: '8h' } }), '2d8h'],
    [() => Duration.from({ mo: 1 }, { unitLengths: { year: '360d' } }), 'throws calendar-unit'],
    [() => Duration.from(Temporal.Duration.from('-P1W')), '-7d'],
    [() => Duration.from(Temporal.Duration.from('P1M')), 'throws calendar-unit'],
    [() => Duration.from(Temporal.Duration.from({ nanoseconds: 2 ** 70 })).nanoseconds, 2n ** 70n],
    [() => Duration.from(-0.0000005), '-1ns'],
    [() => Duration.from(5e-324), '0s'],
    [() => Duration.from(1e21).nanoseconds, 10n ** 27n],
    [() => Duration.from(2n, { defaultUnit: 'h' }), '2h'],
    [() => Duration.from(1, { defaultUnit: 'mo' }), 'throws calendar-unit'],
    [() => Duration.from(0, { defaultUnit: 'mo' }), '0s'],
    [() => Duration.from(null, { ifEmpty: 5, defaultUnit: 's' }), '5s'],
    [() => Duration.from(-1, { min: 0 }), 'throws out-of-range'],
    [() => Duration.from('60', { max: 60, defaultUnit: 's' }), '1m'],
    [() => Duration.from('', { ifEmpty: '2h', max: '1h' }), 'throws out-of-range'],
    [() => Duration.from('1h', { min: -Infinity, max: Infinity }), '1h'],
    [() => Duration.from(Duration.MAX, { min: Infinity }), 'throws out-of-range'],
    [() => Duration.from('1h', { max: -Infinity }), 'throws out-of-range'],
    [() => Duration.from(Infinity, { max: Infinity }), 'throws invalid-argument'],
    [() => Duration.from('', { ifEmpty: Infinity }), 'throws invalid-argument'],
    [() => Duration.hours('1'), 'throws invalid-argument'],
    [() => Duration.between(0.5, Temporal.Instant.fromEpochNanoseconds(1n)), '-499us999ns'],
    [() => Duration.between(runInNewContext('new Date(0)'), 1000), '1s'],
    [() => Duration.between(new Date(NaN), 0), 'throws invalid-date'],
    [() => Duration.between('2024-01-01', 0), 'throws invalid-argument'],
    [() => Duration.from('-0.5ms').addTo(new Date(10)).getTime(), 9],
    [() => Duration.MAX.addTo(0), 'throws out-of-range'],
  ]);

  test.each(
    [
      'julian',
      null,
      [],
      { defaultUnit: 'H' },
      { min: '2h', max: '1h' },
      { ifEmpty: 'x' },
      { clock: 'h' },
      { syntax: 'go' },
      { ordered: 1 },
      { vocabulary: 'de' },
      { maxLength: -1 },
      { maxLength: 1.5 },
      { unitLengths: 'lunar' },
      { unitLengths: { day: 0 } },
      { unitLengths: { hour: '1h' } },
      { unitLengths: { year: '12mo' } },
    ].map((options) => [options]),
  )('the options %j throw, even from tryFrom', (options) => {
    expect(outcome(() => Duration.tryFrom('1h', options))).toBe('throws invalid-argument');
    expect(outcome(() => Duration.safeParse('1h', options))).toBe('throws invalid-argument');
  });

  test("an error from the caller's own getter is not swallowed", () => {
    const input = {
      get hours() {
        throw new RangeError('mine');
      },
    };
    expect(() => Duration.tryFrom(input)).toThrow(RangeError);
    expect(() => Duration.from('1h', { max: input })).toThrow(RangeError);
  });
});

describe('arithmetic', () => {
  test.each(Object.entries(NS))('the methods for a %s', (unit, length) => {
    const three = Duration[`${unit}s`](3n);
    expect(three.nanoseconds).toBe(3n * length);
    expect(three[`add${plural(unit)}`](-5).nanoseconds).toBe(-2n * length);
    expect(Number(three[`to${plural(unit)}`]())).toBe(3);
    expect(three.negate()[`get${plural(unit)}`]()).toBe(-3);
    expect(three.total(unit)).toBe(3);
  });

  examples([
    [() => Duration.from('1ns').multiply(0.5, 'halfEven'), '0s'],
    [() => Duration.from('1h').multiply(-2n), '-2h'],
    [() => Duration.from('1h').multiply(10n ** 100_000n), 'throws out-of-range'],
    [() => Duration.from('1h').multiply(2, 'up'), 'throws invalid-argument'],
    [() => Duration.from('1h').divide(-0.1), '-10h'],
    [() => Duration.from('1h').divide(0n), 'throws invalid-argument'],
    [() => Duration.from('1h').ratio(0), 'throws invalid-argument'],
    [() => Duration.ZERO.ratio('-1h'), 0],
    [() => Duration.ZERO.ratio(Duration.MIN), 0],
    [() => Duration.from('1h').remainder('0s'), 'throws invalid-argument'],
    [() => Duration.from('1h').saturatingSubtract('1m'), '59m'],
    [() => Duration.from('1h').clamp('2h', '3h'), '2h'],
    [() => Duration.from('1h').clamp('0s', '3h'), '1h'],
    [() => Duration.from('1h').clamp('3h', '2h'), 'throws invalid-argument'],
    [() => Duration.from('1h').isBetween('2h', 'x'), 'throws syntax'],
    [() => Duration.from('1h').round('huor'), 'throws unknown-unit'],
    [() => Duration.from('1h').round('month'), 'throws calendar-unit'],
    [() => Duration.from('1h').round('-1m'), 'throws invalid-argument'],
    [() => Duration.from('1h').total(5), 'throws invalid-argument'],
    [() => Duration.from('250ms').multiply(0.7311).toMilliseconds('ceil'), 183],
    [() => Duration.from('-1500ms').toSeconds('halfEven'), -2],
    [() => Duration.from('90m').toHours({ roundingMode: 'floor' }), 1],
    [() => Duration.from('12h').toDays({ unitLengths: 'work' }), 1.5],
    [() => Duration.from('90m').total('h', 'ceil'), 2],
    [() => Duration.from('90m').toHours('up'), 'throws invalid-argument'],
    [() => Duration.from('90m').toHours({ roundingmode: 'ceil' }), 'throws invalid-argument'],
    [() => Duration.from('90m').total('h', null), 'throws invalid-argument'],
    [() => Duration.from('5s').add(Infinity), 'throws invalid-argument'],
    [() => Duration.from('5s').isLessThan(NaN), 'throws invalid-argument'],
    [() => Duration.MAX.ceil('w'), 'throws out-of-range'],
    [() => Duration.sum(new Set([Duration.MAX, 1n, Duration.MIN])), '1ns'],
    [() => Duration.sum([]), '0s'],
    [() => Duration.sum('1h'), 'throws invalid-argument'],
    [() => Duration.sum(null), 'throws invalid-argument'],
    [() => Duration.min(), 'throws invalid-argument'],
    [() => Duration.MAX.toParts({ largestUnit: 'ns' }), 'throws inexact'],
    [() => Duration.days(200).toParts({ largestUnit: 'ns' }).nanoseconds, 200 * 864e11],
    [() => Duration.from('-1h40m').toParts({ maxUnits: 1, roundingMode: 'floor' }).hours, -2],
    [() => Duration.days(400).toParts({ largestUnit: 'y', unitLengths: 'common' }).months, 1],
  ]);

  test('add, negate and compare agree with integers', () => {
    check(
      fc.property(nanoseconds(), nanoseconds(), (x, y) => {
        const a = Duration.from(x);
        const b = Duration.from(y);
        const fits = (value) => (abs(value) <= LIMIT ? value : 'throws out-of-range');
        expect(outcome(() => a.add(b).nanoseconds)).toBe(fits(x + y));
        expect(outcome(() => a.subtract(b).nanoseconds)).toBe(fits(x - y));
        expect(outcome(() => a.add(b.negate()).nanoseconds)).toBe(fits(x - y));
        expect(Duration.compare(a, b)).toBe(Math.sign(Number(x - y)));
        expect([a.isLessThan(b), a.isLessThanOrEqual(b), a.equals(b)]).toEqual([
          x < y,
          x <= y,
          x === y,
        ]);
        expect([a.isGreaterThan(b), a.isGreaterThanOrEqual(b)]).toEqual([x > y, x >= y]);
        expect([a.isNegative(), a.isZero(), a.isPositive()]).toEqual([x < 0n, x === 0n, x > 0n]);
      }),
    );
  });

  test('totals and ratios are the nearest double', () => {
    check(
      fc.property(nanoseconds(), nanoseconds(), (x, y) => {
        for (const [unit, length] of Object.entries(NS)) {
          expect(Duration.from(x).total(unit)).toBe(nearest(x, length));
        }
        if (y) expect(Duration.from(x).ratio(y)).toBe(nearest(x, y));
      }),
    );
  });

  test('components and parts add up to the value', () => {
    check(
      fc.property(nanoseconds(), (x) => {
        const value = Duration.from(x);
        const terms = Object.entries(NS).map(
          ([unit, length]) => BigInt(value[`get${plural(unit)}`]()) * length,
        );
        expect(terms.reduce((a, b) => a + b)).toBe(x);
        expect(Duration.from(value.toParts()).nanoseconds).toBe(x);
        expect(Object.values(value.toParts()).some((part) => Object.is(part, -0))).toBe(false);
      }),
    );
  });

  test('rounding and ISO text agree with Temporal', () => {
    const units = fc.constantFrom('hour', 'minute', 'second', 'millisecond', 'microsecond');
    check(
      fc.property(
        nanoseconds(2n ** 52n * NS.second),
        units,
        fc.constantFrom(1, 2, 4),
        fc.constantFrom(...MODES),
        (x, smallestUnit, roundingIncrement, roundingMode) => {
          const theirs = Temporal.Duration.from({
            seconds: Number(x / NS.second),
            nanoseconds: Number(x % NS.second),
          });
          const step = NS[smallestUnit] * BigInt(roundingIncrement);
          const rounded = theirs.round({
            largestUnit: 'hour',
            smallestUnit,
            roundingIncrement,
            roundingMode,
          });
          expect(Duration.from(x).toISO()).toBe(theirs.round({ largestUnit: 'hour' }).toString());
          expect(Duration.from(x).round(step, roundingMode).toISO()).toBe(rounded.toString());
        },
      ),
      2000,
    );
  });

  test.each([
    ['ceil', 3, -2],
    ['floor', 2, -3],
    ['expand', 3, -3],
    ['trunc', 2, -2],
    ['halfCeil', 3, -2],
    ['halfFloor', 2, -3],
    ['halfExpand', 3, -3],
    ['halfTrunc', 2, -2],
    ['halfEven', 2, -2],
  ])('%s takes 2.5 to %d and -2.5 to %d', (mode, up, down) => {
    expect(Duration.hours(2.5).round('h', mode).toHours()).toBe(up);
    expect(Duration.hours(-2.5).round('h', mode).toHours()).toBe(down);
  });
});

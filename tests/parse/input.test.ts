import fc from 'fast-check';
import { createParser, Duration } from '../../src/index.js';
import { check, errorOf, examples, NS, outcome } from '../helpers.js';

/** An instance of a class with these methods, whose one own key is `hours`. */
function instanceWith(...methods) {
  const prototype = Object.fromEntries(methods.map((name) => [name, () => '']));
  return Object.assign(Object.create(prototype), { hours: 2 });
}

examples([
  [() => Duration.from(instanceWith('toPostgres', 'toISO')), '2h'],
  [() => Duration.from(instanceWith('toPostgres')), 'throws invalid-argument'],
  [() => Duration.from(instanceWith('toISO')), 'throws invalid-argument'],
  [() => Duration.from({ hours: 1 }, { ifEmpty: '30s' }), '1h'],
  [() => Duration.from(0, { ifEmpty: '30s' }), '0s'],
  [() => Duration.from(0n, { defaultUnit: 'mo' }), '0s'],
  [() => Duration.from(Duration.hours(2), { max: '1h' }), 'throws out-of-range'],
]);

test('the prototype with no value is no duration', () => {
  expect(Duration.isDuration(Duration.prototype)).toBe(false);
});

test('ifEmpty is offered for null and undefined, and for nothing else', () => {
  const offersIt = (input) => errorOf(() => Duration.from(input)).message.includes('ifEmpty');
  expect([null, undefined, true, new Map()].map(offersIt)).toEqual([true, true, false, false]);
});

describe('fields that are not set', () => {
  const ifEmpty = '30s';
  examples([
    [() => Duration.from({ seconds: undefined }, { ifEmpty }), '30s'],
    [() => Duration.tryFrom({ h: undefined, m: undefined }, { ifEmpty }), '30s'],
    [() => createParser({ ifEmpty })['~standard'].validate({ s: undefined }).value, '30s'],
    [() => Duration.from({ seconds: undefined }), '0s'],
    [() => Duration.from({}, { ifEmpty }), '0s'],
    [() => Duration.from({ minutes: 0, seconds: undefined }, { ifEmpty }), '0s'],
    [() => Duration.from({ secnds: undefined }, { ifEmpty }), 'throws unknown-unit'],
    [() => Duration.from({ s: undefined }, { ifEmpty, max: '1s' }), 'throws out-of-range'],
  ]);
});

test('whole fields are summed as the general routine sums them', () => {
  const fields = fc.dictionary(
    fc.constantFrom(...Object.keys(NS), 'h', 'mins', 'months', 'y', 'Hours'),
    fc.oneof(
      fc.integer({ min: -99, max: 99 }),
      fc.maxSafeInteger(),
      fc.constantFrom(2 ** 60, -0, 0.5),
    ),
    { maxKeys: 4, noNullPrototype: true },
  );
  const unitLengths = fc.constantFrom(undefined, 'work', 'julian', { day: '8h 1ns' });
  check(
    fc.property(fields, unitLengths, (given, unitLengths) => {
      // The key `negative` closes the lane.
      expect(outcome(() => Duration.from(given, { unitLengths }))).toBe(
        outcome(() => Duration.from({ ...given, negative: false }, { unitLengths })),
      );
    }),
    3000,
  );
});

test('a literal with a tag is not taken for fields', () => {
  const tagged = { hours: 1, [Symbol.toStringTag]: 'Money' };
  expect(outcome(() => Duration.from(tagged))).toBe('throws invalid-argument');
});

test('a pair from hrtime is offered its fields', () => {
  expect(errorOf(() => Duration.from([1, 5e8])).message).toContain('{ seconds, nanoseconds }');
});

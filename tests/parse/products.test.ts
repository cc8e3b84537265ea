import { Duration } from '../../src/index.js';
import { errorOf, examples, NS, outcome } from '../helpers.js';

const second = Duration.seconds(1);

examples([
  [
    () => [0, 3, 66, 2000].map((n) => Duration.from('250ms').multiply(2 ** n, { max: '30s' })),
    ['250ms', '2s', '30s', '30s'],
  ],
  [() => Duration.from('1ns').multiply(1.5, { max: '1s', roundingMode: 'floor' }), '1ns'],
  [() => Duration.ZERO.multiply(Infinity, { max: '30s' }), '0s'],
  [() => Duration.from('250ms').multiply(4, { max: Infinity }), '1s'],
  [() => second.multiply(60, { max: 30_000 }), '30s'],
  [() => second.multiply(10n ** 1000n, { max: '30s' }), '30s'],
  [() => second.multiply(60, Object.create({ max: '30s' })), '30s'],
  [() => second.multiply(2, { max: '30s', retries: 3, min: undefined }), '2s'],
  [() => second.multiply(Infinity), 'throws invalid-argument'],
  [() => second.multiply(NaN, { max: '30s' }), 'throws invalid-argument'],
  [() => second.multiply('100', { max: '30s' }), 'throws invalid-argument'],
]);

test.each(
  [
    { maximum: '30s' },
    { Max: '30s' },
    { max: 'soon' },
    { max: null },
    { max: NaN },
    { max: '30s', min: '1s' },
    { max: 30, defaultUnit: 's' },
    { max: '1d', unitLengths: 'work' },
    { roundingMode: 'up' },
    ['30s'],
    '30s',
    null,
  ].map((options) => [options]),
)('multiply refuses %j', (options) => {
  expect(outcome(() => second.multiply(2, options))).toBe('throws invalid-argument');
});

test('a duration in place of the options is refused, and max is offered', () => {
  expect(errorOf(() => second.multiply(60, Duration.seconds(30))).message).toContain('{ max');
  expect(errorOf(() => second.multiply(60, { seconds: 30 })).message).toContain('{ max');
});

test.each([
  [250n * NS.millisecond, 30n * NS.second],
  [1n, NS.day],
  [NS.hour + 1n, 10_000n * NS.week],
  [3n, 3n * 2n ** 20n],
  [3n, 3n * 2n ** 20n - 1n],
  [0n, NS.second],
])('a back-off from %d ns up to %d agrees with bigints for 1,100 attempts', (base, max) => {
  const attempts = Array.from({ length: 1101 }, (_, attempt) => attempt);
  expect(attempts.map((n) => new Duration(base).multiply(2 ** n, { max }).nanoseconds)).toEqual(
    attempts.map((n) => (base << BigInt(n) < max ? base << BigInt(n) : max)),
  );
});

test.each([second, '1s', { seconds: 1 }])('to divide by %p, ratio is offered', (divisor) => {
  expect(errorOf(() => second.divide(divisor)).message).toContain('ratio');
});

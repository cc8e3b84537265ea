import { Duration } from '../../src/index.js';
import { errorOf, examples } from '../helpers.js';

examples([
  [() => Duration.sum(['1:30', '', '0:45'], { clock: 'h:m', ifEmpty: 0 }), '2h15m'],
  [() => Duration.sum([90, 30], { defaultUnit: 's' }), '2m'],
  [() => Duration.sum(['1d', '2h'], { unitLengths: 'work' }), '10h'],
  [() => Duration.sum([null, undefined, { h: undefined }], { ifEmpty: '1m' }), '3m'],
  [() => Duration.sum(['1h', '1h'], { max: '1h' }), '2h'],
  [() => Duration.sum([Duration.hours(2)], { max: '1h' }), 'throws out-of-range'],
  [() => Duration.sum([], { defaultunit: 's' }), 'throws invalid-argument'],
  [() => Duration.sum([90], { retries: 3 }), '90ms'],
  [() => [['1h'], ['2h', '1m']].map(Duration.sum), ['1h', '2h1m']],
  [() => [null, true, [], 'key'].map((next) => Duration.sum(['1h'], next)), Array(4).fill('1h')],
  [() => Duration.sum([Infinity]), 'throws invalid-argument'],
  [() => Duration.sum({ hours: 1 }), 'throws invalid-argument'],
  [() => Duration.min('5s', Infinity), '5s'],
  [() => Duration.max('5s', Infinity), 'throws invalid-argument'],
  [() => Duration.min('5s', NaN), 'throws invalid-argument'],
]);

test('a sum names the index of a bad item, and the option that would read it', () => {
  expect(errorOf(() => Duration.sum(['1h', '2h', '1:30'])).message).toMatch(
    /index 2\b.*pass clock/,
  );
});

test.each([[[['1h', '2h']]], [[[1, 2]]], [[new Set(['1h'])]], [[0, ['1h']]]])(
  'for the arguments %j, min and max offer ...list',
  (args) => {
    expect(errorOf(() => Duration.min(...args)).message).toContain('...list');
    expect(errorOf(() => Duration.max(...args)).message).toContain('...list');
  },
);

import { Duration } from '../../src/index.js';
import { outcome } from '../helpers.js';

describe('toClock', () => {
  test.each([
    ['0s', undefined, '00:00:00'],
    ['1h5s', { largestUnit: 'auto', pad: 'none' }, '1:00:05'],
    ['5m', { largestUnit: 'auto', smallestUnit: 'm' }, '00:05'],
    [
      '59m59.9s',
      { largestUnit: 'auto', maximumFractionDigits: 0, roundingMode: 'ceil' },
      '01:00:00',
    ],
    ['-0.4s', { maximumFractionDigits: 0 }, '00:00:00'],
    ['-1h', { pad: 'space' }, ' -1:00:00'],
    ['1.5s', { minimumFractionDigits: 3 }, '00:00:01.500'],
    ['1.23456s', { smallestUnit: 'ms' }, '00:00:01.234'],
    ['1.5s', { smallestUnit: 's' }, '00:00:01.5'],
    ['90s', { smallestUnit: 'm', minimumFractionDigits: 2 }, '00:01'],
    ['1d', { largestUnit: 'd' }, 'throws invalid-argument'],
    ['1d', { maximumFractionDigits: 10 }, 'throws invalid-argument'],
  ])('%s with %j is %j', (input, options, text) => {
    expect(outcome(() => Duration.from(input).toClock(options))).toBe(text);
  });
});

test('each count of minutes and seconds is written right, the first time and again', () => {
  const clocks = Array.from({ length: 120 }, (_, i) => [i % 60, 59 - (i % 60)]);
  expect(clocks.map(([m, s]) => Duration.from({ h: 1, m, s }).toClock())).toEqual(
    clocks.map((counts) => ['01', ...counts.map((count) => `${count}`.padStart(2, '0'))].join(':')),
  );
});

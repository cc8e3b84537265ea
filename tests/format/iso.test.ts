import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { check, nanoseconds, outcome } from '../helpers.js';

describe('toISO', () => {
  test.each([
    ['48h', { largestUnit: 'd' }, 'P2D'],
    ['0s', { largestUnit: 'w' }, 'PT0S'],
    ['1h', { smallestUnit: 'd' }, 'P0D'],
    ['1h', { largestUnit: 's' }, 'PT3600S'],
    ['1h', { zeros: 'trailing' }, 'PT1H0M0S'],
    ['1h', { zeros: 'all' }, 'P0Y0M0W0DT1H0M0S'],
    ['400d', { largestUnit: 'y', unitLengths: 'common' }, 'P1Y1M5D'],
    ['-1.2345s', { smallestUnit: 'ms' }, '-PT1.234S'],
    ['59.9s', { smallestUnit: 's', roundingMode: 'halfExpand' }, 'PT1M'],
    ['-1ms', { smallestUnit: 's' }, 'PT0S'],
    ['1s', { minimumFractionDigits: 3 }, 'PT1.000S'],
    ['1s', { largestUnit: 'ms' }, 'throws invalid-argument'],
    ['1s', { largestUnit: 'y' }, 'throws calendar-unit'],
  ])('%s with %j is %s', (input, options, text) => {
    expect(outcome(() => Duration.from(input).toISO(options))).toBe(text);
  });
});

test('with no options, the fast lane writes what the general routine does', () => {
  check(
    fc.property(nanoseconds(2n ** 55n), (value) => {
      expect(new Duration(value).toISO()).toBe(new Duration(value).toISO({}));
    }),
    2000,
  );
});

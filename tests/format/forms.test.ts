import { Duration } from '../../src/index.js';
import { outcome } from '../helpers.js';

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

describe('toPattern', () => {
  test.each([
    ['15d1s', 'w[w] s[s]', undefined, '2w 86401s'],
    ['-90m', '[T]h時間mm', undefined, 'T-1時間30'],
    ['-0.4s', 'm:ss', undefined, '0:00'],
    ['59.96s', 'm:ss.S', { roundingMode: 'halfExpand' }, '1:00.0'],
    ['1.002003s', 's.SSS_SSS', undefined, '1.002_003'],
    ['1ns', 's.SSSSSSSSSSSS', undefined, '0.000000001000'],
    ['61.5s', 'SSS', undefined, '61500'],
    ['9h', 'd h', { unitLengths: { day: '8h' } }, '1 1'],
    ['1h', 'HH:mm', undefined, 'throws invalid-argument'],
    ['1h', 'h [h', undefined, 'throws invalid-argument'],
    ['1h', '[h]', undefined, 'throws invalid-argument'],
    ['1h', undefined, undefined, 'throws invalid-argument'],
    ['1h', 'h'.repeat(1001), undefined, 'throws too-long'],
  ])('%s in %j with %j is %j', (input, pattern, options, text) => {
    expect(outcome(() => Duration.from(input).toPattern(pattern, options))).toBe(text);
  });
});

describe('toRelative', () => {
  test.each([
    ['0s', undefined, 'in 0 seconds'],
    ['-1ms', undefined, '0 seconds ago'],
    ['0s', { numeric: 'auto' }, 'now'],
    ['400d', undefined, 'in 400 days'],
    ['15d', { largestUnit: 'week' }, 'in 2 weeks'],
    ['-400d', { largestUnit: 'year', unitLengths: 'common' }, '1 year ago'],
    ['59m40s', { roundingMode: 'halfExpand' }, 'in 1 hour'],
    ['3m', { style: 'narrow' }, 'in 3m'],
    ['3m', { locale: 'xx' }, 'in 3 minutes'],
    ['3m', { style: 'compact' }, 'throws invalid-argument'],
  ])('%s with %j is %j', (input, options, text) => {
    expect(outcome(() => Duration.from(input).toRelative(options))).toBe(text);
  });
});

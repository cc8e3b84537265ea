import { Duration } from '../../src/index.js';
import { errorOf, examples, outcome } from '../helpers.js';

examples([
  [() => Duration.from('26h10m').toPattern('[h]:mm'), '26:10'],
  [() => Duration.from('26h10m').toPattern('h[h]:mm[m]'), '26h:10m'],
  [() => Duration.from('1h5m').toPattern("h'h' mm'm'"), 'throws invalid-argument'],
  [() => Duration.from('5m30s').toPattern("m'ss"), "5'30"],
]);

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

test.each([
  ['[hh]:mm:ss', '26:10:05'],
  ['[mm]:ss', '1570:05'],
  ['[s].SS', '94205.00'],
  ['[H]:mm', '26:10'],
  ['[Total ][h]:mm', 'Total 26:10'],
  ['[h]:hh [m]:mm', 'h:26 m:10'],
  ['[h] mm', 'h 1570'],
  [`m'ss"`, `1570'05"`],
  ['hh:mm:00', '26:10:00'],
  ["h['h']", "26'h'"],
])('the pattern %s writes %s', (pattern, text) => {
  expect(Duration.from('26h10m5s').toPattern(pattern)).toBe(text);
});

test.each([
  ["d'd' h'h'", '[brackets]'],
  ['[h]"h" mm"m"', '[brackets]'],
  ['h\\h mm\\m', '[brackets]'],
  ['[h]:mm:ss.00', 'ss.SSS'],
  ['mm:ss.sss', 'ss.SSS'],
  ['mm:ss.ms', 'ss.SSS'],
  ['hh:mm:SS', 's for seconds'],
])('the pattern %s is refused, and told of %s', (pattern, remedy) => {
  const { code, message } = errorOf(() => Duration.ZERO.toPattern(pattern));
  expect(code).toBe('invalid-argument');
  expect(message).toContain(remedy);
});

import fc from 'fast-check';
import { sumPlainText } from '../../src/core/plain-text.js';
import { COMMON_SIZES, SIZES } from '../../src/core/units.js';
import { Duration } from '../../src/index.js';
import { check, NS, outcome } from '../helpers.js';
import {
  general,
  nearlyPlainText,
  orderedTextWithM,
  plainText,
  textWithM,
} from './plain-arbitraries.js';

function fast(text) {
  const sum = sumPlainText(text, SIZES);
  return typeof sum === 'number' ? BigInt(sum) : undefined;
}

test('plain text is read as the general parser reads it, on both sides of 2^53', () => {
  const taken = new Set();
  check(
    fc.property(plainText, (text) => {
      const sum = fast(text);
      expect([undefined, general(text)]).toContain(sum);
      if (sum !== undefined) taken.add(sum > 2n ** 53n ? 'above' : 'below');
    }),
    5000,
  );
  expect([...taken].sort()).toEqual(['above', 'below']);
});

test('long whole terms are summed as bigints would be, or not taken', () => {
  const term = fc.tuple(
    fc.bigInt(0n, 2n ** 62n),
    fc.constantFrom('d', 's', 'ms', 'us', 'ns'),
    fc.bigInt(0n, 12n),
  );
  const SIZE = { d: NS.day, s: NS.second, ms: NS.millisecond, us: NS.microsecond, ns: 1n };
  check(
    fc.property(fc.array(term, { minLength: 1, maxLength: 3 }), (terms) => {
      const counts = terms.map(([length, unit, shift]) => [(length >> shift) / SIZE[unit], unit]);
      const exact = counts.reduce((sum, [count, unit]) => sum + count * SIZE[unit], 0n);
      expect([undefined, exact]).toContain(fast(counts.flat().join(' ')));
    }),
    5000,
  );
});

test.each([
  ['in any order', textWithM],
  ['in order', orderedTextWithM],
])('with terms %s, an m is refused just where the general parser refuses it', (_, texts) => {
  const results = new Set();
  check(
    fc.property(texts, (text) => {
      const { ok } = Duration.safeParse(text, { unitLengths: 'common' });
      expect(sumPlainText(text, COMMON_SIZES, undefined, []) !== undefined).toBe(ok);
      results.add(ok);
    }),
    2500,
  );
  expect(results.size).toBe(2);
});

test('anything else is read alike, or left to the general parser', () => {
  check(
    fc.property(nearlyPlainText, (text) => {
      expect([undefined, general(text)]).toContain(fast(text));
    }),
    10_000,
  );
});

test.each([
  ['9007199254740991ns', 9007199254740991],
  ['9007199254740993ns', null],
  ['9007199254740991ns 2ns', null],
  ['365d 1ms', 31536000001e6],
  ['36500 days', 31536e14],
  ['365d 1ns', null],
  ['0.5ns', null],
  ['2m 3d', undefined],
  ['2m 30s', 150e9],
  ['30m 1h', 5400e9],
  ['-0s', 0],
  [`${' '.repeat(998)}1s`, 1e9],
  [`${' '.repeat(999)}1s`, undefined],
])('the sum of %j is %s', (text, sum) => {
  expect(sumPlainText(text, SIZES)).toBe(sum);
});

test.each([
  [{ unitLengths: 'work' }, '8h15m'],
  [{ ordered: true }, 'throws unit-order'],
  [{ syntax: 'clock' }, 'throws syntax'],
  [{ maxLength: 4 }, 'throws too-long'],
  [{ max: '1d' }, 'throws out-of-range'],
])('the fast lane keeps to %j', (options, result) => {
  expect(outcome(() => Duration.from('15m 1d', options))).toBe(result);
});

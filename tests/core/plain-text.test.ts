import fc from 'fast-check';
import { sumPlainText } from '../../src/core/plain-text.js';
import { SIZES } from '../../src/core/units.js';
import { Duration } from '../../src/index.js';
import { check, outcome } from '../helpers.js';
import { general, nearlyPlainText, plainText } from './plain-arbitraries.js';

function fast(text) {
  const sum = sumPlainText(text, SIZES);
  return sum === undefined ? undefined : BigInt(sum);
}

test('plain text is read as the general parser reads it, on both sides of 2^53', () => {
  const kinds = new Set();
  check(
    fc.property(plainText, (text) => {
      kinds.add(typeof sumPlainText(text, SIZES));
      expect(fast(text)).toBe(general(text));
    }),
    5000,
  );
  expect([...kinds].sort()).toEqual(['bigint', 'number', 'undefined']);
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
  ['9007199254740992ns', 9007199254740992n],
  ['9007199254740991ns 2ns', 9007199254740993n],
  ['0.5ns', 1n],
  ['-0s', 0],
  [`0.${'9'.repeat(400)}ns 0.${'0'.repeat(399)}1ns 0.5ns`, 2n],
  [`${' '.repeat(998)}1s`, 1e9],
  [`${' '.repeat(999)}1s`, undefined],
])('the sum of %j is %s', (text, sum) => {
  expect(sumPlainText(text, SIZES)).toBe(sum);
});

test.each([
  [{ unitLengths: 'work' }, '8h1m'],
  [{ ordered: true }, 'throws unit-order'],
  [{ syntax: 'clock' }, 'throws syntax'],
  [{ maxLength: 4 }, 'throws too-long'],
  [{ max: '1d' }, 'throws out-of-range'],
])('the fast lane keeps to %j', (options, result) => {
  expect(outcome(() => Duration.from('1m 1d', options))).toBe(result);
});

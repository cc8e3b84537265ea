import fc from 'fast-check';
import * as dialects from '../../src/dialects/index.js';
import { Duration } from '../../src/index.js';
import { check, errorOf, MODES, nanoseconds, NS, oracle, outcome } from '../helpers.js';

const { dotnet, go, java, pandas, postgres, prometheus, protobuf, python, systemd } = dialects;

/** The least and the greatest value, and the resolution. */
const LIMITS = {
  go: [-(2n ** 63n), 2n ** 63n - 1n, 1n],
  java: [-(2n ** 63n) * NS.second, 2n ** 63n * NS.second - 1n, 1n],
  python: [-999_999_999n * NS.day, 10n ** 9n * NS.day - 1000n, 1000n],
  pandas: [1n - 2n ** 63n, 2n ** 63n - 1n, 1n],
  dotnet: [-(2n ** 63n) * 100n, (2n ** 63n - 1n) * 100n, 100n],
  postgres: [-(2n ** 63n) * 1000n, (2n ** 63n - 1n) * 1000n, 1000n],
  systemd: [0n, (2n ** 64n - 2n) * 1000n, 1000n],
  prometheus: [0n, 9_223_372_036_854n * NS.millisecond, NS.millisecond],
  protobuf: [1n - 315_576_000_001n * NS.second, 315_576_000_001n * NS.second - 1n, 1n],
};

describe.each(Object.keys(LIMITS))('%s', (name) => {
  const { parse, format } = dialects[name];
  const [min, max, resolution] = LIMITS[name];

  test('reads all that the program printed', () => {
    for (const { text, ns } of oracle(name)) {
      expect([text, parse(text).nanoseconds]).toEqual([text, BigInt(ns)]);
    }
  });

  test('prints what the program printed', () => {
    const ours = ({ style, text }) =>
      !style || style === 'c' || (style === 'postgres' && !text.includes('day'));
    for (const { text, ns } of oracle(name).filter(ours)) expect(format(BigInt(ns))).toBe(text);
  });

  test('keeps to its range', () => {
    for (const edge of [min, max]) expect(parse(format(edge)).nanoseconds).toBe(edge);
    for (const beyond of [min - resolution, max + resolution]) {
      expect(outcome(() => format(beyond))).toBe('throws out-of-range');
    }
  });

  test('reads back what it writes, in every rounding mode', () => {
    check(
      fc.property(nanoseconds(max), fc.constantFrom(...MODES), (x, roundingMode) => {
        const value = Duration.from(x < min ? -x : x);
        expect(parse(format(value, { roundingMode }))).toEqual(
          value.round(resolution, roundingMode),
        );
        if (x % resolution) expect(outcome(() => format(value))).toBe('throws inexact');
      }),
    );
  });

  test('refuses what is empty, huge or not text, and suits map', () => {
    expect(['', '1'.repeat(1e7), 5].map((text) => errorOf(() => parse(text)).code)).toEqual([
      'empty',
      'too-long',
      'invalid-argument',
    ]);
    expect(['1h', '2s'].map(format).map(parse).join()).toBe('1h,2s');
  });
});

test.each(['go', 'java', 'prometheus', 'protobuf', 'systemd'])(
  '%s accepts and refuses what the program does',
  (name) => {
    for (const { text, ns } of oracle(`${name}.reads`)) {
      const result = outcome(() => `${dialects[name].parse(text).nanoseconds}`);
      expect([text, result.startsWith('throws') ? null : result]).toEqual([text, ns]);
    }
  },
);

const common = { unitLengths: 'common' };

test.each(
  [
    [postgres, '1 year 2 mons -3 days +04:00:00', common, '422d4h'],
    [postgres, '-1-2', common, '-425d'],
    [postgres, '+1-2 -3 +4:00:00', common, '422d4h'],
    [postgres, '@ 1 year 2 mons ago', common, '-425d'],
    [postgres, 'P1Y-2M', common, '305d'],
    [postgres, '1:30', undefined, '1h30m'],
    [postgres, '1:30.5', undefined, '1m30s500ms'],
    [postgres, '5', undefined, '5s'],
    [postgres, '1M', undefined, '1m'],
    [dotnet, '5', undefined, '5d'],
    [dotnet, ' 1:30 ', undefined, '1h30m'],
    [pandas, '-2 days', undefined, '-2d'],
    [systemd, '1y', common, '365d6h'],
    [go, '1.5ns', undefined, '2ns'],
    [go, '1.5ns', { roundingMode: 'trunc' }, '1ns'],
    [python, '0:00:00.0000009999', { roundingMode: 'trunc' }, '0s'],
  ].map(([dialect, ...row]) => [...row, dialect]),
)('%j with %j is %s', (text, options, value, dialect) => {
  expect(`${dialect.parse(text, options)}`).toBe(value);
});

test.each(
  [
    [go, '1h30', 'missing-unit', '30'],
    [go, '1h 2m', 'syntax', ' '],
    [go, '1h2d', 'unknown-unit', 'd'],
    [java, 'P1W', 'syntax', '1W'],
    [java, 'PT1.H', 'syntax', '1.H'],
    [python, '-1:00:00', 'syntax', '-'],
    [python, '1 day 1:00:00', 'syntax', '1'],
    [python, '1:30', 'syntax', '1:30'],
    [python, '0:00:00.0000001', 'inexact', '0:00:00.0000001'],
    [pandas, '1 days -01:00:00', 'syntax', '-'],
    [dotnet, '24:00:00', 'syntax', '24'],
    [dotnet, '1:30.5', 'syntax', '30.5'],
    [dotnet, 'PT-6H', 'syntax', '-6H'],
    [dotnet, 'x', 'syntax', 'x'],
    [postgres, '1-2', 'calendar-unit', '1'],
    [postgres, '0-12', 'syntax', '12'],
    [postgres, '-1 day 2 hours', 'ambiguous', '-'],
    [postgres, '1 day 1 day', 'syntax', '1 day'],
    [postgres, '1 dya', 'unknown-unit', 'dya'],
    [postgres, '1 2', 'syntax', '2'],
    [postgres, '1:99:00', 'syntax', '99'],
    [postgres, '-PT6H3M', 'syntax', 'PT'],
    [postgres, '2147483648 days', 'out-of-range', '2147483648 days'],
    [postgres, '2562047789:00:00', 'out-of-range', '2562047789:00:00'],
    [systemd, ' infinity', 'out-of-range', 'infinity'],
    [prometheus, '1m1h', 'unit-order', '1h'],
    [protobuf, '1m', 'unknown-unit', 'm'],
  ].map(([dialect, ...row]) => [...row, dialect]),
)('%j is %s at %j', (text, code, span, dialect) => {
  const [issue] = errorOf(() => dialect.parse(text)).issues;
  expect([issue.code, text.slice(issue.start, issue.end)]).toEqual([code, span]);
});

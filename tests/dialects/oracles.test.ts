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

test.each(Object.keys(LIMITS))('%s accepts and refuses what the program does', (name) => {
  const options = name === 'postgres' ? { unitLengths: { year: '360d', month: '30d' } } : {};
  for (const { text, ns } of oracle(`${name}.reads`)) {
    const result = outcome(() => `${dialects[name].parse(text, options).nanoseconds}`);
    expect([text, result.startsWith('throws') ? null : result]).toEqual([text, ns]);
  }
});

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
    [postgres, '-1 2:03:04', undefined, '-1d2h3m4s'],
    [python, 'P1W', undefined, '7d'],
    [protobuf, '-.5s', undefined, '-500ms'],
    [dotnet, '1.02:00:00', { unitLengths: { day: '8h' } }, '1d2h'],
    [dotnet, 'P1M1D', { unitLengths: { month: '720h', day: '8h' } }, '31d'],
    [dotnet, '6:12:14:45,3448', undefined, '6d12h14m45s344ms800us'],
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
    [python, '1 day, 2:30', 'syntax', '2:30'],
    [python, '1 500', 'syntax', '5'],
    [pandas, '1,5h', 'syntax', ','],
    [pandas, '1 5h', 'syntax', ' '],
    [pandas, '1h .5m', 'syntax', '.'],
    [pandas, '1M', 'unknown-unit', 'M'],
    [pandas, 'P1M', 'syntax', '1M'],
    [pandas, 'PT1.5H', 'syntax', '1.5H'],
    [pandas, 'PT100H', 'syntax', '100H'],
    [pandas, '-1 days +2 hours', 'ambiguous', '+'],
    [pandas, 'NaT', 'syntax', 'NaT'],
    [postgres, '1,5 hours', 'syntax', ','],
    [postgres, '1,000 hours', 'syntax', ','],
    [postgres, '1:20:55,69.25 d', 'syntax', '.'],
    [postgres, 'PT103020.5', 'syntax', '103020.5'],
    [postgres, '-1 day, 23:59:59', 'ambiguous', '-'],
    [postgres, '-1, 2:03:04', 'ambiguous', '-'],
    [postgres, '- 1 2:03:04', 'ambiguous', '-'],
    [postgres, '1 decade', 'calendar-unit', '1 decade'],
    [postgres, '-infinity', 'out-of-range', '-infinity'],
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

test.each(
  [
    [systemd, '1mon', 'write "month"'],
    [systemd, '1nsec', 'convert the amount'],
    [go, '1mos', 'convert the amount'],
    [go, '1min', 'write "m"'],
    [go, '1,5s', 'a point before decimals'],
    [prometheus, '1M', 'months in smaller units'],
    [prometheus, '1.5h', 'whole numbers'],
    [java, 'P20M', 'minutes after a T'],
    [dotnet, '1.2.3', 'a clock after the days'],
    [postgres, '-PT6H3M', 'the sign on each field'],
    [postgres, '1 monht', 'did you mean "month"'],
    [postgres, '1 parsec', 'use one of week, day'],
  ].map(([dialect, ...row]) => [...row, dialect]),
)('%j is told %j', (text, remedy, dialect) => {
  expect(errorOf(() => dialect.parse(text)).message).toContain(remedy);
});

test('PostgreSQL lists months once they have a length', () => {
  expect(errorOf(() => postgres.parse('1 parsec', common)).message).toContain('year, month, week');
});

import fc from 'fast-check';
import { Duration } from '../../src/index.js';
import { check, errorOf, nanoseconds, NS, oracle, outcome } from '../helpers.js';

test.each([
  ['1 µs 1μs 1 Usec', '3us'],
  ['1 hour, and 2 mins.', '1h2m'],
  ['1h,30m', '1h30m'],
  ['1h .5m', '1h30s'],
  ['0.4ns 0.4ns', '1ns'],
  ['-0.5ns', '-1ns'],
  ['0.5ns 0.25ns 0.125ns 0.75ns', '2ns'],
  ['1,234,567.5 ms', '20m34s567ms500us'],
  ['0,500 s', '500ms'],
  ['1,5000 s', '1s500ms'],
  ['1234,567 ms', '1s234ms567us'],
  ['Twenty One Hours seventeen minutes', '21h17m'],
  ['ninety-nine seconds', '1m39s'],
  ['sixty sec', '1m'],
  ['in a minute', '1m'],
  ['a day and 2 hours ago', '-1d2h'],
  ['zero', '0s'],
  ['-0.00', '0s'],
  ['0 years 1 day', '1d'],
  ['- 1h + 30m', '-30m'],
  ['1h+30m', '1h30m'],
  ['10 min - 5 min', '5m'],
  ['5 min - 5 min', '0s'],
  ['-2h + 30m', '-1h30m'],
  ['30M 5S', '30m5s'],
  ['5MS', '5ms'],
  ['\ufeff\u200e−1\u00a0h\u200f\u300030\u202fmin\u2028', '-1h30m'],
  ['P1.5DT0,5H', '1d12h30m'],
  [' +pt1h\n', '1h'],
  ['-PT-1S', '1s'],
  ['1:2:3', '1h2m3s'],
  ['00:00:12,500', '12s500ms'],
  ['1 week 2 days 36:00:00', '10d12h'],
  ['1:00:00 ago', '-1h'],
])('%j is %s', (text, value) => {
  expect(`${Duration.from(text)}`).toBe(value);
});

test.each([
  [' \u00a0', 'empty', ' \u00a0', 'ifEmpty'],
  ['86400', 'missing-unit', '86400', 'defaultUnit'],
  ['1h 0', 'missing-unit', '0', 'add one'],
  ['1 and 2h', 'missing-unit', '1', 'add one'],
  ['1, 2h', 'missing-unit', '1', 'add one'],
  ['5 ago', 'missing-unit', '5', 'add one'],
  ['twenty 5 min', 'missing-unit', 'twenty', 'add one'],
  ['1 secnd', 'unknown-unit', 'secnd', '"second"'],
  ['2 huors', 'unknown-unit', 'huors', '"hours"'],
  ['2 fortnights', 'unknown-unit', 'fortnights', 'week'],
  ['2 hé', 'unknown-unit', 'hé', 'hour'],
  ['\ufeff\u200e2\u00a0jours', 'unknown-unit', 'jours', 'one of week'],
  ['1 month', 'calendar-unit', '1 month', 'unitLengths'],
  ['P1Y1D', 'calendar-unit', '1Y', 'unitLengths'],
  ['1:30', 'ambiguous', '1:30', 'clock'],
  ['1d 6M', 'ambiguous', 'M', '"min"'],
  ['6M 2d', 'ambiguous', 'M', '"mo"'],
  ['5-10 min', 'ambiguous', '-', 'range'],
  ['5 min - 10 min', 'ambiguous', '-', 'range'],
  ['1h 15m - 1h 45m', 'ambiguous', '-', 'range'],
  ['1h 5m - 10m', 'ambiguous', '-', 'range'],
  ['1h.5m', 'ambiguous', '.', 'space'],
  ['in 2h ago', 'ambiguous', 'in 2h ago', 'one of'],
  ['in +2h', 'ambiguous', 'in +2h', 'one of'],
  ['1 day -02:00:00', 'ambiguous', '-', 'postgres'],
  ['8 hours a day', 'syntax', 'a', 'number'],
  ['a', 'syntax', 'a', 'number'],
  ['1h and', 'syntax', 'and', 'incomplete'],
  ['1h,', 'syntax', ',', 'incomplete'],
  ['--1h', 'syntax', '-', 'number'],
  ['1e3s', 'syntax', 'e', 'exponent'],
  ['1.2.3s', 'syntax', '.', 'unit'],
  ['1,000,5s', 'syntax', ',', 'unit'],
  ['1,000.5,5s', 'syntax', ',', 'unit'],
  ['1,000_000s', 'syntax', '_', 'unit'],
  [' '.repeat(1001), 'too-long', ' '.repeat(1001), 'maxLength'],
  ['1__0s', 'syntax', '_', 'unit'],
  ['1h ago 2m', 'syntax', '2', 'nothing'],
  ['1h 😀', 'syntax', '😀', 'number'],
  ['1h 1:00:00', 'syntax', '1:00:00', 'units'],
  ['1.02:03:04', 'syntax', '.', 'dotnet'],
  ['1:00:60', 'syntax', '60', '59'],
  ['1:005:00', 'syntax', '005', '59'],
  ['1:00:00:00', 'ambiguous', '1:00:00:00', 'd:h:m:s'],
  ['1:', 'syntax', '1:', 'digits'],
  ['PT1S1M', 'syntax', 'M', 'order'],
  ['P1H', 'syntax', 'H', 'order'],
  ['P1DT', 'syntax', 'P1DT', 'number'],
  ['PT1', 'syntax', '1', 'unit'],
  ['PT1H 2m', 'syntax', '2', 'nothing'],
  ['9223372036854775808s 1ns', 'out-of-range', '9223372036854775808s 1ns', '2^63'],
])('%j is %s at %j, and the message has %j', (text, code, span, remedy) => {
  const error = errorOf(() => Duration.from(text));
  const [{ start, end }] = error.issues;
  expect([error.code, text.slice(start, end)]).toEqual([code, span]);
  expect(error.message).toContain(remedy);
  expect(Duration.safeParse(text).issues).toEqual(
    error.issues.map((issue) => ({ ...issue, message: expect.any(String) })),
  );
});

test.each([
  ['-1.5', { defaultUnit: 'h' }, '-1h30m'],
  ['1h 3', { defaultUnit: 'm' }, 'throws missing-unit'],
  ['in 30', { defaultUnit: 'm' }, 'throws missing-unit'],
  ['oops', { ifEmpty: '1h' }, 'throws syntax'],
  ['1:30', { clock: 'm:s' }, '1m30s'],
  ['1:30.5', { clock: 'h:m' }, '1h30m30s'],
  ['P1D', { unitLengths: { day: '8h' } }, '8h'],
  ['1y - 2y', { unitLengths: 'common' }, 'throws ambiguous'],
  ['1h', { syntax: 'iso' }, 'throws syntax'],
  ['PT1H', { syntax: 'iso' }, '1h'],
  ['PT1H', { syntax: 'units' }, 'throws syntax'],
  ['1:00:00', { syntax: 'units' }, 'throws syntax'],
  ['1h', { syntax: 'clock' }, 'throws syntax'],
  ['1 day, 1:00:00', { syntax: 'clock' }, '1d1h'],
  ['-1W2D3H4M5S6MS7US8NS', { syntax: 'compact' }, '-9d3h4m5s6ms7us8ns'],
  ['1.5h', { syntax: 'compact' }, 'throws syntax'],
  ['1hr', { syntax: 'compact' }, 'throws syntax'],
  ['90', { syntax: 'compact' }, 'throws syntax'],
  ['-', { syntax: 'compact' }, 'throws syntax'],
  ['90', { syntax: 'compact', defaultUnit: 's' }, '1m30s'],
  ['1m1h', { syntax: 'compact' }, 'throws unit-order'],
  ['1h 1h', { ordered: true }, 'throws unit-order'],
  ['100s', { maxLength: 3 }, 'throws too-long'],
  [`${'0'.repeat(1001)}s`, { maxLength: Infinity }, 'throws too-long'],
])('%j with %j gives %s', (text, options, result) => {
  expect(outcome(() => Duration.from(text, options))).toBe(result);
});

test('unit errors accumulate in order, and a syntax error ends the scan', () => {
  const { issues, tokens } = Duration.safeParse('1 month 2 foo 3h 4 5 bar; 6 baz');
  expect(issues.map(({ code }) => code)).toEqual([
    'calendar-unit',
    'unknown-unit',
    'missing-unit',
    'unknown-unit',
    'syntax',
  ]);
  expect(tokens.map(({ text }) => text)).toEqual(['3h']);
});

test.each([
  [
    '\ufeff1h\u00a0- 5\u200e min',
    [
      ['1h', 'hour', NS.hour],
      ['5\u200e min', 'minute', -5n * NS.minute],
    ],
  ],
  ['2 days ago', [['2 days', 'day', -2n * NS.day]]],
  [
    '-P1DT-2H',
    [
      ['1D', 'day', -NS.day],
      ['-2H', 'hour', 2n * NS.hour],
    ],
  ],
  [
    '1:30.5',
    [
      ['1', 'minute', NS.minute],
      ['30.5', 'second', 30_500_000_000n],
    ],
  ],
])('the tokens of %j', (text, expected) => {
  const { tokens } = Duration.safeParse(text);
  expect(tokens.map((token) => [token.text, token.unit, token.nanoseconds])).toEqual(expected);
  for (const token of tokens) expect(text.slice(token.start, token.end)).toBe(token.text);
});

test('messages are short and hold no control characters', () => {
  for (const text of ['1h \u001b[2J', '1h \u009b', `1 ${'x'.repeat(900)}`, '\u202e\0']) {
    const { message } = errorOf(() => Duration.from(text));
    expect(message).not.toMatch(/\p{C}/u);
    expect(message.length).toBeLessThan(200);
  }
});

test('safeParse and tryFrom make no Error for bad text', () => {
  const branding = jest.spyOn(Object, 'defineProperty');
  const errorsMade = () => branding.mock.calls.filter(([target]) => target instanceof Error).length;
  for (const text of ['', 'x', '1 secnd', '1y', '9'.repeat(50) + 's', 'x'.repeat(2000)]) {
    expect([Duration.tryFrom(text), Duration.safeParse(text).ok]).toEqual([undefined, false]);
  }
  expect(errorsMade()).toBe(0);
  errorOf(() => Duration.from('x'));
  expect(errorsMade()).toBe(1);
  branding.mockRestore();
});

test('every lossless form reads back', () => {
  check(
    fc.property(nanoseconds(), (x) => {
      const value = Duration.from(x);
      const styles = ['compact', 'narrow', 'short', 'long'];
      const texts = [
        ...styles.map((style) => value.toString(style)),
        ...styles.map((style) => value.toString({ style, largestUnit: 'ns' })),
        value.toString({ zeros: 'all', pad: 'zero', largestUnit: 'w' }),
        value.toString({
          style: 'long',
          pad: 'space',
          smallestUnit: 's',
          maximumFractionDigits: 9,
        }),
        value.toISO(),
        value.toISO({ largestUnit: 'w', zeros: 'all' }),
        value.toClock(),
        value.toClock({ groupFraction: true }),
      ];
      for (const text of texts) expect(Duration.from(text).nanoseconds).toBe(x);
    }),
  );
});

test('decimals are summed exactly on both sides of 2^53, and rounded once', () => {
  const term = fc.tuple(
    nanoseconds(10n ** 12n * 9n).map((x) => (x < 0n ? -x : x)),
    fc.nat(12),
    fc.constantFrom(...Object.keys(NS).slice(1)),
  );
  check(
    fc.property(fc.array(term, { minLength: 1, maxLength: 4 }), (terms) => {
      const text = terms.map(([digits, scale, unit]) => {
        const padded = `${digits}`.padStart(scale + 1, '0');
        return `${scale ? `${padded.slice(0, -scale)}.${padded.slice(-scale)}` : padded} ${unit}`;
      });
      const exact = terms.reduce(
        (sum, [digits, scale, unit]) => sum + digits * NS[unit] * 10n ** BigInt(12 - scale),
        0n,
      );
      expect(Duration.from(text.join(' ')).nanoseconds).toBe(
        (exact + 5n * 10n ** 11n) / 10n ** 12n,
      );
    }),
    2000,
  );
});

test('any text gives a value, or issues that point into it', () => {
  const piece = fc.constantFrom(
    ...'0 1 59 . , _ : - + P T H M S h m ms day y and ago in a twenty half / ½ later ~ é − \u200e \u00a0 😀'.split(
      ' ',
    ),
    ' ',
  );
  check(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join('');
      const result = Duration.safeParse(text);
      expect(result.ok).toBe(Duration.tryFrom(text) !== undefined);
      for (const { start, end } of [...result.tokens, ...(result.issues ?? [])]) {
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
    }),
    5000,
  );
});

describe("other systems' output", () => {
  const misread = (rows) =>
    rows.filter(
      ({ text, ns }) => ![BigInt(ns), undefined].includes(Duration.tryFrom(text)?.nanoseconds),
    );

  test.each(['go', 'java', 'protobuf'])('all of %s is read', (name) => {
    for (const { text, ns } of oracle(name)) {
      expect(Duration.from(text).nanoseconds).toBe(BigInt(ns));
    }
  });

  test.each(['python', 'pandas', 'dotnet', 'postgres', 'systemd', 'prometheus'])(
    '%s is read rightly or refused',
    (name) => {
      expect(misread(oracle(name))).toEqual([]);
    },
  );
});

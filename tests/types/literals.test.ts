import fc from 'fast-check';

import { Duration } from '../../src/index.js';
import { compile, errorsIn } from '../compile.js';
import { cases, NS } from '../helpers.js';

const HEADER = `import { Duration, type DurationLiteral, type Ms } from 'nanospan';
type Same<A, B> = [A, B] extends [B, A] ? true : false;
function retry<S extends string>(every: DurationLiteral<S>): Duration { Duration.from(every); return Duration.of(every); }
declare const text: string;
`;

/** Compiles one line for each entry against the built declarations, and gives each line's error. */
function errorsOf(lines) {
  const { program, modules } = compile([HEADER + lines.join(';\n')]);
  const errors = lines.map(() => '');
  for (const { line, message } of errorsIn(program, modules[0])) {
    const index = line - (HEADER.split('\n').length - 1);
    expect(index).toBeGreaterThanOrEqual(0);
    errors[index] = message;
  }
  return errors;
}

const failing = (lines) =>
  errorsOf(lines).flatMap((error, i) => (error ? [`${lines[i]}: ${error}`] : []));

test('these compile', () => {
  expect(
    failing([
      "Duration.of('1h30m')",
      "Duration.of('1 day 2 hours')",
      "Duration.of('-.5 wk 1.25µs')",
      "Duration.of(text ? '1h' : '2m')",
      "retry('5s')",
      'Duration.from(text)',
      "['1h'].map(Duration.from)",
      "2_520_000 satisfies Ms<'42m'>",
      "-271_296_000 satisfies Ms<'-3.14d'>",
      "true satisfies Same<Ms<' 001.50 years '>, 47_336_400_000>",
      "true satisfies Same<Ms<'1ns'>, 0.000001>",
      "true satisfies Same<Ms<'-0.4ns'>, 0>",
      "true satisfies Same<Ms<'1s' | '2s'>, 1000 | 2000>",
      ...['', '5', 's', '1mo', '1H', '1h30m', '1.s', '--1s', '1e3s', '9007199254740993ms'].map(
        (bad) => `true satisfies Same<Ms<'${bad}'>, never>`,
      ),
      'true satisfies Same<Ms<string>, never>',
    ]),
  ).toEqual([]);
});

test('these do not, and the message says why', () => {
  const rows = [
    ["Duration.of('1 foo')", 'foo is not a unit'],
    ["Duration.of('1H')", 'lower case'],
    ["Duration.of('1 hour 1 day')", 'day is out of order'],
    ["Duration.of('1h1h')", 'each unit once'],
    ["Duration.of('1 month')", 'no fixed length'],
    ["Duration.of('30')", 'needs a unit'],
    ["Duration.of('')", 'expected a number'],
    ["Duration.of('1h-5m')", "found '-5m'"],
    ["Duration.of('1h.5m')", 'dot after h'],
    ["Duration.of('99999999999999w')", 'too large'],
    [`Duration.of('${'0'.repeat(1000)}s')`, 'too long'],
    ['Duration.of(text)', 'use Duration.from'],
    ['Duration.of(text as `${number}s`)', 'use Duration.from'],
    ["Duration.of(text ? '1h' : '2x')", 'x is not a unit'],
    ["retry('5 secnds')", 'secnds is not a unit'],
    ["2_520_001 satisfies Ms<'42m'>", '2520000'],
    ["Duration.safeParse('1h').duration", 'does not exist'],
  ];
  expect(errorsOf(rows.map(([line]) => line))).toEqual(
    rows.map(([, why]) => expect.stringContaining(why)),
  );
});

test('a literal that compiles always parses', () => {
  const piece = fc.constantFrom(...'1 20 0.5 . - , 1w 2d 3h 4m 5s 6ms h M y ns'.split(' '), ' ');
  const largest = Object.keys(NS)
    .map(
      (unit, i) =>
        `${'9'.repeat([12, 13, 14, 16, 18, 21, 24, 27][i])}${['w', 'd', 'h', 'm', 's', 'ms', 'us', 'ns'][i]}`,
    )
    .join('');
  const texts = [
    largest,
    ...fc
      .sample(fc.array(piece, { maxLength: 4 }), { seed: 1, numRuns: cases(1500) })
      .map((pieces) => pieces.join('')),
  ];
  const errors = errorsOf(texts.map((text) => `Duration.of('${text}')`));
  const compiled = texts.filter((_, i) => !errors[i]);
  expect(compiled).toContain(largest);
  expect(compiled.length).toBeGreaterThan(texts.length / 15);
  expect(compiled.filter((text) => !Duration.tryFrom(text))).toEqual([]);
});

test('Ms is the exact product', () => {
  const units = Object.entries({ ...NS, year: 31_557_600n * NS.second });
  const rows = fc.sample(
    fc.tuple(fc.nat(99_999), fc.constantFrom(...units), fc.constantFrom('', '-')),
    { seed: 2, numRuns: cases(300) },
  );
  const lines = rows.map(([count, [unit, length], sign]) => {
    const expected = Number(`${sign}${(BigInt(count) * length + 50n) / 100n}e-6`);
    return `true satisfies Same<Ms<'${sign}${(count / 100).toFixed(2)} ${unit}'>, ${expected}>`;
  });
  expect(failing(lines)).toEqual([]);
});

import fc from 'fast-check';
import { formatISOFields, ISO_DURATION, parseISOFields } from '../../src/iso/index.js';
import { Duration } from '../../src/index.js';
import { check, outcome, errorOf, examples, oracle } from '../helpers.js';

examples([
  [
    () => parseISOFields(' -pt-6h+0,5m0s\n'),
    { negative: true, hours: -6, minutes: 0.5, seconds: 0 },
  ],
  [() => parseISOFields('PT-0S'), { seconds: 0 }],
  [() => parseISOFields('PT1.5H1M', { allowMultipleFractions: false }), { hours: 1.5, minutes: 1 }],
  [() => ['P1D'].map(parseISOFields), [{ days: 1 }]],
  [() => parseISOFields('PT9007199254740993S'), 'throws inexact'],
  [() => parseISOFields(`PT${'9'.repeat(400)}S`), 'throws inexact'],
  [() => parseISOFields('PT0.3333333333333333333S'), 'throws inexact'],
  [() => parseISOFields(' '), 'throws empty'],
  [() => parseISOFields('P1D x'), 'throws syntax'],
  [() => parseISOFields('1h'), 'throws syntax'],
  [() => parseISOFields('P'.repeat(1e7)), 'throws too-long'],
  [() => parseISOFields(5), 'throws invalid-argument'],
  [() => formatISOFields({ negative: true, months: 1, minutes: -1, days: 0 }), '-P1MT-1M'],
  [() => formatISOFields({ negative: true }), 'PT0S'],
  [() => formatISOFields({ days: 1e21, milliseconds: 0 }), 'P1000000000000000000000D'],
  [() => formatISOFields({ milliseconds: 5 }), 'throws unknown-unit'],
  [() => formatISOFields({ hours: NaN }), 'throws invalid-argument'],
  [() => formatISOFields({ hours: '1' }), 'throws invalid-argument'],
  [() => formatISOFields(new Date()), 'throws invalid-argument'],
  [() => 'P PT P1DT P2P UP1D PT1H30 P-1'.match(ISO_DURATION), null],
  [() => 'from -P1Y2M to (PT0,5S).'.match(new RegExp(ISO_DURATION, 'g')), ['-P1Y2M', 'PT0,5S']],
]);

test('an error has a position', () => {
  expect(errorOf(() => parseISOFields('P1D2Y')).issues).toMatchObject([{ start: 3, end: 5 }]);
});

test('fields survive a round trip', () => {
  const amount = fc
    .double({ min: -1e25, max: 1e25, noNaN: true })
    .filter((x) => Math.abs(x) > 1e-30);
  const keys = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
  const fields = fc.record(Object.fromEntries(keys.map((key) => [key, amount])), {
    requiredKeys: ['months'],
  });
  check(
    fc.property(fields, (given) => {
      expect(parseISOFields(formatISOFields(given))).toEqual(given);
    }),
  );
});

test('the pattern finds all that Java prints', () => {
  for (const { text } of oracle('java')) {
    expect(`in ${text}, then`.match(ISO_DURATION)[0]).toBe(text);
  }
});

test('it accepts the same text as Duration.from, with the same value', () => {
  const piece = fc.constantFrom(
    ...'P P T T 1Y 2M 3W 4D 5H 6M 7S 0.50s 10,0 -0 + - . 1 M'.split(' '),
    ' ',
  );
  const options = { syntax: 'iso', unitLengths: 'common' };
  check(
    fc.property(
      fc.constantFrom('P', '-p', 'PT', ''),
      fc.array(piece, { maxLength: 4 }),
      (start, pieces) => {
        const text = start + pieces.join('');
        expect(outcome(() => Duration.from(parseISOFields(text), options))).toBe(
          outcome(() => Duration.from(text, options)),
        );
      },
    ),
    5000,
  );
});

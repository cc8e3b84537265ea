import fc from 'fast-check';
import { createFormatter, Duration } from '../../src/index.js';
import { check, examples, MODES, nanoseconds, NS } from '../helpers.js';

examples([
  [() => Duration.from('1h59s').toString({ adjacentUnits: 2 }), '1h'],
  [
    () =>
      Duration.from('1h59s').toString({
        style: 'narrow',
        adjacentUnits: 2,
        zeros: 'trailing',
        pad: 'inner',
      }),
    '1h 00m',
  ],
  [
    () => Duration.from('23h59m40s').toString({ adjacentUnits: 2, roundingMode: 'halfExpand' }),
    '1d',
  ],
  [
    () => Duration.from('1.2345ms').toString({ style: 'short', maximumSignificantDigits: 3 }),
    '1.23 ms',
  ],
  [() => Duration.from('400.6d').toString({ maximumSignificantDigits: 2 }), '400d'],
  [() => Duration.from('1h').toString({ adjacentUnits: 0 }), 'throws invalid-argument'],
  [() => Duration.from('1h').toString({ maximumSignificantDigits: 0 }), 'throws invalid-argument'],
]);

test.each([
  ['1d5m', { adjacentUnits: 2 }, '1d'],
  ['1d5m3s', { adjacentUnits: 4, maxUnits: 2 }, '1d5m'],
  ['59m59.6s', { adjacentUnits: 2, roundingMode: 'halfExpand', zeros: 'trailing' }, '1h0m'],
  ['1d2h3m4ms', { pad: 'inner' }, '1d02h03m004ms'],
  ['-5m3s', { pad: 'inner' }, '-5m03s'],
  ['9.996s', { maximumSignificantDigits: 3, roundingMode: 'halfExpand' }, '10s'],
  ['999.6ms', { maximumSignificantDigits: 3, roundingMode: 'halfExpand' }, '1s'],
  ['1.2345ms', { maximumSignificantDigits: 2, smallestUnit: 's' }, '0.0012s'],
  ['1.2345s', { maximumSignificantDigits: 4, maximumFractionDigits: 1 }, '1.2s'],
  ['400.6d', { maximumSignificantDigits: 2, minimumFractionDigits: 1 }, '400.6d'],
  ['45.678us', { maximumSignificantDigits: 3, style: 'short' }, '45.6 μs'],
  ['0', { maximumSignificantDigits: 3 }, '0s'],
])('%s with %j is %s', (text, options, result) => {
  expect(Duration.from(text).toString(options)).toBe(result);
});

test('a countdown never goes up, and shows only neighbours', () => {
  const format = createFormatter({ adjacentUnits: 2 });
  const wrong = [];
  let before = Infinity;
  for (let left = 2 * 86_400; left >= 0; left--) {
    const text = format(left * 1000);
    const shown = Duration.from(text).toSeconds();
    if (shown > before || !/^(\d+d(\d+h)?|\d+h(\d+m)?|\d+m(\d+s)?|\d+s)$/.test(text)) {
      wrong.push(text);
    }
    before = shown;
  }
  expect(wrong).toEqual([]);
});

test('with any options, no field is a whole next unit, the sign is right, and the parts join to the text', () => {
  const options = fc.record(
    {
      style: fc.constantFrom('compact', 'narrow', 'short', 'long'),
      smallestUnit: fc.constantFrom('h', 'm', 's', 'ms'),
      maxUnits: fc.integer({ min: 1, max: 4 }),
      adjacentUnits: fc.integer({ min: 1, max: 4 }),
      maximumSignificantDigits: fc.integer({ min: 1, max: 21 }),
      maximumFractionDigits: fc.integer({ min: 0, max: 12 }),
      roundingMode: fc.constantFrom(...MODES),
      zeros: fc.constantFrom('trailing', 'all'),
      pad: fc.constantFrom('inner', 'zero', 'space'),
      spacer: fc.constantFrom('', ' ', '·'),
    },
    { requiredKeys: [] },
  );
  const LIMITS = { day: Infinity, hour: 24, minute: 60, second: 60 };
  check(
    fc.property(
      nanoseconds(),
      options,
      fc.constantFrom('fr', 'ar', 'he', 'sw', 'ja'),
      (x, given, locale) => {
        const format = createFormatter(given);
        for (const overrides of [undefined, { locale }]) {
          const values = format.formatToParts(x, overrides).map(({ value }) => value);
          expect(values.join('')).toBe(Duration.from(x).toString({ ...given, ...overrides }));
        }
        const numbers = format.formatToParts(x).filter(({ type }) => type === 'number');
        const amounts = numbers.map(({ value }) => value.replace(/[-,]/g, ''));
        numbers.forEach(({ unit }, i) =>
          expect(parseInt(amounts[i])).toBeLessThan(LIMITS[unit] ?? 1000),
        );
        expect(numbers[0].value.startsWith('-')).toBe(x < 0n && amounts.some(Number));
        const shown = numbers.reduce((sum, { unit }, i) => sum + amounts[i] * Number(NS[unit]), 0);
        const step = Number(NS[numbers.at(-1).unit]);
        if (shown) {
          expect(Math.abs(shown - Math.abs(Number(x)))).toBeLessThanOrEqual(step + shown / 1e14);
        }
        const significant = amounts.at(-1).replace('.', '').replace(/^0+/, '').length;
        if (given.maximumSignificantDigits && amounts.at(-1).includes('.')) {
          expect(significant).toBeLessThanOrEqual(given.maximumSignificantDigits);
        }
      },
    ),
    2000,
  );
});

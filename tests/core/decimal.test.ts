import {
  asDecimals,
  decimalsText,
  decimalText,
  denominatorOf,
  grouped,
  padded,
  withoutExponent,
} from '../../src/core/decimal.js';
import { compactText } from '../../src/core/split.js';
import { addProduct, emptySum, roundSum } from '../../src/core/sum.js';
import { measure } from '../../src/core/units.js';
import { examples, NS } from '../helpers.js';

examples([
  [() => denominatorOf({ mantissa: 1, scale: 2, per: 3 }), 300n],
  [() => decimalText({ mantissa: 1500, scale: 3 }), '1.5'],
  [() => decimalText({ mantissa: -5n, scale: 3 }), '-0.005'],
  [() => decimalText({ mantissa: 1000, scale: 2 }), '10'],
  [() => decimalText({ mantissa: 0, scale: 0 }), '0'],
  [() => [0, 2, 4].map((least) => decimalsText('500', least)), ['5', '50', '5000']],
  [() => [0, 50, 500, 123].map((count) => asDecimals(count, 3)), ['', '05', '5', '123']],
  [() => [999, 1000, 1234567n].map(grouped), ['999', '1,000', '1,234,567']],
  [() => [1.5, -1.2345e-7].map(withoutExponent), ['1.5', '-0.00000012345']],
  [() => withoutExponent(1e21), `1${'0'.repeat(21)}`],
  [() => [1, 2, 3, 5].map((width) => padded(42, width)), ['42', '42', '042', '00042']],
  [
    () => [0n, 90n * NS.minute, -NS.week - 1n].map((x) => compactText(x)),
    ['0s', '1h30m', '-7d1ns'],
  ],
]);

const sumOf = (mantissa, scale, length) =>
  addProduct(emptySum(), 1, { mantissa, scale }, measure(0, length));

test.each([
  ['whole', sumOf(1500, 0, 1n), 1000n, 2n],
  ['fractional', sumOf(14995, 1, 1n), 1000n, 1n],
  [
    'of a unit that no double holds',
    sumOf(1, 1, 8n * 10n ** 16n + 7n),
    undefined,
    8n * 10n ** 15n + 1n,
  ],
])('a sum that is %s is rounded once to a count of steps', (_, sum, step, count) => {
  expect(roundSum(sum, step)).toBe(count);
});

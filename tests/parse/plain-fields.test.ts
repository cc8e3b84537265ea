import fc from 'fast-check';
import { sumPlainFields } from '../../src/parse/plain-fields.js';
import { Duration } from '../../src/index.js';
import { check } from '../helpers.js';
import { general } from '../core/plain-arbitraries.js';

test.each([
  ['-1:30:00.5', -5_400_500_000_000n],
  ['P1DT2H30M0.5S', 95_400_500_000_000n],
  ['P365D', 31_536_000_000_000_000n],
])('the lane takes %s', (text, nanoseconds) => expect(sumPlainFields(text)).toBe(nanoseconds));

test('a plain clock is read as the general parser reads it, on both sides of 2^53', () => {
  const field = (max) => fc.nat(max).map((n) => `${n}`.padStart(2, '0'));
  const decimals = fc.option(fc.stringMatching(/^[0-9]{1,11}$/), { nil: '' });
  check(
    fc.property(fc.nat(5000), field(62), field(62), decimals, (hours, minutes, seconds, digits) => {
      const text = `${hours}:${minutes}:${seconds}${digits && `.${digits}`}`;
      expect(Duration.tryFrom(text)?.nanoseconds).toBe(general(text));
    }),
    3000,
  );
});

test('plain ISO text is read as the general parser reads it, on both sides of 2^53', () => {
  const amount = fc.oneof(
    fc.nat(200),
    fc.nat(),
    fc.bigInt(0n, 10n ** 11n).map((n) => `${n % 100n}.${n}`),
  );
  const field = (letter) =>
    fc.option(
      amount.map((n) => n + letter),
      { nil: '', freq: 2 },
    );
  const pieces = [
    fc.constantFrom('P', '-P'),
    field('D'),
    fc.constantFrom('T', 'T', ''),
    ...[...'HMS'].map(field),
  ];
  check(
    fc.property(fc.tuple(...pieces), (parts) => {
      const text = parts.join('');
      expect(Duration.tryFrom(text)?.nanoseconds).toBe(general(text));
    }),
    5000,
  );
});

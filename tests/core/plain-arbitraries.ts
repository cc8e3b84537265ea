import fc from 'fast-check';
import { readText } from '../../src/parse/read-text.js';
import { ARGUMENT } from '../../src/parse/settings.js';

const digits = (maxLength) => fc.stringMatching(new RegExp(`^[0-9]{1,${maxLength}}$`));
const spaces = fc.constantFrom('', '', ' ', ' \t');
const number = fc.oneof(
  digits(3),
  digits(21),
  fc.bigInt(0n, 10n ** 21n).map(String),
  fc.tuple(digits(4), digits(3)).map((parts) => parts.join('.')),
  fc.tuple(digits(9), digits(18)).map((parts) => parts.join('.')),
);
const unit = fc.constantFrom(
  ...'w Weeks d day H hrs m MIN s Secs ms millis us µs μsec ns nanosecond'.split(' '),
);
const term = fc.tuple(number, spaces, unit, spaces).map((parts) => parts.join(''));

/** Numbers with fixed units, from a fraction of a nanosecond to beyond the range. */
export const plainText = fc
  .tuple(spaces, fc.constantFrom('', '-'), fc.array(term, { minLength: 1, maxLength: 4 }))
  .map(([before, sign, terms]) => before + sign + terms.join(''));

export const nearlyPlainText = fc
  .array(
    fc.constantFrom(
      ...'1 1 25 125 0 .5 . , - + _ h h s m M mo µ é x e'.split(' '),
      ' ',
      ', ',
      '\u00a0',
    ),
    { maxLength: 7 },
  )
  .map((pieces) => pieces.join(''));

/** What the general parser makes of a text, with no lane. */
export function general(text) {
  const { nanoseconds, faults } = readText(text, ARGUMENT);
  return faults.length ? undefined : nanoseconds;
}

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

const smallCount = fc.constantFrom('0', '.5', '1', '1.5', '06', '12', '12.0', '12.5', '13');

function withSmallCounts(units) {
  return fc
    .tuple(units, fc.array(smallCount, { minLength: 9 }), spaces, fc.constantFrom(' ', ', '))
    .map(([words, counts, space, joint]) =>
      words.map((word, i) => counts[i] + space + word).join(joint),
    );
}

/** Plain text in which years, days and an "m" with a small count often meet, in any order. */
export const textWithM = withSmallCounts(
  fc.array(fc.constantFrom(...'y Y yr years mo w d day h m m m m min s ms µs'.split(' ')), {
    minLength: 1,
    maxLength: 5,
  }),
);

/** The same, but in order if its first "m" is months. */
export const orderedTextWithM = withSmallCounts(
  fc
    .tuple(
      fc.constantFrom([], ['y'], ['Y'], ['yr'], ['YEARS']),
      fc.subarray(['w', 'days', 'h', 'm', 's', 'ms', 'µs']),
    )
    .map(([years, rest]) => [...years, 'm', ...rest]),
);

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

import { invalid } from '../core/checks.js';
import { fail, quote } from '../core/errors.js';
import type { RoundingMode } from '../core/rounding.js';
import { lengthOf, type Lengths, type Measure, WEEK } from '../core/units.js';
import { layout } from './layout.js';
import { toFields } from './rounded-fields.js';
import { decimalPlace } from './seconds.js';

/** The letters of the units from weeks down. */
const LETTERS = 'wdhms';
const MAX_PATTERN_LENGTH = 1000;

/** Text in brackets, a run of one letter, or a bracket that is never closed. */
const PIECES = /\[([^\]]*)\]|([A-Za-z])\2*|\[/g;

export function formatPattern(
  nanoseconds: bigint,
  pattern: string,
  mode: RoundingMode | undefined,
  lengths: Lengths,
): string {
  if (typeof pattern !== 'string') invalid('pattern', 'a string such as "h:mm"', pattern);
  if (pattern.length > MAX_PATTERN_LENGTH) {
    fail('too-long', `The pattern is over ${MAX_PATTERN_LENGTH} characters; shorten it`);
  }
  let used = '';
  for (const [piece, literal] of pattern.matchAll(PIECES)) {
    if (literal !== undefined) continue;
    if (!/[wdhmsS]/.test(piece)) {
      const remedy = 'use w d h m s S, and put other letters in [brackets]';
      fail('invalid-argument', `${quote(piece)} has no meaning in a pattern; ${remedy}`);
    }
    used += piece;
  }
  if (!used) invalid('pattern', 'text with at least one of w d h m s S', pattern);
  const letters = [...LETTERS].filter((letter: string): boolean => used.includes(letter));
  const units = letters.map((letter): Measure => lengthOf(WEEK + LETTERS.indexOf(letter), lengths));
  const wanted = used.split('S').length - 1;
  const places = Math.min(wanted, 9);
  if (places) units.push(decimalPlace(places));
  const { negative, counts } = toFields(nanoseconds, layout(units, mode));
  // Runs of S share out the decimals in turn; the first also takes any overflow.
  const decimals = `${counts.at(-1)}`.padStart(places, '0') + '0'.repeat(wanted - places);
  let from = 0;
  let to = decimals.length - wanted;
  let sign = negative ? '-' : '';
  return pattern.replace(PIECES, (piece: string, literal?: string, letter: string = ''): string => {
    if (literal !== undefined) return literal;
    const digits =
      letter === 'S'
        ? decimals.slice(from, (from = to += piece.length))
        : `${counts[letters.indexOf(letter)]}`.padStart(piece.length, '0');
    const field = sign + digits;
    sign = '';
    return field;
  });
}

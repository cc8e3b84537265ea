import { MAX_LENGTH } from '../../core/constants.js';
import { fail, quote } from '../../core/errors.js';
import { errorOf, invalid } from '../../core/faults.js';
import { refuseOtherNotations, remedyForToken } from './other-notations.js';

/** The most times that each letter may be repeated. */
const MOST_REPEATS = {
  G: 5,
  y: 9,
  Y: 9,
  u: 9,
  Q: 5,
  q: 5,
  M: 5,
  L: 5,
  w: 2,
  W: 1,
  d: 2,
  D: 3,
  E: 6,
  e: 6,
  c: 6,
  a: 5,
  b: 5,
  h: 2,
  H: 2,
  k: 2,
  K: 2,
  m: 2,
  s: 2,
  S: 9,
  z: 4,
  Z: 5,
  O: 4,
  X: 5,
  x: 5,
  v: 4,
  V: 4,
} as const;

export type Letter = keyof typeof MOST_REPEATS;

/** A run of one letter. */
export interface DateField {
  readonly letter: Letter;
  readonly count: number;
}

export type Piece = DateField | string;

/** Two quotes, quoted text, a run of one letter, a quote that is never closed, or other text. */
const DATE_PIECES = /''|'((?:[^']|'')+)'|([A-Za-z])\2*|'|[^A-Za-z']+/g;

export function refusePattern(problem: string, fix: string): never {
  throw errorOf([{ code: 'invalid-argument', subject: 'The pattern', problem, fix }]);
}

export function piecesOf(pattern: string): Piece[] {
  if (typeof pattern !== 'string' || !pattern) {
    invalid('pattern', 'text such as "yyyy-MM-dd"', pattern);
  }
  if (pattern.length > MAX_LENGTH) {
    fail('too-long', `The pattern is over ${MAX_LENGTH} characters; shorten it`);
  }
  refuseOtherNotations(pattern);
  return Array.from(pattern.matchAll(DATE_PIECES), ([piece, quoted, letter]): Piece => {
    if (letter && piece.length <= MOST_REPEATS[letter as Letter]) {
      return { letter: letter as Letter, count: piece.length };
    }
    if (!letter && piece !== "'") return (quoted ?? piece).replaceAll("''", "'");
    const remedy =
      remedyForToken(piece) ??
      `use ${Object.keys(MOST_REPEATS).join(' ')}, and put other letters in 'quotes'`;
    return fail('invalid-argument', `${quote(piece)} has no meaning in a date pattern; ${remedy}`);
  });
}

/** The pattern that has these pieces. */
export function patternOf(pieces: readonly Piece[]): string {
  return pieces
    .map((piece) => {
      if (typeof piece !== 'string') return piece.letter.repeat(piece.count);
      const escaped = piece.replaceAll("'", "''");
      return /[A-Za-z]/.test(piece) ? `'${escaped}'` : escaped;
    })
    .join('');
}

export function uses(pieces: readonly Piece[], letters: string): boolean {
  return pieces.some((piece) => typeof piece !== 'string' && letters.includes(piece.letter));
}

export const ZONE_LETTERS = 'zZOXxvV';

export function isZoneField({ letter }: DateField): boolean {
  return ZONE_LETTERS.includes(letter);
}

export function isShortYear({ letter, count }: DateField): boolean {
  return count === 2 && (letter === 'y' || letter === 'Y');
}

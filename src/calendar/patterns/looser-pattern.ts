/*
 * Finds the pattern that was meant where text has too few digits: `d/M/yyyy` for "5/3/2024" under
 * `dd/MM/yyyy`.
 */
import { END } from '../../core/constants.js';
import { cursorOver, peek } from '../../parse/cursor.js';
import { matchPattern } from './match-fields.js';
import type { Namer } from './names.js';
import { asExample } from './other-notations.js';
import { isZoneField, patternOf, type Piece } from './pieces.js';

/** The fields to shorten, in the order in which people leave digits out. */
const SHORTENED = ['MLdDwhHkK', 'y', 'MLdDwhHkKy', 'MLdDwhHkKms'];

function shortened(pieces: readonly Piece[], letters: string, namesOf: Namer): Piece[] {
  const isNumber = (piece: Piece | undefined): boolean =>
    typeof piece === 'object' && !isZoneField(piece) && !namesOf(piece);
  return pieces.map((piece, i) => {
    if (typeof piece === 'string' || !letters.includes(piece.letter) || !isNumber(piece)) {
      return piece;
    }
    // In `yyyyMMdd` only the widths tell the numbers apart, so they stay.
    if (isNumber(pieces[i - 1]) || isNumber(pieces[i + 1])) return piece;
    return { letter: piece.letter, count: piece.letter === 'y' ? 2 : 1 };
  });
}

/** A remedy that names a pattern with fewer letters, if one fits the text. */
export function looserPatterns(
  text: string,
  pieces: readonly Piece[],
  namesOf: Namer,
  allowTrailing: boolean,
): string[] {
  const fitting = SHORTENED.map((letters) => shortened(pieces, letters, namesOf)).find((looser) => {
    const cursor = cursorOver(text);
    return matchPattern(cursor, looser, namesOf).length && (allowTrailing || peek(cursor) === END);
  });
  const example = asExample(fitting && patternOf(fitting));
  return example ? [`use the pattern ${example}`] : [];
}

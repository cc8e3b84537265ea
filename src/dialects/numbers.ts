import { COMMA, DOT, END } from '../core/characters.js';
import { type Cursor, peekAhead, skip } from '../parse/cursor.js';
import { EITHER_MARK, readDecimal } from '../parse/number.js';

const DIGIT_ZERO = 48;

/** Reads a decimal that may end with its mark, as `5.` does. */
export function readOpenDecimal(cursor: Cursor, point: number): boolean {
  if (!readDecimal(cursor, point)) return false;
  if (!cursor.scale && !skip(cursor, DOT) && point === EITHER_MARK) skip(cursor, COMMA);
  return true;
}

/** Reads a zero that has no unit and ends the text. */
export function readLoneZero(cursor: Cursor): boolean {
  return peekAhead(cursor, 1) === END && skip(cursor, DIGIT_ZERO);
}

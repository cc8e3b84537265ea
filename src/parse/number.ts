import { codeAt, isDigit } from '../core/characters.js';
import {
  COMMA,
  DOT,
  EITHER_MARK,
  EXACT_LIMIT,
  MAX_LENGTH,
  NO_MARK,
  UNDERSCORE,
} from '../core/constants.js';
import { type Cursor, report } from './cursor.js';

/**
 * Reads digits with at most one decimal mark into the cursor, stepping over group marks. A mark
 * counts only before a digit, so "5." is read up to the point. Gives `false`, without moving, where
 * there is no number.
 */
export function readDecimal(cursor: Cursor, point: number, group: number = NO_MARK): boolean {
  const { text, at: start } = cursor;
  let at = start;
  let mantissa = 0;
  let scale = 0;
  let inFraction = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      mantissa = mantissa * 10 + (code - 48);
      scale += inFraction;
      continue;
    }
    const isPoint = code === point || (point === EITHER_MARK && (code === DOT || code === COMMA));
    const isMark = isPoint
      ? !inFraction
      : code === group && at > start && (!inFraction || group === UNDERSCORE);
    if (!isMark || !isDigit(codeAt(text, at + 1))) break;
    if (isPoint) inFraction = 1;
  }
  cursor.at = at;
  cursor.mantissa = mantissa;
  cursor.scale = scale;
  if (mantissa >= EXACT_LIMIT || at - start > MAX_LENGTH) keepAllDigits(cursor, start);
  return at > start;
}

/** Reads again, as a bigint, a number that a double would round. Refuses one that is too long. */
function keepAllDigits(cursor: Cursor, start: number): void {
  // Arithmetic on a number is slower than linear in its length, so `maxLength` does not lift this limit.
  if (cursor.at - start > MAX_LENGTH) {
    cursor.mantissa = cursor.scale = 0;
    report(
      cursor,
      { code: 'too-long', problem: `is over ${MAX_LENGTH} characters`, fix: 'shorten it' },
      start,
    );
  } else {
    cursor.mantissa = BigInt(cursor.text.slice(start, cursor.at).replace(/\D/g, ''));
  }
}

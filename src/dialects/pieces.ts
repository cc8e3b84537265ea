/* Parts of a grammar that several systems share. */
import { notAUnit } from '../core/suggest.js';
import { findUnit, HOUR } from '../core/units.js';
import { readClock } from '../parse/clock.js';
import {
  addTerm,
  COMMA,
  type Cursor,
  DOT,
  END,
  expected,
  peek,
  peekAhead,
  report,
  skip,
  skipSpaces,
  type Term,
  wordEnd,
} from '../parse/cursor.js';
import { EITHER_MARK, readDecimal } from '../parse/number.js';

/** A system's unit words, which are case-sensitive. Each row starts with a spelling of ours. */
export type Symbols = readonly (readonly string[])[];

/** Reads a decimal that may end with its mark, as `5.` does. */
export function readOpenDecimal(cursor: Cursor, point: number): boolean {
  if (!readDecimal(cursor, point)) return false;
  if (!cursor.scale && !skip(cursor, DOT) && point === EITHER_MARK) skip(cursor, COMMA);
  return true;
}

/** Reads the unit of the number that began at `start`, and records the term. */
export function readSymbol(cursor: Cursor, start: number, symbols: Symbols): boolean {
  const { at, text } = cursor;
  const word = text.slice(at, wordEnd(cursor));
  const row = symbols.find((spellings): boolean => spellings.includes(word));
  cursor.at += word.length;
  if (row) {
    addTerm(cursor, start, findUnit(row[0]));
    return true;
  }
  if (word) return report(cursor, 'unknown-unit', notAUnit(word, symbols), at);
  const remedy = `one of ${symbols.map(([first]): unknown => first).join(', ')}`;
  return peek(cursor) === END
    ? report(cursor, 'missing-unit', `has no unit; add ${remedy}`, start)
    : expected(cursor, remedy);
}

/** Reports the first term that a system's grammar does not have. */
export function refuse(
  cursor: Cursor,
  message: string,
  isRefused: (term: Term) => unknown,
): boolean {
  const term = cursor.terms.find(isRefused);
  return !term || report(cursor, 'syntax', message, term.start, term.end);
}

/** Reads a clock with all three fields, and the spaces after it. */
export function readFullClock(cursor: Cursor): boolean {
  const { at: start, terms } = cursor;
  const before = terms.length;
  if (!readClock(cursor, HOUR)) return false;
  if (terms.length < before + 3) return expected(cursor, 'seconds, as in "1:30:00"', start);
  skipSpaces(cursor);
  return true;
}

/** Reads a zero that has no unit and ends the text. */
export function readLoneZero(cursor: Cursor): boolean {
  return peekAhead(cursor, 1) === END && skip(cursor, 48);
}

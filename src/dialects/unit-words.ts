import { notAUnit } from '../core/suggest.js';
import { findUnit } from '../core/units.js';
import { addTerm, type Cursor, END, expected, peek, report, wordEnd } from '../parse/cursor.js';

/** A system's unit words, which are case-sensitive. Each row starts with a spelling of ours. */
export type Symbols = readonly (readonly string[])[];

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

import { END, NO_UNIT } from '../core/constants.js';
import { quote } from '../core/errors.js';
import type { Fault } from '../core/faults.js';
import { notAUnit } from '../core/unit-names.js';
import { findUnit, type UnitName } from '../core/units.js';
import { addTerm, type Cursor, expected, peek, report } from '../parse/cursor.js';
import { isAt, wordAt } from './scanning.js';

/** A system's unit words. */
export interface SymbolTable {
  /** A row for each unit. Its first word is one of ours and gives the unit: `['month', 'M']`. */
  readonly rows: readonly (readonly [UnitName, ...string[]])[];
  readonly units: ReadonlyMap<string, number>;
}

export function symbolsOf(rows: SymbolTable['rows']): SymbolTable {
  const units = new Map(rows.flatMap((row) => row.map((word) => [word, findUnit(row[0])])));
  return { rows, units };
}

function choiceOf({ rows }: SymbolTable): string {
  const names = rows.map(([first]) => first).join(', ');
  return rows.length > 1 ? `one of ${names}` : names;
}

/**
 * The fault in a word that the system lacks. "d" in Go is no slip, so the message says to convert
 * the amount, and offers no similar word.
 */
function notASymbol(word: string, symbols: SymbolTable): Fault {
  const unit = findUnit(word.toLowerCase());
  if (unit === NO_UNIT) return notAUnit(word, symbols.rows);
  const own = symbols.rows.find(([first]) => findUnit(first) === unit);
  let fix = own ? `write ${quote(own[0])}` : `convert the amount to ${choiceOf(symbols)}`;
  if (word === 'M') fix = 'write "m" for minutes, and months in smaller units';
  return { code: 'unknown-unit', problem: 'is not a unit here', fix };
}

/**
 * Reads the unit of the number that began at `start`, and records the term. Case matters, unless
 * `fold` takes it away.
 */
export function readSymbol(
  cursor: Cursor,
  start: number,
  symbols: SymbolTable,
  fold?: (word: string) => string,
): boolean {
  const { at } = cursor;
  const word = wordAt(cursor);
  const unit = symbols.units.get(word) ?? (fold && symbols.units.get(fold(word)));
  cursor.at += word.length;
  if (unit !== undefined) {
    addTerm(cursor, start, unit);
    return true;
  }
  if (word) return report(cursor, notASymbol(word, symbols), at);
  if (peek(cursor) === END) {
    return report(
      cursor,
      { code: 'missing-unit', problem: 'has no unit', fix: `add ${choiceOf(symbols)}` },
      start,
    );
  }
  if (isAt(cursor, /^,\d/)) return expected(cursor, 'a point before decimals, and no group marks');
  return expected(cursor, `${choiceOf(symbols)} straight after the number`);
}

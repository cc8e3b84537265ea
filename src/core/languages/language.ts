import { FIRST, LAST_OF_MANY, LAST_OF_TWO, MIDDLE, SECOND_OF_MANY } from '../constants.js';
import type { Count } from '../split.js';
import { UNITS } from '../units.js';

/**
 * The words before and after a term's number: `['', ' Tage']`. Arabic "two days" has no number, and
 * is one phrase.
 */
export type Frame = readonly [before: string, after: string] | readonly [phrase: string];

export interface Numerals {
  /** The digits 0 to 9. */
  readonly digits: readonly string[];
  readonly decimal: string;
}

/** How one language writes durations in one style. */
export interface Language extends Numerals {
  integer(count: Count): string;
  /** Puts `'-'` or `'+'` on a number, as the language writes it. */
  signed(number: string, sign: string): string;
  frame(unit: number, count: Count, fraction: string): Frame;
  /**
   * What stands before a term at a position in a list, such as " und ". Hebrew's depends on how the
   * term starts.
   */
  joint(position: number, term: string): string;
  /** Shared by all plans that change nothing in the language's wording. */
  readonly memo: Memo;
}

/**
 * Terms that have been written, such as " und 5 Minuten", by `memoRow` and then by a whole amount
 * below 1,000.
 */
export interface Memo<Piece = string> {
  rows: Piece[][];
  size: number;
  readonly limit: number;
}

export function emptyMemo<Piece>(limit: number = 5000): Memo<Piece> {
  return { rows: [], size: 0, limit };
}

/**
 * A term's row in a memo. Only a first term has a sign, so minus and plus count as two more
 * positions.
 */
export function memoRow(position: number, unit: number, sign: string): number {
  const signedPosition = LAST_OF_TWO + (sign === '-' ? 1 : 2);
  return (sign ? signedPosition : position) * UNITS.length + unit;
}

/** A full memo starts again, so that it goes on learning what is common now. */
export function remember<Piece>(memo: Memo<Piece>, row: number, count: number, piece: Piece): void {
  if (++memo.size > memo.limit) {
    memo.rows = [];
    memo.size = 1;
  }
  (memo.rows[row] ??= [])[count] = piece;
}

/** Writes so many of a unit as time from now, in one language, style and direction. */
export type Phraser = (unit: number, amount: number) => string;

/** The position of a term that has `before` others before it. */
export function positionInList(before: number, isLast: boolean): number {
  if (!before) return FIRST;
  if (before === 1) return isLast ? LAST_OF_TWO : SECOND_OF_MANY;
  return isLast ? LAST_OF_MANY : MIDDLE;
}

/** Swaps one set of digits for another, leaving any other character. */
export function respell(
  text: string,
  from: readonly string[] | string,
  to: readonly string[],
): string {
  return Array.from(text, (char: string): string => to[from.indexOf(char)] ?? char).join('');
}

/** ASCII digits in a language's own. */
export function localDigits(text: string, digits: readonly string[]): string {
  return digits[0] === '0' ? text : respell(text, '0123456789', digits);
}

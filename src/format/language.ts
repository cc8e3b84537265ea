import type { Count } from '../core/split.js';

/** The words before and after a term's number, or one phrase where the language writes no number. */
export type Frame = readonly [before: string, after: string] | readonly [phrase: string];

/** How one language writes durations in one style. */
export interface Language {
  /** The digits 0 to 9. */
  readonly digits: readonly string[];
  readonly decimal: string;
  /** What stands between terms, away from the end of a list. */
  readonly separator: string;
  integer(count: Count): string;
  /** Puts `'-'` or `'+'` on a number, as the language writes it. */
  signed(number: string, sign: string): string;
  frame(unit: number, count: Count, fraction: string): Frame;
  /** What goes around `length` terms, of which the last starts with `initial`: `length + 1` texts. */
  joints?(length: number, initial: string): readonly string[];
}

/** An amount that no language gives a form of its own, so its frame always has room for a number. */
export const PLAIN_AMOUNT = 100;

/* What the parts of a vocabulary hand to each other. */
import type { Cursor } from '../parse/cursor.js';
import type { Vocabulary } from '../parse/settings.js';
import type { Word } from './words.js';

/** What a vocabulary is made from. */
export interface Lexicon {
  readonly locale: string;
  readonly fold: (char: string) => string;
  readonly readNumber: (cursor: Cursor) => boolean;
  readonly words: readonly Word[];
  readonly joiners: readonly string[];
}

/** A unit that a word may name, and what `Intl` writes after the number for it. */
export type Meaning = Pick<Word, 'unit' | 'after'>;

/** The part of a vocabulary that reads one term. */
export interface Reader extends Omit<
  Vocabulary,
  'locale' | 'revision' | 'decimalMark' | 'fold' | 'scan' | 'checkFirstLetters'
> {
  readonly words: readonly Word[];
  /**
   * The unit of the word from `start` to the cursor. For German "M", `spelt` has months and minutes,
   * since case is ignored, and `likeliest` has only months. Reports the word if nothing decides.
   */
  unitOf(
    cursor: Cursor,
    start: number,
    spelt: readonly Meaning[],
    likeliest: readonly Meaning[],
  ): number;
}

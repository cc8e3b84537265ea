import { MAX_LENGTH, WEEK } from '../core/constants.js';
import { type Caller, type Fault, WITHOUT_OPTIONS } from '../core/faults.js';
import { FIXED, type Lengths } from '../core/units.js';
import type { Cursor, Term } from './cursor.js';

export const SYNTAXES = ['auto', 'units', 'iso', 'clock', 'compact'] as const;

/**
 * The forms of text that the parser can be held to.
 *
 * - `'auto'`: any of the forms
 * - `'units'`: numbers with units, such as `1h 30m`
 * - `'iso'`: ISO 8601, such as `PT1H30M`
 * - `'clock'`: a clock, such as `1:30:00`
 * - `'compact'`: an optional minus, then whole numbers with `w d h m s ms us ns`, in that order and
 *   with no spaces. It is the same in every language.
 */
export type Syntax = (typeof SYNTAXES)[number];

/**
 * What a unit's word says of its amount: "day" is singular and "days" plural. "d" may be either.
 * Turkish "gün" has none, since its language has no plural after a number.
 */
export type GrammaticalNumber = 'singular' | 'plural' | 'either' | 'none';

/**
 * A program may hold two versions of the package, and a vocabulary works only with its own parser.
 * Raise this whenever `Vocabulary`, `Cursor` or `Settings` changes. Up to 0.3.0 the parser took any
 * object with a `readUnit` for its own, so a vocabulary must have no member of that name.
 */
export const VOCABULARY_REVISION = 5;

/** What the parser needs to read a language. Get one from `vocabulary` in `nanospan/locale`. */
export interface Vocabulary {
  /** The locale whose words it holds; `'en'` if none that was asked for is known. */
  readonly locale: string;
  /** @internal */
  readonly revision: number;
  /** @internal The mark for decimals between ASCII digits. */
  readonly decimalMark: string;
  /** @internal The ASCII form of a local digit or mark, or else the character itself. */
  fold(char: string): string;
  /** @internal Scans with each of the language's sets of words in turn, and gives the best reading. */
  scan(
    text: string,
    settings: Settings,
    scanTerms: (text: string, settings: Settings) => Cursor,
  ): Cursor;
  /** @internal */
  numberOf(word: string): GrammaticalNumber;
  /** @internal Reports a unit of one letter that may stand for another of the language's words. */
  checkFirstLetters(cursor: Cursor, terms: readonly Term[]): void;
  /** @internal Reads a term that starts with its unit or has no digit, and gives the unit. */
  readWordFirst(cursor: Cursor, settings: Settings): number;
  /** @internal */
  readNumber(cursor: Cursor): boolean;
  /** @internal Reads the word after a number, and gives its unit. */
  readWordAfter(cursor: Cursor, settings: Settings): number;
  /** @internal */
  skipJoiner(cursor: Cursor): void;
  /** @internal The spellings of each unit, for suggestions. */
  readonly spellings: readonly (readonly string[])[];
}

/** Parse options, checked and resolved. */
export interface Settings {
  readonly caller: Caller;
  readonly defaultUnit?: number;
  readonly ifEmpty?: bigint;
  /** What is wrong with a value that is outside `min` and `max`. Unset where there are none. */
  readonly outOfBounds?: (nanoseconds: bigint) => Fault | undefined;
  readonly lengths: Lengths;
  /** The row of the first unit that the `clock` option names. */
  readonly clock?: number;
  readonly syntax: Syntax;
  readonly ordered: boolean;
  readonly vocabulary?: Vocabulary;
  readonly maxLength: number;
  /**
   * Whether the fast lane may read plain text. It may not with `unitLengths: 'work'`, under which
   * "1d" is 8 hours.
   */
  readonly readsPlainText: boolean;
  /**
   * Set for text that `toString` cannot have written, where "1y 6m" is refused: a calendar amount, or
   * what stands inside another language's "ago".
   */
  readonly isNeverStored?: boolean;
}

/** The settings of a call that gives no option but `unitLengths`. */
export function usualSettings(caller: Caller, lengths: Lengths = FIXED): Settings {
  return {
    caller,
    lengths,
    syntax: 'auto',
    ordered: false,
    maxLength: MAX_LENGTH,
    readsPlainText: lengths[WEEK] === FIXED[WEEK],
  };
}

/** How an argument such as that of `add` is read. */
export const ARGUMENT: Settings = /* @__PURE__ */ usualSettings(WITHOUT_OPTIONS);

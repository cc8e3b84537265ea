import { codeAt, isLetter, isSpace, lower } from '../core/characters.js';
import { MINUS, PLUS } from '../core/constants.js';
import type { Decimal, Rational } from '../core/decimal.js';
import { type ErrorCode, quote } from '../core/errors.js';
import { type Fault, malformed } from '../core/faults.js';

/** An amount of one unit, as written. */
export interface Term extends Rational {
  start: number;
  end: number;
  unit: number;
  sign: number;
  /** What the message adds if the term's unit has no length. The "1y" of "1y 6m" warns that months are "6mo". */
  warning?: string;
}

/** A fault whose subject is a piece of the text. */
export interface TextFault extends Fault {
  start: number;
  end: number;
}

/** The state of one pass over a text. Its own `mantissa` and `scale` are the last number read. */
export interface Cursor extends Decimal {
  readonly text: string;
  at: number;
  /** The sign that the next term takes. */
  sign: number;
  /** What may be wrong with the last number read. French "1.500" is in doubt, but not in "0m1.500s". */
  doubt: Fault | undefined;
  endsInClock: boolean;
  readonly terms: Term[];
  readonly faults: TextFault[];
}

export function cursorOver(text: string): Cursor {
  // Written inside the object below, these lists would make V8 build it by a slow, general routine.
  const terms: Term[] = [];
  const faults: TextFault[] = [];
  return {
    text,
    at: 0,
    sign: 1,
    mantissa: 0,
    scale: 0,
    doubt: undefined,
    endsInClock: false,
    terms,
    faults,
  };
}

export function peek(cursor: Cursor): number {
  return codeAt(cursor.text, cursor.at);
}

export function peekAhead(cursor: Cursor, ahead: number): number {
  return codeAt(cursor.text, cursor.at + ahead);
}

/** Steps over one character, if it is the given one. */
export function skip(cursor: Cursor, code: number): boolean {
  const found = peek(cursor) === code;
  if (found) cursor.at++;
  return found;
}

/** Steps over spaces, and gives the character after them. */
export function skipSpaces(cursor: Cursor): number {
  let code = peek(cursor);
  while (isSpace(code)) code = codeAt(cursor.text, ++cursor.at);
  return code;
}

/** Steps over a whole lower-case English word, written in any case, and the spaces after it. */
export function skipWord(cursor: Cursor, word: string): boolean {
  for (let i = 0; i < word.length; i++) {
    if (lower(peekAhead(cursor, i)) !== word.charCodeAt(i)) return false;
  }
  if (isLetter(peekAhead(cursor, word.length))) return false;
  cursor.at += word.length;
  skipSpaces(cursor);
  return true;
}

/** Steps over a sign and gives 1 or -1, or gives 0 where there is none. */
export function readSign(cursor: Cursor): number {
  const code = peek(cursor);
  if (code !== MINUS && code !== PLUS) return 0;
  cursor.at++;
  return code === MINUS ? -1 : 1;
}

/** The last number read, as a term that ends at the cursor. */
export function termOf(
  cursor: Cursor,
  start: number,
  unit: number,
  sign: number = cursor.sign,
): Term {
  const { mantissa, scale, at: end } = cursor;
  return { mantissa, scale, start, end, unit, sign };
}

export function addTerm(cursor: Cursor, start: number, unit: number, sign?: number): void {
  cursor.terms.push(termOf(cursor, start, unit, sign));
}

/** Records a fault. Gives `false`, so that a reader can stop with `return report(…)`. */
export function report(
  cursor: Cursor,
  fault: Fault,
  start: number,
  end: number = cursor.at,
): false {
  // Copying the fault with `...fault` would make a refusal a fifth slower.
  const { code, problem, fix, option, choices } = fault;
  cursor.faults.push({ code, problem, fix, option, choices, start, end });
  return false;
}

/** Reports the doubt about the number from `start` to `end`, if it has one. */
export function reportDoubt(cursor: Cursor, start: number, end?: number): void {
  if (cursor.doubt) report(cursor, cursor.doubt, start, end);
  cursor.doubt = undefined;
}

/** Faults in the order of the text, each with its piece of the text as its subject. */
export function withSubjects(faults: readonly TextFault[], text: string): Fault[] {
  return faults
    .map((fault) => ({ subject: quote(text.slice(fault.start, fault.end)), ...fault }))
    .sort((a, b) => a.start - b.start);
}

/** What a sticky pattern matches at the cursor, or at another index. Does not move. */
export function matchAt(
  cursor: Cursor,
  pattern: RegExp,
  at: number = cursor.at,
): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(cursor.text);
}

/** Steps over what a sticky pattern matches, and gives the match. */
export function skipMatch(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  const match = matchAt(cursor, pattern);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}

const WORD = /[\p{L}\p{M}]+/uy;

/** Where the word at the cursor ends, in any script. */
export function wordEnd(cursor: Cursor): number {
  return matchAt(cursor, WORD) ? WORD.lastIndex : cursor.at;
}

/**
 * The fault in a range. `code` is what the text would have got anyway: "5 to 10" is `unknown-unit`
 * for its "to".
 */
export function mayBeRange(code: ErrorCode, fix: string = 'give one value'): Fault {
  return { code, problem: 'may be part of a range', fix };
}

const RANGE_START = /(?:between|from) +\d/iy;
const RANGE_MARK = /(?:[-–—~]|to|or|till|through) *\d/iy;

/** Whether the cursor is at the second half of a range, such as "-10" or "to 10". */
export function isAtRange(cursor: Cursor): boolean {
  return !!matchAt(cursor, RANGE_MARK);
}

/**
 * Reports that `what` is needed: the "x" of "PT5Mx" is unexpected, and at the end, the text since `start`
 * is incomplete.
 */
export function expected(
  cursor: Cursor,
  what: string,
  start: number = 0,
  help?: Pick<Fault, 'option' | 'choices'>,
): false {
  const { text, at } = cursor;
  if (at >= text.length) {
    return report(cursor, malformed('is incomplete', `add ${what}`), start);
  }
  const next = at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);
  const fault: Fault =
    (cursor.terms.length && isAtRange(cursor)) || matchAt(cursor, RANGE_START)
      ? mayBeRange('syntax')
      : { code: 'syntax', problem: 'is unexpected', fix: `write ${what}`, ...help };
  return report(cursor, fault, at, Math.max(next, wordEnd(cursor)));
}

/** The fault in text of a length that is over a limit. */
export function tooLong(limit: number, length: number): TextFault {
  const problem = `is over ${limit} characters`;
  return {
    code: 'too-long',
    problem,
    fix: 'shorten it',
    option: 'maxLength',
    start: 0,
    end: length,
  };
}

/** Reports text that is too long to scan. */
export function checkLength(cursor: Cursor, limit: number): boolean {
  const { length } = cursor.text;
  return length <= limit || report(cursor, tooLong(limit, length), 0, length);
}

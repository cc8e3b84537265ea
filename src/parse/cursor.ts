import { codeAt, isLetter, isSpace, lower, MINUS, PLUS } from '../core/characters.js';
import type { Decimal, Rational } from '../core/decimal.js';
import type { ErrorCode, Issue } from '../core/errors.js';

/** An amount of one unit, as written. */
export interface Term extends Rational {
  start: number;
  end: number;
  unit: number;
  sign: number;
}

/** An issue whose message lacks its subject, the offending text. One that takes work is made only if asked for. */
export interface Fault extends Omit<Issue, 'message'> {
  readonly message: string | (() => string);
}

/** The state of one pass over a text. Its own `mantissa` and `scale` are the last number read. */
export interface Cursor extends Decimal {
  readonly text: string;
  at: number;
  /** The sign that the next term takes. */
  sign: number;
  endsInClock: boolean;
  readonly terms: Term[];
  readonly issues: Fault[];
}

export function cursorOver(text: string): Cursor {
  // A literal with lists inside it is copied by a slow, general routine.
  const terms: Term[] = [];
  const issues: Fault[] = [];
  return { text, at: 0, sign: 1, mantissa: 0, scale: 0, endsInClock: false, terms, issues };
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

/** Records an issue. Gives `false`, so that a reader can stop with `return report(…)`. */
export function report(
  cursor: Cursor,
  code: ErrorCode,
  message: Fault['message'],
  start: number,
  end: number = cursor.at,
): false {
  cursor.issues.push({ code, message, start, end });
  return false;
}

/** What a sticky pattern matches at the cursor, or at another place. Does not move. */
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
  WORD.lastIndex = cursor.at;
  return WORD.test(cursor.text) ? WORD.lastIndex : cursor.at;
}

export const MAY_BE_RANGE = 'may be part of a range; give one value';

const RANGE_MARK = /(?:[-–—~]|to|or) *\d/iy;

/** Whether the cursor is at a dash or a word that leads to the upper end of a range. */
export function isAtRange(cursor: Cursor, at?: number): boolean {
  return !!matchAt(cursor, RANGE_MARK, at);
}

/** Reports what stands at the cursor, or, at the end, that the part since `start` is unfinished. */
export function expected(cursor: Cursor, what: string, start: number = 0): false {
  const { text, at } = cursor;
  if (at >= text.length) return report(cursor, 'syntax', `is incomplete; add ${what}`, start);
  const next = at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);
  const message =
    cursor.terms.length && isAtRange(cursor) ? MAY_BE_RANGE : `is unexpected; write ${what}`;
  return report(cursor, 'syntax', message, at, Math.max(next, wordEnd(cursor)));
}

/** Reports text that is too long to scan. */
export function checkLength(cursor: Cursor, limit: number, remedy: string = 'shorten it'): boolean {
  const { length } = cursor.text;
  return (
    length <= limit ||
    report(cursor, 'too-long', `is over ${limit} characters; ${remedy}`, 0, length)
  );
}

import { codeAt, isDigit, isLetter } from '../core/characters.js';
import { CAPITAL_P, COLON, COMMA, MINUS, PLUS, WEEK } from '../core/constants.js';
import type { Fault } from '../core/faults.js';
import { isLarger } from '../core/unit-order.js';
import {
  type Cursor,
  peek,
  peekAhead,
  report,
  skipSpaces,
  type Term,
  wordEnd,
} from '../parse/cursor.js';

const LAST_ASCII = 127;

/** Whether the text from the cursor on matches a pattern that starts with `^`. */
export function isAt({ text, at }: Cursor, pattern: RegExp): boolean {
  return pattern.test(text.slice(at));
}

/** Whether the cursor is at a `P`, with or without a sign. */
export function isAtISO(cursor: Cursor): boolean {
  const code = peek(cursor);
  return (code === PLUS || code === MINUS ? peekAhead(cursor, 1) : code) === CAPITAL_P;
}

/** The character after the digits at the cursor, or `undefined` where there are none. */
export function afterDigits(cursor: Cursor): number | undefined {
  const { text, at } = cursor;
  let end = at;
  while (isDigit(codeAt(text, end))) end++;
  return end > at ? codeAt(text, end) : undefined;
}

export function isAtClock(cursor: Cursor): boolean {
  return afterDigits(cursor) === COLON;
}

/** The word at the cursor, in any script, or `''`. */
export function wordAt(cursor: Cursor): string {
  const { text, at } = cursor;
  let end = at;
  while (isLetter(codeAt(text, end))) end++;
  return text.slice(at, codeAt(text, end) > LAST_ASCII ? wordEnd(cursor) : end);
}

/** Steps over spaces and one comma among them, and gives the character after them. */
export function skipComma(cursor: Cursor): number {
  const code = skipSpaces(cursor);
  if (code !== COMMA) return code;
  cursor.at++;
  return skipSpaces(cursor);
}

/** Reports the first term that a system's grammar does not have. */
export function refuseTerm(
  cursor: Cursor,
  fault: Pick<Fault, 'problem' | 'fix'>,
  isRefused: (term: Term, index: number) => boolean,
): boolean {
  const term = cursor.terms.find(isRefused);
  return !term || report(cursor, { code: 'syntax', ...fault }, term.start, term.end);
}

/** Reports years and months in ISO 8601, for a system that has neither. */
export function refuseMonths(cursor: Cursor, system: string): boolean {
  const fits = refuseTerm(
    cursor,
    {
      problem: `is not a field that ${system} has`,
      fix: 'write days, or minutes after a T, as in "P30DT5M"',
    },
    ({ unit }) => isLarger(unit, WEEK),
  );
  // With the terms gone, no second issue offers unitLengths, which would not help.
  if (!fits) cursor.terms.length = 0;
  return fits;
}

/** Whether an ISO 8601 field starts with a sign. */
export function hasOwnSign({ text }: Cursor, { start }: Term): boolean {
  return !isDigit(text.charCodeAt(start));
}

import type { Cursor } from '../parse/cursor.js';

/** Whether the text from the cursor on matches a pattern that starts with `^`. */
export function isAt({ text, at }: Cursor, pattern: RegExp): boolean {
  return pattern.test(text.slice(at));
}

export function isAtISO(cursor: Cursor): boolean {
  return isAt(cursor, /^[+-]?P/);
}

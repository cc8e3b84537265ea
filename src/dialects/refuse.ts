import { type Cursor, report, type Term } from '../parse/cursor.js';

/** Reports the first term that a system's grammar does not have. */
export function refuse(
  cursor: Cursor,
  message: string,
  isRefused: (term: Term) => boolean,
): boolean {
  const term = cursor.terms.find(isRefused);
  return !term || report(cursor, 'syntax', message, term.start, term.end);
}

import { isDigit } from '../core/characters.js';
import { WEEK } from '../core/units.js';
import { type Cursor, report, type Term } from '../parse/cursor.js';

/** Reports the first term that a system's grammar does not have. */
export function refuse(
  cursor: Cursor,
  message: string,
  isRefused: (term: Term, index: number) => boolean,
): boolean {
  const term = cursor.terms.find(isRefused);
  return !term || report(cursor, 'syntax', message, term.start, term.end);
}

/** Reports years and months in ISO 8601, for a system that has neither. */
export function refuseMonths(cursor: Cursor, system: string): boolean {
  const fits = refuse(
    cursor,
    `is not a field that ${system} has; write days, or minutes after a T, as in "P30DT5M"`,
    ({ unit }) => unit < WEEK,
  );
  // With the terms gone, no second issue offers unitLengths, which would not help.
  if (!fits) cursor.terms.length = 0;
  return fits;
}

/** Whether an ISO 8601 field starts with a sign. */
export function hasOwnSign({ text }: Cursor, { start }: Term): boolean {
  return !isDigit(text.charCodeAt(start));
}

import { MAX_LENGTH } from '../core/characters.js';
import { DurationError, quote } from '../core/errors.js';
import { sumPlainText } from '../core/plain-text.js';

/**
 * Reads an optional minus, then decimal numbers with the English units from weeks down, as exactly
 * as `Duration.from(text).toMilliseconds()` does. Throws a `DurationError` for anything else.
 * @example
 * parseMs('1h 30m') // => 5400000
 */
export function parseMs(text: string): number {
  const isText = typeof text === 'string';
  const nanoseconds = isText ? sumPlainText(text) : undefined;
  if (nanoseconds === undefined) {
    const message = `${quote(text)} is not text such as "1h 30m"; try Duration.from`;
    const end = isText ? text.length : 0;
    const code = end > MAX_LENGTH ? 'too-long' : 'syntax';
    throw new DurationError([{ code: isText ? code : 'invalid-argument', message, start: 0, end }]);
  }
  // Both give the double nearest to the exact quotient.
  return typeof nanoseconds === 'number' ? nanoseconds / 1e6 : Number(`${nanoseconds}e-6`);
}

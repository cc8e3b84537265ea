import { MAX_LENGTH } from '../core/characters.js';
import { invalid } from '../core/checks.js';
import { DurationError, type ErrorCode, quote } from '../core/errors.js';
import { sumPlainText } from '../core/plain-text.js';

/** The code that `Duration.from` gives for the commonest faults. */
function faultIn(text: string): ErrorCode {
  if (text.length > MAX_LENGTH) return 'too-long';
  if (!text.trim()) return 'empty';
  return isNaN(Number(text)) ? 'syntax' : 'missing-unit';
}

/**
 * Reads an optional minus, then decimal numbers with the English units from weeks down, as exactly
 * as `Duration.from(text).toMilliseconds()` does. Throws a `DurationError` for anything else.
 * @example
 * parseMs('1h 30m') // => 5400000
 */
export function parseMs(text: string): number {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const nanoseconds = sumPlainText(text);
  if (nanoseconds === undefined) {
    const message = `${quote(text)} is not plain units; write it as in "1h 30m", or use Duration.from`;
    throw new DurationError([{ code: faultIn(text), message, start: 0, end: text.length }]);
  }
  // Both give the double nearest to the exact quotient.
  return typeof nanoseconds === 'number' ? nanoseconds / 1e6 : Number(`${nanoseconds}e-6`);
}

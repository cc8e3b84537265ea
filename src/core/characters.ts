/* Tests on character codes, for the scanners. */
import { END } from './constants.js';

// These are kept under the size at which V8 always inlines a function.
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : END;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

/**
 * The code of `a` for that of `A` or `a`. What is no letter comes out changed, so compare only with
 * a letter.
 */
export function lower(code: number): number {
  return code | 32;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/* Character codes, for the scanners. */

export const SPACE = 32;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const CAPITAL_M = 77;
export const UNDERSCORE = 95;

/** What `codeAt` gives past the end. */
export const END = -1;

/** The default limit on a text, and the only limit on one number. */
export const MAX_LENGTH = 1000;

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

/** Folds ASCII letters; the result is meaningful only when compared with a letter. */
export function lower(code: number): number {
  return code | 32;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

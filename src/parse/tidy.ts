/** Text with its look-alike characters made plain, and the way back to the original's positions. */
export interface Tidied {
  readonly text: string;
  /** For each index of `text`, where its character starts in the original. */
  readonly starts: readonly number[];
  /** For each index of `text`, where the character before it ends in the original. */
  readonly ends: readonly number[];
}

/** Zero-width characters, bidi marks and the byte-order mark. */
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;

function asciiForm(char: string): string | undefined {
  if (char === '−') return '-';
  if (char === '≈') return '~';
  return /[\s\x85]/.test(char) ? ' ' : undefined;
}

/** Drops invisible marks, and makes every Unicode space a space, U+2212 a minus and `≈` a tilde. */
export function tidy(original: string, fold?: (char: string) => string): Tidied {
  let text = '';
  const starts: number[] = [];
  const ends = [0];
  let at = 0;
  for (const char of original) {
    if (!INVISIBLE.test(char)) {
      text += asciiForm(char) ?? fold?.(char) ?? char;
      while (starts.length < text.length) {
        starts.push(at);
        ends.push(at + char.length);
      }
    }
    at += char.length;
  }
  return { text, starts, ends };
}

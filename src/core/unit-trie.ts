import { isLetter, lower } from './characters.js';
import { NO_UNIT, UNITS } from './units.js';

/** The spellings that start with some letters, so that a word is looked up with no slice of the text. */
export interface Prefix {
  /** The unit that the letters spell, or `NO_UNIT`. */
  unit: number;
  /** The longer prefixes, by the column of their next letter. */
  readonly next: (Prefix | undefined)[];
}

/** 1 to 26 for a letter in either case, 27 for a micro sign or a mu, and 0 for anything else. */
export function columnOf(code: number): number {
  if (isLetter(code)) return code & 31;
  return code === 0xb5 || lower(code) === 0x3bc ? 27 : 0;
}

function buildTrie(): Prefix {
  const root: Prefix = { unit: NO_UNIT, next: [] };
  UNITS.forEach((spellings, unit) => {
    for (const spelling of spellings) {
      let prefix = root;
      for (const letter of spelling) {
        prefix = prefix.next[columnOf(letter.charCodeAt(0))] ??= { unit: NO_UNIT, next: [] };
      }
      prefix.unit = unit;
    }
  });
  return root;
}

export const TRIE: Prefix = /* @__PURE__ */ buildTrie();

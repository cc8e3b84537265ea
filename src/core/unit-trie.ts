import { UNITS } from './units.js';

/** The spellings that start with some letters, so that a word is looked up with no slice of the text. */
export interface Prefix extends Array<Prefix | undefined> {
  /** The unit that the letters spell, if they spell one. */
  unit?: number;
}

function buildTrie(): Prefix {
  const root: Prefix = [];
  UNITS.forEach((spellings, unit) => {
    for (const spelling of spellings) {
      let prefix = root;
      for (const letter of spelling) {
        prefix = prefix[letter.toUpperCase().charCodeAt(0)] = prefix[letter.charCodeAt(0)] ??= [];
      }
      prefix.unit = unit;
    }
  });
  return root;
}

/** Leads from prefix to prefix by the code of each letter, in either case. */
export const TRIE: Prefix = /* @__PURE__ */ buildTrie();

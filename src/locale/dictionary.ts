import { boundedCache, type Cache } from '../core/cache.js';
import { isLetter, lower } from '../core/characters.js';

/**
 * Words and phrases, looked up without regard to case, composition or a final dot. It is a trie:
 * `entries` are those that end here, and `next` leads on by the letters of a key.
 */
export interface Dictionary<Entry> {
  readonly entries: Entry[];
  readonly next: Map<number, Dictionary<Entry>>;
}

export interface Match<Entry> {
  readonly entries: readonly Entry[];
  readonly end: number;
}

export function emptyDictionary<Entry>(): Dictionary<Entry> {
  return { entries: [], next: new Map() };
}

export function withoutDot(word: string): string {
  return word.endsWith('.') ? word.slice(0, -1) : word;
}

/**
 * A word without its case. Going through upper case, and dropping the dot above, makes ı, İ and i
 * one letter, and so ς and σ.
 */
export function keyOf(word: string): string {
  return word.toUpperCase().toLowerCase().normalize('NFD').replaceAll('\u0307', '');
}

/** The accents of Latin, Greek and Cyrillic letters, and the marks that Hebrew and Arabic may leave out. */
const ACCENTS = /[\u0300-\u036f\u05b0-\u05bd\u064b-\u0655]/g;

/** Letters whose stroke is no separate mark in Unicode. */
const STROKED: Readonly<Record<string, string>> = { đ: 'd', ħ: 'h', ł: 'l', ø: 'o' };

/** A word's key, as it would be typed with no accents: "dias" for "días". */
export function withoutAccents(word: string): string {
  return keyOf(word)
    .replace(ACCENTS, '')
    .replace(/[đħłø]/g, (letter) => STROKED[letter] ?? letter);
}

const keysByCode: Cache<number, readonly number[]> = /* @__PURE__ */ boundedCache(4096);

function keyLetters(code: number): number[] {
  return Array.from(keyOf(String.fromCodePoint(code)), (letter) => letter.codePointAt(0) ?? 0);
}

export function define<Entry>(dictionary: Dictionary<Entry>, word: string, entry: Entry): void {
  let node = dictionary;
  for (const char of withoutDot(word)) {
    for (const letter of keysByCode(char.codePointAt(0) ?? 0, keyLetters)) {
      const next = node.next.get(letter) ?? emptyDictionary();
      node.next.set(letter, next);
      node = next;
    }
  }
  node.entries.push(entry);
}

/**
 * The longest entry that starts at `at` and ends where `mayEnd` allows: "min" rather than "m" in
 * "min 30".
 */
export function lookUp<Entry>(
  dictionary: Dictionary<Entry>,
  text: string,
  at: number,
  mayEnd: (end: number) => boolean,
): Match<Entry> | undefined {
  let longest: Match<Entry> | undefined;
  let node: Dictionary<Entry> | undefined = dictionary;
  for (let end = at; node && end < text.length;) {
    const code = text.codePointAt(end) ?? 0;
    end += code > 0xffff ? 2 : 1;
    if (code < 128) node = node.next.get(isLetter(code) ? lower(code) : code);
    else for (const letter of keysByCode(code, keyLetters)) node = node?.next.get(letter);
    if (node?.entries.length && mayEnd(end)) longest = { entries: node.entries, end };
  }
  return longest;
}

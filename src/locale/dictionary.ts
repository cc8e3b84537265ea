import type { Cursor } from '../parse/cursor.js';

/** Words and phrases, looked up without regard to case, composition or a final dot. */
export interface Dictionary<Entry> {
  readonly entries: Map<string, Entry[]>;
  longest: number;
}

export interface Match<Entry> {
  readonly entries: readonly Entry[];
  readonly end: number;
}

export function emptyDictionary<Entry>(): Dictionary<Entry> {
  return { entries: new Map(), longest: 0 };
}

export function withoutDot(word: string): string {
  return word.endsWith('.') ? word.slice(0, -1) : word;
}

/** Going through upper case, and dropping the dot above, joins the Turkish i's and the two sigmas. */
export function keyOf(word: string): string {
  return word.toUpperCase().toLowerCase().normalize('NFD').replaceAll('\u0307', '');
}

/** The accents of Latin, Greek and Cyrillic letters, and the marks that Hebrew and Arabic may leave out. */
const ACCENTS = /[\u0300-\u036f\u05b0-\u05bd\u064b-\u0655]/g;

/** Letters whose stroke is no separate mark in Unicode. */
const STROKED: Readonly<Record<string, string>> = { đ: 'd', ħ: 'h', ł: 'l', ø: 'o' };

/** A word's key, as it would be typed with no accents. */
export function withoutAccents(word: string): string {
  return keyOf(word)
    .replace(ACCENTS, '')
    .replace(/[đħłø]/g, (letter) => STROKED[letter] ?? letter);
}

export function define<Entry>(dictionary: Dictionary<Entry>, word: string, entry: Entry): void {
  const key = keyOf(withoutDot(word));
  dictionary.entries.set(key, [...(dictionary.entries.get(key) ?? []), entry]);
  dictionary.longest = Math.max(dictionary.longest, key.length, word.normalize('NFD').length);
}

/** The longest entry that starts at `at` and is followed by something that `mayEnd` allows. */
export function lookUp<Entry>(
  dictionary: Dictionary<Entry>,
  { text }: Cursor,
  at: number,
  mayEnd: (end: number) => boolean,
): Match<Entry> | undefined {
  for (let end = Math.min(text.length, at + dictionary.longest); end > at; end--) {
    const entries = dictionary.entries.get(keyOf(text.slice(at, end)));
    if (entries && mayEnd(end)) return { entries, end };
  }
  return undefined;
}

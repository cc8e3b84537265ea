/* Matching the phrases of relative time, without regard to case, accents or spaces. */
import { boundedCache, type Cache } from '../core/cache.js';
import { isDigit } from '../core/characters.js';
import { type Cursor, reportDoubt, skipSpaces } from '../parse/cursor.js';
import type { Settings } from '../parse/settings.js';
import { withoutAccents } from './dictionary.js';
import type { Reader } from './lexicon.js';
import type { Form } from './words.js';

const keys: Cache<string, string> = /* @__PURE__ */ boundedCache(4096);

function looseKey(words: string): string {
  return keys(words, () => withoutAccents(words).replaceAll(' ', ''));
}

/**
 * Whether a word may end at an index. With `mayRunOn`, it may in a script without case, such as
 * Japanese "3日前".
 */
function isEdge(text: string, at: number, mayRunOn: boolean): boolean {
  const pair = text.slice(Math.max(0, at - 1), at + 1);
  return !/^[\p{L}\p{M}]{2}/u.test(pair) || (mayRunOn && /\p{Lo}$/u.test(pair));
}

/** Where `words` end if they stand at `at`, or else -1. */
function endOfWords(text: string, at: number, words: string): number {
  const key = looseKey(words);
  let end = at;
  for (let matched = 0; matched < key.length;) {
    const code = text.codePointAt(end);
    if (code === undefined) return -1;
    const char = String.fromCodePoint(code);
    const letters = looseKey(char);
    if (!key.startsWith(letters, matched)) return -1;
    matched += letters.length;
    end += char.length;
  }
  while (key && end < text.length && text[end] !== ' ' && !looseKey(text.charAt(end))) end++;
  return end;
}

/**
 * What stands between a direction's lead and trail, if the text has them. The lead is blanked, so
 * that positions hold: "vor 3 Tagen" is "    3 Tagen".
 */
export function insideOf(text: string, lead: string, trail: string): string | undefined {
  const start = endOfWords(text, 0, lead);
  if (start < 0 || !isEdge(text, start, true)) return undefined;
  const last = text.trimEnd().length;
  // Accents typed as separate marks can make the words longer than they are written.
  for (let end = last; end > Math.max(start, last - 3 * trail.length - 1); end--) {
    if (endOfWords(text, end, trail) === last && isEdge(text, end, true)) {
      const inside = text.slice(start, end);
      return inside.trim() ? ' '.repeat(start) + inside : undefined;
    }
  }
  return undefined;
}

/** Where a form that stands at the cursor ends, or else -1. Leaves its amount in the cursor. */
function readForm(cursor: Cursor, { before, after, amount }: Form, { readNumber }: Reader): number {
  const { text } = cursor;
  let end = endOfWords(text, cursor.at, before);
  if (end < 0) return end;
  if (after === undefined) {
    Object.assign(cursor, { mantissa: amount, scale: 0 });
  } else {
    cursor.at = end;
    if (!isDigit(skipSpaces(cursor))) return -1;
    const start = cursor.at;
    readNumber(cursor);
    reportDoubt(cursor, start);
    end = endOfWords(text, cursor.at, after);
  }
  return end > 0 && isEdge(text, end, false) ? end : -1;
}

/** A reader that tries the forms first, and takes the longest. */
export function withForms(reader: Reader, forms: readonly Form[]): Reader {
  function readWordFirst(cursor: Cursor, settings: Settings): number {
    const start = cursor.at;
    const ends = forms.map((form) => readForm({ ...cursor, faults: [] }, form, reader));
    const end = Math.max(-1, ...ends);
    const longest = forms.filter((_, i) => ends[i] === end);
    const [form] = longest;
    if (!form || end <= start) return reader.readWordFirst(cursor, settings);
    cursor.at = readForm(cursor, form, reader);
    return reader.unitOf(cursor, start, longest, longest);
  }
  return { ...reader, readWordFirst };
}

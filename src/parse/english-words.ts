import { codeAt, isDigit, isLetter } from '../core/characters.js';
import { COMMA, DOT, EITHER_MARK, NO_UNIT, UNDERSCORE } from '../core/constants.js';
import { TRIE } from '../core/unit-names.js';
import { type Cursor, matchAt, peek, peekAhead, skipMatch, skipSpaces, wordEnd } from './cursor.js';
import { readDecimal } from './number.js';

export const ONES: readonly string[] =
  /* @__PURE__ */
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS: readonly string[] =
  /* @__PURE__ */ 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

/** A whole number in English groups: "1,500", but not "1,5" or "1,5000". */
const GROUPS = /[1-9]\d{0,2}(?:,\d{3})+(?!,?\d)/y;

/** Reads a whole word that names a unit. Otherwise does not move. */
export function readUnit(cursor: Cursor): number {
  const { text } = cursor;
  let { at } = cursor;
  let prefix = TRIE;
  let code = codeAt(text, at);
  for (let next; code > 0 && (next = prefix[code]); code = codeAt(text, ++at)) prefix = next;
  if (prefix.unit === undefined || isLetter(code) || (code > 127 && wordEnd(cursor) > at)) {
    return NO_UNIT;
  }
  cursor.at = at;
  return prefix.unit;
}

/** Reads digits. A comma groups in "1,500", and is a decimal mark in "1,5" and "0,500". */
export function readNumber(cursor: Cursor): boolean {
  const start = cursor.at;
  if (!readDecimal(cursor, DOT, UNDERSCORE)) return false;
  if (peek(cursor) === COMMA && isDigit(peekAhead(cursor, 1))) {
    cursor.at = start;
    if (matchAt(cursor, GROUPS)) readDecimal(cursor, DOT, COMMA);
    else readDecimal(cursor, EITHER_MARK, UNDERSCORE);
  }
  return true;
}

/** A word, and another that may join it as in "twenty-one". */
const TWO_WORDS = /([a-z]+)(?:(?:-|\s+)([a-z]+))?/iy;

/**
 * Reads zero to ninety-nine. "a" and "an" are one in the first term only, so "8 hours a day" is not
 * read.
 */
export function readNumberWord(cursor: Cursor): boolean {
  const [both = '', word = '', next = ''] =
    matchAt(cursor, TWO_WORDS)?.map((part) => part?.toLowerCase()) ?? [];
  const tens = TENS.indexOf(word);
  const ones = ONES.indexOf(next);
  const isCompound = tens >= 0 && ones > 0 && ones < 10;
  const isArticle = /^an?\s/.test(both) && !cursor.terms.length && !cursor.faults.length;
  let value = isArticle ? 1 : ONES.indexOf(word);
  if (tens >= 0) value = 20 + tens * 10 + (isCompound ? ones : 0);
  cursor.mantissa = value;
  cursor.scale = 0;
  if (value < 0) return false;
  cursor.at += (isCompound ? both : word).length;
  skipSpaces(cursor);
  return true;
}

const JOINER = /,?\s*(?:(?:and(?![a-z])|&)\s*)?/iy;

/** Steps over a comma, then "and" or "&". Either may be absent. */
export function skipJoiner(cursor: Cursor): void {
  skipMatch(cursor, JOINER);
}

/** A direction that ends the text. Its one group is set for the past. */
export const AGO_OR_LATER: RegExp = /(?:(ago)|later|from\s+now)(?![a-z])/iy;

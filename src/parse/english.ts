import { NO_UNIT, UNITS } from '../core/units.js';
import {
  codeAt,
  COMMA,
  type Cursor,
  DOT,
  isDigit,
  isLetter,
  lower,
  matchAt,
  MINUS,
  peek,
  peekAhead,
  skip,
  skipSpaces,
  skipWord,
  UNDERSCORE,
  wordEnd,
} from './cursor.js';
import { EITHER_MARK, readDecimal } from './number.js';

const ONES =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';

const GROUPS = /[1-9]\d{0,2}(?:,\d{3})+(?!,?\d)/y;

const ROW = 32;

/** A letter's column in the trie: 1 to 26, or 27 for either micro sign. */
function columnOf(code: number): number {
  return code > 127 ? 27 : code & 31;
}

function isMicro(code: number): boolean {
  return code === 0xb5 || lower(code) === 0x3bc;
}

/** A row for each prefix of a spelling: the next row by letter, and in place 0 the unit plus one. */
function buildTrie(): Uint8Array {
  const trie = new Uint8Array(256 * ROW);
  let rows = 1;
  UNITS.forEach((spellings: readonly string[], unit: number): void => {
    for (const spelling of spellings) {
      let row = 0;
      for (const char of spelling) row = trie[row * ROW + columnOf(char.charCodeAt(0))] ||= rows++;
      trie[row * ROW] = unit + 1;
    }
  });
  return trie;
}

const TRIE: Uint8Array = /* @__PURE__ */ buildTrie();

/** Reads a whole word that names a unit, without slicing the text. Otherwise does not move. */
export function readUnit(cursor: Cursor): number {
  const { text } = cursor;
  let { at } = cursor;
  let row = 0;
  let code = codeAt(text, at);
  for (; isLetter(code) || (code > 127 && isMicro(code)); code = codeAt(text, ++at)) {
    row = TRIE[row * ROW + columnOf(code)] as number;
    if (!row) return NO_UNIT;
  }
  const unit = (TRIE[row * ROW] as number) - 1;
  if (unit === NO_UNIT || (code > 127 && wordEnd(cursor) > at)) return NO_UNIT;
  cursor.at = at;
  return unit;
}

/** Reads digits. A comma groups where the groups are English ones, and is otherwise a decimal mark. */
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

function readOneOf(cursor: Cursor, words: string): number {
  return words.split(' ').findIndex((word: string): boolean => skipWord(cursor, word));
}

/** Reads zero to ninety-nine, or in the first term an article that has a word after it. */
export function readNumberWord(cursor: Cursor): boolean {
  const start = cursor.at;
  let value = readOneOf(cursor, ONES);
  if (value < 0 && (value = readOneOf(cursor, TENS)) >= 0) {
    const afterTens = cursor.at;
    if (isLetter(codeAt(cursor.text, afterTens - 1))) skip(cursor, MINUS);
    const ones = readOneOf(cursor, ONES);
    value = 20 + value * 10;
    if (ones > 0 && ones < 10) value += ones;
    else cursor.at = afterTens;
  }
  const first = !cursor.terms.length && !cursor.issues.length;
  if (value < 0 && first && readOneOf(cursor, 'a an') >= 0 && isLetter(peek(cursor))) value = 1;
  if (value < 0) cursor.at = start;
  cursor.mantissa = value;
  cursor.scale = 0;
  return value >= 0;
}

/** Steps over a comma, "and", or both. */
export function skipJoiner(cursor: Cursor): void {
  if (skip(cursor, COMMA)) skipSpaces(cursor);
  skipWord(cursor, 'and');
}

/** A direction that ends the text. Its one group is set for the past. */
export const DIRECTION: RegExp = /(?:(ago)|later|from\s+now)(?![a-z])/iy;

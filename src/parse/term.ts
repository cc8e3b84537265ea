import { notAUnit } from '../core/suggest.js';
import { NO_UNIT, SECOND } from '../core/units.js';
import {
  addTerm,
  codeAt,
  COLON,
  COMMA,
  type Cursor,
  DOT,
  END,
  expected,
  isAtRange,
  isDigit,
  MAY_BE_RANGE,
  MINUS,
  peek,
  peekAhead,
  report,
  skip,
  skipSpaces,
  skipWord,
  SPACE,
  type Term,
  wordEnd,
} from './cursor.js';
import { readNumber, readNumberWord, readUnit } from './english.js';
import type { Settings } from './settings.js';

/** How reading a term ended. After `READ` the scan goes on, though a unit may have been reported. */
const READ = 0;
export const STOPPED = 1;
export const AT_CLOCK = 2;

/** Reads one amount with its unit. `from` is where the words that lead up to it began. */
export function readTerm(cursor: Cursor, settings: Settings, from: number): number {
  const { vocabulary } = settings;
  const start = cursor.at;
  const issues = cursor.issues.length;
  let unit = vocabulary ? vocabulary.readWordFirst(cursor, settings) : NO_UNIT;
  if (unit === NO_UNIT) {
    const inDigits = vocabulary ? vocabulary.readNumber(cursor) : readNumber(cursor);
    if (!inDigits && !readNumberWord(cursor)) {
      expected(cursor, 'a number and a unit, as in "1h 30m"', from);
      return STOPPED;
    }
    const digitsEnd = cursor.at;
    const next = peek(cursor);
    if (next === COLON) {
      cursor.at = start;
      return AT_CLOCK;
    }
    if (next <= SPACE) skipSpaces(cursor);
    unit = vocabulary && inDigits ? vocabulary.readUnit(cursor, settings) : readUnit(cursor);
    if (unit === NO_UNIT) return readUnitless(cursor, settings, start);
    if (cursor.terms.at(-1)?.end === start) regroup(cursor, digitsEnd, unit, settings);
  }
  if (cursor.issues.length === issues) addTerm(cursor, start, unit);
  if (peek(cursor) === DOT && isDigit(codeAt(cursor.text, ++cursor.at))) {
    const remedy = 'may end a unit or start a fraction; put a space before or after it';
    report(cursor, 'ambiguous', remedy, cursor.at - 1);
    return STOPPED;
  }
  return READ;
}

/**
 * The shell's `time` prints `0m2,125s` in much of Europe. In a term that directly follows another,
 * one group mark is a decimal mark if grouping would make a whole of the unit before.
 */
function regroup(cursor: Cursor, digitsEnd: number, unit: number, { lengths }: Settings): void {
  const { text, terms, issues, mantissa } = cursor;
  const { end: start, unit: larger } = terms.at(-1) as Term;
  const whole = (lengths[larger]?.size ?? Infinity) / (lengths[unit]?.size ?? 0);
  if (
    larger < unit &&
    mantissa >= whole &&
    /^\d{1,3}[.,]\d{3}$/.test(text.slice(start, digitsEnd))
  ) {
    cursor.scale = 3;
    // A vocabulary will have called another country's mark ambiguous.
    if (issues.at(-1)?.start === start) issues.pop();
  }
}

/** Deals with a number that has no known unit after it. */
function readUnitless(cursor: Cursor, settings: Settings, start: number): number {
  const { text, at, mantissa } = cursor;
  const { defaultUnit, vocabulary } = settings;
  const code = peek(cursor);
  const end = start + text.slice(start, at).trimEnd().length;
  const alone = code === END && /^[+-]?$/.test(text.slice(0, start).trim());
  if (alone && (defaultUnit !== undefined || !mantissa)) {
    cursor.at = end;
    addTerm(cursor, start, defaultUnit ?? SECOND);
    return READ;
  }
  if (code === MINUS && isDigit(peekAhead(cursor, 1)) && end === at) {
    report(cursor, 'ambiguous', MAY_BE_RANGE, at, at + 1);
    return STOPPED;
  }
  const word = text.slice(at, wordEnd(cursor));
  if (/^e$/i.test(word) && end === at && /^[+-]?\d/.test(text.slice(at + 1, at + 3))) {
    expected(cursor, 'the number in full, with no exponent');
    return STOPPED;
  }
  const isJoiner = skipWord(cursor, 'and') || skipWord(cursor, 'ago');
  cursor.at = at;
  const range = isAtRange(cursor) && MAY_BE_RANGE;
  if (word && !isJoiner) {
    cursor.at += word.length;
    report(
      cursor,
      'unknown-unit',
      range || notAUnit(word, vocabulary?.spellings, settings.lengths),
      at,
    );
    skip(cursor, DOT);
    return READ;
  }
  if (end === at && code !== END && (code !== COMMA || isDigit(peekAhead(cursor, 1)))) {
    if (range) report(cursor, 'syntax', range, at, at + 1);
    else expected(cursor, 'a unit');
    return STOPPED;
  }
  const remedy = /^\d{3}\b/.test(text.slice(at, at + 4))
    ? 'has no unit; add one, or take the space out of the number'
    : `has no unit; add one, as in "30s"${alone ? ', or pass defaultUnit' : ''}`;
  report(cursor, 'missing-unit', range || remedy, start, end);
  return READ;
}

/* Matches text against a pattern, and collects what each field says without judging it. */
import { codeAt, isDigit } from '../../core/characters.js';
import { MINUS } from '../../core/constants.js';
import { quote } from '../../core/errors.js';
import { type Cursor, expected, skip } from '../../parse/cursor.js';
import { fullYear } from '../values/internet-dates.js';
import type { Namer, Spellings } from './names.js';
import { widthOf } from './numeric-fields.js';
import { type DateField, isShortYear, isZoneField, type Piece, refusePattern } from './pieces.js';

/** What one field says: a zone's text, or the numbers that it may stand for. */
export interface FieldMatch extends DateField {
  readonly start: number;
  readonly end: number;
  readonly values: readonly number[];
}

/** The five forms of `x`, as the source of a regular expression. */
function offsetPattern(form: number): string {
  switch (form) {
    case 1:
      return /[+-]\d\d(?:\d\d)?/.source;
    case 2:
      return /[+-]\d{4}/.source;
    case 3:
      return /[+-]\d\d:\d\d/.source;
    case 4:
      return /[+-]\d{4}(?:\d\d)?/.source;
    default:
      return /[+-]\d\d:\d\d(?::\d\d)?/.source;
  }
}

/**
 * Whether the next piece may read a sign, as the `XXX` of `zXXX` does. `z` must then leave the
 * "+01:00" of "GMT+01:00".
 */
function takesSign(next: Piece | undefined): boolean {
  if (typeof next === 'string') return /^[+:-]/.test(next);
  return next !== undefined;
}

function zonePattern({ letter, count }: DateField, next: Piece | undefined): string {
  if (letter === 'v' || (letter === 'V' && count > 2) || (letter === 'z' && count > 3)) {
    const fix = 'use VV for a zone, or XXX for an offset';
    refusePattern(`has "${letter.repeat(count)}", which cannot be read back`, fix);
  }
  if (letter === 'V') return '[a-z][\\w+/-]*|[+-]\\d\\d:\\d\\d';
  if (letter === 'z') {
    const name = /[a-z]+|[+-](?:\d\d){1,3}/.source;
    const offset = /(?:GMT|UTC)[+-](?:\d{4}|\d\d?(?::\d\d){0,2})(?!\d)|[+-]\d\d(?::\d\d){1,2}/
      .source;
    return takesSign(next) ? name : `${offset}|${name}`;
  }
  if (letter === 'Z' && count < 4) return offsetPattern(4);
  if (letter === 'O' && count < 4) return /GMT(?:[+-]\d\d?(?::\d\d){0,2})?/.source;
  if ('ZO'.includes(letter) && count === 4) return `GMT(?:${offsetPattern(5)})?`;
  return letter === 'x' ? offsetPattern(count) : `Z|${offsetPattern(count)}`;
}

function comparable(text: string): string {
  return text.replace(/\s/g, ' ').toUpperCase();
}

/** What sets an ASCII letter apart from its capital. */
const CASE_BIT = 0x20;

function isVisibleASCII(code: number): boolean {
  return code > 0x20 && code < 0x7f;
}

function isAtWord({ text, at }: Cursor, word: string): boolean {
  if (text.startsWith(word, at)) return true;
  // Most names differ from the text in their first letter, and that needs no folding.
  const [first, wanted] = [codeAt(text, at), codeAt(word, 0)];
  if (isVisibleASCII(first) && isVisibleASCII(wanted) && (first ^ wanted) & ~CASE_BIT) return false;
  return comparable(text.slice(at, at + word.length)) === comparable(word);
}

/** The numbers of the longest names that fit: `[3]` for "March", and `[3, 5]` for the narrow "M". */
function matchName(cursor: Cursor, spellings: Spellings): number[] {
  let longest = 0;
  let values: number[] = [];
  for (const names of spellings) {
    for (const [i, name] of names.entries()) {
      if (name.length < longest || !isAtWord(cursor, name)) continue;
      if (name.length > longest) values = [];
      longest = name.length;
      if (!values.includes(i + 1)) values.push(i + 1);
    }
  }
  cursor.at += longest;
  return values;
}

function maxDigits(field: DateField): number {
  return isShortYear(field) || field.letter === 'S'
    ? field.count
    : Math.max(field.count, widthOf(field.letter));
}

/**
 * Whether a field's text may be longer than its letters, as that of `d` may. `yyyy` counts as
 * fixed, since few years have five digits.
 */
function varies(field: DateField): boolean {
  return field.count < Math.min(4, maxDigits(field));
}

/**
 * Reads a number, leaving enough digits for the fields that touch it: under `Hmm`, "930" gives the
 * hour 9.
 */
function matchNumber(cursor: Cursor, field: DateField, following: readonly DateField[]): number[] {
  const { text } = cursor;
  const start = cursor.at;
  if (varies(field) && following.some(varies)) {
    refusePattern(
      'runs numbers of varying width together',
      'separate them, or pad them as in "yyyyMMdd"',
    );
  }
  const sign = maxDigits(field) > 2 && 'yYu'.includes(field.letter) && skip(cursor, MINUS) ? -1 : 1;
  let available = 0;
  while (isDigit(codeAt(text, cursor.at + available))) available++;
  const spare = available - following.reduce((sum, { count }): number => sum + count, 0);
  const length =
    following.length && !varies(field)
      ? field.count
      : Math.max(field.count, Math.min(spare, maxDigits(field)));
  if (length > available) {
    cursor.at = start;
    return [];
  }
  const digits = text.slice(cursor.at, cursor.at + length);
  cursor.at += length;
  const value = Number(field.letter === 'S' ? digits.padEnd(9, '0') : digits);
  if (isShortYear(field)) return [fullYear(value)];
  return [value === 0 ? 0 : sign * value];
}

function matchZone(cursor: Cursor, field: DateField, next: Piece | undefined): number[] {
  const pattern = new RegExp(zonePattern(field, next), 'iy');
  pattern.lastIndex = cursor.at;
  if (!pattern.test(cursor.text)) return [];
  cursor.at = pattern.lastIndex;
  return [0];
}

/** The numeric fields that these pieces start with. */
function leadingNumbers(pieces: readonly Piece[], namesOf: Namer): DateField[] {
  const numbers: DateField[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' || isZoneField(piece) || namesOf(piece)) break;
    numbers.push(piece);
  }
  return numbers;
}

function matchField(
  cursor: Cursor,
  field: DateField,
  rest: readonly Piece[],
  namesOf: Namer,
): number[] {
  if (isZoneField(field)) return matchZone(cursor, field, rest[0]);
  const names = namesOf(field);
  return names
    ? matchName(cursor, names)
    : matchNumber(cursor, field, leadingNumbers(rest, namesOf));
}

function wantedFor(field: DateField, namesOf: Namer): string {
  const names = namesOf(field);
  if (names) return `a name such as ${quote(names[0][0])}`;
  return `what "${field.letter.repeat(field.count)}" stands for`;
}

/**
 * Whether the pattern ends in the middle of a value: `yy` after the 20 of "2024", or `X` after the
 * +05 of "+05:30".
 */
function cutsValue({ text, at }: Cursor, field: DateField, start: number): boolean {
  const rest = text.slice(at);
  if (isShortYear(field)) return /^\d\d(?!\d)/.test(rest) && !isDigit(codeAt(text, start - 1));
  if (!isZoneField(field)) return false;
  const read = text.slice(start, at);
  if (/^(?:GMT|UTC)$/i.test(read)) return /^[+-][0:]*[1-9]/.test(rest);
  return /[+-][\d:]+$/.test(read) && /^:?(?:00:?)?(?:0[1-9]|[1-5]\d)/.test(rest);
}

/** Syslog and `asctime` pad a number with a second space, as in `Mar  5`. */
function isAtSpacePadding({ text, at }: Cursor, { letter, count }: DateField): boolean {
  return (
    text[at] === ' ' &&
    count === 1 &&
    widthOf(letter) === 2 &&
    /^ {2}\d(?!\d)/.test(text.slice(at - 1))
  );
}

/** Stops at the first piece that does not fit, and reports it. */
export function matchPattern(
  cursor: Cursor,
  pieces: readonly Piece[],
  namesOf: Namer,
): FieldMatch[] {
  const matches: FieldMatch[] = [];
  for (const [i, piece] of pieces.entries()) {
    if (typeof piece === 'string') {
      if (!isAtWord(cursor, piece)) return stop(cursor, quote(piece));
      cursor.at += piece.length;
      continue;
    }
    if (isAtSpacePadding(cursor, piece)) cursor.at++;
    const start = cursor.at;
    const values = matchField(cursor, piece, pieces.slice(i + 1), namesOf);
    if (!values.length) return stop(cursor, wantedFor(piece, namesOf));
    if (i === pieces.length - 1 && cutsValue(cursor, piece, start)) {
      return stop(
        cursor,
        isShortYear(piece)
          ? 'yyyy in the pattern for four digits'
          : 'z in the pattern for any form of offset',
      );
    }
    matches.push({ letter: piece.letter, count: piece.count, start, end: cursor.at, values });
  }
  return matches;
}

function stop(cursor: Cursor, what: string): [] {
  expected(cursor, what);
  return [];
}

/* Matches text against a pattern, and collects what each field says without judging it. */
import { fail, quote } from '../../core/errors.js';
import { codeAt, type Cursor, expected, isDigit, MINUS, skip } from '../../parse/cursor.js';
import type { Namer } from './names.js';
import { NUMERIC, type Numeric } from './numbers.js';
import { type Field, isShortYear, isZoneField, type Piece } from './pattern.js';

/** What one field says: a zone's text, or the numbers that it may stand for. */
export interface Reading extends Field {
  readonly start: number;
  readonly end: number;
  readonly values: readonly number[];
}

const OFFSETS = [
  /[+-]\d\d(?:\d\d)?/,
  /[+-]\d{4}/,
  /[+-]\d\d:\d\d/,
  /[+-]\d{4}(?:\d\d)?/,
  /[+-]\d\d:\d\d(?::\d\d)?/,
];

function zonePattern({ letter, count }: Field): string {
  if (count > (letter === 'V' ? 2 : letter === 'z' ? 3 : 5)) {
    fail(
      'invalid-argument',
      `"${letter.repeat(count)}" cannot be read back; use VV for a zone, or XXX for an offset`,
    );
  }
  if (letter === 'V') return '[a-z][\\w+/-]*|[+-]\\d\\d:\\d\\d';
  if (letter === 'z') return '[a-z]+|[+-](?:\\d\\d){1,3}';
  const offset = (form: number): string => (OFFSETS[form - 1] as RegExp).source;
  if (letter === 'Z' && count < 5) return count === 4 ? `GMT(?:${offset(5)})?` : offset(4);
  return letter === 'x' ? offset(count) : `Z|${offset(count)}`;
}

function fold(text: string): string {
  return text.replace(/\s/g, ' ').toUpperCase();
}

function isAt({ text, at }: Cursor, word: string): boolean {
  return fold(text.slice(at, at + word.length)) === fold(word);
}

function readName(cursor: Cursor, names: readonly string[]): number[] {
  const length = Math.max(
    0,
    ...names.map((name): number => (isAt(cursor, name) ? name.length : 0)),
  );
  const values = names.flatMap((name, i): number[] =>
    name.length === length && isAt(cursor, name) ? [i + 1] : [],
  );
  cursor.at += length;
  return values;
}

function maxDigits(field: Field): number {
  return isShortYear(field) || field.letter === 'S'
    ? field.count
    : Math.max(field.count, (NUMERIC[field.letter] as Numeric).width);
}

/** Whether a field's usual text is longer than its letters. A year of five digits is unusual. */
function varies(field: Field): boolean {
  return field.count < Math.min(4, maxDigits(field));
}

/** Reads a number, leaving enough digits for the numeric fields that follow it with no gap. */
function readNumber(cursor: Cursor, field: Field, following: readonly Field[]): number[] {
  const { text } = cursor;
  const start = cursor.at;
  if (varies(field) && following.some(varies)) {
    fail(
      'invalid-argument',
      'The pattern runs numbers of varying width together; separate them, or pad them as in "yyyyMMdd"',
    );
  }
  const sign = maxDigits(field) > 2 && /y/i.test(field.letter) && skip(cursor, MINUS) ? -1 : 1;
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
  const digits = text.slice(cursor.at, (cursor.at += length));
  const value = Number(field.letter === 'S' ? digits.padEnd(9, '0') : digits);
  return [isShortYear(field) ? 1950 + ((value + 50) % 100) : sign * value + 0];
}

function readZone(cursor: Cursor, field: Field): number[] {
  const pattern = new RegExp(zonePattern(field), 'iy');
  pattern.lastIndex = cursor.at;
  if (!pattern.test(cursor.text)) return [];
  cursor.at = pattern.lastIndex;
  return [0];
}

/** Stops at the first piece that does not fit, and reports it. */
export function scan(cursor: Cursor, pieces: readonly Piece[], namesOf: Namer): Reading[] {
  const isNumber = (piece?: Piece): piece is Field =>
    typeof piece === 'object' && !isZoneField(piece) && !namesOf(piece);
  const readings: Reading[] = [];
  for (const [i, piece] of pieces.entries()) {
    const start = cursor.at;
    if (typeof piece === 'string') {
      if (!isAt(cursor, piece)) return stop(cursor, quote(piece));
      cursor.at += piece.length;
      continue;
    }
    const names = namesOf(piece);
    let end = i + 1;
    while (isNumber(piece) && isNumber(pieces[end])) end++;
    const values = isZoneField(piece)
      ? readZone(cursor, piece)
      : names
        ? readName(cursor, names)
        : readNumber(cursor, piece, pieces.slice(i + 1, end) as Field[]);
    if (!values.length) {
      return stop(
        cursor,
        names
          ? `a name such as ${quote(names[0])}`
          : `what "${piece.letter.repeat(piece.count)}" stands for`,
      );
    }
    readings.push({ ...piece, start, end: cursor.at, values });
  }
  return readings;
}

function stop(cursor: Cursor, what: string): [] {
  expected(cursor, what);
  return [];
}

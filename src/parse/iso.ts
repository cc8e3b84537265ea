/*
 * iso   = "P" { field(Y M W D) } [ "T" field(H M S) { field(H M S) } ]     at least one field
 * field = [sign] digits [ ("." | ",") digits ] designator                  in order, each once
 */
import { codeAt, isDigit, lower, MAX_LENGTH, SPACE } from '../core/characters.js';
import { quote } from '../core/errors.js';
import { DAY, DESIGNATORS, HOUR, SECOND, YEAR } from '../core/units.js';
import { addTerm, type Cursor, expected, peek, readSign } from './cursor.js';
import { EITHER_MARK, readDecimal } from './number.js';

const LETTERS: readonly number[] = /* @__PURE__ */ Array.from(
  DESIGNATORS,
  (letter: string): number => lower(letter.charCodeAt(0)),
);

export const LOWER_P = 112;
export const LOWER_T = 116;

/** How text such as `P20M` or `P1D2H` is written with its `T`, in quotes. */
export function withTimeMark(text: string): string | undefined {
  const [, date, time] =
    /^ *([-+]?P(?:[\d.,]+[WD])*)((?:[\d.,]+[HMS])+) *$/i.exec(text.slice(0, MAX_LENGTH)) ?? [];
  return time && quote(`${date}T${time}`);
}

/** Reads a signed ISO 8601 duration, up to a space or the end of the text. */
export function readISO(cursor: Cursor, readNumber: typeof readDecimal = readDecimal): boolean {
  const { text } = cursor;
  cursor.sign = readSign(cursor) || 1;
  if (lower(peek(cursor)) !== LOWER_P) return expected(cursor, 'ISO 8601, as in "PT1H30M"');
  cursor.at++;
  let unit = YEAR;
  let last = DAY;
  let code = peek(cursor);
  do {
    if (last === DAY && lower(code) === LOWER_T) {
      code = codeAt(text, ++cursor.at);
      unit = HOUR;
      last = SECOND;
    }
    const start = cursor.at;
    const sign = isDigit(code) ? 1 : readSign(cursor);
    if (!isDigit(code) && !isDigit(peek(cursor))) {
      return expected(cursor, 'a number, as in "PT1H30M"');
    }
    readNumber(cursor, EITHER_MARK);
    const designator = lower(peek(cursor));
    while (unit <= last && LETTERS[unit] !== designator) unit++;
    if (unit > last) {
      const meant = withTimeMark(text);
      const order = 'a unit in the order P Y M W D T H M S';
      return expected(cursor, meant ? `${meant}, or ${order}` : order, start);
    }
    code = codeAt(text, ++cursor.at);
    addTerm(cursor, start, unit++, sign * cursor.sign);
  } while (code > SPACE);
  return true;
}

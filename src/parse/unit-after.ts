/* What follows a number: its unit, or else whatever stands in for one. */
import { codeAt } from '../core/characters.js';
import {
  END,
  HOUR,
  MINUS,
  MINUTE,
  NO_UNIT,
  OPEN_BRACKET,
  SECOND,
  SPACE,
} from '../core/constants.js';
import { ambiguous } from '../core/faults.js';
import { nameOf } from '../core/units.js';
import { addTerm, type Cursor, matchAt, peek, report, skipMatch, skipSpaces } from './cursor.js';
import { AGO_OR_LATER, readUnit } from './english-words.js';
import { isWholeText, reportNoUnit } from './no-unit.js';
import type { Settings, Vocabulary } from './settings.js';

const HYPHEN = /-(?=\p{L})/uy;

const OPTIONAL_S = /\(s\)(?!\p{L})/iuy;

/** Steps over the "(s)" of "day(s)". It follows only the unit's full English name, which is at `start`. */
function skipOptionalS(cursor: Cursor, start: number, unit: number): void {
  const word = cursor.text.slice(start, cursor.at);
  if (word.toLowerCase() === nameOf(unit)) skipMatch(cursor, OPTIONAL_S);
}

/** Reads the unit after a number, with the spaces or the hyphen before it: "5 min", "5-minute". */
export function readUnitAfter(
  cursor: Cursor,
  settings: Settings,
  vocabulary: Vocabulary | undefined,
): number {
  const code = skipSpaces(cursor);
  const start = cursor.at;
  const unit = vocabulary ? vocabulary.readWordAfter(cursor, settings) : readUnit(cursor);
  if (unit !== NO_UNIT && peek(cursor) === OPEN_BRACKET) skipOptionalS(cursor, start, unit);
  const isHyphen = unit === NO_UNIT && code === MINUS && codeAt(cursor.text, cursor.at - 1) > SPACE;
  return isHyphen && skipMatch(cursor, HYPHEN) ? readUnitAfter(cursor, settings, vocabulary) : unit;
}

/**
 * The symbols "m", "mn" and "min", or English minutes right after their amount. After another
 * language's own word, such as Romanian "20 de minute", seconds need their unit.
 */
const ENDS_IN_MINUTES = /[^a-z]m(i?n)?$|^(\P{L}+|\D+[\s-])min(s|utes?|ute\(s\))$/iu;

/** Minutes for the 15 of "2h15", and seconds for the 05 of "4m05". The number is from `start` to `end`. */
function unitOfLastDigits(cursor: Cursor, start: number, end: number): number | undefined {
  const { text, terms } = cursor;
  const before = terms.at(-1);
  if (!before || before.scale || before.per) return undefined;
  const isLast = peek(cursor) === END || matchAt(cursor, AGO_OR_LATER);
  if (!isLast || !/^[0-5]\d$/.test(text.slice(start, end))) return undefined;
  if (!/^\.?\s*(and\s+|&\s*)?$/i.test(text.slice(before.end, start))) return undefined;
  const isEnglishMinute =
    before.unit === MINUTE && ENDS_IN_MINUTES.test(text.slice(before.start, before.end));
  return before.unit === HOUR || isEnglishMinute ? before.unit + 1 : undefined;
}

/**
 * Reads the number from `start` to the cursor, which has no known unit after it. "0", "2h15" and,
 * with `defaultUnit`, "90" need none. Any other is reported. Gives `false` if the scan cannot go on.
 */
export function readUnitless(cursor: Cursor, settings: Settings, start: number): boolean {
  const { defaultUnit } = settings;
  const end = start + cursor.text.slice(start, cursor.at).trimEnd().length;
  const unit = isWholeText(cursor, start)
    ? (defaultUnit ?? (cursor.mantissa ? undefined : SECOND))
    : unitOfLastDigits(cursor, start, end);
  if (unit === undefined) return reportNoUnit(cursor, settings, start, end);
  if (defaultUnit !== undefined && unit !== defaultUnit) {
    const fault = ambiguous(`may be ${nameOf(unit)}s or ${nameOf(defaultUnit)}s`, 'add a unit');
    return report(cursor, fault, start, end);
  }
  cursor.at = end;
  addTerm(cursor, start, unit);
  return true;
}

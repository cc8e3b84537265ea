/* What follows a number: its unit, or else whatever stands in for one. */
import { codeAt, DOT, END, isDigit, MINUS, SPACE } from '../core/characters.js';
import { notAUnit } from '../core/suggest.js';
import { HOUR, MINUTE, nameOf, NO_UNIT, SECOND } from '../core/units.js';
import {
  addTerm,
  type Cursor,
  expected,
  isAtRange,
  matchAt,
  MAY_BE_RANGE,
  peek,
  peekAhead,
  report,
  skip,
  skipMatch,
  skipSpaces,
  wordEnd,
} from './cursor.js';
import { DIRECTION, readUnit } from './english-words.js';
import type { Settings, Vocabulary } from './settings.js';

const HYPHEN = /-(?=\p{L})/uy;

/** The grammar's own words, which are no misspelt units. */
const NO_UNIT_WORD = /* @__PURE__ */ new RegExp(`and(?![a-z])|${DIRECTION.source}`, 'iy');

/** Reads the unit after a number, with the spaces or the hyphen before it. */
export function readUnitAfter(
  cursor: Cursor,
  settings: Settings,
  vocabulary: Vocabulary | undefined,
): number {
  const code = skipSpaces(cursor);
  const unit = vocabulary ? vocabulary.readUnit(cursor, settings) : readUnit(cursor);
  const isHyphen = unit === NO_UNIT && code === MINUS && codeAt(cursor.text, cursor.at - 1) > SPACE;
  return isHyphen && skipMatch(cursor, HYPHEN) ? readUnitAfter(cursor, settings, vocabulary) : unit;
}

/** The unit of the last two digits in `2h15` or `4m05`, if the number from `start` to `end` is such. */
function impliedUnit(cursor: Cursor, start: number, end: number): number | undefined {
  const { text, terms } = cursor;
  const before = terms.at(-1);
  if (!before || before.scale || before.per) return undefined;
  const isLast = peek(cursor) === END || matchAt(cursor, DIRECTION);
  if (!isLast || !/^[0-5]\d$/.test(text.slice(start, end))) return undefined;
  if (!/^\.?\s*(and\s+)?$/i.test(text.slice(before.end, start))) return undefined;
  const isShortMinute =
    before.unit === MINUTE && /[^a-z]m(in)?$/i.test(text.slice(before.start, before.end));
  return before.unit === HOUR || isShortMinute ? before.unit + 1 : undefined;
}

/** Deals with a number that has no known unit after it. Gives `false` if the scan cannot go on. */
export function readUnitless(cursor: Cursor, settings: Settings, start: number): boolean {
  const { text, at, mantissa } = cursor;
  const { defaultUnit, vocabulary, lengths } = settings;
  const code = peek(cursor);
  const end = start + text.slice(start, at).trimEnd().length;
  const alone = code === END && /^[+-]?$/.test(text.slice(0, start).trim());
  const unit = alone
    ? (defaultUnit ?? (mantissa ? undefined : SECOND))
    : impliedUnit(cursor, start, end);
  if (unit !== undefined) {
    if (unit !== (defaultUnit ?? unit)) {
      return report(
        cursor,
        'ambiguous',
        `may be ${nameOf(unit)}s or in defaultUnit; add its unit`,
        start,
        end,
      );
    }
    cursor.at = end;
    addTerm(cursor, start, unit);
    return true;
  }
  const afterWord = wordEnd(cursor);
  if (end === at && matchAt(cursor, /e[+-]?\d/iy)) {
    return expected(cursor, 'the number in full, with no exponent');
  }
  if (afterWord > at && !matchAt(cursor, NO_UNIT_WORD)) {
    const remedy = (): string =>
      isAtRange(cursor, at)
        ? MAY_BE_RANGE
        : notAUnit(text.slice(at, afterWord), vocabulary?.spellings, lengths);
    cursor.at = afterWord;
    report(cursor, 'unknown-unit', remedy, at);
    skip(cursor, DOT);
    return true;
  }
  const range = isAtRange(cursor, at) && MAY_BE_RANGE;
  if (end === at && !matchAt(cursor, /$|,(?!\d)/y)) {
    const isMinus = code === MINUS && isDigit(peekAhead(cursor, 1));
    return range
      ? report(cursor, isMinus ? 'ambiguous' : 'syntax', range, at, at + 1)
      : expected(cursor, 'a unit');
  }
  const remedy = matchAt(cursor, /\d{3}\b/y)
    ? 'or take the space out of the number'
    : `as in "30s"${alone ? ', or pass defaultUnit' : ''}`;
  report(cursor, 'missing-unit', range || `has no unit; add one, ${remedy}`, start, end);
  return true;
}

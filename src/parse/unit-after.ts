/* What follows a number: its unit, or else whatever stands in for one. */
import { codeAt, isDigit } from '../core/characters.js';
import {
  DOT,
  END,
  HOUR,
  MINUS,
  MINUTE,
  NANOSECOND,
  NO_UNIT,
  SECOND,
  SPACE,
} from '../core/constants.js';
import { quote } from '../core/errors.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { notAUnit } from '../core/unit-names.js';
import { nameOf, symbolOf } from '../core/units.js';
import {
  addTerm,
  type Cursor,
  expected,
  isAtRange,
  matchAt,
  mayBeRange,
  peek,
  peekAhead,
  report,
  skip,
  skipMatch,
  skipSpaces,
  wordEnd,
} from './cursor.js';
import { AGO_OR_LATER, readUnit } from './english-words.js';
import type { Settings, Vocabulary } from './settings.js';

const HYPHEN = /-(?=\p{L})/uy;

/** The grammar's own words, which are no misspelt units. */
const GRAMMAR_WORD = /(?:and|ago|later|from\s+now)(?![a-z])/iy;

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
  const isLast = peek(cursor) === END || matchAt(cursor, AGO_OR_LATER);
  if (!isLast || !/^[0-5]\d$/.test(text.slice(start, end))) return undefined;
  if (!/^\.?\s*(and\s+)?$/i.test(text.slice(before.end, start))) return undefined;
  const isShortMinute =
    before.unit === MINUTE && /[^a-z]m(in)?$/i.test(text.slice(before.start, before.end));
  return before.unit === HOUR || isShortMinute ? before.unit + 1 : undefined;
}

/** Offers the unit below that of the term before, or else seconds. */
function missingUnit(
  cursor: Cursor,
  number: string,
  isAlone: boolean,
  { vocabulary }: Settings,
): Fault {
  const unit = Math.min((cursor.terms.at(-1)?.unit ?? MINUTE) + 1, NANOSECOND);
  const word = /\d$/.test(number) ? vocabulary?.spellings[unit]?.[0] : `${nameOf(unit)}s`;
  const example = quote(word ? `${number} ${word}` : number + symbolOf(unit));
  const fix = matchAt(cursor, /\d{3}\b/y)
    ? 'add one, or take the space out of the number'
    : `add one, as in ${example}`;
  return {
    code: 'missing-unit',
    problem: 'has no unit',
    fix,
    option: isAlone ? 'defaultUnit' : undefined,
  };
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
    if (defaultUnit !== undefined && unit !== defaultUnit) {
      return report(
        cursor,
        ambiguous(`may be ${nameOf(unit)}s or ${nameOf(defaultUnit)}s`, 'add a unit'),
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
  if (afterWord > at && !matchAt(cursor, GRAMMAR_WORD)) {
    const fault = isAtRange(cursor, at)
      ? mayBeRange('unknown-unit')
      : notAUnit(text.slice(at, afterWord), vocabulary?.spellings, lengths);
    cursor.at = afterWord;
    report(cursor, fault, at);
    skip(cursor, DOT);
    return true;
  }
  const isRange = isAtRange(cursor, at);
  if (end === at && !matchAt(cursor, /$|,(?!\d)/y)) {
    const isMinus = code === MINUS && isDigit(peekAhead(cursor, 1));
    return isRange
      ? report(cursor, mayBeRange(isMinus ? 'ambiguous' : 'syntax'), at, at + 1)
      : expected(cursor, 'a unit');
  }
  report(
    cursor,
    isRange
      ? mayBeRange('missing-unit')
      : missingUnit(cursor, text.slice(start, end), alone, settings),
    start,
    end,
  );
  return true;
}

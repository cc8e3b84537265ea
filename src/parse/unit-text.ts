/*
 * units  = ["in"] [sign] term { [joiner] [sign] term } [ [joiner] clock ] ["ago"]
 *        | ["in"] [sign] clock ["ago"]
 * term   = amount unit ["."]                  a vocabulary may put the unit first
 * amount = digits | "zero" … "ninety-nine" | "a" | "an"
 * joiner = "," | "and" | "," "and"
 *
 * Spaces may stand between any two of these. A clock follows only days or larger units.
 */
import { DAY } from '../core/units.js';
import { readClock } from './clock.js';
import {
  codeAt,
  type Cursor,
  END,
  isDigit,
  peek,
  readSign,
  report,
  skipSpaces,
  skipWord,
  SPACE,
  type Term,
} from './cursor.js';
import { skipJoiner } from './english.js';
import { checkRanges, checkUnits, RANGE_OR_MINUS, type Sign } from './neighbours.js';
import type { Settings } from './settings.js';
import { AT_CLOCK, readTerm, STOPPED } from './term.js';

/** Reads unit text, a clock, or days and a clock. */
export function readUnits(cursor: Cursor, settings: Settings): boolean {
  const { terms } = cursor;
  const start = cursor.at;
  // A digit rules out every word and sign, and is by far the most common thing to come next.
  let code = peek(cursor);
  const future = !isDigit(code) && skipWord(cursor, 'in');
  let signs: Sign[] | undefined;
  let outcome: number;
  let ago = false;
  for (let from = start; ;) {
    const at = cursor.at;
    const sign = isDigit(code) ? 0 : readSign(cursor);
    if (sign) {
      if (sign < 0 && from > start && codeAt(cursor.text, at - 1) > SPACE) {
        return report(cursor, 'ambiguous', RANGE_OR_MINUS, at);
      }
      cursor.sign = sign;
      (signs ??= []).push({ at, firstTerm: terms.length });
      skipSpaces(cursor);
    }
    outcome = readTerm(cursor, settings, from);
    if (outcome === STOPPED) return false;
    if (outcome === AT_CLOCK && !readFinalClock(cursor, settings, signs?.[0])) return false;
    code = skipSpaces(cursor);
    from = cursor.at;
    if (isDigit(code) && outcome !== AT_CLOCK) continue;
    if (code === END || (ago = skipWord(cursor, 'ago')) || outcome === AT_CLOCK) break;
    settings.vocabulary?.skipJoiner(cursor);
    skipJoiner(cursor);
  }
  if ((future && ago) || ((future || ago) && (signs || cursor.sign < 0))) {
    return report(
      cursor,
      'ambiguous',
      'has two directions; keep one of the sign, "in" and "ago"',
      start,
    );
  }
  if (settings.syntax === 'clock' && outcome !== AT_CLOCK) {
    return report(cursor, 'syntax', 'is not a clock; write one, as in "1:30:00"', start);
  }
  if (ago) for (const term of terms) term.sign = -1;
  if (signs) checkRanges(cursor, signs, settings.lengths);
  checkUnits(cursor, settings);
  return true;
}

function readFinalClock(cursor: Cursor, settings: Settings, sign: Sign | undefined): boolean {
  const { terms, at: start } = cursor;
  const afterDays = terms.length > 0;
  const misplaced =
    settings.syntax === 'units' || terms.some((term: Term): boolean => term.unit > DAY);
  if (!readClock(cursor, settings.clock)) return false;
  if (misplaced) {
    return report(cursor, 'syntax', 'cannot be a clock here; write it with units', start);
  }
  if (afterDays && sign) {
    const remedy =
      'may or may not cover both days and clock; use the python, pandas or postgres dialect';
    return report(cursor, 'ambiguous', remedy, sign.at, sign.at + 1);
  }
  return true;
}

/** Holds text to the compact form, which the unit grammar then reads. */
export function checkCompact(cursor: Cursor, { defaultUnit }: Settings): boolean {
  const { text } = cursor;
  if (defaultUnit !== undefined && /^-?\d+$/.test(text)) return true;
  const term = /\d+(?:[mun]s|[wdhms])/iy;
  let at = (term.lastIndex = text[0] === '-' ? 1 : 0);
  while (term.test(text)) if ((at = term.lastIndex) === text.length) return true;
  const remedy = 'is not compact; write whole numbers with w d h m s ms us ns and no spaces';
  return report(cursor, 'syntax', remedy, at < text.length ? at : 0, text.length);
}

/*
 * units  = ["in"] [sign] term { [joiner] [sign] term } [ [joiner] clock ] ["ago"]
 *        | ["in"] [sign] clock ["ago"]
 * term   = amount unit ["."]                  a vocabulary may put the unit first
 * amount = digits | "zero" … "ninety-nine" | "a" | "an"
 * joiner = "," | "and" | "," "and"
 *
 * Spaces may stand between any two of these. A clock follows only days or larger units.
 */
import { DAY, FIXED, HOUR, MINUTE, SECOND } from '../core/units.js';
import { readClock } from './clock.js';
import {
  codeAt,
  type Cursor,
  END,
  isDigit,
  isLetter,
  peek,
  readSign,
  report,
  skipSpaces,
  skipWord,
  SPACE,
  type Term,
} from './cursor.js';
import { skipJoiner } from './english.js';
import type { Settings } from './settings.js';
import { AT_CLOCK, MAY_BE_RANGE, readTerm, STOPPED } from './term.js';

/** A written sign: where it stands, and the first of the terms that it covers. */
interface Sign {
  readonly at: number;
  readonly firstTerm: number;
}

const CAPITAL_M = 77;

export const OUT_OF_ORDER = 'is out of order; write each unit once, largest first';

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
        return report(cursor, 'ambiguous', MAY_BE_RANGE, at);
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
  if (signs) checkRanges(cursor, signs);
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

function roughLength(terms: readonly Term[]): number {
  let total = 0;
  for (const { mantissa, scale, unit } of terms) {
    total += Number(`${mantissa}e-${scale}`) * (FIXED[unit]?.size ?? 31e15 / 12 ** unit);
  }
  return total;
}

/** Whether `high` starts in the same unit as `low` and is longer, as a range's upper end would. */
function rises(low: readonly Term[], high: readonly Term[]): boolean {
  return low[0]?.unit === high[0]?.unit && roughLength(high) > roughLength(low);
}

function checkRanges(cursor: Cursor, signs: readonly Sign[]): void {
  signs.forEach(({ at, firstTerm }: Sign, i: number): void => {
    if (cursor.text[at] !== '-' || !firstTerm) return;
    const low = cursor.terms.slice(signs[i - 1]?.firstTerm, firstTerm);
    const high = cursor.terms.slice(firstTerm, signs[i + 1]?.firstTerm);
    if (rises(low, high) || rises(low.slice(-1), high.slice(0, 1))) {
      report(cursor, 'ambiguous', MAY_BE_RANGE, at, at + 1);
    }
  });
}

/** Checks what a unit's neighbours decide: the order, and the meaning of a capital M. */
function checkUnits(cursor: Cursor, { ordered, syntax }: Settings): void {
  const { text, terms } = cursor;
  const compact = syntax === 'compact';
  for (let i = 0; i < terms.length; i++) {
    const { unit, start, end } = terms[i] as Term;
    const before = i ? (terms[i - 1] as Term).unit : -1;
    if ((ordered || compact) && before >= unit) {
      report(cursor, 'unit-order', OUT_OF_ORDER, start, end);
    }
    if (
      unit === MINUTE &&
      text.charCodeAt(end - 1) === CAPITAL_M &&
      !isLetter(text.charCodeAt(end - 2)) &&
      !compact &&
      before !== HOUR &&
      (terms[i + 1]?.unit ?? MINUTE) < SECOND
    ) {
      report(cursor, 'ambiguous', 'may be minutes or months; write "min" or "mo"', end - 1, end);
    }
  }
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

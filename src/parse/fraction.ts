/*
 * mixed    = [ whole ["and" | "-"] ] fraction ["of"] ["a" | "an"] unit
 *          | term "and" fraction                               more of the term before
 * fraction = "½" and its kin | digits "/" digits               proper, in lowest terms, tenths at most
 *          | ["a" | "an" | "one" | "two" | "three"] ("half" | "quarter" | "quarters")
 *
 * Hyphens may stand between the words, and a fraction in words needs its "and", or an "&".
 */
import { HOUR, NO_UNIT } from '../core/constants.js';
import type { Decimal } from '../core/decimal.js';
import { ambiguous, malformed } from '../core/faults.js';
import { isLarger, isSmaller } from '../core/unit-order.js';
import { nameOf } from '../core/units.js';
import { addTerm, type Cursor, matchAt, report, type Term } from './cursor.js';
import { ONES } from './english-words.js';
import type { GrammaticalNumber, Settings } from './settings.js';
import { readUnitAfter, readUnitless } from './unit-after.js';

const FRACTION =
  /(-?\s*and[\s-]|\s*&)?\s*(?:([¼-¾⅐-⅞]|\d+[/⁄]\d+)|(?:(an?|one|two|three)[\s-]+)?(half|quarters?)\b)(?:(?:\s+of|[\s-]an?){1,2}(?=[\s-]+[a-z]))?/iy;

/** The "1-1" of "1-1/2" and the "1-½" of "1-½". */
const HYPHEN_BETWEEN_DIGITS = /^\d-[\d¼-¾⅐-⅞]/;

/** A fraction as it was written. */
export interface Fraction {
  /** The 3 and the 4 of "3/4". */
  readonly top: number;
  readonly per: number;
  readonly end: number;
  /** Whether it has no whole number before it. */
  readonly isLone: boolean;
  readonly hasAnd: boolean;
  /** Its characters, unless it is in words. */
  readonly digits: string | undefined;
  /** The "a" or the number before "half" or "quarters". */
  readonly count: string | undefined;
}

function fractionAt(cursor: Cursor, at: number, isLone: boolean): Fraction | undefined {
  const isAtHyphen = HYPHEN_BETWEEN_DIGITS.test(cursor.text.slice(at - 1, at + 2));
  const match = matchAt(cursor, FRACTION, isAtHyphen ? at + 1 : at);
  if (!match) return undefined;
  const [, and, digits, count, part = ''] = match;
  const [top = 0, per = 0] = digits
    ? digits.normalize('NFKD').split(/\D/).map(Number)
    : [Math.max(1, ONES.indexOf(`${count}`.toLowerCase())), /h/i.test(part) ? 2 : 4];
  return { top, per, end: FRACTION.lastIndex, isLone, hasAnd: !!and, digits, count };
}

/**
 * True for 1/2 and "two quarters". False for 5/10, 3/2 and 1/12, which may be a date or two
 * choices.
 */
function isSimple({ top, per, digits }: Fraction): boolean {
  const isLowest = [2, 3, 5].every((prime) => top % prime || per % prime);
  return top > 0 && top < per && per <= 10 && (isLowest || !digits);
}

/** The numerator of a whole number and a fraction together: 3 for 1½. */
function withWhole({ mantissa }: Decimal, { top, per }: Fraction): bigint {
  return BigInt(mantissa) * BigInt(per) + BigInt(top);
}

function englishNumber(word: string, unit: number): GrammaticalNumber {
  if (word.toLowerCase() === nameOf(unit)) return 'singular';
  return /s$/i.test(word) ? 'plural' : 'either';
}

/**
 * Whether the slash may mean "or". It does not in "1/2 h", "3/4 h" or "2/3 day", but may in:
 *
 *  1/2 days     The unit is a plural, or may be one, as "day(s)" may.
 *  1/2 min      The unit is under an hour.
 *  2/3 d        The numbers are consecutive, and a symbol has no plural to tell by.
 *  3/5 gün      Turkish has no plural after a number, so only 3/4 and 1/2, 1/3 and so on are safe.
 */
function mayBeChoice(
  { top, per }: Fraction,
  { unit }: Term,
  written: string,
  { vocabulary }: Settings,
): boolean {
  const word = written.replace(/^[\s-]+/, '');
  const number = vocabulary?.numberOf(word) ?? englishNumber(word, unit);
  if (isSmaller(unit, HOUR) || number === 'plural' || word.endsWith(')')) return true;
  const isEveryday = top === 1 || per === 4;
  return !isEveryday && (number === 'none' || (number === 'either' && per === top + 1));
}

/** Reports a fraction with no whole number that may mean something else. `before` is the term that it is added to. */
function checkLoneFraction(
  cursor: Cursor,
  term: Term,
  fraction: Fraction,
  before: Term | undefined,
  settings: Settings,
): void {
  const { digits, end } = fraction;
  if (
    digits?.includes('/') &&
    mayBeChoice(fraction, term, cursor.text.slice(end, term.end), settings)
  ) {
    report(
      cursor,
      ambiguous('may be a fraction or a choice', 'give one value, as a decimal'),
      term.start,
      end,
    );
  } else if (before && isLarger(term.unit, before.unit)) {
    // "An hour and a half a day" is a rate.
    report(cursor, ambiguous('may be a rate', 'give one value, as a decimal'), term.start);
  }
}

/** The term that an "and" before `start` adds to. */
function termBeforeAnd({ text, terms }: Cursor, start: number): Term | undefined {
  const last = terms.at(-1);
  return last && /(and|&)\s*$/i.test(text.slice(last.end, start)) ? last : undefined;
}

/**
 * The fraction at `start`, as in "½ hour", or after the number there, as in "1 1/2 hours". That
 * number is the cursor's, and ends at `numberEnd`.
 */
export function findFraction(
  cursor: Cursor,
  start: number,
  numberEnd: number,
): Fraction | undefined {
  const lone = fractionAt(cursor, start, true);
  if (lone) {
    // "5 minutes a half hour" is a rate.
    const isRate = lone.count && cursor.terms.length && !termBeforeAnd(cursor, start);
    return lone.hasAnd || isRate ? undefined : lone;
  }
  const mixed =
    numberEnd > start && !cursor.scale ? fractionAt(cursor, numberEnd, false) : undefined;
  // "2 half hours" is a product.
  return mixed?.hasAnd || mixed?.digits ? mixed : undefined;
}

export function readFractionTerm(
  cursor: Cursor,
  settings: Settings,
  start: number,
  fraction: Fraction,
): boolean {
  const { terms } = cursor;
  const last = terms.at(-1);
  const before = termBeforeAnd(cursor, start);
  const { per, end, isLone } = fraction;
  cursor.at = end;
  if (!isSimple(fraction)) {
    return report(
      cursor,
      malformed('is not a simple fraction', 'give one value, as a decimal'),
      start,
    );
  }
  cursor.mantissa = isLone ? fraction.top : withWhole(cursor, fraction);
  cursor.scale = 0;
  const unit = readUnitAfter(cursor, settings, fraction.digits ? settings.vocabulary : undefined);
  if (unit === NO_UNIT && isLone && before && !before.scale && !before.per) {
    Object.assign(before, { mantissa: withWhole(before, fraction), per, end });
    return true;
  }
  if (unit !== NO_UNIT) addTerm(cursor, start, unit);
  else if (!readUnitless(cursor, settings, start)) return false;
  const term = terms.at(-1);
  if (term && term !== last) {
    term.per = per;
    if (isLone) checkLoneFraction(cursor, term, fraction, before, settings);
  }
  return true;
}

/*
 * mixed    = [ whole ["and"] ] fraction ["of"] ["a" | "an"] unit
 *          | term "and" fraction                               more of the term before
 * fraction = "½" and its kin | digits "/" digits               proper, in lowest terms, tenths at most
 *          | ["a" | "an" | "one" | "two" | "three"] ("half" | "quarter" | "quarters")
 *
 * Hyphens may stand between the words, and a fraction in words needs its "and".
 */
import type { Decimal } from '../core/decimal.js';
import { HOUR, NO_UNIT } from '../core/units.js';
import { addTerm, type Cursor, matchAt, report } from './cursor.js';
import type { Settings } from './settings.js';
import { readUnitAfter, readUnitless } from './unit-after.js';

const FRACTION =
  /(-?\s*and[\s-])?\s*(?:([¼-¾⅐-⅞]|\d+[/⁄]\d+)|(?:(an?|one|two|three)[\s-]+)?(half|quarters?)\b)(?:(?:\s+of|[\s-]an?){1,2}(?=[\s-]+[a-z]))?/iy;

/** The numerator and the denominator of a match. */
function partsOf([, , digits, count = '', part = '']: RegExpExecArray): number[] {
  if (digits) return digits.normalize('NFKD').split(/\D/).map(Number);
  return [['two', 'three'].indexOf(count.toLowerCase()) + 2, /h/i.test(part) ? 2 : 4];
}

/** Tells a fraction from a date or a pair of choices, such as 5/10. */
function isSimple(top: number, bottom: number): boolean {
  return (
    top > 0 &&
    top < bottom &&
    bottom <= 10 &&
    [2, 3, 5].every((prime) => top % prime || bottom % prime)
  );
}

/**
 * Reads an amount with a fraction, where the number at `start`, if any, had no unit after it. That
 * number is the cursor's, and ends at `numberEnd`. Gives `undefined`, without moving, if there is none.
 */
export function readFractionTerm(
  cursor: Cursor,
  settings: Settings,
  start: number,
  numberEnd: number,
): boolean | undefined {
  const { text, terms } = cursor;
  const alone = matchAt(cursor, FRACTION, start);
  const match =
    alone ?? (numberEnd > start && !cursor.scale && matchAt(cursor, FRACTION, numberEnd));
  if (!match) return undefined;
  const [, and, digits, article] = match;
  const before = terms.at(-1);
  const isAdded = before && /and\s*$/i.test(text.slice(before.end, start));
  // "5 minutes a half hour" is a rate, and "2 half hours" a product.
  if (alone ? and || (before && article && !isAdded) : !and && !digits) return undefined;
  const end = (cursor.at = FRACTION.lastIndex);
  const [top = 0, per = 0] = partsOf(match);
  if (digits ? !isSimple(top, per) : top >= per) {
    return report(
      cursor,
      'syntax',
      'is not a simple fraction; give one value, as a decimal',
      start,
    );
  }
  const withWhole = ({ mantissa }: Decimal): bigint => BigInt(mantissa) * BigInt(per) + BigInt(top);
  const mantissa = alone ? top : withWhole(cursor);
  const vocabulary = digits ? settings.vocabulary : undefined;
  const unit = readUnitAfter(cursor, settings, vocabulary);
  if (unit === NO_UNIT && alone && isAdded && !before.scale && !before.per) {
    Object.assign(before, { mantissa: withWhole(before), per, end });
    return true;
  }
  Object.assign(cursor, { mantissa, scale: 0 });
  const count = terms.length;
  if (unit !== NO_UNIT) addTerm(cursor, start, unit);
  else if (!readUnitless(cursor, settings, start)) return false;
  const term = terms[count];
  if (!term) return true;
  term.per = per;
  const word = text.slice(end, term.end);
  const isPlural = vocabulary ? vocabulary.isPlural(word) : /s$/i.test(word);
  if (alone && digits?.includes('/') && (term.unit > HOUR || isPlural)) {
    report(
      cursor,
      'ambiguous',
      'may be a fraction or a choice; give one value, as a decimal',
      start,
      end,
    );
  }
  return true;
}

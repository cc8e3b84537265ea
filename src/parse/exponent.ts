/*
 * scientific = [sign] digits "e" [sign] digits        the whole text, as in "7.1e-05"
 */
import { isDigit } from '../core/characters.js';
import { MAX_LENGTH, SECOND } from '../core/constants.js';
import { powerOfTen } from '../core/decimal.js';
import { ambiguous, type Fault } from '../core/faults.js';
import { BEYOND_RANGE } from '../core/range.js';
import {
  addTerm,
  type Cursor,
  cursorOver,
  readSign,
  report,
  skipMatch,
  skipSpaces,
} from './cursor.js';
import { readNumber } from './english-words.js';
import type { Settings } from './settings.js';

const EXPONENT = /e([-+]?\d+)(?=\s*$)/iy;

/** Every duration, and so every unit, is below ten to this power in nanoseconds. */
const RANGE_DIGITS = 28;

/** With this many decimals, the longest number of the longest unit is under a tenth of a nanosecond. */
const SCALE_OF_ZERO = MAX_LENGTH + RANGE_DIGITS + 1;

/** Spreadsheets write "1,234E-05" where the comma is decimal, so a lone mark is not taken to group. */
const ONE_MARK = /^\d+[.,]\d+e/i;

const NEEDS_UNIT: Fault = {
  code: 'missing-unit',
  problem: 'has no unit',
  fix: 'write the number in full and add one',
  option: 'defaultUnit',
};

/** Reads text that is one bare number with an exponent. Gives `undefined` for any other. */
export function scanScientific(text: string, settings: Settings): Cursor | undefined {
  const { defaultUnit, syntax, vocabulary } = settings;
  const endsInDigit = isDigit(text.charCodeAt(text.trimEnd().length - 1));
  if (!endsInDigit || (syntax !== 'auto' && syntax !== 'units')) return undefined;
  const cursor = cursorOver(text);
  skipSpaces(cursor);
  cursor.sign = readSign(cursor) || 1;
  skipSpaces(cursor);
  const start = cursor.at;
  const hasNumber = vocabulary ? vocabulary.readNumber(cursor) : readNumber(cursor);
  const exponent = hasNumber && skipMatch(cursor, EXPONENT)?.[1];
  if (!exponent) return undefined;
  const { mantissa, scale, doubt } = cursor;
  const power = mantissa ? Number(exponent) - scale : 0;
  const unit = defaultUnit ?? (mantissa ? undefined : SECOND);
  if (doubt || (!scale && ONE_MARK.test(text.slice(start)))) {
    const fault = ambiguous('may have thousands or decimals', 'write the number in full');
    report(cursor, fault, start);
  } else if (unit === undefined) {
    report(cursor, NEEDS_UNIT, start);
  } else if (power >= RANGE_DIGITS) {
    report(cursor, BEYOND_RANGE, 0, text.length);
  } else if (!cursor.faults.length) {
    if (power > 0) cursor.mantissa = BigInt(mantissa) * powerOfTen(power);
    cursor.scale = power < 0 ? Math.min(-power, SCALE_OF_ZERO) : 0;
    addTerm(cursor, start, unit);
  }
  return cursor;
}

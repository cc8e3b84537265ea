import { decimalOf, decimalText, exactNumber } from '../core/decimal.js';
import { DurationError, fail, type Issue, quote } from '../core/errors.js';
import { invalid, isPlainObject, ofType } from '../core/options.js';
import { DESIGNATORS, HOUR } from '../core/units.js';
import { checkLength, cursorOver, expected, MAX_LENGTH, quoted, report } from '../parse/cursor.js';
import { readISO } from '../parse/iso.js';

/** The fields of an ISO 8601 duration, as written. Each may have a fraction and its own sign. */
export interface ISOFields {
  /** Whether a minus stands before the whole. */
  negative?: boolean;
  years?: number;
  months?: number;
  weeks?: number;
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
}

/** Options for `parseISOFields`. */
export interface ISOFieldsOptions {
  /** `false` refuses text in which more than one field has a fraction. */
  readonly allowMultipleFractions?: boolean;
}

type Key = Exclude<keyof ISOFields, 'negative'>;

/** By unit. The unit table is not loaded for these, as its spellings would be a tenth of this entry. */
const KEYS: readonly Key[] = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

/**
 * Finds an upper-case ISO 8601 duration that stands as a word in other text. It has no flags; for
 * every match, use `new RegExp(ISO_DURATION, 'g')`.
 * @example
 * 'Please wait PT5M, then retry'.match(ISO_DURATION)?.[0] // => 'PT5M'
 */
export const ISO_DURATION: RegExp =
  /(?<!\w)[-+]?P(?=T?[-+]?\d)(?:[-+]?\d+(?:[.,]\d+)?Y)?(?:[-+]?\d+(?:[.,]\d+)?M)?(?:[-+]?\d+(?:[.,]\d+)?W)?(?:[-+]?\d+(?:[.,]\d+)?D)?(?:T(?=[-+]?\d)(?:[-+]?\d+(?:[.,]\d+)?H)?(?:[-+]?\d+(?:[.,]\d+)?M)?(?:[-+]?\d+(?:[.,]\d+)?S)?)?(?<=[YMWDHS])(?!\w)/;

/**
 * Reads ISO 8601 text into the fields that it has, converting nothing. Throws `inexact` for a
 * field with more digits than a `number` holds.
 * @example
 * parseISOFields('-P1Y120M') // => { negative: true, years: 1, months: 120 }
 */
export function parseISOFields(text: string, options?: ISOFieldsOptions | number): ISOFields {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const cursor = cursorOver(text);
  const fields: ISOFields = {};
  let fractions = 0;
  if (checkLength(cursor, MAX_LENGTH)) {
    cursor.at = text.search(/\S/);
    if (cursor.at < 0)
      report(cursor, 'empty', 'is empty; write ISO 8601, as in "PT1H30M"', 0, text.length);
    else if (readISO(cursor) && text.slice(cursor.at).trim()) expected(cursor, 'no spaces');
  }
  if (cursor.sign < 0) fields.negative = true;
  for (const term of cursor.terms) {
    const { start, end } = term;
    const value = exactNumber(term);
    if (value === undefined)
      report(cursor, 'inexact', 'does not fit a number; use fewer digits', start, end);
    else fields[KEYS[term.unit] as Key] = value * term.sign * cursor.sign + 0;
    if (
      term.scale &&
      fractions++ &&
      (options as ISOFieldsOptions)?.allowMultipleFractions === false
    ) {
      report(cursor, 'syntax', 'is a second fraction; write a whole number', start, end);
    }
  }
  if (cursor.issues.length)
    throw new DurationError(cursor.issues.map((issue): Issue => quoted(issue, text)));
  return fields;
}

/**
 * Writes fields as ISO 8601, converting nothing and leaving out zeros. A field below seconds is
 * `unknown-unit`, unless it is zero.
 * @example
 * formatISOFields({ years: 1, hours: 12 }) // => 'P1YT12H'
 */
export function formatISOFields(fields: Readonly<ISOFields>): string {
  if (!isPlainObject(fields)) invalid('fields', 'an object', fields);
  for (const [key, value] of Object.entries(fields)) {
    if (key === 'negative') ofType(key, value, 'boolean');
    else if (value && !KEYS.includes(key as Key)) {
      fail('unknown-unit', `${quote(key)} is not a field; write ${KEYS.join(', ')}`);
    }
  }
  let text = '';
  KEYS.forEach((key: Key, unit: number): void => {
    const { [key]: value = 0 } = fields;
    const amount = decimalText(decimalOf(key, value));
    if (value) text += (unit < HOUR || text.includes('T') ? '' : 'T') + amount + DESIGNATORS[unit];
  });
  return text ? (fields.negative ? '-P' : 'P') + text : 'PT0S';
}

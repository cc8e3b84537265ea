import { isRecord, ofType } from '../core/checks.js';
import { HOUR, MAX_LENGTH } from '../core/constants.js';
import { withoutExponent } from '../core/decimal.js';
import { DurationError, type ErrorCode, fail, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { type OptionKeys, refuseSlips } from '../core/options.js';
import { FIELDS } from './pattern.js';

/** The fields of an ISO 8601 duration, as written. Each may have a fraction and its own sign. */
export interface ISOFields {
  /** Whether a minus stands before the whole. */
  negative?: boolean;
  /** The number before `Y`. */
  years?: number;
  /** The number before `M`, before the `T`. */
  months?: number;
  /** The number before `W`. */
  weeks?: number;
  /** The number before `D`. */
  days?: number;
  /** The number before `H`. */
  hours?: number;
  /** The number before `M`, after the `T`. */
  minutes?: number;
  /** The number before `S`, with what is smaller as its fraction. */
  seconds?: number;
}

/** Options for `parseISOFields`. */
export interface ISOFieldsOptions {
  /** `false` refuses text in which more than one field has a fraction. `true` by default. */
  readonly allowMultipleFractions?: boolean | undefined;
}

type Key = Exclude<keyof ISOFields, 'negative'>;

const KEYS: readonly Key[] = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  allowMultipleFractions: true,
} satisfies OptionKeys<ISOFieldsOptions>);

const TEXT: RegExp = /* @__PURE__ */ RegExp(`^\\s*([-+]?)(?:${FIELDS})?`, 'i');

/** The digits from the first to the last that is no zero: `'105'` for `'-01.050'`. */
function significant(digits: string): string {
  return digits.replace('.', '').replace(/^[-+0]+|(?<!0)0+$/g, '');
}

/**
 * Reads ISO 8601 text into the fields that it has, converting nothing.
 * @throws `syntax` for text that is not ISO 8601, `empty` for blank text, and `too-long` past 1,000
 * characters. `inexact` for a field with more digits than a `number` holds. `invalid-argument` for a
 * bad option, or a `text` that is no string.
 * @see {@link formatISOFields}, and `Duration.from` for the length of such text.
 * @example
 * parseISOFields('-P1Y120M') // => { negative: true, years: 1, months: 120 }
 */
export function parseISOFields(text: string, options?: ISOFieldsOptions | number): ISOFields {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  function refuse(
    code: ErrorCode,
    remedy: string,
    start: number = 0,
    end: number = text.length,
  ): never {
    throw new DurationError([
      { code, message: `${quote(text.slice(start, end))} ${remedy}`, start, end },
    ]);
  }
  if (text.length > MAX_LENGTH) refuse('too-long', 'is too long; shorten it');
  const [valid = '', sign, ...amounts] = TEXT.exec(text) as RegExpExecArray;
  const rest = text.slice(valid.length).trim();
  if (rest || !/\d[A-Z]$/i.test(valid)) {
    refuse(
      text.trim() ? 'syntax' : 'empty',
      'is not ISO 8601; write it as in "P1DT2H"',
      rest ? valid.length : 0,
    );
  }
  const fields: ISOFields = sign === '-' ? { negative: true } : {};
  const given: ISOFieldsOptions = Object(options);
  refuseSlips(given, OPTIONS);
  const allowsMany = ofType('allowMultipleFractions', given.allowMultipleFractions, 'boolean');
  let fractions = 0;
  let end = 0;
  amounts.forEach((amount, unit) => {
    if (!amount) return;
    const start = text.indexOf(amount, end);
    const digits = amount.replace(',', '.');
    // Adding zero makes "-0" plain 0.
    const value = Number(digits) + 0;
    fields[KEYS[unit] as Key] = value;
    end = start + amount.length + 1;
    // A number holds any 15 digits.
    if (digits.length > 15 && significant(withoutExponent(value)) !== significant(digits)) {
      refuse('inexact', 'is too long for a number; shorten it', start, end);
    }
    if (digits.includes('.')) fractions++;
    if (fractions > 1 && allowsMany === false) {
      refuse('syntax', 'is a second fraction; write a whole number', start, end);
    }
  });
  return fields;
}

/**
 * Writes fields as ISO 8601, converting nothing and leaving out zeros.
 * @throws `unknown-unit` for any other field, such as `milliseconds`, unless it is zero.
 * `invalid-argument` for an amount that is no finite number, or `fields` that are no plain object.
 * @see {@link parseISOFields}, and `Duration.toISO` to write a length.
 * @example
 * formatISOFields({ years: 1, hours: 12 }) // => 'P1YT12H'
 */
export function formatISOFields(fields: {
  readonly [Name in keyof ISOFields]?: ISOFields[Name] | undefined;
}): string {
  if (!isRecord(fields)) invalid('fields', 'an object', fields);
  const { negative, ...amounts }: ISOFields = fields;
  ofType('negative', negative, 'boolean');
  const written = KEYS.map((): string => '');
  for (const [key, value = 0] of Object.entries(amounts)) {
    const unit = KEYS.indexOf(key as Key);
    if (value && unit < 0) fail('unknown-unit', `${quote(key)} is not a field; write ${KEYS}`);
    if (!Number.isFinite(value)) invalid(quote(key), 'a finite number', value);
    if (value) written[unit] = withoutExponent(value) + 'YMWDHMS'[unit];
  }
  const date = written.slice(0, HOUR).join('');
  const time = written.slice(HOUR).join('');
  const text = date + (time && `T${time}`);
  return text ? (negative ? '-P' : 'P') + text : 'PT0S';
}

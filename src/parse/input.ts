import { amountOf } from '../core/arithmetic.js';
import { isRecord, ofType } from '../core/checks.js';
import { MILLISECOND, NANOSECOND } from '../core/constants.js';
import { decimalOf } from '../core/decimal.js';
import { quote } from '../core/errors.js';
import { errorOf, type Fault } from '../core/faults.js';
import { checkRange, refuseDuration } from '../core/range.js';
import { addProduct, emptySum, roundSum } from '../core/sum.js';
import { unitNamed } from '../core/unit-names.js';
import { lengthOf, UNITS } from '../core/units.js';
import type { DurationFields, TemporalDuration } from '../types/input.js';
import { type Term, withSubjects } from './cursor.js';
import { readPlainText, readText } from './read-text.js';
import type { Settings } from './settings.js';
import { sumWholeFields } from './whole-fields.js';

/** Marks the class's prototype. It is a registered symbol, so every copy and realm shares it. */
export const BRAND: symbol = /* @__PURE__ */ Symbol.for('nanospan.Duration');

export function isBranded(value: unknown): value is { readonly nanoseconds: bigint } {
  return (
    typeof value === 'object' &&
    value !== null &&
    (value as Record<symbol, unknown>)[BRAND] === true &&
    typeof (value as DurationFields).nanoseconds === 'bigint'
  );
}

/** node-postgres gives an interval as an instance with these two methods, whose own keys are fields. */
function isPostgresInterval(input: unknown): boolean {
  const { toPostgres, toISO } = Object(input);
  return typeof toPostgres === 'function' && typeof toISO === 'function';
}

/** What a programmer can pass instead. */
function otherInput(input: unknown): string {
  if (Array.isArray(input)) {
    return 'give { seconds, nanoseconds } for a pair, or use Duration.sum';
  }
  const usual = 'give a number, a bigint or an object such as { minutes: 5 }';
  return input == null ? usual : `${usual}, or another library's toMillis() or asMilliseconds()`;
}

function notADuration(input: unknown): Fault {
  return {
    code: 'invalid-argument',
    subject: quote(input),
    problem: 'is not a duration',
    fix: 'write one, as in "1h 30m"',
    fixInCode: otherInput(input),
    option: input == null ? 'ifEmpty' : undefined,
  };
}

/** The non-zero amounts in fields, a `Temporal.Duration` or a node-postgres interval. Refuses anything else. */
export function fieldTerms(input: unknown, { lengths, caller }: Settings): Term[] {
  const tag = {}.toString.call(input);
  let fields = input as Record<string, unknown>;
  if (tag === '[object Temporal.Duration]') {
    // A field of 2^60 means exactly that to Temporal, though the number prints as
    // 1152921504606847000.
    fields = Object.fromEntries(
      UNITS.map(([, , name]) => [name, BigInt((input as TemporalDuration)[name])]),
    );
  } else if (tag !== '[object Object]' || !(isRecord(input) || isPostgresInterval(input))) {
    throw errorOf([notADuration(input)], caller);
  }
  const sign = ofType('negative', (input as DurationFields).negative, 'boolean') ? -1 : 1;
  const terms: Term[] = [];
  for (const key of Object.keys(fields)) {
    if (key === 'negative') continue;
    const amount = fields[key];
    const unit = unitNamed(key, lengths);
    if (amount === undefined) continue;
    const { mantissa, scale } = decimalOf(key, amount);
    if (mantissa) terms.push({ mantissa, scale, start: 0, end: 0, unit, sign });
  }
  return terms;
}

/** True for `{ seconds: undefined }`. `{}` is how node-postgres and date-fns write zero. */
function hasOnlyUnsetFields(fields: object): boolean {
  const amounts = Object.values(fields);
  return amounts.length > 0 && amounts.every((amount) => amount === undefined);
}

function sumFields(input: unknown, settings: Settings): bigint {
  const { ifEmpty, lengths, caller } = settings;
  const terms = fieldTerms(input, settings);
  if (ifEmpty !== undefined && hasOnlyUnsetFields(input as object)) return ifEmpty;
  const sum = emptySum();
  for (const term of terms) addProduct(sum, term.sign, term, lengthOf(term.unit, lengths, caller));
  return roundSum(sum);
}

function fromValue(input: unknown, settings: Settings): bigint {
  const { defaultUnit, ifEmpty, lengths, caller } = settings;
  if (typeof input === 'number' || typeof input === 'bigint') {
    const unit = defaultUnit ?? (typeof input === 'number' ? MILLISECOND : NANOSECOND);
    return input === 0 || input === 0n ? 0n : amountOf(input, lengthOf(unit, lengths, caller));
  }
  if (isBranded(input)) return input.nanoseconds;
  if (input == null && ifEmpty !== undefined) return ifEmpty;
  return sumWholeFields(input, lengths) ?? sumFields(input, settings);
}

function readAnyText(text: string, settings: Settings): bigint {
  const reading = readText(text, settings);
  if (reading.faults.length) throw errorOf(withSubjects(reading.faults, text), settings.caller);
  return reading.nanoseconds;
}

/** The length of any input under parse options. */
export function readInput(input: unknown, settings: Settings): bigint {
  if (typeof input === 'string') {
    return readPlainText(input, settings) ?? readAnyText(input, settings);
  }
  const nanoseconds = checkRange(fromValue(input, settings));
  const excess = settings.outOfBounds?.(nanoseconds);
  return excess ? refuseDuration(excess) : nanoseconds;
}

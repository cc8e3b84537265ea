/* Reading without throwing. Text never makes an `Error`, so it costs no stack trace. */
import { DurationError, type Issue } from '../core/errors.js';
import { issueOf } from '../core/faults.js';
import { roundSum } from '../core/sum.js';
import { type Lengths, nameOf, type Unit } from '../core/units.js';
import { type Term, withSubjects } from './cursor.js';
import { readInput } from './input.js';
import { readPlainText, readText } from './read-text.js';
import type { Settings } from './settings.js';
import { sumTerms } from './total.js';

/** One term of the text that was read. */
export interface Token {
  /** The term as written, without a sign that stands before it in unit text. */
  readonly text: string;
  /** The index in the caller's string at which the term starts. */
  readonly start: number;
  /** The index just after the term. */
  readonly end: number;
  /** The unit's singular name. */
  readonly unit: Unit;
  /** The term's length, with the sign that covers it. JSON has it as decimal text. */
  readonly nanoseconds: bigint;
}

/** A value with its terms, or every issue with its position. */
export type Parsed<Value> =
  | { readonly ok: true; readonly duration: Value; readonly tokens: Token[] }
  | { readonly ok: false; readonly issues: Issue[]; readonly tokens: Token[] };

/** It is not enumerable, so the tokens still equal a plain list. */
const TO_JSON: PropertyDescriptor = {
  value(this: Token[]): object[] {
    return this.map((token) => ({ ...token, nanoseconds: `${token.nanoseconds}` }));
  },
};

function tokensOf(terms: readonly Term[], text: string, lengths: Lengths): Token[] {
  const tokens = terms
    .filter(({ unit, mantissa }) => lengths[unit] ?? !mantissa)
    .map((term) => {
      const { start, end } = term;
      const nanoseconds = roundSum(sumTerms([term], lengths));
      return { text: text.slice(start, end), start, end, unit: nameOf(term.unit), nanoseconds };
    });
  return Object.defineProperty(tokens, 'toJSON', TO_JSON);
}

/** The length of an input that is not text, or what is wrong with it. */
function attempt(input: unknown, settings: Settings): bigint | Issue[] {
  try {
    return readInput(input, settings);
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    return [...error.issues];
  }
}

export function tryRead(input: unknown, settings: Settings): bigint | undefined {
  if (typeof input !== 'string') {
    const result = attempt(input, settings);
    return typeof result === 'bigint' ? result : undefined;
  }
  const plain = readPlainText(input, settings);
  if (plain !== undefined) return plain;
  const { nanoseconds, faults } = readText(input, settings);
  return faults.length ? undefined : nanoseconds;
}

export function safeParse<Value>(
  input: unknown,
  settings: Settings,
  make: new (nanoseconds: bigint) => Value,
): Parsed<Value> {
  let result: bigint | Issue[];
  let tokens: Token[] = [];
  if (typeof input === 'string') {
    const reading = readText(input, settings);
    tokens = tokensOf(reading.terms, input, settings.lengths);
    result = reading.faults.length
      ? withSubjects(reading.faults, input).map((fault) => issueOf(fault, settings.caller))
      : reading.nanoseconds;
  } else {
    result = attempt(input, settings);
  }
  return typeof result === 'bigint'
    ? { ok: true, duration: new make(result), tokens }
    : { ok: false, issues: result, tokens };
}

/* Reading without throwing. Text never makes an `Error`, so it costs no stack trace. */
import type { Issue } from '../core/errors.js';
import { type Fault, faultsOf, issueOf } from '../core/faults.js';
import { roundSum } from '../core/sum.js';
import { type Lengths, nameOf, type Unit } from '../core/units.js';
import { type Term, type TextFault, withSubjects } from './cursor.js';
import { readInput } from './input.js';
import { type Reading, readPlainText, readText } from './read-text.js';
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

/** The `toJSON` of a list of tokens. It is not enumerable, so the list still equals a plain one. */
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

/**
 * Reads any input, and gives its faults instead of throwing. The faults of a number or an object
 * have their subjects already.
 */
function attempt(input: unknown, settings: Settings): Reading {
  if (typeof input === 'string') return readText(input, settings);
  try {
    return { nanoseconds: readInput(input, settings), terms: [], faults: [] };
  } catch (error) {
    const faults = faultsOf(error) as TextFault[];
    if (!faults.length) throw error;
    return { nanoseconds: 0n, terms: [], faults };
  }
}

export function tryRead(input: unknown, settings: Settings): bigint | undefined {
  const plain = typeof input === 'string' ? readPlainText(input, settings) : undefined;
  if (plain !== undefined) return plain;
  const { nanoseconds, faults } = attempt(input, settings);
  return faults.length ? undefined : nanoseconds;
}

/** An issue for whoever typed the text. They can pass no option, and `"" is empty` would puzzle them. */
function issueForForm(fault: Fault): Issue {
  const { code, fix } = fault;
  if (code === 'empty') return issueOf({ ...fault, subject: 'The text' });
  return issueOf(typeof fix === 'function' ? { ...fault, fix: fix(true) } : fault);
}

export function safeParse<Value>(
  input: unknown,
  settings: Settings,
  make: new (nanoseconds: bigint) => Value,
): Parsed<Value> {
  const { nanoseconds, terms, faults } = attempt(input, settings);
  const text = typeof input === 'string' ? input : '';
  const tokens = tokensOf(terms, text, settings.lengths);
  if (!faults.length) return { ok: true, duration: new make(nanoseconds), tokens };
  return { ok: false, issues: withSubjects(faults, text).map(issueForForm), tokens };
}

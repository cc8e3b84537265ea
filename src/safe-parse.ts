import { DurationError, type Issue } from './core/errors.js';
import { readInput } from './input.js';
import type { Settings } from './parse/settings.js';
import { issuesOf, type Reading, readText } from './parse/text.js';
import { type Token, tokensOf } from './parse/tokens.js';

/** Reads any input without throwing. Text never makes an `Error`, so it costs no stack trace. */
export function attempt(input: unknown, settings: Settings): Reading {
  if (typeof input === 'string') return readText(input, settings);
  try {
    return { nanoseconds: readInput(input, settings), terms: [], issues: [] };
  } catch (error) {
    if (!(error instanceof DurationError)) throw error;
    return { nanoseconds: 0n, terms: [], issues: error.issues as Issue[] };
  }
}

/** A value with its terms, or every issue with its position. */
export type Parsed<Value> =
  | { readonly ok: true; readonly duration: Value; readonly tokens: Token[] }
  | { readonly ok: false; readonly issues: Issue[]; readonly tokens: Token[] };

export function safeParse<Value>(
  input: unknown,
  settings: Settings,
  make: (nanoseconds: bigint) => Value,
): Parsed<Value> {
  const reading = attempt(input, settings);
  const isText = typeof input === 'string';
  const tokens = isText ? tokensOf(reading.terms, input, settings.lengths) : [];
  return reading.issues.length
    ? { ok: false, issues: isText ? issuesOf(reading, input) : reading.issues, tokens }
    : { ok: true, duration: make(reading.nanoseconds), tokens };
}

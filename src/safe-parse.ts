/* Reading without throwing. Text never makes an `Error`, so it costs no stack trace. */
import { DurationError, type Issue } from './core/errors.js';
import { readInput } from './input.js';
import { issuesOf, readPlainText, readText } from './parse/read-text.js';
import type { Settings } from './parse/settings.js';
import { type Token, tokensOf } from './parse/tokens.js';

/** A value with its terms, or every issue with its position. */
export type Parsed<Value> =
  | { readonly ok: true; readonly duration: Value; readonly tokens: Token[] }
  | { readonly ok: false; readonly issues: Issue[]; readonly tokens: Token[] };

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
  const { nanoseconds, issues } = readText(input, settings);
  return issues.length ? undefined : nanoseconds;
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
    result = reading.issues.length ? issuesOf(reading, input) : reading.nanoseconds;
  } else {
    result = attempt(input, settings);
  }
  return typeof result === 'bigint'
    ? { ok: true, duration: new make(result), tokens }
    : { ok: false, issues: result, tokens };
}

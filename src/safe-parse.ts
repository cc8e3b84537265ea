import { DurationError, type Issue } from './core/errors.js';
import { readInput } from './input.js';
import type { Settings } from './parse/settings.js';
import { type Reading, readText } from './parse/text.js';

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

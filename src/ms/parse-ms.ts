import { MAX_LENGTH } from '../core/constants.js';
import { DurationError, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { type ParseMsOptions, readMs } from './read-ms.js';

/**
 * Offers an option only if the text would be read with it: `unitLengths` for "1y", and
 * `defaultUnit` for "90".
 */
function remedyFor(text: string, { defaultUnit, unitLengths }: ParseMsOptions): string {
  if (!unitLengths && readMs(text, { defaultUnit, unitLengths: 'julian' }) !== undefined) {
    return 'pass unitLengths';
  }
  return readMs(text, { defaultUnit: 's', unitLengths })
    ? 'pass defaultUnit'
    : 'write it as in "1h 30m"';
}

/**
 * Reads an optional minus, then decimal numbers with English units, as exactly as
 * `Duration.from(text, options).toMilliseconds()` does. Throws a `DurationError` for anything else.
 * @example
 * parseMs('1h 30m') // => 5400000
 * parseMs('100', { defaultUnit: 's' }) // => 100000
 */
export function parseMs(text: string, options?: ParseMsOptions | number): number;
/** As a callback it suits any caller, such as zod's `transform`, whatever else that passes. */
export function parseMs(text: string): number;
export function parseMs(text: string, options?: ParseMsOptions | number): number {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const ms = readMs(text, options);
  if (ms !== undefined) return ms;
  const end = text.length;
  const message = `${quote(text)} cannot be read; ${remedyFor(text, Object(options))}`;
  throw new DurationError([
    { code: end > MAX_LENGTH ? 'too-long' : 'syntax', message, start: 0, end },
  ]);
}

/**
 * Like `parseMs`, but gives `undefined` for bad text and for anything that is not a string. Bad
 * options still throw.
 * @example
 * tryParseMs('1h 30m') // => 5400000
 * tryParseMs('soon') // => undefined
 */
export function tryParseMs(text: unknown, options?: ParseMsOptions | number): number | undefined;
/** As a callback it suits any caller, whatever else that passes. */
export function tryParseMs(text: unknown): number | undefined;
export function tryParseMs(text: unknown, options?: ParseMsOptions | number): number | undefined {
  return readMs(text, options);
}

import { MAX_LENGTH } from '../core/constants.js';
import { DurationError, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { type ParseMsOptions, readMs } from './read-ms.js';

/**
 * Offers an option only if it was left out, and the text would be read with it: `unitLengths` for
 * "1y", `defaultUnit` for "90", and `clock` for "1:30".
 */
function remedyFor(text: string, { defaultUnit, unitLengths, clock }: ParseMsOptions): string {
  const isReadWith = (more: ParseMsOptions): boolean =>
    readMs(text, { defaultUnit, unitLengths, clock, ...more } satisfies Record<
      keyof ParseMsOptions,
      unknown
    >) !== undefined;
  if (typeof unitLengths !== 'string' && isReadWith({ unitLengths: 'julian' })) {
    return unitLengths
      ? "an object's lengths are not read here, so use Duration.from"
      : 'pass unitLengths';
  }
  if (!defaultUnit && isReadWith({ defaultUnit: 's' })) return 'pass defaultUnit';
  if (!clock && isReadWith({ clock: 'm:s' })) return "pass clock ('h:m' or 'm:s')";
  return 'write it as in "1h 30m"';
}

/**
 * Reads an optional minus, then decimal numbers with English units, and all that `formatMs` writes.
 * It is as exact as `Duration.from(text, options).toMilliseconds()`. It also reads what people type
 * in a field:
 *
 * - A clock of two or three fields: `1:30:00`, `-1:05.5`, and `1:30` with `clock`
 * - A last unit left out: `1h30`, `1 hour 30`, `4m05`
 * - A decimal comma: `1,5h`. A comma that may group, as in `1,500s`, is read only in the first
 *   number.
 * - "and" or `&` between terms, a dot after a unit, a capital `M` after hours, and any Unicode
 *   space
 *
 * It reads no number words, fractions, directions or ISO text.
 * @throws `syntax` for any other text, or `too-long` past 1,000 characters. `invalid-argument` for
 * a bad option, or a `text` that is no string.
 * @see `Duration.from`, which reads more forms, and {@link tryParseMs}.
 * @example
 * parseMs('1h 30m') // => 5400000
 * parseMs('3:25', { clock: 'm:s' }) // => 205000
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
  const remedy = remedyFor(text, Object(options));
  const message = `${quote(text)} cannot be read; ${remedy}`;
  throw new DurationError([
    { code: end > MAX_LENGTH ? 'too-long' : 'syntax', message, start: 0, end },
  ]);
}

/**
 * Like `parseMs`, but gives `undefined` for bad text and for anything that is not a string.
 * @throws `invalid-argument` for a bad option.
 * @see `Duration.tryFrom`, which reads more forms, and {@link parseMs}.
 * @example
 * tryParseMs('1h 30m') // => 5400000
 * tryParseMs('1,5h') // => 5400000
 * tryParseMs('soon') // => undefined
 */
export function tryParseMs(text: unknown, options?: ParseMsOptions | number): number | undefined;
/** As a callback it suits any caller, whatever else that passes. */
export function tryParseMs(text: unknown): number | undefined;
export function tryParseMs(text: unknown, options?: ParseMsOptions | number): number | undefined {
  return readMs(text, options);
}

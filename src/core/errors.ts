import { MAX_QUOTED } from './constants.js';

/**
 * What went wrong, for programs to branch on.
 *
 * - `empty`: blank text, with no `ifEmpty`
 * - `syntax`: text that does not fit the grammar
 * - `missing-unit`: a number with no unit
 * - `unknown-unit`: a word, an argument or a field key that is no unit
 * - `calendar-unit`: months or years, with no `unitLengths`
 * - `ambiguous`: text with two meanings, such as `1:30`
 * - `unit-order`: units out of order, where order is required
 * - `too-long`: text or a pattern over its limit
 * - `out-of-range`: beyond `min` or `max`, 2^63 seconds, or the range of a dialect or a date
 * - `inexact`: more precision than a `number` or a dialect holds
 * - `invalid-date`: an impossible date, or an invalid `Date`
 * - `invalid-argument`: a bad or misspelt option, or an input of the wrong type, such as `null`
 */
export type ErrorCode =
  | 'empty'
  | 'syntax'
  | 'missing-unit'
  | 'unknown-unit'
  | 'calendar-unit'
  | 'ambiguous'
  | 'unit-order'
  | 'too-long'
  | 'out-of-range'
  | 'inexact'
  | 'invalid-date'
  | 'invalid-argument';

/** One fault in the input. Both positions are 0 where the input is not text. */
export interface Issue {
  /** The kind of fault. */
  readonly code: ErrorCode;
  /**
   * The offending text, the cause and the remedy. It quotes at most 40 characters, with control
   * characters escaped. It is not escaped for HTML.
   */
  readonly message: string;
  /** The index in the caller's string at which the fault starts. */
  readonly start: number;
  /** The index just after the fault. */
  readonly end: number;
}

/** Marks an error from any copy of the library, and holds the faults that it was worded from. */
export const FAULTS: symbol = /* @__PURE__ */ Symbol.for('nanospan.error');

/**
 * The only error this library throws. It has the `code` and `message` of the first of its `issues`.
 * The message is for a programmer, and may say "pass defaultUnit". `instanceof` holds across the
 * ESM and CommonJS builds.
 * @see {@link Duration.safeParse} for messages that a form can show.
 */
export class DurationError extends Error {
  /** Always `'DurationError'`. */
  override readonly name = 'DurationError';
  /** The code of the first issue. */
  declare readonly code: ErrorCode;
  /**
   * Every fault found, in the order of the text. Never empty. Faults in units accumulate, and one
   * in syntax ends the scan.
   */
  declare readonly issues: readonly Issue[];

  /** Takes at least one issue. The first gives the code and the message. */
  constructor(issues: readonly Issue[], options?: { cause?: unknown });
  /** @internal */
  constructor(issues: readonly Issue[], options: { cause?: unknown } | undefined, faults: unknown);
  constructor(issues: readonly Issue[], options?: { cause?: unknown }, faults?: unknown) {
    const first = issues[0] as Issue;
    super(first.message, options);
    this.code = first.code;
    this.issues = issues;
    Object.defineProperty(this, FAULTS, { value: faults });
  }

  /** Recognizes errors from any copy of the library. */
  static override [Symbol.hasInstance](value: unknown): value is DurationError {
    return this === DurationError ? FAULTS in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** Throws for a fault that is not about a piece of text, and reads the same for every caller. */
export function fail(code: ErrorCode, message: string, options?: { cause: unknown }): never {
  throw new DurationError([{ code, message, start: 0, end: 0 }], options);
}

/**
 * Replaces whatever could move a terminal's cursor, reorder a line or hide in it. ESC becomes
 * `\u{1b}`.
 */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char: string): string => `\\u{${(char.codePointAt(0) as number).toString(16)}}`,
  );
}

/** Shows any value in a message: short, escaped, and without running the value's own code. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return escapeControls(
      JSON.stringify(value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED - 1)}…` : value),
    );
  }
  if (Object(value) === value) {
    const type = escapeControls({}.toString.call(value).slice('[object '.length, -1));
    return type === 'Object' ? 'an object' : `an object (${type})`;
  }
  return typeof value === 'bigint' || typeof value === 'symbol' ? `a ${typeof value}` : `${value}`;
}

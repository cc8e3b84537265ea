import { DurationError, type ErrorCode, escapeControls, fail } from '../../core/errors.js';
import { checkDateParts } from './intl-formats.js';

/** Throws an error that is no fault of the value: one of ours, or that of a host that lacks a part of `Intl`. */
function throwUnlessRefusal(error: unknown): void {
  if (error instanceof DurationError) throw error;
  if (Object(error).name === 'TypeError') checkDateParts();
}

/**
 * Runs Temporal or `Intl`, and turns what it throws into a `DurationError` with that as the cause.
 * A message that quotes input is made only then.
 */
export function guard<T>(code: ErrorCode, message: string | (() => string), run: () => T): T {
  try {
    return run();
  } catch (cause) {
    throwUnlessRefusal(cause);
    const detail = escapeControls(String(Object(cause).message).slice(0, 60)).slice(0, 120);
    return fail(code, `${typeof message === 'string' ? message : message()} (${detail})`, {
      cause,
    });
  }
}

/** Runs date arithmetic, which can fail only by leaving Temporal's range. */
export function withinRange<T>(run: () => T): T {
  return guard(
    'out-of-range',
    'The date is out of range; keep it within 100,000,000 days of 1970',
    run,
  );
}

/** What Temporal gives, or `undefined` if it refuses. A host that has no Temporal is still an error. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    throwUnlessRefusal(error);
    return undefined;
  }
}

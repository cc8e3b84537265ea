import { unlessIndex } from '../core/checks.js';
import { invalid } from '../core/faults.js';
import { optionsOf } from '../core/options.js';
import type { DurationInput } from '../parse/input.js';
import { abortReason, schedule } from './schedule.js';

/** Options for `sleep`. */
export interface SleepOptions {
  /** Ends the wait early, with the signal's reason as the rejection. */
  readonly signal?: AbortSignal | null | undefined;
}

/** True for a signal from any realm or polyfill. */
function isSignal(value: unknown): value is AbortSignal {
  return typeof Object(value).addEventListener === 'function';
}

function signalIn(options: SleepOptions | AbortSignal | undefined): AbortSignal | undefined {
  if (isSignal(options)) return options;
  const signal = optionsOf(options, ['signal']).signal ?? undefined;
  return signal === undefined || isSignal(signal)
    ? signal
    : invalid('signal', 'an AbortSignal', signal);
}

/**
 * Resolves after any wait, however long. It takes a signal bare or as an option, and `null` for
 * none. On an abort it rejects with the signal's reason, and leaves no timer or listener behind.
 * Bad input rejects too.
 */
export function sleep(
  duration: DurationInput,
  options?: SleepOptions | AbortSignal | number | null,
): Promise<void> {
  return new Promise((resolve, reject): void => {
    const signal = signalIn(unlessIndex(options ?? undefined));
    const cancel = schedule((): void => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, duration);
    function abort(): void {
      cancel();
      // A polyfill's signal may have no reason.
      const reason: unknown = signal?.reason;
      reject(reason === undefined ? abortReason('AbortError', 'The wait was aborted') : reason);
    }
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
  });
}

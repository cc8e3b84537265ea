import { type SignalArgument, signalIn } from '../core/signal.js';
import { bound } from '../parse/operands.js';
import type { DurationInput } from '../types/input.js';
import { abortReason } from './abort-reason.js';
import { startAbortable } from './schedule.js';

/**
 * Resolves after any wait, however long, and keeps Node running until then. Fractions of a
 * millisecond round up, and a negative wait is zero. A wait of `Infinity` lasts until it is
 * aborted.
 *
 * On an abort it rejects with the signal's reason, and leaves no timer or listener behind. React
 * Native's `AbortController` drops the reason that it is given, so there it rejects with an error
 * named `AbortError`. A signal from {@link timeoutSignal} or {@link deadline} gives a `TimeoutError`
 * there too.
 * @throws Nothing at once. It rejects with what `Duration.from` throws for a bad duration, or
 * `invalid-argument` for a bad signal.
 * @see {@link schedule} for a callback.
 * @example
 * await sleep('1.5s', timeoutSignal('1m'));
 */
export function sleep(duration: DurationInput, options?: SignalArgument): Promise<void> {
  return new Promise((resolve, reject): void => {
    const wait = bound(duration, options);
    const signal = signalIn(options);
    startAbortable(resolve, wait, signal, () => {
      // A polyfill's signal may have no reason.
      const reason: unknown = signal?.reason;
      reject(reason === undefined ? abortReason('AbortError', 'The wait was aborted') : reason);
    });
  });
}

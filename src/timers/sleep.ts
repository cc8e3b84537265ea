import { type SignalArgument, signalIn } from '../core/signal.js';
import { bound } from '../parse/operands.js';
import type { DurationInput } from '../types/input.js';
import { abortReason } from './abort-reason.js';
import { startAbortable } from './schedule.js';

/**
 * Resolves after any wait, however long. It takes a signal bare or as an option, and `null` for
 * none. On an abort it rejects with the signal's reason, and leaves no timer or listener behind.
 * Bad input rejects too.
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

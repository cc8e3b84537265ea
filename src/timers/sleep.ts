import { onAbort, type SignalArgument, signalIn } from '../core/signal.js';
import type { DurationInput } from '../parse/input.js';
import { operand } from '../parse/operands.js';
import { abortReason } from './abort-reason.js';
import { startTimer } from './schedule.js';

/**
 * Resolves after any wait, however long. It takes a signal bare or as an option, and `null` for
 * none. On an abort it rejects with the signal's reason, and leaves no timer or listener behind.
 * Bad input rejects too.
 */
export function sleep(duration: DurationInput, options?: SignalArgument): Promise<void> {
  return new Promise((resolve, reject): void => {
    const wait = operand(duration, options);
    const signal = signalIn(options);
    const stopTimer = startTimer(finish, wait, { keepsAlive: true });
    // One listener for each wait, since Node warns at the eleventh on a signal.
    const stopListening = onAbort(signal, () => {
      stopTimer();
      // A polyfill's signal may have no reason.
      const reason: unknown = signal?.reason;
      reject(reason === undefined ? abortReason('AbortError', 'The wait was aborted') : reason);
    });
    function finish(): void {
      stopListening();
      resolve();
    }
  });
}

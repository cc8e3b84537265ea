import type { DurationInput } from '../parse/input.js';
import { operand } from '../parse/operands.js';
import { schedule } from './schedule.js';
import { abortReason, onAbort, type SignalArgument, signalIn } from './signal.js';

/**
 * Resolves after any wait, however long. It takes a signal bare or as an option, and `null` for
 * none. On an abort it rejects with the signal's reason, and leaves no timer or listener behind.
 * Bad input rejects too.
 */
export function sleep(duration: DurationInput, options?: SignalArgument): Promise<void> {
  return new Promise((resolve, reject): void => {
    const wait = operand(duration, options);
    const signal = signalIn(options);
    const stopListening = onAbort(signal, () => {
      // A polyfill's signal may have no reason.
      const reason: unknown = signal?.reason;
      reject(reason === undefined ? abortReason('AbortError', 'The wait was aborted') : reason);
    });
    schedule(
      () => {
        stopListening();
        resolve();
      },
      wait,
      signal,
    );
  });
}

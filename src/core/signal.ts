import { unlessIndex } from './checks.js';
import { invalid } from './faults.js';
import { checkObject, refuseSlips } from './options.js';

/** Options for `sleep`, `schedule` and `repeat`. */
export interface SleepOptions {
  /** Cancels the timer. `sleep` then rejects with the signal's reason. None by default. */
  readonly signal?: AbortSignal | null | undefined;
}

/**
 * A signal that cancels, bare or as `{ signal }`. `null` is none, and so is the index that `map`
 * passes. No listener is left on the signal afterwards.
 */
export type SignalArgument = SleepOptions | AbortSignal | number | null;

/** True for a signal from any realm or polyfill. */
function isSignal(value: unknown): value is AbortSignal {
  return typeof Object(value).addEventListener === 'function';
}

export function signalIn(given: SignalArgument | undefined): AbortSignal | undefined {
  const options = unlessIndex(given ?? undefined);
  if (options === undefined || isSignal(options)) return options;
  refuseSlips(checkObject(options), ['signal']);
  const signal = options.signal ?? undefined;
  return signal === undefined || isSignal(signal)
    ? signal
    : invalid('signal', 'an AbortSignal', signal);
}

/** Runs `stop` when the signal aborts, or at once if it has. Gives a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, stop: () => void): () => void {
  if (signal?.aborted) stop();
  else signal?.addEventListener('abort', stop, { once: true });
  return (): void => signal?.removeEventListener('abort', stop);
}

import { invalid, unlessIndex } from '../core/checks.js';
import { optionsOf } from '../core/option-names.js';
import { divide } from '../core/rounding.js';
import { Duration } from '../duration.js';
import { type DurationInput, toNanoseconds } from '../input.js';

/** Options for `sleep`. */
export interface SleepOptions {
  /** Ends the wait early, with the signal's reason as the rejection. */
  readonly signal?: AbortSignal | undefined;
}

/** The longest wait, in milliseconds, that a platform timer honours. */
const LONGEST = 2_147_483_647n;

/** Runs a chain of platform timers, and gives the function that cancels it. */
function start(callback: () => void, duration: DurationInput, keepsAlive: boolean): () => void {
  let left = divide(toNanoseconds(duration), 1_000_000n, 'ceil');
  let timer: ReturnType<typeof setTimeout>;
  function wait(): void {
    const step = left > LONGEST ? LONGEST : left;
    left -= step;
    timer = setTimeout(left ? wait : (): void => callback(), Math.max(0, Number(step)));
    // Browsers have no `unref`, and nothing to keep alive.
    if (!keepsAlive) timer.unref?.();
  }
  wait();
  return (): void => clearTimeout(timer);
}

/**
 * Calls back once after any wait, however long, and gives a function that cancels. Fractions of a
 * millisecond round up, and a negative wait is zero.
 */
export function schedule(callback: () => void, duration: DurationInput): () => void {
  if (typeof callback !== 'function') invalid('callback', 'a function', callback);
  return start(callback, duration, true);
}

/**
 * Resolves after any wait, however long. On an abort it rejects with the signal's reason, and
 * leaves no timer or listener behind. Bad input rejects too.
 */
export function sleep(duration: DurationInput, options?: SleepOptions | number): Promise<void> {
  return new Promise((resolve, reject): void => {
    const { signal } = optionsOf(unlessIndex(options), ['signal']);
    if (signal !== undefined && typeof Object(signal).addEventListener !== 'function') {
      invalid('signal', 'an AbortSignal', signal);
    }
    const cancel = schedule((): void => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, duration);
    function abort(): void {
      cancel();
      reject(signal?.reason);
    }
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Like `AbortSignal.timeout`, for any wait. It aborts with a `TimeoutError`, and does not keep Node running. */
export function timeoutSignal(duration: DurationInput): AbortSignal {
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(new DOMException('The operation timed out', 'TimeoutError'));
  start(abort, duration, false);
  return controller.signal;
}

/** Gives a function that tells the time since this call, by a clock that never goes back. */
export function stopwatch(): () => Duration {
  const started = performance.now();
  return (): Duration => Duration.milliseconds(performance.now() - started);
}

import { checkFunction } from '../core/checks.js';
import { divide } from '../core/rounding.js';
import { onAbort, type SignalArgument, signalIn } from '../core/signal.js';
import { bound } from '../parse/operands.js';
import type { DurationInput } from '../types/input.js';

export const NANOSECONDS_PER_MILLISECOND = 1_000_000n;

/** The longest wait, in milliseconds, that a platform timer honours. */
const LONGEST = 2_147_483_647n;

/** What a platform timer is set to: 2 for a wait of 1.2 ms. */
export function timerMilliseconds(nanoseconds: bigint): bigint {
  return divide(nanoseconds, NANOSECONDS_PER_MILLISECOND, 'ceil');
}

/**
 * Runs a chain of platform timers, and gives the function that cancels it. `INFINITE` needs no case
 * of its own: that chain lasts 292 billion years.
 */
export function startTimer(
  callback: () => void,
  nanoseconds: bigint,
  { keepsAlive }: { readonly keepsAlive: boolean },
): () => void {
  let left = timerMilliseconds(nanoseconds);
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

/** Starts a timer that a signal can stop, and then `afterAbort` runs. Gives the function that cancels it. */
export function startAbortable(
  callback: () => void,
  nanoseconds: bigint,
  signal: AbortSignal | undefined,
  afterAbort?: () => void,
): () => void {
  const stopTimer = startTimer(fire, nanoseconds, { keepsAlive: true });
  // One listener for each wait, since Node warns at the eleventh on a signal.
  const stopListening = onAbort(signal, () => {
    stopTimer();
    afterAbort?.();
  });
  function fire(): void {
    stopListening();
    callback();
  }
  return (): void => {
    stopListening();
    stopTimer();
  };
}

/**
 * Calls back once after any wait, and gives a function that cancels. A signal cancels it too. It
 * keeps Node running. Fractions of a millisecond round up, and a negative wait is zero. A wait of
 * `Infinity` lasts until it is cancelled.
 *
 * A platform timer set beyond 24.8 days fires at once, so a long wait is a chain of them. It ends
 * with the process, and may pause while the computer sleeps.
 * @throws What `Duration.from` throws for a bad duration. `invalid-argument` for a `callback` that
 * is no function, or a bad signal.
 * @see {@link sleep} for a promise, and {@link repeat}.
 * @example
 * const cancel = schedule(() => console.log('The trial has ended'), '30d');
 * cancel();
 */
export function schedule(
  callback: () => void,
  duration: DurationInput,
  options?: SignalArgument,
): () => void {
  checkFunction('callback', callback);
  const wait = bound(duration, options);
  const signal = signalIn(options);
  return signal?.aborted ? (): void => undefined : startAbortable(callback, wait, signal);
}

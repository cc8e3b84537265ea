import { INFINITE } from '../core/range.js';
import { Duration } from '../duration.js';
import { bound } from '../parse/operands.js';
import type { DurationInput } from '../types/input.js';
import { abortReason } from './abort-reason.js';
import { startTimer } from './schedule.js';
import { stopwatch } from './stopwatch.js';

/** What {@link deadline} gives. Its methods work unbound, so it can be destructured. */
export interface Deadline {
  /** Aborts with a `TimeoutError` when the time is up. */
  readonly signal: AbortSignal;
  /**
   * The time left. It stops at zero, and is zero once the signal has aborted. For a limit of
   * `Infinity` it is `Duration.MAX`.
   */
  remaining(this: void): Duration;
  /** Frees the timer, so that the signal never aborts. `remaining` still counts down. */
  cancel(this: void): void;
}

function abortAfter(nanoseconds: bigint): Omit<Deadline, 'remaining'> {
  const controller = new AbortController();
  // A timer that never fires would only keep the signal in memory.
  if (nanoseconds === INFINITE) return { signal: controller.signal, cancel: () => undefined };
  function abort(): void {
    const reason = abortReason('TimeoutError', 'The operation timed out');
    // React Native's controller drops the reason, and then a timeout would look like a cancellation.
    if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
    controller.abort(reason);
  }
  const cancel = startTimer(abort, nanoseconds, { keepsAlive: false });
  return { signal: controller.signal, cancel };
}

/**
 * Like `AbortSignal.timeout`, for any wait. It aborts with a `TimeoutError`: a `DOMException`, or
 * an `Error` of that name on a host that has none. Fractions of a millisecond round up, and a
 * negative wait is zero. With `Infinity` it never aborts.
 *
 * It does not keep Node running. It cannot be cancelled, so it stays in memory until it fires.
 * @throws What `Duration.from` throws for a bad duration.
 * @see {@link deadline}, which can be cancelled.
 * @example
 * timeoutSignal('30d').aborted // => false
 */
export function timeoutSignal(duration: DurationInput): AbortSignal;
export function timeoutSignal(duration: DurationInput, unit?: unknown): AbortSignal {
  return abortAfter(bound(duration, unit)).signal;
}

/**
 * One time limit for several steps: a {@link timeoutSignal} that tells the time left and can be
 * cancelled. It does not keep Node running. With `Infinity` it never aborts.
 * @throws What `Duration.from` throws for a bad duration.
 * @example
 * deadline('1h').remaining().isGreaterThan('59m') // => true
 */
export function deadline(duration: DurationInput): Deadline;
export function deadline(duration: DurationInput, unit?: unknown): Deadline {
  const limit = bound(duration, unit);
  const elapsed = stopwatch();
  const { signal, cancel } = abortAfter(limit);
  function remaining(): Duration {
    if (limit === INFINITE) return Duration.MAX;
    // A platform timer may fire just before the clock agrees.
    const left = signal.aborted ? 0n : limit - elapsed().nanoseconds;
    return new Duration(left > 0n ? left : 0n);
  }
  return { signal, remaining, cancel };
}

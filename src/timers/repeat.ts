import { checkFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { onAbort, type SignalArgument, signalIn } from '../core/signal.js';
import { compactText } from '../core/split.js';
import { bound } from '../parse/operands.js';
import type { DurationInput } from '../types/input.js';
import { NANOSECONDS_PER_MILLISECOND, startTimer, timerMilliseconds } from './schedule.js';
import { stopwatch } from './stopwatch.js';

/** A real timer may fire up to this much early. */
const TIMER_ERROR = NANOSECONDS_PER_MILLISECOND;

/** A shorter period has no room to allow for that error. One of 3 ms would lose ordinary beats. */
const ROOMY_PERIOD = 6_000_000n;

/**
 * Calls back at each multiple of `every` from now, and gives a function that cancels. A signal
 * cancels it too. It keeps Node running.
 *
 * - The first call comes after one period. Each is timed from the start, so delays do not add up.
 * - Beats that pass while the program is busy are skipped, and so is one within half a period of a
 *   late call. With `'100ms'`, a call at 130 ms is followed by one at 200, and a call at 190 by one
 *   at 300.
 * - The period keeps its fraction: `'2.5ms'` calls at 3, 5, 8 and 10 ms.
 * - As with `setInterval`, a callback that throws is called again, and a promise is not awaited. If
 *   slow work must not overlap, write a loop with {@link sleep}.
 * @throws What `Duration.from` throws for a bad duration. `invalid-argument` for an `every` of zero
 * or less, a `callback` that is no function, or a bad signal.
 * @see {@link schedule} for one call, and `liveText` in `nanospan/ms` for a label.
 * @example
 * const stop = repeat(() => console.log('Still here'), '5m');
 * stop();
 */
export function repeat(
  callback: () => void,
  every: DurationInput,
  options?: SignalArgument,
): () => void {
  checkFunction('callback', callback);
  const period = bound(every, options);
  const signal = signalIn(options);
  if (period <= 0n) {
    fail('invalid-argument', `every must be above zero, such as "1s", not ${compactText(period)}`);
  }
  const leastGap = period / 2n + (period < ROOMY_PERIOD ? 0n : TIMER_ERROR);
  const elapsed = stopwatch();
  let due = period;
  let isCancelled = false;
  let stopTimer = startTimer(beat, period, { keepsAlive: true });

  function waitForNextBeat(calledAt: bigint): void {
    const now = elapsed().nanoseconds;
    // Fake timers may leave the clock alone, so that a beat seems an hour early. It counts as on time.
    if (due - now > period / 2n + TIMER_ERROR) due = now;
    const missed = now > due ? (now - due) / period : 0n;
    due += (missed + 1n) * period;
    // With a period of 1.5 ms, a call at 2 ms may be followed by one at 3.
    const nextCall = now + timerMilliseconds(due - now) * NANOSECONDS_PER_MILLISECOND;
    if (nextCall - calledAt < leastGap) due += period;
    stopTimer = startTimer(beat, due - now, { keepsAlive: true });
  }

  function beat(): void {
    const calledAt = elapsed().nanoseconds;
    try {
      callback();
    } finally {
      if (!isCancelled) waitForNextBeat(calledAt);
    }
  }

  function stop(): void {
    isCancelled = true;
    stopTimer();
  }

  const stopListening = onAbort(signal, stop);
  return (): void => {
    stopListening();
    stop();
  };
}

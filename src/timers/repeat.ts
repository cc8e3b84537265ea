import { checkFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { onAbort, type SignalArgument, signalIn } from '../core/signal.js';
import { compactText } from '../core/split.js';
import type { DurationInput } from '../parse/input.js';
import { operand } from '../parse/operands.js';
import { NANOSECONDS_PER_MILLISECOND, startTimer } from './schedule.js';
import { stopwatch } from './stopwatch.js';

/**
 * Calls back at each multiple of `every` from now, and gives a function that cancels. So does
 * a signal. A late call does not delay the next, but a beat within half a period of it is skipped.
 * As with `setInterval`, a callback that throws is called again, and a promise is not awaited.
 * Throws `invalid-argument` unless `every` is positive.
 */
export function repeat(
  callback: () => void,
  every: DurationInput,
  options?: SignalArgument,
): () => void {
  checkFunction('callback', callback);
  const period = operand(every, options);
  const signal = signalIn(options);
  if (period <= 0n) {
    fail('invalid-argument', `every must be above zero, such as "1s", not ${compactText(period)}`);
  }
  // Real timers fire up to a millisecond early. Fake ones may leave the clock far behind.
  const tolerance = period / 2n + NANOSECONDS_PER_MILLISECOND;
  // Half a period, and a margin for a timer that fires early.
  const leastGap =
    period / 2n +
    (period > 4n * NANOSECONDS_PER_MILLISECOND ? NANOSECONDS_PER_MILLISECOND : period / 4n);
  const elapsed = stopwatch();
  let due = period;
  let isCancelled = false;
  let stopTimer = startTimer(beat, period, { keepsAlive: true });

  function waitForNextBeat(calledAt: bigint): void {
    const now = elapsed().nanoseconds;
    if (due - now > tolerance) due = now;
    const missed = now > due ? (now - due) / period : 0n;
    due += (missed + 1n) * period;
    if (due - calledAt < leastGap) due += period;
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

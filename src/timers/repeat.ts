import { fail } from '../core/errors.js';
import { compactText } from '../core/split.js';
import { type DurationInput, toNanoseconds } from '../parse/input.js';
import { checkCallback, NANOSECONDS_PER_MILLISECOND, startTimer } from './schedule.js';
import { stopwatch } from './stopwatch.js';

/**
 * Calls back at each multiple of `every` from now, and gives a function that cancels. A late call
 * does not delay the next, and beats that pass meanwhile are skipped. As with `setInterval`, a
 * callback that throws is called again, and a promise is not awaited. Throws `invalid-argument`
 * unless `every` is positive.
 */
export function repeat(callback: () => void, every: DurationInput): () => void {
  checkCallback(callback);
  const period = toNanoseconds(every);
  if (period <= 0n) {
    fail('invalid-argument', `every must be above zero, such as "1s", not ${compactText(period)}`);
  }
  // Real timers fire up to a millisecond early. Fake ones may leave the clock far behind.
  const tolerance = period / 2n + NANOSECONDS_PER_MILLISECOND;
  const elapsed = stopwatch();
  let due = period;
  let isCancelled = false;
  let stopTimer = startTimer(beat, period, { keepsAlive: true });

  function waitForNextBeat(): void {
    const now = elapsed().nanoseconds;
    if (due - now > tolerance) due = now;
    const missed = now > due ? (now - due) / period : 0n;
    due += (missed + 1n) * period;
    stopTimer = startTimer(beat, due - now, { keepsAlive: true });
  }

  function beat(): void {
    try {
      callback();
    } finally {
      if (!isCancelled) waitForNextBeat();
    }
  }

  return (): void => {
    isCancelled = true;
    stopTimer();
  };
}

import { Duration } from '../duration.js';

/**
 * Gives a function that tells the time since this call, by a clock that never goes back. It sets no
 * timer, so it does not keep Node running.
 * @see `Duration.since`, which goes by `Date.now()`.
 * @example
 * const elapsed = stopwatch();
 * elapsed().isLessThan('1m') // => true
 */
export function stopwatch(): () => Duration {
  const started = performance.now();
  return (): Duration => Duration.milliseconds(performance.now() - started);
}

import { Duration } from '../duration.js';

/** Gives a function that tells the time since this call, by a clock that never goes back. */
export function stopwatch(): () => Duration {
  const started = performance.now();
  return (): Duration => Duration.milliseconds(performance.now() - started);
}

import { checkFunction } from '../core/checks.js';
import { invalid } from '../core/faults.js';
import { onAbort, type SignalArgument, signalIn } from '../core/signal.js';
import { HORIZON, nextChange } from './next-change.js';

/**
 * Keeps a label right as time passes. It calls `show` at once, and then whenever the text of
 * `render(now)` changes. It gives a function that cancels, and keeps Node running until then. A
 * signal cancels it too.
 *
 * - `render` takes epoch milliseconds. To find the next change, it is also called with times up to
 *   a minute ahead, at most 40 times each time the timer wakes. So it must have no side effects.
 * - `render` must use the time that it is given. If it reads `Date.now()` itself, the label is
 *   redrawn only once a minute.
 * - No text is shown early, or twice in a row. A text is skipped if it lasts under 16 ms, or if its
 *   time passes while the program is busy.
 * - If the text changes briefly and then changes back, the brief text may be missed. It is sure to
 *   be shown if it lasts as long as the text before it did.
 * - It renders at least once a minute, so the label is soon right again after the computer wakes.
 * - If `render` or `show` throws on the first draw, `liveText` throws and nothing is started. A
 *   later error is uncaught, and the label goes on.
 * @throws `invalid-argument` for a `render` or `show` that is no function, a result of `render`
 * that is no string, or a bad signal. Whatever either function throws on the first draw is passed
 * on.
 * @see {@link relativeMs} and {@link clockMs}, which write such labels.
 * @example
 * const posted = Date.now();
 * const stop = liveText((now) => relativeMs(posted - now), console.log);
 * stop();
 */
export function liveText(
  render: (now: number) => string,
  show: (text: string) => void,
  signal?: SignalArgument,
): () => void {
  checkFunction('render', render);
  checkFunction('show', show);
  const given = signalIn(signal);
  if (given?.aborted) return (): void => undefined;
  let shown: string | undefined;
  let shownAt = Date.now();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isCancelled = false;

  function rendered(time: number): string {
    const text: unknown = render(time);
    return typeof text === 'string' ? text : invalid('The result of render', 'a string', text);
  }

  /** A throw counts as a change here. It is reported when its time has come. */
  function foreseen(time: number): string | undefined {
    try {
      return rendered(time);
    } catch {
      return undefined;
    }
  }

  function showIfNew(text: string, now: number): void {
    if (text === shown) return;
    shown = text;
    shownAt = now;
    show(text);
  }

  function waitForChange(text: string | undefined, now: number): void {
    if (isCancelled) return;
    const wait = nextChange(foreseen, text, text === shown ? shownAt : now, now) - Date.now();
    timer = setTimeout(wake, Math.min(HORIZON, Math.max(0, wait)));
  }

  /** It draws the present, not the time that it waited for, so a timer that fires early shows nothing early. */
  function wake(): void {
    const now = Date.now();
    let text: string | undefined;
    try {
      text = rendered(now);
      showIfNew(text, now);
    } finally {
      waitForChange(text, now);
    }
  }

  function stop(): void {
    isCancelled = true;
    clearTimeout(timer);
  }

  showIfNew(rendered(shownAt), shownAt);
  const stopListening = onAbort(given, stop);
  waitForChange(shown, shownAt);
  return (): void => {
    stopListening();
    stop();
  };
}

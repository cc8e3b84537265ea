/** The text at a time, or `undefined` if there is none. */
export type TextAt = (time: number) => string | undefined;

/** About one frame of a screen, in milliseconds. */
const FRAME = 16;

/** How far ahead a change is looked for, in milliseconds. */
export const HORIZON = 60_000;

/** Halves the time between a moment that has `text` and a later one that does not, down to the millisecond. */
function changeBetween(textAt: TextAt, text: string | undefined, from: number, to: number): number {
  let same = from;
  let changed = to;
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2);
    if (textAt(middle) === text) same = middle;
    else changed = middle;
  }
  return changed;
}

/**
 * When to draw next: the first millisecond after `now` that does not have `text`, or a minute on.
 *
 * Each look goes as far ahead again as the text has lasted `since` it appeared. So a new text is
 * looked at after 16, 32, 64 ms and so on, and one that is a minute old takes a single look. That
 * is at most 13 looks, then 16 to find the millisecond, and 2 to see how long the next text lasts.
 */
export function nextChange(
  textAt: TextAt,
  text: string | undefined,
  since: number,
  now: number,
): number {
  const limit = now + HORIZON;
  for (let same = now; same < limit;) {
    const ahead = Math.min(limit, same + Math.max(FRAME, same - since));
    if (textAt(ahead) !== text) {
      const change = changeBetween(textAt, text, same, ahead);
      // A clock in milliseconds has another text before the frame is over, so it waits for that.
      const endOfFrame = Math.min(limit, change + FRAME - 1);
      return textAt(change) === textAt(endOfFrame) ? change : endOfFrame;
    }
    same = ahead;
  }
  return limit;
}

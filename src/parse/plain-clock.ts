import { COLON, DOT, ZERO } from '../core/characters.js';
import { EXACT_LIMIT } from '../core/range.js';

const PLAIN_CLOCK = /^\d{1,4}:[0-5]\d:[0-5]\d(?:\.\d{1,9})?$/;

/** The fast lane for `h:mm:ss` with optional decimals. Gives `undefined` for any other text. */
export function sumPlainClock(text: string): number | undefined {
  if (!PLAIN_CLOCK.test(text)) return undefined;
  let minutes = 0;
  let field = 0;
  // What the field's last digit is worth, and by how much each further digit divides that.
  let step = 1e9;
  let shift = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COLON) {
      minutes = minutes * 60 + field;
      field = 0;
    } else if (code === DOT) {
      shift = 10;
    } else {
      field = field * 10 + (code - ZERO);
      step /= shift;
    }
  }
  const nanoseconds = minutes * 6e10 + field * step;
  return nanoseconds < EXACT_LIMIT ? nanoseconds : undefined;
}

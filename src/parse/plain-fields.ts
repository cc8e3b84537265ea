/* The fast lane for what `toClock` and `toISO` write: "-1:30:00.5" and "-P1DT2H30M0.5S". */
import { COLON, DOT, isDigit, MINUS, ZERO } from '../core/characters.js';
import { EXACT_LIMIT } from '../core/range.js';

const PLAIN_FIELDS =
  /^-?(?:\d{1,9}:[0-5]\d:[0-5]\d(?:\.\d{1,9})?|P(?!$)(?:\d{1,9}D)?(?:T(?!$)(?:\d{1,9}H)?(?:\d{1,9}M)?(?:\d{1,9}(?:\.\d{1,9})?S)?)?)$/;

const CAPITAL_D = 68;
const CAPITAL_H = 72;
const CAPITAL_S = 83;

/** The seconds in a field that ends in D, H or M. Before any other letter the field is empty. */
function secondsIn(designator: number): number {
  if (designator === CAPITAL_D) return 86_400;
  return designator === CAPITAL_H ? 3600 : 60;
}

/** The length of a plain clock or plain ISO text, if doubles hold it exactly. Otherwise `undefined`. */
export function sumPlainFields(text: string): number | undefined {
  if (!PLAIN_FIELDS.test(text)) return undefined;
  let seconds = 0;
  let field = 0;
  // What the last digit of the seconds is worth.
  let step = 1e9;
  let inFraction = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      field = field * 10 + (code - ZERO);
      if (inFraction) step /= 10;
    } else if (code === DOT) {
      inFraction = true;
    } else if (code !== CAPITAL_S) {
      if (code === COLON) seconds = (seconds + field) * 60;
      else seconds += field * secondsIn(code);
      field = 0;
    }
  }
  const nanoseconds = seconds * 1e9 + field * step;
  if (nanoseconds >= EXACT_LIMIT) return undefined;
  return text.charCodeAt(0) === MINUS ? 0 - nanoseconds : nanoseconds;
}

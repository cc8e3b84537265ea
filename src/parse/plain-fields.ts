/* The fast lane for what `toClock` and `toISO` write: "-1:30:00.5" and "-P1DT2H30M0.5S". */
import { isDigit } from '../core/characters.js';
import { CAPITAL_D, CAPITAL_H, CAPITAL_M, COLON, DOT, MINUS, ZERO } from '../core/constants.js';
import { toBigInt } from '../core/doubles.js';

const PLAIN_FIELDS =
  /^-?(?:\d{1,9}:[0-5]\d:[0-5]\d(?:\.\d{1,9})?|P(?!$)(?:\d{1,9}D)?(?:T(?!$)(?:\d{1,9}H)?(?:\d{1,9}M)?(?:\d{1,9}(?:\.\d{1,9})?S)?)?)$/;

/** The seconds in a field that ends in D, H, M or S. Before any other letter the field is empty. */
function secondsIn(designator: number): number {
  if (designator === CAPITAL_D) return 86_400;
  if (designator === CAPITAL_H) return 3600;
  return designator === CAPITAL_M ? 60 : 1;
}

/** The length of a plain clock or plain ISO text. Otherwise `undefined`. */
export function sumPlainFields(text: string): bigint | undefined {
  if (!PLAIN_FIELDS.test(text)) return undefined;
  let seconds = 0;
  let field = 0;
  let nanoseconds = 0;
  // What the last decimal was worth, or 0 before the point.
  let step = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      step /= 10;
      if (step) nanoseconds += (code - ZERO) * step;
      else field = field * 10 + (code - ZERO);
    } else if (code === DOT) {
      step = 1e9;
    } else {
      seconds = code === COLON ? (seconds + field) * 60 : seconds + field * secondsIn(code);
      field = 0;
    }
  }
  const sum = toBigInt(seconds + field) * 1_000_000_000n + toBigInt(nanoseconds);
  return text.charCodeAt(0) === MINUS ? -sum : sum;
}

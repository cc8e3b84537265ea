/*
 * plain  = ["-"] ( term { [", "] term } | number )
 * term   = number unit             an English unit, in any case but for a lone capital "M"
 * number = digits ["." digits] | "." digits
 *
 * Spaces may stand around a term and before its unit. The general parser reads all of this alike.
 */
import { MAX_LENGTH, SECOND } from './constants.js';
import { MAX } from './range.js';
import { TRIE } from './unit-names.js';

// The scanner has its own copy of these, since V8 folds a module's constants into its code, but not
// its imports. That saves a third of the time.
const END = -1;
const SPACE = 32;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const CAPITAL_M = 77;
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : END);
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
const isSpace = (code: number): boolean => code === SPACE || (code >= 9 && code <= 13);

/**
 * Sums plain text as it goes, and gives `undefined` for any other. The nanoseconds are a `number`
 * where doubles are exact, and then nothing is allocated. `sizes` has each unit's length, and `bareUnit`
 * is the row of a lone number other than zero.
 */
export function sumPlainText(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
): number | bigint | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  let small = 0;
  // What doubles cannot hold, with as many decimal places as the text has characters.
  let big: bigint | undefined;
  let at = 0;
  let code = codeAt(text, at);
  while (isSpace(code)) code = codeAt(text, ++at);
  const isNegative = code === MINUS;
  if (isNegative) code = codeAt(text, ++at);
  const first = at;
  for (;;) {
    const start = at;
    let mantissa = 0;
    let divisor = 1;
    for (; isDigit(code); code = codeAt(text, ++at)) mantissa = mantissa * 10 + (code - ZERO);
    if (code === DOT && isDigit(codeAt(text, at + 1))) {
      for (; isDigit((code = codeAt(text, ++at))); divisor *= 10) {
        mantissa = mantissa * 10 + (code - ZERO);
      }
    }
    const end = at;
    while (isSpace(code)) code = codeAt(text, ++at);
    let prefix = TRIE;
    for (let next; code > 0 && (next = prefix[code]); code = codeAt(text, ++at)) prefix = next;
    let { unit } = prefix;
    if (prefix === TRIE && code === END && start === first) unit = mantissa ? bareUnit : SECOND;
    const size = unit !== undefined && sizes[unit];
    // Of all the spellings, only the lone one ends in an M.
    if (!size || end === start || code === DOT || codeAt(text, at - 1) === CAPITAL_M) {
      return undefined;
    }
    const step = size / divisor;
    const total = small + mantissa * step;
    // Past 2^53, doubles hold only the multiples of a grain. Whole seconds are such for a century.
    let grain = 1;
    while (total >= grain * 2 ** 53 && grain < 1024) grain *= 2;
    if (step && grain < 1024 && Number.isInteger(step / grain) && Number.isInteger(small / grain)) {
      small = total;
    } else {
      const [whole, fraction = ''] = text.slice(start, end).split('.');
      big = (big ?? 0n) + BigInt(whole + fraction.padEnd(text.length, '0')) * BigInt(size);
    }
    const isJoined = code === COMMA && codeAt(text, at + 1) === SPACE;
    if (isJoined) code = codeAt(text, ++at);
    while (isSpace(code)) code = codeAt(text, ++at);
    if (code === END && !isJoined) break;
  }
  if (big === undefined) return isNegative ? 0 - small : small;
  const one = BigInt('1' + '0'.repeat(text.length));
  const rounded = BigInt(small) + (big + one / 2n) / one;
  if (rounded > MAX) return undefined;
  return isNegative ? -rounded : rounded;
}

import { MAX_LENGTH, NO_UNIT, SECOND } from '../core/constants.js';
import { DurationError, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { type InexactTerm, sumPlainText } from '../core/plain-text.js';
import { MAX } from '../core/range.js';
import { COMMON_SIZES, findUnit, JULIAN_SIZES, SIZES, type UnitName } from '../core/units.js';

/** Options for `parseMs`. */
interface ParseMsOptions {
  /** The unit of text that is one bare number. */
  readonly defaultUnit?: UnitName | undefined;
  /** Allows years and months: `'julian'` is 365.25 and 30.4375 days, and `'common'` is 365 and 30. */
  readonly unitLengths?: 'julian' | 'common' | undefined;
}

/** The groups in "1,045 days". `formatMs` writes none after the first number. */
const GROUPS = /^\s*-?[1-9]\d{0,2}(,\d{3})+(?!,?\d)/;

/** The milliseconds of text that has groups, or that needs bigints. */
function readExactly(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const ungrouped = text.replace(GROUPS, (digits) => digits.replaceAll(',', ''));
  const inexact: InexactTerm[] = [];
  const sum = sumPlainText(ungrouped, sizes, bareUnit, inexact);
  if (sum === undefined) return undefined;
  // Every term is scaled to the same number of decimal places. None can have more than the text has
  // characters.
  const one = BigInt('1' + '0'.repeat(text.length));
  let scaled = BigInt(Math.abs(sum)) * one;
  for (const [digits, size] of inexact) {
    const [whole, fraction = ''] = digits.split('.');
    scaled += BigInt(whole + fraction.padEnd(text.length, '0')) * BigInt(size);
  }
  const rounded = (scaled + one / 2n) / one;
  return rounded > MAX ? undefined : Number(`${text.includes('-') ? -rounded : rounded}e-6`);
}

function sizesOf(unitLengths: unknown): readonly number[] {
  if (unitLengths === undefined) return SIZES;
  if (unitLengths === 'julian') return JULIAN_SIZES;
  return unitLengths === 'common'
    ? COMMON_SIZES
    : invalid('unitLengths', 'julian or common', unitLengths);
}

/**
 * Offers an option only if the text would be read with it: `unitLengths` for "1y", and
 * `defaultUnit` for "90".
 */
function remedyFor(text: string, sizes: readonly number[], bareUnit?: number): string {
  if (readExactly(text, JULIAN_SIZES, bareUnit) !== undefined) return 'pass unitLengths';
  return readExactly(text, sizes, SECOND) ? 'pass defaultUnit' : 'write it as in "1h 30m"';
}

/**
 * Reads an optional minus, then decimal numbers with English units, as exactly as
 * `Duration.from(text, options).toMilliseconds()` does. Throws a `DurationError` for anything else.
 * A number in place of the options is taken for the index from `map`, and ignored.
 * @example
 * parseMs('1h 30m') // => 5400000
 * parseMs('100', { defaultUnit: 's' }) // => 100000
 */
export function parseMs(text: string, options?: ParseMsOptions | number): number; // eslint-disable-line @typescript-eslint/unified-signatures
/** As a callback it suits any caller, such as zod's `transform`, whatever else that passes. */

export function parseMs(text: string): number;
export function parseMs(text: string, options?: ParseMsOptions | number): number {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  // Both options only allow more text, so a misspelt one gives a refusal that names it, and no wrong value.
  let sizes = SIZES;
  let bareUnit: number | undefined;
  if (options && typeof options === 'object') {
    const { defaultUnit, unitLengths } = options;
    sizes = sizesOf(unitLengths);
    if (defaultUnit !== undefined) bareUnit = findUnit(defaultUnit);
    if (bareUnit === NO_UNIT) invalid('defaultUnit', 'a unit', defaultUnit);
  }
  const nanoseconds = sumPlainText(text, sizes, bareUnit);
  // Both give the double nearest to the exact quotient.
  const ms = nanoseconds === undefined ? readExactly(text, sizes, bareUnit) : nanoseconds / 1e6;
  if (ms !== undefined) return ms;
  const end = text.length;
  const message = `${quote(text)} cannot be read; ${remedyFor(text, sizes, bareUnit)}`;
  throw new DurationError([
    { code: end > MAX_LENGTH ? 'too-long' : 'syntax', message, start: 0, end },
  ]);
}

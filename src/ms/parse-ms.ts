import { MAX_LENGTH, NO_UNIT, SECOND } from '../core/constants.js';
import { DurationError, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { type OptionNames, refuseSlips } from '../core/options.js';
import { sumPlainText } from '../core/plain-text.js';
import { COMMON_SIZES, JULIAN_SIZES, SIZES, type UnitName } from '../core/units.js';
import { rowOf } from './options.js';

/** Options for `parseMs`. */
interface ParseMsOptions {
  /** The unit of text that is one bare number. */
  readonly defaultUnit?: UnitName | undefined;
  /** Allows years and months: `'julian'` is 365.25 and 30.4375 days, and `'common'` is 365 and 30. */
  readonly unitLengths?: 'julian' | 'common' | undefined;
}

const OPTIONS: OptionNames<ParseMsOptions> = ['defaultUnit', 'unitLengths'];

/** The first number is the only one that `formatMs` can write with groups. */
const GROUPS = /^\s*-?[1-9]\d{0,2}(,\d{3})+(?!,?\d)/;

function sumText(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
): number | bigint | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  return (
    sumPlainText(text, sizes, bareUnit) ??
    sumPlainText(
      text.replace(GROUPS, (digits) => digits.replaceAll(',', '')),
      sizes,
      bareUnit,
    )
  );
}

function sizesOf(unitLengths: unknown): readonly number[] {
  if (unitLengths === undefined) return SIZES;
  if (unitLengths === 'julian') return JULIAN_SIZES;
  return unitLengths === 'common'
    ? COMMON_SIZES
    : invalid('unitLengths', 'julian or common', unitLengths);
}

/** An option is offered only if the text would be read with it. */
function remedyFor(text: string, sizes: readonly number[], bareUnit?: number): string {
  if (sumText(text, JULIAN_SIZES, bareUnit)) return 'pass unitLengths';
  return sumText(text, sizes, SECOND) ? 'pass defaultUnit' : 'write it as in "1h 30m"';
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
  let sizes = SIZES;
  let bareUnit: number | undefined;
  if (options && typeof options === 'object') {
    const { defaultUnit, unitLengths } = options;
    refuseSlips(options, OPTIONS);
    sizes = sizesOf(unitLengths);
    if (defaultUnit !== undefined) bareUnit = rowOf(defaultUnit);
    if (bareUnit === NO_UNIT) invalid('defaultUnit', 'a unit', defaultUnit);
  }
  const nanoseconds = sumText(text, sizes, bareUnit);
  if (nanoseconds === undefined) {
    const end = text.length;
    const message = `${quote(text)} cannot be read; ${remedyFor(text, sizes, bareUnit)}`;
    throw new DurationError([
      { code: end > MAX_LENGTH ? 'too-long' : 'syntax', message, start: 0, end },
    ]);
  }
  // Both give the double nearest to the exact quotient.
  return typeof nanoseconds === 'number' ? nanoseconds / 1e6 : Number(`${nanoseconds}e-6`);
}

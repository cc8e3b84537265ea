/* What `parseMs` and `tryParseMs` share. */
import { DAY, MAX_LENGTH, NO_UNIT, WEEK } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { type InexactTerm, sumPlainText } from '../core/plain-text.js';
import { MAX } from '../core/range.js';
import type { Picker } from '../core/resolver.js';
import {
  COMMON_SIZES,
  findUnit,
  JULIAN_SIZES,
  SIZES,
  type UnitName,
  WORK_SIZES,
} from '../core/units.js';

/** Options for `parseMs` and `tryParseMs`. */
export interface ParseMsOptions {
  /** The unit of text that is one bare number: with `'s'`, "90" is 90 seconds. */
  readonly defaultUnit?: UnitName | undefined;
  /**
   * `'julian'` allows years and months of 365.25 and 30.4375 days, and `'common'` of 365 and 30.
   * `'work'` is a day of 8 hours and a week of 40. An object's lengths are not read: with
   * `{ day: '8h' }`, "5m" is read and "1d" is refused.
   */
  readonly unitLengths?:
    | 'julian'
    | 'common'
    | 'work'
    | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: unknown }
    | undefined;
}

const pickOptions: Picker<ParseMsOptions> = ({ defaultUnit, unitLengths }) => ({
  defaultUnit,
  unitLengths,
});

/** The groups in "1,045 days". `formatMs` writes none after the first number. */
const GROUPS = /^\s*-?[1-9]\d{0,2}(,\d{3})+(?!,?\d)/;

/** The milliseconds of text that has groups, or that needs bigints. */
function readExactly(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const ungrouped = text.includes(',')
    ? text.replace(GROUPS, (digits) => digits.replaceAll(',', ''))
    : text;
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

function sizesOf(unitLengths: ParseMsOptions['unitLengths']): readonly number[] {
  if (unitLengths === undefined) return SIZES;
  if (unitLengths === 'julian') return JULIAN_SIZES;
  if (unitLengths === 'common') return COMMON_SIZES;
  if (unitLengths === 'work') return WORK_SIZES;
  if (Object(unitLengths) !== unitLengths) {
    invalid('unitLengths', 'julian, common or work', unitLengths);
  }
  // Every spelling of a day or a week starts with d or w.
  const setsDays = Object.entries(unitLengths).some(
    ([key, length]) => /^[dw]/i.test(key) && length !== undefined,
  );
  return setsDays ? SIZES.map((size, unit) => (unit === WEEK || unit === DAY ? 0 : size)) : SIZES;
}

/**
 * The milliseconds of plain text, or `undefined`. Throws only for bad options. A misspelt option
 * is not looked for, since `parseMs('90', { defaultunit: 's' })` is refused anyway.
 */
export function readMs(text: unknown, options?: ParseMsOptions | number): number | undefined {
  // The index that `map` passes has neither property.
  const { defaultUnit, unitLengths } = pickOptions((options ?? {}) as ParseMsOptions);
  const sizes = sizesOf(unitLengths);
  const bareUnit = defaultUnit === undefined ? undefined : findUnit(defaultUnit);
  if (bareUnit === NO_UNIT) invalid('defaultUnit', 'a unit', defaultUnit);
  if (typeof text !== 'string') return undefined;
  const nanoseconds = sumPlainText(text, sizes, bareUnit);
  // Both give the double nearest to the exact quotient.
  return nanoseconds === undefined ? readExactly(text, sizes, bareUnit) : nanoseconds / 1e6;
}

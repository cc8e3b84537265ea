/* What `parseMs` and `tryParseMs` share. */
import { oneOf } from '../core/checks.js';
import { DAY, MAX_LENGTH, NO_UNIT, WEEK } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { type InexactTerm, sumPlainText } from '../core/plain-text.js';
import { MAX } from '../core/range.js';
import {
  COMMON_SIZES,
  findUnit,
  JULIAN_SIZES,
  SIZES,
  type UnitName,
  WORK_SIZES,
} from '../core/units.js';
import { asPlainText, type Clock, CLOCKS, mayBeTyped, withoutGroups } from './typed-text.js';

/**
 * Options for `parseMs` and `tryParseMs`. A misspelt key is ignored here, where other calls refuse
 * it.
 */
export interface ParseMsOptions {
  /** The unit of text that is one bare number: with `'s'`, "90" is 90 seconds. By default it is refused. */
  readonly defaultUnit?: UnitName | undefined;
  /**
   * `'julian'` allows years and months of 365.25 and 30.4375 days, and `'common'` of 365 and 30.
   * `'work'` is a day of 8 hours and a week of 40. An object's lengths are not read: with
   * `{ day: '8h' }`, "5m" is read and "1d" is refused. By default a day is 24 hours, and years
   * and months are refused.
   */
  readonly unitLengths?:
    | 'julian'
    | 'common'
    | 'work'
    | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: unknown }
    | undefined;
  /**
   * What a clock with two fields means. By default "1:30" is refused. `'d:h:m:s'` reads it as `'m:s'`
   * does; four fields are not read here.
   */
  readonly clock?: 'h:m' | 'm:s' | 'd:h:m:s' | undefined;
}

/** The milliseconds of plain text, with bigints for the terms that doubles cannot add. */
function readExactly(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
): number | undefined {
  const inexact: InexactTerm[] = [];
  const sum = sumPlainText(text, sizes, bareUnit, inexact);
  if (typeof sum !== 'number') return undefined;
  if (!inexact.length) return sum / 1e6;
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

/** The milliseconds of any text that is read: plain, with groups, or typed. */
function readAnyForm(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
  clock?: Clock,
): number | undefined {
  const ungrouped = withoutGroups(text);
  return (
    readExactly(ungrouped, sizes, bareUnit) ??
    readExactly(asPlainText(ungrouped, bareUnit, clock), sizes, bareUnit)
  );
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
 * The milliseconds of plain or typed text, or `undefined`. Throws only for bad options. A misspelt
 * option is not looked for, since `parseMs('90', { defaultunit: 's' })` is refused anyway.
 */
export function readMs(text: unknown, options?: ParseMsOptions | number): number | undefined {
  // The index that `map` passes has none of the properties.
  const { defaultUnit, unitLengths, clock } = (options ?? {}) as ParseMsOptions;
  const sizes = sizesOf(unitLengths);
  const bareUnit = defaultUnit === undefined ? undefined : findUnit(defaultUnit);
  if (bareUnit === NO_UNIT) invalid('defaultUnit', 'a unit', defaultUnit);
  if (clock !== undefined) oneOf('clock', clock, CLOCKS);
  if (typeof text !== 'string') return undefined;
  const nanoseconds = sumPlainText(text, sizes, bareUnit);
  // Both this and `readExactly` give the double nearest to the exact quotient.
  if (typeof nanoseconds === 'number') return nanoseconds / 1e6;
  const needsBigints = nanoseconds === null;
  const mayBeRead = needsBigints || (text.length <= MAX_LENGTH && mayBeTyped(text));
  return mayBeRead ? readAnyForm(text, sizes, bareUnit, clock) : undefined;
}

import { totalOf } from '../core/arithmetic.js';
import { isRecord } from '../core/checks.js';
import { DAY, HOUR, WEEK, YEAR } from '../core/constants.js';
import { errorOf, type Fault, faultsOf, invalid, WITHOUT_OPTIONS } from '../core/faults.js';
import { infiniteLength } from '../core/range.js';
import type { Picker } from '../core/resolver.js';
import type { RoundingMode } from '../core/rounding.js';
import { isLarger } from '../core/unit-order.js';
import {
  COMMON,
  fixed,
  FIXED,
  JULIAN,
  lengthOf,
  type Lengths,
  type Measure,
  nameOf,
  unitOption,
  withLengths,
  WORK,
} from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import { readInput } from './input.js';
import { ARGUMENT, type Settings, usualSettings } from './settings.js';

/**
 * Reads an option that is itself a duration. `max: 'soon'` is `invalid-argument` and names `max`,
 * so the input is not blamed.
 */
export function durationOption(
  name: string,
  value: unknown,
  settings: Settings,
): bigint | undefined {
  try {
    return value === undefined ? undefined : readInput(value, settings);
  } catch (cause) {
    const [inner] = faultsOf(cause);
    if (!inner) throw cause;
    const problem = `must be a duration: ${inner.subject} ${inner.problem}`;
    const fault: Fault = {
      ...inner,
      code: 'invalid-argument',
      subject: name,
      problem,
      start: 0,
      end: 0,
    };
    throw errorOf([fault], settings.caller, { cause });
  }
}

/** Reads `min` or `max`, which may be `Infinity` or `-Infinity`. */
export function boundOption(name: string, value: unknown, settings: Settings): bigint | undefined {
  return infiniteLength(value) ?? durationOption(name, value, settings);
}

/**
 * The most days in a year, a month, a week and a day. A bare number above that is taken to mean
 * hours: `{ week: 40 }`.
 */
const MOST_DAYS = [366, 31, 7, 0];

/**
 * Refuses the two ways in which a length is given by mistake, and says how many hours to write.
 * `{ day: 8 }` would be 8 milliseconds, and the week of `{ day: '8h', week: '5d' }` would be
 * 120 hours.
 */
function checkMeaning(value: unknown, { unit, nanoseconds }: Measure, lengths: Lengths): void {
  const mostDays = MOST_DAYS[unit] ?? 0;
  const isBare = typeof value === 'number' && value < 1000;
  const holdsTooMany =
    isLarger(unit, DAY) &&
    nanoseconds > lengthOf(DAY, lengths).nanoseconds * BigInt(mostDays) &&
    (unit === WEEK || nanoseconds < lengthOf(unit, COMMON).nanoseconds);
  if (!isBare && !holdsTooMany) return;
  const written = isBare ? { [value > mostDays ? 'h' : 'd']: value } : value;
  const meant = readInput(written, usualSettings(WITHOUT_OPTIONS, lengths));
  if (isBare || meant !== nanoseconds) {
    invalid(
      `unitLengths.${nameOf(unit)}`,
      `written in hours, as in "${totalOf(meant, fixed(HOUR))}h"`,
      value,
    );
  }
}

function ownLengths(given: unknown): Lengths {
  if (!isRecord(given)) {
    invalid(
      'unitLengths',
      'one of julian, common, work, or an object such as { day: "8h" }',
      given,
    );
  }
  const sizes: (bigint | undefined)[] = [];
  const values: unknown[] = [];
  for (const [key, value] of Object.entries(given)) {
    const unit = unitOption('A key of unitLengths', key, YEAR, DAY) as number;
    const size = durationOption(`unitLengths.${key}`, value, ARGUMENT);
    if (size !== undefined && size <= 0n) invalid(`unitLengths.${key}`, 'positive', value);
    sizes[unit] = size;
    values[unit] = value;
  }
  const day = sizes[DAY];
  sizes[WEEK] ??= day && day * 7n;
  const lengths = withLengths(sizes);
  // The day comes first, since the others' remedies count in it.
  for (let unit = DAY; unit >= YEAR; unit--) {
    if (values[unit]) checkMeaning(values[unit], lengthOf(unit, lengths), lengths);
  }
  return lengths;
}

export function lengthsOf({ unitLengths }: LengthOptions): Lengths {
  if (unitLengths === undefined) return FIXED;
  if (unitLengths === 'julian') return JULIAN;
  if (unitLengths === 'common') return COMMON;
  return unitLengths === 'work' ? WORK : ownLengths(unitLengths);
}

/** The two options of `total`, `toPattern` and the dialects. */
export const pickRoundingAndLengths: Picker<
  LengthOptions & { readonly roundingMode?: RoundingMode | undefined }
> = ({ roundingMode, unitLengths }) => ({ roundingMode, unitLengths });

import { type MONTH, NANOSECOND, NO_UNIT, YEAR } from './constants.js';
import { quote } from './errors.js';
import { type Caller, callerTaking, errorOf, type Fault, invalid } from './faults.js';

/** Each unit's name, its symbol, then its other spellings. Code refers to a unit by its row. */
export const UNITS = [
  ['year', 'y', 'years', 'yr', 'yrs'],
  ['month', 'mo', 'months', 'mos', 'mon', 'mons', 'mth', 'mths'],
  ['week', 'w', 'weeks', 'wk', 'wks'],
  ['day', 'd', 'days'],
  ['hour', 'h', 'hours', 'hr', 'hrs'],
  ['minute', 'm', 'minutes', 'min', 'mins'],
  ['second', 's', 'seconds', 'sec', 'secs'],
  ['millisecond', 'ms', 'milliseconds', 'msec', 'msecs', 'millis'],
  [
    'microsecond',
    'us',
    'microseconds',
    'usec',
    'usecs',
    'micros',
    'µs',
    'µsec',
    'µsecs',
    'μs',
    'μsec',
    'μsecs',
  ],
  ['nanosecond', 'ns', 'nanoseconds', 'nsec', 'nsecs', 'nanos'],
] as const;

/** ISO 8601's letter for each unit from years to seconds. */
export const DESIGNATORS = 'YMWDHMS';

/** A unit's singular name. */
export type Unit = (typeof UNITS)[number][0];

/**
 * Any spelling of a unit. In arguments and field keys it is lower case; in text, any case. Each
 * full name also has its plural.
 *
 * - `nanosecond`: `ns`, `nsec(s)`, `nanos`
 * - `microsecond`: `us`, `usec(s)`, `micros`, and `µs` and `µsec(s)` with a micro sign or a Greek
 *   mu
 * - `millisecond`: `ms`, `msec(s)`, `millis`
 * - `second`: `s`, `sec(s)`
 * - `minute`: `m`, `min(s)`
 * - `hour`: `h`, `hr(s)`
 * - `day`: `d`
 * - `week`: `w`, `wk(s)`
 * - `month`: `mo(s)`, `mon(s)`, `mth(s)`
 * - `year`: `y`, `yr(s)`
 *
 * In a duration, months and years need the option `unitLengths`.
 */
export type UnitName = (typeof UNITS)[number][number];

/** A {@link UnitName} for a week or anything smaller. */
export type FixedUnitName = Exclude<UnitName, (typeof UNITS)[typeof YEAR | typeof MONTH][number]>;

/** A unit with its length. */
export interface Measure {
  readonly unit: number;
  readonly nanoseconds: bigint;
  /** The length as a double, which is exact below 2^53. */
  readonly size: number;
}

/** A measure for each row of `UNITS` that has a length. */
export type Lengths = readonly (Measure | undefined)[];

export function measure(unit: number, nanoseconds: bigint): Measure {
  return { unit, nanoseconds, size: Number(nanoseconds) };
}

/** Each unit's length in nanoseconds, or 0 where it has no fixed one. */
export const SIZES: readonly number[] = [0, 0, 6048e11, 864e11, 36e11, 6e10, 1e9, 1e6, 1e3, 1];

/** The same with a year of 365.25 days and a twelfth of it, and with 365 days and 30. */
export const JULIAN_SIZES: readonly number[] = [
  315576e11, 26298e11, 6048e11, 864e11, 36e11, 6e10, 1e9, 1e6, 1e3, 1,
];
export const COMMON_SIZES: readonly number[] = [
  31536e12, 2592e12, 6048e11, 864e11, 36e11, 6e10, 1e9, 1e6, 1e3, 1,
];

/** Days of 8 hours, and weeks of 40. */
export const WORK_SIZES: readonly number[] = [0, 0, 144e12, 288e11, 36e11, 6e10, 1e9, 1e6, 1e3, 1];

function measuresOf(sizes: readonly number[]): Lengths {
  return sizes.map((size, unit) => (size ? measure(unit, BigInt(size)) : undefined));
}

/** Days of 24 hours, weeks of 7 days, and no months or years. */
export const FIXED: Lengths = /* @__PURE__ */ measuresOf(SIZES);

/** The measure of a week or anything smaller. */
export function fixed(unit: number): Measure {
  return FIXED[unit] as Measure;
}

/** The measure at an index that the caller knows to be in the list. */
export function measureAt(units: readonly Measure[], index: number): Measure {
  return units[index] as Measure;
}

/** The fixed lengths with some units replaced. */
export function withLengths(lengths: readonly (bigint | undefined)[]): Lengths {
  return FIXED.map((standard: Measure | undefined, unit: number): Measure | undefined => {
    const length = lengths[unit];
    return length ? measure(unit, length) : standard;
  });
}

export const JULIAN: Lengths = /* @__PURE__ */ measuresOf(JULIAN_SIZES);

export const COMMON: Lengths = /* @__PURE__ */ measuresOf(COMMON_SIZES);

export const WORK: Lengths = /* @__PURE__ */ measuresOf(WORK_SIZES);

export function nameOf(unit: number): Unit {
  return (UNITS[unit] as (typeof UNITS)[number])[0];
}

export function symbolOf(unit: number): string {
  return (UNITS[unit] as (typeof UNITS)[number])[1];
}

function rowsBySpelling(): Map<unknown, number> {
  return new Map(UNITS.flatMap((spellings, unit) => spellings.map((spelling) => [spelling, unit])));
}

const ROWS: Map<unknown, number> = /* @__PURE__ */ rowsBySpelling();

/** The row of a lower-case spelling, or `NO_UNIT`. */
export function findUnit(name: unknown): number {
  return ROWS.get(name) ?? NO_UNIT;
}

/** Lists units for a message, each by its first spelling. */
export function oneOfUnits(units: readonly (readonly string[])[]): string {
  return `one of ${units.map(([first]) => first).join(', ')}`;
}

/**
 * The row of an option such as `largestUnit: 'h'`, which must be from `largest` to `smallest`, or
 * left out.
 */
export function unitOption(
  name: string,
  value: unknown,
  largest: number = YEAR,
  smallest: number = NANOSECOND,
  lengths: Lengths = COMMON,
): number | undefined {
  if (value === undefined) return undefined;
  const unit = findUnit(value);
  if (unit >= largest && unit <= smallest) return unit;
  const allowed = UNITS.filter((_, row) => row >= largest && row <= smallest && lengths[row]);
  return invalid(name, oneOfUnits(allowed), value);
}

export const NO_LENGTH: Fault = {
  code: 'calendar-unit',
  problem: 'has no fixed length',
  fix: 'count in days',
  option: 'unitLengths',
  choices: ['common', 'julian'],
};

function refuseLength(unit: number, lengths: Lengths, caller?: Caller): never {
  const usual = callerTaking({ unitLengths: lengths === FIXED ? undefined : lengths });
  throw errorOf([{ ...NO_LENGTH, subject: quote(nameOf(unit)) }], caller ?? usual);
}

/**
 * The length of a unit. Refuses a month or a year that was given none, and by default offers
 * `unitLengths`.
 */
export function lengthOf(unit: number, lengths: Lengths, caller?: Caller): Measure {
  return lengths[unit] ?? refuseLength(unit, lengths, caller);
}

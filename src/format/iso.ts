import { oneOf } from '../core/checks.js';
import { EXACT_LIMIT, HOUR, NANOSECOND, SECOND, YEAR } from '../core/constants.js';
import { asDecimals } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import type { Picker } from '../core/resolver.js';
import { abs, type RoundingMode } from '../core/rounding.js';
import { isDateUnit } from '../core/unit-order.js';
import {
  DESIGNATORS,
  FIXED,
  type Lengths,
  measureAt,
  type UnitName,
  unitOption,
} from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import { toFields } from './fields.js';
import {
  bounds,
  decimalsOf,
  type FractionOptions,
  type SecondsLayout,
  secondsLayout,
} from './layout.js';

/** Options for {@link Duration.toISO}. Decimals go on seconds only. */
export interface ISOOptions extends FractionOptions, LengthOptions {
  /** Hours by default, since readers with a calendar do not take `P1D` to be `PT24H`. */
  readonly largestUnit?: UnitName | undefined;
  /** Nanoseconds by default. With `'s'`, 1.5 s is `PT1S`. */
  readonly smallestUnit?: UnitName | undefined;
  /** `'trunc'` by default, so 90 s in minutes is `PT1M`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** The most decimals of a second, from 0 to 9. 9 by default. With 0, 1.9 s is `PT1S`. */
  readonly maximumFractionDigits?: number | undefined;
  /**
   * `'skip'`, the default, writes 5 minutes as `PT5M`. `'trailing'` writes `PT5M0S`, and `'all'`
   * writes `P0Y0M0W0DT0H5M0S`.
   */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
}

/** ISO options, checked and resolved. */
export interface ISOPlan {
  readonly layout: SecondsLayout;
  readonly zeros: string | undefined;
}

export function resolveISO(options: ISOOptions, lengths: Lengths): ISOPlan {
  const largest = unitOption('largestUnit', options.largestUnit, YEAR, SECOND, lengths);
  const smallest = unitOption('smallestUnit', options.smallestUnit, YEAR, NANOSECOND, lengths);
  return {
    layout: secondsLayout(bounds(largest, smallest, HOUR, NANOSECOND), options, lengths),
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']),
  };
}

export const pickISOOptions: Picker<ISOOptions> = ({
  largestUnit,
  smallestUnit,
  roundingMode,
  minimumFractionDigits,
  maximumFractionDigits,
  zeros,
  unitLengths,
}) => ({
  largestUnit,
  smallestUnit,
  roundingMode,
  minimumFractionDigits,
  maximumFractionDigits,
  zeros,
  unitLengths,
});

const LOSSLESS: ISOPlan = /* @__PURE__ */ resolveISO({}, FIXED);

/** The fast lane for a call with no options. It gives `undefined` from 2^53 nanoseconds, which is 104 days. */
function plainISO(nanoseconds: bigint): string | undefined {
  const value = toDouble(nanoseconds);
  const magnitude = Math.abs(value);
  if (magnitude >= EXACT_LIMIT) return undefined;
  const allSeconds = (magnitude / 1e9) | 0;
  const hours = (allSeconds / 3600) | 0;
  const minutes = ((allSeconds / 60) | 0) % 60;
  const seconds = allSeconds % 60;
  const decimals = asDecimals(magnitude - allSeconds * 1e9, 9);
  let text = value < 0 ? '-PT' : 'PT';
  if (hours) text += `${hours}H`;
  if (minutes) text += `${minutes}M`;
  if (decimals) return `${text}${seconds}.${decimals}S`;
  return seconds || !allSeconds ? `${text}${seconds}S` : text;
}

/** What `toISO` writes with no options. */
export function losslessISO(nanoseconds: bigint): string {
  return plainISO(nanoseconds) ?? formatISO(nanoseconds, LOSSLESS);
}

export function formatISO(nanoseconds: bigint, { layout, zeros }: ISOPlan): string {
  const { units, lastWhole } = layout;
  const { negative, counts } = toFields(nanoseconds, layout);
  const decimals = decimalsOf(counts, layout);
  const smallest = measureAt(units, lastWhole).unit;
  let date = '';
  let time = '';
  let i = 0;
  for (let unit = zeros === 'all' ? YEAR : measureAt(units, 0).unit; unit <= smallest; unit++) {
    const count = measureAt(units, i).unit === unit ? counts[i++] : 0;
    const fraction = unit === SECOND && decimals ? `.${decimals}` : '';
    const wanted = date || time ? zeros === 'trailing' : unit === smallest;
    if (count || fraction || wanted || zeros === 'all') {
      const field = `${count}${fraction}${DESIGNATORS[unit]}`;
      if (isDateUnit(unit)) date += field;
      else time += field;
    }
  }
  return (negative ? '-P' : 'P') + date + (time && `T${time}`);
}

/** Lossless ISO text with the minus on each field, as in `PT-1H-30M`. */
export function formatSignedFields(nanoseconds: bigint): string {
  const text = losslessISO(abs(nanoseconds));
  return nanoseconds < 0n ? text.replace(/[\d.]+/g, '-$&') : text;
}

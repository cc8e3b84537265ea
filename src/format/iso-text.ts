import { oneOf } from '../core/checks.js';
import { abs, type RoundingMode } from '../core/rounding.js';
import {
  DESIGNATORS,
  FIXED,
  HOUR,
  type Lengths,
  measureAt,
  NANOSECOND,
  SECOND,
  type UnitName,
  unitOption,
  YEAR,
} from '../core/units.js';
import { bounds, type FractionOptions } from './layout.js';
import { toFields } from './rounded-fields.js';
import { decimalsOf, type SecondsLayout, secondsLayout } from './seconds-layout.js';

/** How a duration is written as ISO 8601. Decimals go on seconds only, up to 9 by default. */
export interface ISOTextOptions extends FractionOptions {
  /** Hours by default, since readers with a calendar do not take `P1D` to be `PT24H`. */
  readonly largestUnit?: UnitName | undefined;
  /** Nanoseconds by default. */
  readonly smallestUnit?: UnitName | undefined;
  /** For what the last unit cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode | undefined;
  /** `'trailing'` shows zero fields after the first non-zero one, and `'all'` every one. */
  readonly zeros?: 'skip' | 'trailing' | 'all' | undefined;
}

export interface ISOPlan {
  readonly layout: SecondsLayout;
  readonly zeros: string | undefined;
}

export function resolveISO(options: ISOTextOptions, lengths: Lengths): ISOPlan {
  const largest = unitOption('largestUnit', options.largestUnit, YEAR, SECOND, lengths);
  const smallest = unitOption('smallestUnit', options.smallestUnit, YEAR, NANOSECOND, lengths);
  return {
    layout: secondsLayout(bounds(largest, smallest, HOUR, NANOSECOND), options, lengths),
    zeros: oneOf('zeros', options.zeros, ['skip', 'trailing', 'all']),
  };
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
      if (unit < HOUR) date += field;
      else time += field;
    }
  }
  return (negative ? '-P' : 'P') + date + (time && `T${time}`);
}

const PLAIN_ISO: ISOPlan = /* @__PURE__ */ resolveISO({}, FIXED);

/** Lossless ISO text with the minus on each field, so that it can stand beside fields of the other sign. */
export function formatSignedFields(nanoseconds: bigint): string {
  const text = formatISO(abs(nanoseconds), PLAIN_ISO);
  return nanoseconds < 0n ? text.replace(/[\d.]+/g, '-$&') : text;
}

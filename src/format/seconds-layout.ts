import { decimalsText, powerOfTen } from '../core/decimal.js';
import { padded } from '../core/digits.js';
import type { RoundingMode } from '../core/rounding.js';
import type { Count } from '../core/split.js';
import { type Lengths, type Measure, measure, NANOSECOND, SECOND } from '../core/units.js';
import {
  fractionDigits,
  type FractionOptions,
  type Layout,
  layoutOf,
  unitRange,
} from './layout.js';

/** The layout of ISO and clock text, which write what is below a second as its decimals. */
export interface SecondsLayout extends Layout {
  /** The place of the last whole unit. If one follows it, that counts the last decimal place. */
  readonly lastWhole: number;
  readonly minPlaces: number;
  readonly places: number;
}

/** A unit worth one in the given decimal place of a second. */
export function decimalPlace(places: number): Measure {
  return measure(NANOSECOND, powerOfTen(9 - places));
}

export function secondsLayout(
  [largest, smallest]: readonly [number, number],
  options: FractionOptions & { readonly roundingMode?: RoundingMode },
  lengths: Lengths,
): SecondsLayout {
  const units = unitRange(largest, Math.min(smallest, SECOND), lengths);
  const lastWhole = units.length - 1;
  const [minPlaces, maxPlaces] = fractionDigits(options, 9, 3 * Math.max(0, smallest - SECOND));
  const places = smallest < SECOND ? 0 : maxPlaces;
  if (places) units.push(decimalPlace(places));
  return {
    ...layoutOf(units, { roundingMode: options.roundingMode }),
    lastWhole,
    minPlaces,
    places,
  };
}

/** The decimals of the second, without the point. */
export function decimalsOf(counts: readonly Count[], layout: SecondsLayout): string {
  const count = counts[layout.lastWhole + 1];
  return count || (layout.places && layout.minPlaces)
    ? decimalsText(padded(count ?? 0, layout.places), layout.minPlaces)
    : '';
}

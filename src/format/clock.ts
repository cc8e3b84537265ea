import { ofType } from '../core/checks.js';
import type { RoundingMode } from '../core/rounding.js';
import { FIXED, HOUR, NANOSECOND, SECOND, type UnitName, unitOption } from '../core/units.js';
import { bounds, type FractionOptions, padOption } from './layout.js';
import { toFields } from './rounded-fields.js';
import { decimalsOf, secondsLayout } from './seconds.js';

/** How a duration is written as a clock. Decimals go on seconds only, up to 9 by default. */
export interface ClockOptions extends FractionOptions {
  /** The first field: hours (the default), minutes or seconds. `'auto'` drops zero hours. */
  readonly largestUnit?: UnitName | 'auto' | undefined;
  /** The last field, or a unit below a second for 3, 6 or 9 decimals at most. */
  readonly smallestUnit?: UnitName | undefined;
  /** For what the last field cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Pads the first field to two places; `'zero'` by default. `'inner'` pads only the others, as `'none'` does. */
  readonly pad?: 'none' | 'zero' | 'space' | 'inner' | undefined;
  /** Puts `_` between groups of three decimals. */
  readonly groupFraction?: boolean | undefined;
}

export function formatClock(nanoseconds: bigint, options: ClockOptions): string {
  const auto = options.largestUnit === 'auto';
  const largest = auto ? undefined : unitOption('largestUnit', options.largestUnit, HOUR, SECOND);
  const smallest = unitOption('smallestUnit', options.smallestUnit, HOUR);
  const pad = padOption(options.pad) ?? 'zero';
  const grouped = ofType('groupFraction', options.groupFraction, 'boolean');
  // Seconds are a clock's last field anyway, so naming them does not take away their decimals.
  const range = bounds(largest, smallest === SECOND ? undefined : smallest, HOUR, NANOSECOND);
  const layout = secondsLayout(range, options, FIXED);
  const { negative, counts } = toFields(nanoseconds, layout);
  const first = auto && !counts[0] && layout.lastWhole > 1 ? 1 : 0;
  const digits = `${counts[first]}`;
  let text = (negative ? '-' : '') + (pad === 'zero' ? digits.padStart(2, '0') : digits);
  if (pad === 'space' && digits.length < 2) text = ` ${text}`;
  for (let i = first + 1; i <= layout.lastWhole; i++) text += `:${`${counts[i]}`.padStart(2, '0')}`;
  const decimals = decimalsOf(counts, layout);
  return decimals ? `${text}.${grouped ? decimals.replace(/...(?=.)/g, '$&_') : decimals}` : text;
}

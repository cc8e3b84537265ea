import { ofType } from '../core/checks.js';
import { HOUR, NANOSECOND, SECOND } from '../core/constants.js';
import { padded } from '../core/decimal.js';
import { type Picker, type Resolver, resolver } from '../core/resolver.js';
import type { RoundingMode } from '../core/rounding.js';
import { FIXED, type UnitName, unitOption } from '../core/units.js';
import { toFields } from './fields.js';
import {
  bounds,
  decimalsOf,
  type FractionOptions,
  padOption,
  type SecondsLayout,
  secondsLayout,
} from './layout.js';

/** Options for {@link Duration.toClock}. Decimals go on seconds only. */
export interface ClockOptions extends FractionOptions {
  /** The first field: hours (the default), minutes or seconds. `'auto'` drops zero hours. */
  readonly largestUnit?: UnitName | 'auto' | undefined;
  /**
   * The last field; nanoseconds by default. `'m'` writes `01:30`. `'ms'` stops at 3 decimals, and
   * `'us'` at 6. `'s'` keeps the decimals: to drop them, pass `maximumFractionDigits: 0`.
   */
  readonly smallestUnit?: UnitName | undefined;
  /** `'trunc'` by default, so 1.9 s with no decimals is `00:00:01`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** The most decimals of a second, from 0 to 9. 9 by default. With 0, 1.9 s is `00:00:01`. */
  readonly maximumFractionDigits?: number | undefined;
  /**
   * For the first field. `'zero'`, the default, writes `01:30:00`, and `'space'` has a space for
   * that zero. `'none'` and `'inner'` write `1:30:00`.
   */
  readonly pad?: 'none' | 'zero' | 'space' | 'inner' | undefined;
  /** Puts `_` between groups of three decimals: `00:00:01.234_567`. `false` by default. */
  readonly groupFraction?: boolean | undefined;
}

const PADDING: Readonly<Record<string, string>> = { zero: '0', space: ' ' };

/** Clock options, checked and resolved. */
export interface ClockPlan {
  readonly layout: SecondsLayout;
  readonly dropsZeroHours: boolean;
  /** What stands before a first field of one digit. */
  readonly padding: string;
  readonly isGrouped: boolean | undefined;
}

function resolveClock(options: ClockOptions): ClockPlan {
  const auto = options.largestUnit === 'auto';
  const largest = auto ? undefined : unitOption('largestUnit', options.largestUnit, HOUR, SECOND);
  const smallest = unitOption('smallestUnit', options.smallestUnit, HOUR);
  const pad = padOption(options.pad) ?? 'zero';
  // `smallestUnit: 's'` still writes "00:00:01.5", since seconds are the last field anyway.
  const range = bounds(largest, smallest === SECOND ? undefined : smallest, HOUR, NANOSECOND);
  const layout = secondsLayout(range, options, FIXED);
  return {
    layout,
    dropsZeroHours: auto && layout.lastWhole > 1,
    padding: PADDING[pad] ?? '',
    isGrouped: ofType('groupFraction', options.groupFraction, 'boolean'),
  };
}

const pickClockOptions: Picker<ClockOptions> = ({
  largestUnit,
  smallestUnit,
  roundingMode,
  minimumFractionDigits,
  maximumFractionDigits,
  pad,
  groupFraction,
}) => ({
  largestUnit,
  smallestUnit,
  roundingMode,
  minimumFractionDigits,
  maximumFractionDigits,
  pad,
  groupFraction,
});

export const clockPlanOf: Resolver<ClockOptions, ClockPlan> = /* @__PURE__ */ resolver(
  pickClockOptions,
  resolveClock,
);

const LATER_FIELDS: string[] = [];

/** Minutes or seconds after a larger field, from `':00'` to `':59'`. Each is written once. */
function laterField(count: number): string {
  return (LATER_FIELDS[count] ??= `:${padded(count, 2)}`);
}

export function formatClock(
  nanoseconds: bigint,
  { layout, dropsZeroHours, padding, isGrouped }: ClockPlan,
): string {
  const { negative, counts } = toFields(nanoseconds, layout);
  let i = dropsZeroHours && !counts[0] ? 1 : 0;
  const first = counts[i] ?? 0;
  let text = negative ? `-${first}` : `${first}`;
  // "-05:00" with a zero, but " -5:00" with a space.
  if (padding && first < 10) text = negative && padding === '0' ? `-0${first}` : padding + text;
  while (i++ < layout.lastWhole) text += laterField(counts[i] as number);
  const decimals = decimalsOf(counts, layout);
  return decimals ? `${text}.${isGrouped ? decimals.replace(/...(?=.)/g, '$&_') : decimals}` : text;
}

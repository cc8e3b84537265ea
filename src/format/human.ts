import { MINUTE } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import type { Style } from '../core/languages/english.js';
import type { OptionNames } from '../core/options.js';
import type { RoundingMode } from '../core/rounding.js';
import { fixed, type Lengths } from '../core/units.js';
import { makePlan, type Plan } from './plan.js';
import type { FormatOptions } from './text-options.js';
import { formatText } from './text.js';

/**
 * Options for {@link Duration.toHuman}. They are those of {@link FormatOptions}, with other
 * defaults for `style`, `roundingMode` and `adjacentUnits`. Under a minute,
 * `maximumSignificantDigits` is 3 unless an option about units or digits is given.
 */
export interface HumanOptions extends FormatOptions {
  /** `'long'` by default. `'narrow'` writes `1h 56m`. */
  readonly style?: Style | undefined;
  /** `'halfExpand'` by default, so 1h 55m 40s is `1 hour, 56 minutes`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Show only the first N units in a row. 2 unless you pass `maxUnits`, so 1h 0m 20s is `1 hour`. */
  readonly adjacentUnits?: number | undefined;
}

/** With any of these, the caller has said how exact to be, so 1,236 ms is no longer "1.24 seconds". */
const PRECISION_OPTIONS: OptionNames<FormatOptions> = [
  'largestUnit',
  'smallestUnit',
  'units',
  'maxUnits',
  'adjacentUnits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'maximumSignificantDigits',
];

export interface HumanPlans {
  readonly underMinute: Plan;
  readonly fromMinute: Plan;
}

export function resolveHuman(given: FormatOptions, lengths: Lengths): HumanPlans {
  const options: FormatOptions = {
    ...given,
    style: given.style ?? 'long',
    roundingMode: given.roundingMode ?? 'halfExpand',
    adjacentUnits: given.adjacentUnits ?? (given.maxUnits ? undefined : 2),
  };
  const fromMinute = makePlan(options, lengths);
  const hasPrecision = PRECISION_OPTIONS.some((name) => given[name] !== undefined);
  return {
    fromMinute,
    underMinute: hasPrecision
      ? fromMinute
      : makePlan({ ...options, maximumSignificantDigits: 3 }, lengths),
  };
}

export function formatHuman(nanoseconds: bigint, { underMinute, fromMinute }: HumanPlans): string {
  const isUnderMinute = Math.abs(toDouble(nanoseconds)) < fixed(MINUTE).size;
  return formatText(nanoseconds, isUnderMinute ? underMinute : fromMinute);
}

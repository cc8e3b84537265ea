import type { OptionNames } from '../core/options.js';
import { type Resolver, resolver } from '../core/resolver.js';
import { abs } from '../core/rounding.js';
import { fixed, MINUTE } from '../core/units.js';
import type { Style } from './english.js';
import {
  type FormatOptions,
  formatText,
  pickFormatOptions,
  type Plan,
  resolvePlan,
} from './text.js';

/** With any of these, the caller has said how exact a short value is to be. */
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

function resolveHuman(options: FormatOptions, isUnderMinute: unknown): Plan {
  const hasPrecision = PRECISION_OPTIONS.some((name) => options[name] !== undefined);
  return resolvePlan({
    ...options,
    style: options.style ?? 'long',
    roundingMode: options.roundingMode ?? 'halfExpand',
    adjacentUnits: options.adjacentUnits ?? (options.maxUnits ? undefined : 2),
    maximumSignificantDigits: isUnderMinute && !hasPrecision ? 3 : options.maximumSignificantDigits,
  });
}

const humanPlanOf: Resolver<FormatOptions, Plan> = /* @__PURE__ */ resolver(
  pickFormatOptions,
  resolveHuman,
);

export function formatHuman(nanoseconds: bigint, styleOrOptions?: Style | FormatOptions): string {
  const options = typeof styleOrOptions === 'string' ? { style: styleOrOptions } : styleOrOptions;
  const isUnderMinute = abs(nanoseconds) < fixed(MINUTE).nanoseconds;
  return formatText(nanoseconds, humanPlanOf(options, isUnderMinute));
}

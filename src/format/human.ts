import { MINUTE } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import type { Style } from '../core/languages/english.js';
import type { OptionNames } from '../core/options.js';
import { fixed } from '../core/units.js';
import {
  type FormatOptions,
  formatText,
  type Plan,
  type Planner,
  planner,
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

function resolveHuman(options: FormatOptions, isUnderMinute: boolean): Plan {
  const hasPrecision = PRECISION_OPTIONS.some((name) => options[name] !== undefined);
  return resolvePlan({
    ...options,
    style: options.style ?? 'long',
    roundingMode: options.roundingMode ?? 'halfExpand',
    adjacentUnits: options.adjacentUnits ?? (options.maxUnits ? undefined : 2),
    maximumSignificantDigits: isUnderMinute && !hasPrecision ? 3 : options.maximumSignificantDigits,
  });
}

const underMinutePlanOf: Planner = /* @__PURE__ */ planner((options) =>
  resolveHuman(options, true),
);
const fromMinutePlanOf: Planner = /* @__PURE__ */ planner((options) =>
  resolveHuman(options, false),
);

export function formatHuman(nanoseconds: bigint, styleOrOptions?: Style | FormatOptions): string {
  const isUnderMinute = Math.abs(toDouble(nanoseconds)) < fixed(MINUTE).size;
  return formatText(
    nanoseconds,
    (isUnderMinute ? underMinutePlanOf : fromMinutePlanOf)(styleOrOptions),
  );
}

import { invalid } from './checks.js';
import { refuseKey, refuseSlips } from './slips.js';

/** Other libraries' names for our options. */
const PEER_NAMES: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ['minimum', ['min']],
  ['maximum', ['max']],
  ['largest', ['largestUnit', 'maxUnits']],
  ['smallest', ['smallestUnit']],
  ['unitCount', ['maxUnits']],
  ['maxDecimalPoints', ['maximumFractionDigits']],
  ['roundingMethod', ['roundingMode']],
  ['weekStartsOn', ['weekStart']],
  ['firstDayOfWeek', ['weekStart']],
  ['zone', ['timeZone']],
  ['tz', ['timeZone']],
]);

/** The names of the options that one call takes. */
export type OptionNames<T> = readonly (keyof T & string)[];

/**
 * An options argument that may be left out. A key that is plainly a slip for one of `names` is
 * refused. Any other is ignored, since programs share one object between calls.
 */
export function optionsOf<T extends object>(
  options: T | undefined,
  names: OptionNames<NoInfer<T>>,
): Partial<T> {
  if (options === undefined) return {};
  if (!options || typeof options !== 'object' || Array.isArray(options)) {
    invalid('options', 'an object', options);
  }
  refuseSlips(options, names);
  for (const key in options) {
    // An object that is shared with a peer may well have the peer's name beside ours.
    const meant = PEER_NAMES.get(key)?.filter((name) => names.includes(name as keyof T & string));
    if (meant?.length && !meant.some((name) => name in options)) refuseKey(key, meant.join(' or '));
  }
  return options;
}

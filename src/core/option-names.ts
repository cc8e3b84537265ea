import { invalid } from './checks.js';
import { isSlipFor, refuseSlip } from './slips.js';

/** What other libraries call our options. */
const PEER_NAMES: Readonly<Record<string, readonly string[]>> = {
  min: ['minimum'],
  max: ['maximum'],
  maxUnits: ['largest', 'unitCount'],
  largestUnit: ['largest'],
  smallestUnit: ['smallest'],
  maximumFractionDigits: ['maxDecimalPoints'],
  roundingMode: ['roundingMethod'],
  weekStart: ['weekStartsOn', 'firstDayOfWeek'],
  timeZone: ['zone', 'tz'],
};

/** The names of the options that one call takes. */
export type OptionNames<T> = readonly (keyof T & string)[];

function checkForeignKey(options: object, key: string, names: readonly string[]): void {
  const slip = names.find((name) => isSlipFor(key, name));
  if (slip) refuseSlip(key, slip);
  const meant = names.filter((name) => PEER_NAMES[name]?.includes(key));
  // An object that is shared with a peer may well have the peer's name beside ours.
  if (meant.length && !meant.some((name) => name in options)) refuseSlip(key, meant.join(' or '));
}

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
  for (const key in options) if (!names.includes(key)) checkForeignKey(options, key, names);
  return options;
}

import { isOptionsObject } from './checks.js';
import { fail, quote } from './errors.js';
import { invalid } from './faults.js';

/** Whether two words are the same, or differ by one letter or by one swap of neighbours. */
export function isWithinOneEdit(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  return (
    restsMatch(1, 1) ||
    restsMatch(1, 0) ||
    restsMatch(0, 1) ||
    (restsMatch(2, 2) && a[at] === b[at + 1] && a[at + 1] === b[at])
  );
}

export function refuseKey(key: string, meant: string): never {
  return fail('invalid-argument', `${quote(key)} is not an option; write ${meant}`);
}

/**
 * Refuses a key that is an option's name in another case, such as `timezone`. A name of eight
 * letters or more may also be one edit away, so `maxUnit` is refused. `styles` is not, as it may be
 * a word of its own.
 */
export function refuseSlips(options: object, names: readonly string[]): void {
  for (const key in options) {
    for (const name of names.includes(key) ? [] : names) {
      const typed = key.toLowerCase();
      const meant = name.toLowerCase();
      if (name.length < 8 ? typed === meant : isWithinOneEdit(typed, meant)) refuseKey(key, name);
    }
  }
}

/** Other libraries' names for our options: humanize-duration's `largest` is our `maxUnits`. */
export type PeerNames = ReadonlyMap<string, readonly string[]>;

export const PEER_NAMES: PeerNames = /* @__PURE__ */ new Map([
  ['minimum', ['min']],
  ['maximum', ['max']],
  ['largest', ['largestUnit', 'maxUnits']],
  ['smallest', ['smallestUnit']],
  ['unitCount', ['maxUnits']],
  ['maxDecimalPoints', ['maximumFractionDigits']],
  ['roundingMethod', ['roundingMode']],
]);

/** The names of the options that one call takes. */
export type OptionNames<T> = readonly (keyof T & string)[];

/** Has each option of a call as a key, so the compiler asks for a new one. */
export type OptionKeys<T> = Readonly<Record<keyof T, true>>;

export function checkObject<T>(options: T): T {
  return isOptionsObject(options) ? options : invalid('options', 'an object', options);
}

/**
 * An options argument that may be left out. If `names` has `max`, the keys `Max` and `maximum` are
 * refused. `retries` is ignored, since programs share one object between calls.
 */
export function optionsOf<T extends object>(
  options: T | undefined,
  names: OptionNames<NoInfer<T>>,
  peerNames: PeerNames = PEER_NAMES,
): Partial<T> {
  if (options === undefined) return {};
  refuseSlips(checkObject(options), names);
  for (const key in options) {
    // `{ largest: 2, maxUnits: 2 }` is no slip: it is shared with a peer, and has both names.
    const meant = peerNames.get(key)?.filter((name) => names.includes(name as keyof T & string));
    if (meant?.length && !meant.some((name) => name in options)) refuseKey(key, meant.join(' or '));
  }
  return options;
}

import { Temporal } from 'temporal-polyfill';
import { boundedCache, type Cache } from '../../core/cache.js';
import { oneOf, unlessIndex } from '../../core/checks.js';
import { quote } from '../../core/errors.js';
import { invalid } from '../../core/faults.js';
import { type OptionNames, optionsOf, PEER_NAMES, type PeerNames } from '../../core/options.js';
import { type HostZone, zoneLikeHost } from './host-zone.js';
import { checkHostHasOffsets } from './intl-formats.js';
import { optionNames } from './option-names.js';
import { attempt, guard } from './temporal-errors.js';

/**
 * How a {@link When} is placed in time.
 *
 * | `When` | Without `timeZone` | With `timeZone` |
 * | --- | --- | --- |
 * | `Date`, number, `Instant` | In the host's zone | In that zone |
 * | `Z`, a trailing `UTC` or `GMT`, or an offset | Keeps it | Moves to that zone |
 * | A named zone | Keeps it | Keeps it |
 * | No zone | Days have 24 hours. Its instant is in the host's zone. | Counted in that zone. The result still has no zone. |
 *
 * Comparing a zoned value with a zoneless one needs `timeZone`.
 *
 * A change of the host's zone holds from the next call. If `Intl` cannot name that zone, as with
 * `TZ=JST-9`, the offset of `Date` is used, and writing the zone's name needs `timeZone`.
 */
export interface ZoneOptions {
  /**
   * The zone to count in, as a name or an offset. By default, a `Date`, a number or an `Instant` is
   * in the host's zone. With `'Europe/Paris'`, `'2025-01-05T09:00Z'` becomes 10:00 in Paris, and
   * `'2025-01-05T09:00'` is counted as 09:00 there. A value that names its zone keeps it.
   */
  readonly timeZone?: string | undefined;
  /**
   * Temporal's choice for a skipped or repeated local time; `'compatible'` by default. Where 02:00
   * jumps to 03:00, 02:30 is 03:30 by default or with `'later'`, and 01:30 with `'earlier'`. A
   * repeated time is the first, unless you pass `'later'`. With `'reject'`, both are
   * `invalid-date`.
   */
  readonly disambiguation?: 'compatible' | 'earlier' | 'later' | 'reject' | undefined;
}

function withDatePeers(): PeerNames {
  return new Map([
    ...PEER_NAMES,
    ['weekStartsOn', ['weekStart']],
    ['firstDayOfWeek', ['weekStart']],
    ['zone', ['timeZone']],
    ['tz', ['timeZone']],
  ]);
}

/** Other libraries' names for the calendar's options too. */
export const DATE_PEER_NAMES: PeerNames = /* @__PURE__ */ withDatePeers();

/** A zone's name or an offset. Temporal would also take a whole date and time for its zone. */
const ZONE_SHAPE = /^(?:[A-Za-z][\w+/-]{0,63}|[+-]\d\d(?::?\d\d)?)$/;

/** The longest name that `ZONE_SHAPE` takes. Longer text is not worth remembering. */
const MAX_ZONE_LENGTH = 64;

const zoneIds: Cache<unknown, string> = /* @__PURE__ */ boundedCache(1000);

function findZone(zone: unknown): string {
  const example = 'a name such as "Europe/Paris"';
  if (typeof zone !== 'string' || !ZONE_SHAPE.test(zone)) invalid('A time zone', example, zone);
  const id = guard(
    'invalid-argument',
    `${quote(zone)} is not a known time zone; use ${example}`,
    () => new Temporal.ZonedDateTime(0n, zone).timeZoneId,
  );
  checkHostHasOffsets(id);
  return id;
}

/** Temporal's identifier for a zone. An unknown one is `invalid-argument`. */
export function zoneId(zone: unknown): string {
  return zoneIds(zone, findZone);
}

const knownZones: Cache<string, boolean> = /* @__PURE__ */ boundedCache(1000);

function isKnownZone(zone: string): boolean {
  return ZONE_SHAPE.test(zone) && !!attempt(() => new Temporal.ZonedDateTime(0n, zone));
}

/**
 * Whether a name, an alias or an offset can be used as a zone, in any letter case. It never throws
 * for a bad name.
 * @see {@link zoneNames}
 * @example
 * zoneExists('Asia/Kolkata') // => true
 */
export function zoneExists(name: string): boolean {
  return (
    typeof name === 'string' && name.length <= MAX_ZONE_LENGTH && knownZones(name, isKnownZone)
  );
}

/** The options that have a value. A spread would lose those of a getter, a prototype or a proxy. */
export function copyOf<T extends object>(options: Partial<T>, names: OptionNames<T>): Partial<T> {
  const copy: Partial<T> = {};
  for (const name of names) {
    const value = options[name];
    if (value !== undefined) copy[name] = value;
  }
  return copy;
}

/** True for `{…}` and for an instance of a user's class, and not for a list, a `Date` or the like. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return {}.toString.call(value) === '[object Object]';
}

const ZONE_OPTIONS = /* @__PURE__ */ optionNames<ZoneOptions>({
  timeZone: true,
  disambiguation: true,
});

/** Refuses slips for a call's option `names`, checks the zone's options, and gives all of them. */
export function checked<T extends ZoneOptions>(
  given: T | number | undefined,
  names: OptionNames<NoInfer<T>> = ZONE_OPTIONS,
): Partial<T> {
  if (given === undefined) return {};
  const options = optionsOf(unlessIndex(given), names, DATE_PEER_NAMES);
  oneOf('disambiguation', options.disambiguation, ['compatible', 'earlier', 'later', 'reject']);
  if (options.timeZone === undefined) return options;
  const timeZone = zoneId(options.timeZone);
  return timeZone === options.timeZone ? options : { ...copyOf(options, names), timeZone };
}

export function zoneOrHost({ timeZone }: ZoneOptions, host: HostZone = zoneLikeHost): string {
  return timeZone ?? host();
}

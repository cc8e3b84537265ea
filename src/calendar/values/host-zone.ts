/*
 * Asking for the host's zone builds an `Intl.DateTimeFormat`, which costs as much as hundreds of
 * other calls. `Date` follows a change of zone at once and is cheap, so it tells when to ask again.
 */
import { Temporal } from 'temporal-polyfill';
import { cachedByArguments } from '../../core/cache.js';
import { fail } from '../../core/errors.js';
import { writeOffset } from './date-text.js';
import { attempt } from './temporal-errors.js';

/** 1 January 1800, when each town kept the time of its own longitude, to the second. */
const LOCAL_MEAN_TIME = -5_364_662_400_000;

/** 1 July 2014, for the zones that have no longitude, such as `CET` and `Etc/GMT-1`. */
const SUMMER = 1_404_172_800_000;

/** 1 January 2014. */
const WINTER = 1_388_534_400_000;

let remembered: { readonly mark: number; readonly id: string } | undefined;

/** A number that differs between zones whose clocks differ, or `NaN`, which matches nothing. */
function markOfHost(): number {
  // Some engines keep a `Date`'s local fields across a change of zone, so these are new each time.
  const early = new Date(LOCAL_MEAN_TIME);
  const seconds = (early.getHours() * 60 + early.getMinutes()) * 60 + early.getSeconds();
  const summerOffset = new Date(SUMMER).getTimezoneOffset();
  // Polar stations all have UTC for 1800, so the mark cannot tell them apart.
  if (seconds === 0 && summerOffset !== 0) return NaN;
  return (early.getDate() * 86_400 + seconds) * 10_000 + summerOffset;
}

/** In milliseconds ahead of UTC. */
function offsetOfDate(time: number): number {
  return new Date(time).getTimezoneOffset() * -60_000;
}

/** Temporal takes some 5 µs to find an offset, and a zone's offset at a given time never changes. */
const offsetInZone = /* @__PURE__ */ cachedByArguments(
  100,
  (time: number, zone: string) =>
    new Temporal.ZonedDateTime(BigInt(time) * 1_000_000n, zone).offsetNanoseconds / 1_000_000,
);

function agreesWithDate(zone: string): boolean {
  return [WINTER, SUMMER].every((time) => offsetInZone(time, zone) === offsetOfDate(time));
}

/** For a `TZ` that is empty or a POSIX rule, `Intl` names a zone that `Date` does not follow, or none. */
function nameFromIntl(): string | undefined {
  return attempt(() => {
    const name = Temporal.Now.timeZoneId();
    return agreesWithDate(name) ? name : undefined;
  });
}

function refuseUnnamed(): never {
  return fail('invalid-argument', "The host's zone has no name that Intl knows; pass timeZone");
}

/** Gives a zone that stands for the host's: `namedHostZone`, `hostZone` or `zoneLikeHost`. */
export type HostZone = () => string;

/** The host's zone, for a result that writes its name. It is never remembered. */
export function namedHostZone(): string {
  return nameFromIntl() ?? refuseUnnamed();
}

/** The host's zone, for a result that keeps it: its name, or else its one offset. It is never remembered. */
export function hostZone(): string {
  const name = nameFromIntl();
  if (name) return name;
  const offset = offsetOfDate(WINTER);
  return offset === offsetOfDate(SUMMER) ? writeOffset(offset, 3) : refuseUnnamed();
}

/**
 * A zone whose clocks have always agreed with the host's, which is all that arithmetic needs. It may
 * be an earlier zone of the host, since `Date` cannot tell Europe/Zurich from Europe/Vaduz.
 */
export function zoneLikeHost(): string {
  const mark = markOfHost();
  if (remembered?.mark !== mark) remembered = { mark, id: hostZone() };
  return remembered.id;
}

/*
 * Asking for the host's zone builds an `Intl.DateTimeFormat`, which costs as much as hundreds of
 * other calls. `Date` follows a change of zone at once and is cheap, so it tells when to ask again.
 */
import { Temporal } from 'temporal-polyfill';
import { attempt } from './temporal-errors.js';

/** 1 January 1800, when each place kept the time of its own longitude, to the second. */
const LOCAL_MEAN_TIME = -5_364_662_400_000;

/** 1 July 2014, for the zones that have no longitude, such as `CET` and `Etc/GMT-1`. */
const SUMMER = 1_404_172_800_000;

let remembered: { readonly mark: number; readonly id: string } | undefined;

/** A number that differs between zones whose clocks differ, or `NaN`, which matches nothing. */
function markOfHost(): number {
  // Some engines keep a `Date`'s local fields across a change of zone, so these are new each time.
  const early = new Date(LOCAL_MEAN_TIME);
  const seconds = (early.getHours() * 60 + early.getMinutes()) * 60 + early.getSeconds();
  const summerOffset = new Date(SUMMER).getTimezoneOffset();
  // Polar places that were settled later all have UTC for 1800.
  if (seconds === 0 && summerOffset !== 0) return NaN;
  return (early.getDate() * 86_400 + seconds) * 10_000 + summerOffset;
}

/** For a `TZ` that is empty or a POSIX rule, `Intl` names a zone that `Date` does not follow, or none. */
function agreesWithDate(zone: string): boolean {
  const summer = attempt(() => new Temporal.ZonedDateTime(BigInt(SUMMER) * 1_000_000n, zone));
  return summer?.offsetNanoseconds === new Date(SUMMER).getTimezoneOffset() * -60_000_000_000;
}

/** Gives a zone that stands for the host's: `hostZone` or `zoneLikeHost`. */
export type HostZone = () => string;

/** The host's zone under its own name, for a result that shows the name. It is never remembered. */
export function hostZone(): string {
  return Temporal.Now.timeZoneId();
}

/**
 * A zone whose clocks have always agreed with the host's, which is all that arithmetic needs. It may
 * be an earlier zone of the host, since `Date` cannot tell Europe/Zurich from Europe/Vaduz.
 */
export function zoneLikeHost(): string {
  const mark = markOfHost();
  if (remembered?.mark === mark) return remembered.id;
  const id = hostZone();
  remembered = agreesWithDate(id) ? { mark, id } : undefined;
  return id;
}

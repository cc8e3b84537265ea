/* The two times that `timeAgo` compares, as numbers where the fast lane takes both. */
import { clockOf, type EpochTime, epochTimeOf, placedEpochTimeOf } from '../epoch/epoch-time.js';
import { namedHostZone } from '../values/host-zone.js';
import { instantOf, isDateAlone, type Value, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When, zonedOf } from '../values/when.js';
import type { ZoneOptions } from '../values/zone-options.js';

export interface Times {
  readonly epoch: readonly [at: EpochTime, now: EpochTime] | undefined;
  /** `at` and `now`, both in the zone and the calendar of `at`. */
  zoned(): readonly [at: Zoned, now: Zoned];
  /** Whether `at` was given as a date with no time and no zone. */
  isDateAlone(): boolean;
}

/** The time at which a clock in UTC shows what this one does. */
function wallTime(at: Zoned): number {
  return at.epochMilliseconds + at.offsetNanoseconds / 1_000_000;
}

/** The local times of `at` and `now`, both in the zone of `at`. */
export function wallTimes(times: Times): [at: number, now: number] {
  if (times.epoch) {
    const [at, now] = times.epoch;
    const clock = clockOf(at);
    return [at.time + clock(at.time), now.time + clock(now.time)];
  }
  const [at, now] = times.zoned();
  return [wallTime(at), wallTime(now)];
}

/** `at`, in epoch milliseconds. */
export function instantTime(times: Times): number {
  return times.epoch?.[0].time ?? times.zoned()[0].epochMilliseconds;
}

function zonedPair(first: Value, now: When, options: ZoneOptions): [Zoned, Zoned] {
  const at = instantOf(first, options);
  return [at, zonedOf(now, options).withTimeZone(at.timeZoneId).withCalendar(at.calendarId)];
}

export function timesOf(when: When, now: When, options: ZoneOptions): Times {
  const epochAt = placedEpochTimeOf(when, options);
  const epochNow = epochAt && placedEpochTimeOf(now, options);
  let value: Value | undefined;
  const first = (): Value => (value ??= valueOf(when, options));
  let pair: readonly [Zoned, Zoned] | undefined;
  return {
    epoch: epochNow && [epochAt, epochNow],
    zoned: () => (pair ??= zonedPair(first(), now, options)),
    isDateAlone: () => (epochAt ? epochAt.kind === 'day' : isDateAlone(first())),
  };
}

/**
 * The host's clock. Temporal's may say 12:00:00.0004 while `Date` says 12:00:00.000, and that must
 * not be "in 0 minutes".
 */
export function nowFor(when: When, options: ZoneOptions): When {
  const now = Date.now();
  if (epochTimeOf(when, options)) return now;
  const at = zonedOf(when, options);
  return at.epochMilliseconds === now ? at.toInstant() : now;
}

/** This very moment counts as past, so it is "0 minutes ago". */
export function isInPast(times: Times): boolean {
  if (times.epoch) return times.epoch[0].time <= times.epoch[1].time;
  const [at, now] = times.zoned();
  return at.epochNanoseconds <= now.epochNanoseconds;
}

/** The name of a time's zone, or its offset. The host's name is slow to find, so ask only to write it. */
export function zoneToWrite(when: When, { epoch }: Times, options: ZoneOptions): string {
  if (!epoch) return zonedOf(when, options, namedHostZone).timeZoneId;
  const { offset } = epoch[0];
  return options.timeZone ?? (offset === 'Z' ? 'UTC' : offset || namedHostZone());
}

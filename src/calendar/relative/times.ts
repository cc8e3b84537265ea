/* The two times that `timeAgo` compares, as numbers where the fast lane takes both. */
import { DAY_IN_MS } from '../epoch/clocks.js';
import {
  clockOf,
  type EpochTime,
  epochTimeOf,
  placedEpochTimeOf,
  wallTimeOf,
} from '../epoch/epoch-time.js';
import { namedHostZone } from '../values/host-zone.js';
import { dateOf, isDateAlone, isZoned, positionOf, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When, zonedOf } from '../values/when.js';
import type { ZoneOptions } from '../values/zone-options.js';

export interface Times {
  readonly epoch: readonly [at: EpochTime, now: EpochTime] | undefined;
  /** Both, in the zone and the calendar of the first. */
  zoned(): readonly [at: Zoned, now: Zoned];
}

/** The time at which a clock in UTC shows what this one does. */
function wallTime(at: Zoned): number {
  return at.epochMilliseconds + at.offsetNanoseconds / 1_000_000;
}

/** What the clocks in the zone of the first time show at both. */
export function wallTimes(times: Times): [at: number, now: number] {
  if (times.epoch) {
    const [at, now] = times.epoch;
    const clock = clockOf(at);
    return [at.time + clock(at.time), now.time + clock(now.time)];
  }
  const [at, now] = times.zoned();
  return [wallTime(at), wallTime(now)];
}

/** The first time, in epoch milliseconds. */
export function instantTime(times: Times): number {
  return times.epoch?.[0].time ?? times.zoned()[0].epochMilliseconds;
}

function zonedPair(when: When, now: When, options: ZoneOptions): [Zoned, Zoned] {
  const at = zonedOf(when, options);
  return [at, zonedOf(now, options).withTimeZone(at.timeZoneId).withCalendar(at.calendarId)];
}

export function timesOf(when: When, now: When, options: ZoneOptions): Times {
  const epochAt = placedEpochTimeOf(when, options);
  const epochNow = epochAt && placedEpochTimeOf(now, options);
  let pair: readonly [Zoned, Zoned] | undefined;
  return {
    epoch: epochNow && [epochAt, epochNow],
    zoned: () => (pair ??= zonedPair(when, now, options)),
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

/** The date that a time is on, in `timeZone` if that is given, as epoch milliseconds of its midnight in UTC. */
function midnightOf(when: When, options: ZoneOptions): number {
  const epoch = epochTimeOf(when, options);
  if (epoch) return Math.floor(wallTimeOf(epoch) / DAY_IN_MS) * DAY_IN_MS;
  const value = valueOf(when, options);
  const local = isZoned(value) && options.timeZone ? value.withTimeZone(options.timeZone) : value;
  return Number(positionOf(dateOf(local)) / 1_000_000n);
}

/** For a date alone, that date and the date of `now`, whole days apart. */
export function datesOf(when: When, now: When, options: ZoneOptions): Times | undefined {
  const epoch = epochTimeOf(when, options);
  const isDate = epoch ? epoch.kind === 'day' : isDateAlone(valueOf(when, options));
  return isDate ? timesOf(when, midnightOf(now, options), { timeZone: 'UTC' }) : undefined;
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

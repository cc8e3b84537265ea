/* A zone's offsets as numbers. A wall time is the epoch milliseconds at which UTC shows that time. */
import { Temporal } from 'temporal-polyfill';
import { boundedCache, type Cache } from '../../core/cache.js';
import { SIZES } from '../../core/units.js';
import { withinRange } from '../values/temporal-errors.js';

/** Gives the offset from UTC at an instant, both in milliseconds. */
export type ZoneClock = (time: number) => number;

export const DAY_IN_MS = 86_400_000;

/** The length of a week or anything smaller. */
export function millisecondsIn(unit: number): number {
  return (SIZES[unit] as number) / 1_000_000;
}

/** Four days. No zone has left an offset and come back to it within this time. */
const STRETCH = 345_600_000;

/** About 90 years. */
const MAX_STRETCHES = 8192;

const clocks: Cache<string, ZoneClock> = /* @__PURE__ */ boundedCache(200);

function newClock(zone: string): ZoneClock {
  const offsets: Cache<number, number> = boundedCache(MAX_STRETCHES);
  const ask: ZoneClock = (time) =>
    withinRange(() => new Temporal.ZonedDateTime(BigInt(time) * 1_000_000n, zone))
      .offsetNanoseconds / 1_000_000;
  function steadyOffset(stretch: number): number {
    const offset = ask(stretch * STRETCH);
    return offset === ask((stretch + 1) * STRETCH) ? offset : NaN;
  }
  return (time) => {
    const offset = offsets(Math.floor(time / STRETCH), steadyOffset);
    return Number.isNaN(offset) ? ask(time) : offset;
  };
}

export function clockIn(zone: string): ZoneClock {
  return clocks(zone, newClock);
}

export function universalClock(): number {
  return 0;
}

/** The instant of a wall time, or `undefined` if the clock skipped or repeated it. */
export function instantOn(clock: ZoneClock, wall: number): number | undefined {
  const before = clock(wall - DAY_IN_MS);
  const after = clock(wall + DAY_IN_MS);
  if (before === after) return wall - before;
  const isBefore = clock(wall - before) === before;
  const isAfter = clock(wall - after) === after;
  if (isBefore === isAfter) return undefined;
  return wall - (isBefore ? before : after);
}

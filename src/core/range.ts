import { fail } from './errors.js';
import { errorOf, type Fault } from './faults.js';

/** 2^63 seconds, in nanoseconds. */
export const MAX = 9_223_372_036_854_775_808_000_000_000n;
export const MIN = -9_223_372_036_854_775_808_000_000_000n;

/** What stands for `Infinity` in a bound or a wait. It is above every duration, so it compares alike. */
export const INFINITE = 9_223_372_036_854_775_808_000_000_001n;

export const BEYOND_RANGE: Fault = {
  code: 'out-of-range',
  problem: 'is out of range',
  fix: 'keep it within 2^63 seconds of zero',
};

export function inRange(nanoseconds: bigint): boolean {
  // The engine compares 64 bits without a call.
  return (
    BigInt.asIntN(64, nanoseconds) === nanoseconds || (nanoseconds <= MAX && nanoseconds >= MIN)
  );
}

/** Throws for a value that did not come from text. */
export function refuseDuration(fault: Fault): never {
  throw errorOf([{ ...fault, subject: 'The duration' }]);
}

export function checkRange(nanoseconds: bigint): bigint {
  return inRange(nanoseconds) ? nanoseconds : refuseDuration(BEYOND_RANGE);
}

/** `INFINITE` for `Infinity`, its negative for `-Infinity`, and `undefined` for anything else. */
export function infiniteLength(value: unknown): bigint | undefined {
  if (value === Infinity) return INFINITE;
  return value === -Infinity ? -INFINITE : undefined;
}

/** Refuses a result that is an infinite bound, as that of `Duration.max('5s', Infinity)` is. */
export function checkFinite(nanoseconds: bigint): bigint {
  return inRange(nanoseconds)
    ? nanoseconds
    : fail('invalid-argument', 'The result would be infinite; give a finite duration');
}

import { DAY, EXACT_LIMIT, HOUR } from './constants.js';
import { toDouble } from './doubles.js';
import { INFINITE } from './range.js';
import { abs } from './rounding.js';
import { FIXED, type Lengths, type Measure, measureAt, symbolOf } from './units.js';

/** A whole, unsigned amount of one unit: a `number` below 2^53, and a `bigint` from there. */
export type Count = number | bigint;

/**
 * Splits a value's magnitude over units, and drops the rest: -90.5 minutes over hours and minutes
 * is `[1, 30]`.
 */
export function split(nanoseconds: bigint, units: readonly Measure[]): Count[] {
  // The list starts as a copy, not as `[]`. V8 remembers what each `[]` has held, so one bigint
  // would slow every later call.
  const counts: unknown[] = units.slice();
  let rest = Math.abs(toDouble(nanoseconds));
  let i = 0;
  for (let big = nanoseconds; rest >= EXACT_LIMIT && i < units.length; i++) {
    const length = measureAt(units, i).nanoseconds;
    const count = abs(big / length);
    counts[i] = count < EXACT_LIMIT ? toDouble(count) : count;
    big %= length;
    rest = Math.abs(toDouble(big));
  }
  // Below 2^53 a quotient cannot round up to a whole number, so doubles give the same counts.
  for (; i < units.length; i++) {
    const { size } = units[i] as Measure;
    const count = rest < size ? 0 : Math.floor(rest / size);
    counts[i] = count;
    rest -= count * size;
  }
  return counts as Count[];
}

/**
 * A value for a message, such as `1h30m`. It is what `toString` writes, but does not bring the
 * formatter into a bundle. Where `lengths` has a day of its own, hours are the largest unit: `40h`.
 */
export function compactText(nanoseconds: bigint, lengths: Lengths = FIXED): string {
  const largest = lengths[DAY]?.nanoseconds === FIXED[DAY]?.nanoseconds ? DAY : HOUR;
  const counts = split(nanoseconds, FIXED.slice(largest) as Measure[]);
  const terms = counts.map((count, i) => (count ? count + symbolOf(largest + i) : ''));
  const size = abs(nanoseconds) === INFINITE ? 'Infinity' : terms.join('') || '0s';
  return (nanoseconds < 0n ? '-' : '') + size;
}

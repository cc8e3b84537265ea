import { nearestWhole, toBigInt } from '../core/doubles.js';
import { type ErrorCode, fail } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { MAX } from '../core/range.js';
import { JULIAN_SIZES } from '../core/units.js';

/** Reads a number as the decimal that it prints as, and rounds that to the nanosecond. */
function fromDecimal(ms: number): bigint {
  const [digits, exponent] = ms.toExponential().replace('.', '').split('e') as [string, string];
  // 1.5e+0 is 15,000,000 tenths of a nanosecond, which is 8 digits.
  const length = Number(exponent) + 8;
  const tenths = BigInt(digits.padEnd(length, '0').substring(0, length));
  return (tenths + 5n) / 10n;
}

/** True for `NaN` and the infinities, such as the length of a video that has not loaded. */
export function isUnknown(ms: unknown): boolean {
  return typeof ms === 'number' && !Number.isFinite(ms);
}

/** The nanoseconds that `Duration.from(ms)` holds, without their sign. `beyond` is the code for too many. */
export function magnitudeOf(ms: number, beyond: ErrorCode = 'out-of-range'): bigint {
  if (!Number.isFinite(ms)) invalid('ms', 'a finite number', ms);
  const size = Math.abs(ms);
  if (Number.isSafeInteger(size)) return toBigInt(size) * 1_000_000n;
  const nanoseconds = nearestWhole(size * 1e6) ?? fromDecimal(size);
  return nanoseconds > MAX
    ? fail(beyond, `${ms} is out of range; keep it within 2^63 seconds of zero`)
    : nanoseconds;
}

/**
 * The largest unit of which a magnitude holds a whole one: hours for 90 minutes. It stays from
 * `largest` to `smallest`.
 */
export function leadingUnit(magnitude: bigint, largest: number, smallest: number): number {
  let unit = largest;
  while (unit < smallest && magnitude < lengthAt(unit)) unit++;
  return unit;
}

const LENGTHS: readonly bigint[] = /* @__PURE__ */ JULIAN_SIZES.map(BigInt);

/** A unit's nanoseconds, with Julian years and months. */
export function lengthAt(unit: number): bigint {
  return LENGTHS[unit] as bigint;
}

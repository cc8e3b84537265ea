import { oneOf } from './checks.js';
import { EXACT_LIMIT } from './constants.js';
import { toBigInt, toDouble } from './doubles.js';
import { longQuotient } from './long-division.js';

const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

/**
 * Temporal's nine rounding modes. `ceil` goes toward positive infinity, `floor` toward negative
 * infinity, `expand` away from zero and `trunc` toward it. The five `half…` modes go to the
 * nearest, and name what a tie does: 2.5 is 3 with `halfExpand`, and 2 with `halfEven`.
 */
export type RoundingMode = (typeof MODES)[number];

export function modeOption(mode: unknown): RoundingMode | undefined {
  return oneOf('roundingMode', mode, MODES);
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/**
 * Whether a mode leads away from zero. To round 7.2 to a whole number, `over` is 2 tenths, `missing`
 * is 8, and `isOdd` is about the 7.
 */
export function roundsAway<Size extends number | bigint>(
  mode: RoundingMode,
  isNegative: boolean,
  isOdd: boolean,
  over: Size,
  missing: Size,
): boolean {
  if (!over || mode === 'trunc') return false;
  if (mode === 'ceil' || mode === 'floor') return isNegative === (mode === 'floor');
  if (mode === 'expand') return true;
  if (over !== missing) return over > missing;
  if (mode === 'halfEven') return isOdd;
  return mode === 'halfExpand' || mode === (isNegative ? 'halfFloor' : 'halfCeil');
}

/** Divides to a whole number. The divisor is positive. */
export function divide(
  dividend: bigint,
  divisor: bigint,
  mode: RoundingMode = 'halfExpand',
): bigint {
  const whole = dividend / divisor;
  const over = abs(dividend - whole * divisor);
  const isNegative = dividend < 0n;
  if (!roundsAway(mode, isNegative, !!(whole & 1n), over, divisor - over)) return whole;
  return isNegative ? whole - 1n : whole + 1n;
}

/** The nearest multiple of a positive step. */
export function roundToStep(value: bigint, step: bigint, mode?: RoundingMode): bigint {
  return divide(value, step, mode) * step;
}

/**
 * Whether a double is exactly the value that it was made from. 365 days in nanoseconds is, but one
 * more nanosecond is not.
 */
function isExact(double: number, value: bigint): boolean {
  return Math.abs(double) < EXACT_LIMIT || toBigInt(double) === value;
}

/** The double nearest to the exact quotient of two values in range. Never `-0`. */
export function quotient(
  dividend: bigint,
  divisor: bigint,
  size: number = Number(divisor),
): number {
  const value = toDouble(dividend);
  // Dividing two exact doubles is already correctly rounded.
  return isExact(value, dividend) && isExact(size, divisor)
    ? value / size + 0
    : signedLongQuotient(dividend, divisor);
}

function signedLongQuotient(dividend: bigint, divisor: bigint): number {
  const size = longQuotient(abs(dividend), abs(divisor));
  return dividend < 0n === divisor < 0n ? size : 0 - size;
}

/** The double nearest to the exact quotient of two magnitudes below 2^94. */
export function longQuotient(dividend: bigint, divisor: bigint): number {
  // The scaled quotient has over 64 bits. Its lowest is set if anything is left over, so that a
  // quotient just above a tie is not rounded as one.
  const scaled = dividend << 160n;
  const bits = (scaled / divisor) | (scaled % divisor ? 1n : 0n);
  return Number(bits) / 2 ** 160;
}

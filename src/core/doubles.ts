/*
 * `Number(bigint)` and `BigInt(number)` leave optimized code for the engine's runtime. Going through
 * shared memory does not, and is three to four times as fast on Node 20.
 */
const WHOLE: BigInt64Array = /* @__PURE__ */ BigInt64Array.of(1n);
const HALVES: Int32Array = /* @__PURE__ */ halvesOf(WHOLE);
/** The index of the high half, which depends on the machine's byte order. */
const HIGH: number = /* @__PURE__ */ HALVES.indexOf(0);

function halvesOf({ buffer }: BigInt64Array): Int32Array {
  return new Int32Array(buffer);
}

/** The same as `Number(value)`. */
export function toDouble(value: bigint): number {
  if (BigInt.asIntN(64, value) !== value) return Number(value);
  WHOLE[0] = value;
  return (HALVES[HIGH] as number) * 2 ** 32 + ((HALVES[1 - HIGH] as number) >>> 0);
}

/** The same as `BigInt(value)`, for a whole number below 2^63. */
export function toBigInt(value: number | bigint): bigint {
  if (typeof value === 'bigint') return value;
  HALVES[1 - HIGH] = value;
  HALVES[HIGH] = Math.floor(value / 2 ** 32);
  return WHOLE[0] as bigint;
}

/**
 * The whole number nearest to an exact result, from an estimate of it that is off by at most three
 * roundings of a double. 2.3 gives 2n. 2.5 gives `undefined`, since the exact result may lie on
 * either side.
 */
export function nearestWhole(estimate: number): bigint | undefined {
  const whole = Math.round(estimate);
  const error = Math.abs(estimate) * 2 ** -51;
  return Math.abs(estimate - whole) + error < 0.5 ? toBigInt(whole) : undefined;
}

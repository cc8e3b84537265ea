/*
 * `Number(bigint)` and `BigInt(number)` leave optimized code for the engine's runtime. Going through
 * shared memory does not, and is three to four times as fast on Node 20.
 */
const WHOLE: BigInt64Array = /* @__PURE__ */ new BigInt64Array([1n]);
const HALVES: Int32Array = /* @__PURE__ */ new Int32Array(WHOLE.buffer);
/** The place of the high half, which depends on the machine's byte order. */
const HIGH: number = /* @__PURE__ */ HALVES.indexOf(0);

/** The same as `Number(value)`. */
export function toDouble(value: bigint): number {
  if (BigInt.asIntN(64, value) !== value) return Number(value);
  WHOLE[0] = value;
  return (HALVES[HIGH] as number) * 2 ** 32 + ((HALVES[1 - HIGH] as number) >>> 0);
}

/** The same as `BigInt(value)`, for a safe integer. */
export function toBigInt(value: number): bigint {
  HALVES[1 - HIGH] = value;
  HALVES[HIGH] = Math.floor(value / 2 ** 32);
  return WHOLE[0] as bigint;
}

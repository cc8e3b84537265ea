/* The fast lane for fields that are whole numbers, as in { hours: 2, minutes: 30 }. */
import { NO_UNIT } from '../core/constants.js';
import { toBigInt } from '../core/doubles.js';
import { findUnit, type Lengths } from '../core/units.js';

/** An object such as `{…}` makes, with no tag that could make it something else. */
function isLiteral(input: unknown): input is Record<string, unknown> {
  return (
    typeof input === 'object' &&
    input !== null &&
    !(Symbol.toStringTag in input) &&
    Object.getPrototypeOf(input) === Object.prototype
  );
}

/** The length of such fields. Otherwise `undefined`. */
export function sumWholeFields(input: unknown, lengths: Lengths): bigint | undefined {
  if (!isLiteral(input) || 'negative' in input) return undefined;
  let sum = 0n;
  for (const key of Object.keys(input)) {
    const amount = input[key];
    const unit = Number.isSafeInteger(amount) ? findUnit(key) : NO_UNIT;
    const length = unit === NO_UNIT ? undefined : lengths[unit];
    if (!length) return undefined;
    sum += toBigInt(amount as number) * length.nanoseconds;
  }
  return sum;
}

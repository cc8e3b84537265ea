import { amountOf, totalOf } from '../core/arithmetic.js';
import { decimalOf, decimalText, powerOfTen } from '../core/decimal.js';
import { divide } from '../core/rounding.js';
import type { Measure } from '../core/units.js';

/**
 * A total as a plain decimal. It is exact if it ends. If not, it is the nearest double, or has
 * more digits where those are needed to give back the same nanoseconds.
 */
export function totalText(nanoseconds: bigint, unit: Measure): string {
  const length = unit.nanoseconds;
  // A quotient that ends has no more decimals than its divisor has bits.
  let scale = nanoseconds % length ? length.toString(2).length : 0;
  if ((nanoseconds * powerOfTen(scale)) % length) {
    const nearest = totalOf(nanoseconds, unit);
    if (amountOf(nearest, unit) === nanoseconds) return decimalText(decimalOf('total', nearest));
    scale = `${length}`.length;
  }
  return decimalText({ mantissa: divide(nanoseconds * powerOfTen(scale), length), scale });
}

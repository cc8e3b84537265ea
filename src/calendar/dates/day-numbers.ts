import { Temporal } from 'temporal-polyfill';
import { DAY } from '../../core/constants.js';
import { decimalOf } from '../../core/decimal.js';
import { fail } from '../../core/errors.js';
import { quotient } from '../../core/rounding.js';
import { addProduct, emptySum, roundSum } from '../../core/sum.js';
import { fixed } from '../../core/units.js';
import { DAY_IN_MS } from '../epoch/clocks.js';
import { epochTimeOf, wallTimeOf } from '../epoch/epoch-time.js';
import { withinRange } from '../values/temporal-errors.js';
import { dated, DAY_LENGTH, isTimeAlone, positionOf, wallOf } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

/** Excel's serial for 1970-01-01, and the Julian day at its midnight, in days and in nanoseconds. */
const EXCEL_EPOCH_DAY = 25_569;
const JULIAN_EPOCH_DAY = 2_440_587.5;
const EXCEL_EPOCH = 2_209_161_600_000_000_000n;
const JULIAN_EPOCH = 210_866_760_000_000_000_000n;

/** Excel counts a 29 February 1900, which never was, as this serial. */
const PHANTOM_DAY = 60;
const EXCEL_END = 2_958_466;
const BEYOND_EXCEL =
  'is out of range for Excel; keep it from serial 0 (1899-12-31) to the end of 9999';

/** So many days after a start, to the nearest millisecond. */
function daysAfter(start: bigint, days: number): Temporal.Instant {
  const length = roundSum(
    addProduct(emptySum(), 1, decimalOf('A day number', days), fixed(DAY)),
    1_000_000n,
  );
  return withinRange(() => new Temporal.Instant(start + length * 1_000_000n));
}

/**
 * The serial of the local time, in Excel's 1900 system. A time alone is a fraction of a day.
 * @throws `out-of-range` before 1899-12-31 or after 9999, and the errors of a bad {@link When}.
 * @see {@link fromExcel}
 * @example
 * toExcel('2024-01-01T12:00') // => 45292.5
 */
export function toExcel(when: When, options?: ZoneOptions | number): number {
  const given = checked(options);
  const epoch = epochTimeOf(when, given);
  if (epoch) {
    const sinceEpoch = wallTimeOf(epoch) + EXCEL_EPOCH_DAY * DAY_IN_MS;
    if (sinceEpoch >= (PHANTOM_DAY + 1) * DAY_IN_MS) return sinceEpoch / DAY_IN_MS;
  }
  const value = valueOf(when, given);
  if (isTimeAlone(value)) return quotient(positionOf(value), DAY_LENGTH);
  let length = positionOf(wallOf(value)) + EXCEL_EPOCH;
  if (length / DAY_LENGTH <= PHANTOM_DAY) length -= DAY_LENGTH;
  if (length < 0n || length / DAY_LENGTH >= EXCEL_END) {
    fail('out-of-range', `"${value}" ${BEYOND_EXCEL}`);
  }
  return quotient(length, DAY_LENGTH);
}

/**
 * The local time of a serial in Excel's 1900 system, to the nearest millisecond.
 * @throws `invalid-date` for day 60, the 29 February 1900 that only Excel has; `out-of-range` below
 * 0 or after the year 9999; `invalid-argument` for what is not a finite number.
 * @see {@link toExcel}
 * @example
 * fromExcel(45292.5) // => '2024-01-01T12:00:00'
 */
export function fromExcel(serial: number): Temporal.PlainDateTime {
  decimalOf('serial', serial);
  if (serial < 0 || serial >= EXCEL_END) fail('out-of-range', `The serial ${BEYOND_EXCEL}`);
  if (serial >= PHANTOM_DAY && serial < PHANTOM_DAY + 1) {
    fail('invalid-date', 'Serial 60 is 29 February 1900, which only Excel has; use 59 or 61');
  }
  const start = (serial < PHANTOM_DAY ? DAY_LENGTH : 0n) - EXCEL_EPOCH;
  return daysAfter(start, serial).toZonedDateTimeISO('UTC').toPlainDateTime();
}

/**
 * The astronomical Julian day, which starts at noon. A zoneless value is read as UTC, even with
 * `timeZone`.
 * @throws `invalid-argument` for a time alone, and the errors of a bad {@link When}.
 * @see {@link fromJulianDay}
 * @example
 * toJulianDay('2000-01-01T12:00Z') // => 2451545
 */
export function toJulianDay(when: When, options?: ZoneOptions | number): number {
  const given = checked(options);
  const epoch = epochTimeOf(when, given);
  if (epoch) return (epoch.time + JULIAN_EPOCH_DAY * DAY_IN_MS) / DAY_IN_MS;
  return quotient(positionOf(dated(valueOf(when, given))) + JULIAN_EPOCH, DAY_LENGTH);
}

/**
 * The instant of an astronomical Julian day, to the nearest millisecond.
 * @throws `out-of-range` over 100,000,000 days from 1970; `invalid-argument` for what is not a
 * finite number.
 * @see {@link toJulianDay}
 * @example
 * fromJulianDay(2451545) // => '2000-01-01T12:00:00Z'
 */
export function fromJulianDay(day: number): Temporal.Instant {
  return daysAfter(-JULIAN_EPOCH, day);
}

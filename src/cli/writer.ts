import { amountOf, totalOf } from '../core/arithmetic.js';
import { NO_UNIT } from '../core/constants.js';
import { decimalOf, decimalText, powerOfTen } from '../core/decimal.js';
import { fail } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import type { Style } from '../core/languages/english.js';
import { divide, type RoundingMode } from '../core/rounding.js';
import { findUnit, lengthOf, type Measure, type UnitName } from '../core/units.js';
import { createFormatter, type Duration, type UnitLengths } from '../index.js';
import { lengthsOf } from '../parse/unit-lengths.js';
import { DIALECTS, OUTPUT_FORMS, WORDED_FORMS } from './choices.js';
import type { Flags } from './flags.js';

export type Writer = (value: Duration) => string;

/** The options that reading, rounding and writing have in common. */
export interface SharedOptions {
  readonly unitLengths: UnitLengths | undefined;
  readonly roundingMode: RoundingMode | undefined;
}

/** Refuses a flag that would have no effect on the output that `to` names. */
function checkFit(flags: Flags, to: string): void {
  const splitsIntoUnits = [...WORDED_FORMS, 'iso', 'clock'];
  if (flags['max-units'] !== undefined && !WORDED_FORMS.includes(to)) {
    invalid('With --max-units, --to', `one of ${WORDED_FORMS.join(', ')}`, to);
  }
  if (flags['largest-unit'] !== undefined && !splitsIntoUnits.includes(to)) {
    invalid('With --largest-unit, --to', `one of ${splitsIntoUnits.join(', ')}`, to);
  }
  const isLossless = splitsIntoUnits.includes(to) && to !== 'human' && !flags['max-units'];
  const roundsEarlier = flags.round !== undefined || DIALECTS.has(flags.from ?? 'auto');
  if (flags['rounding-mode'] !== undefined && isLossless && !roundsEarlier) {
    fail('invalid-argument', '--rounding-mode has nothing to round; add a step, as in --round 15m');
  }
}

function maxUnitsOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return /^[1-9]\d*$/.test(text)
    ? Number(text)
    : invalid('--max-units', 'a whole number from 1', text);
}

/**
 * A value in one unit, as a decimal with no exponent. 90 seconds in minutes is exactly "1.5". A
 * third has no end, so it is the nearest double, or has more digits where those are needed to give
 * back the same nanoseconds.
 */
function textInUnit(nanoseconds: bigint, unit: Measure): string {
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

function unitWriter(flags: Flags, to: string, shared: SharedOptions): Writer {
  const unit = lengthOf(findUnit(to), lengthsOf(shared));
  // With --round, the mode is for that step, which may be a fraction of the unit.
  const mode = flags.round === undefined ? shared.roundingMode : undefined;
  if (mode) return (value) => `${divide(value.nanoseconds, unit.nanoseconds, mode)}`;
  return (value) => textInUnit(value.nanoseconds, unit);
}

export function createWriter(flags: Flags, shared: SharedOptions): Writer {
  const { to = 'compact', locale } = flags;
  const isUnit = findUnit(to) !== NO_UNIT;
  if (!isUnit && !OUTPUT_FORMS.includes(to)) {
    invalid('--to', `a unit such as ms, or one of ${OUTPUT_FORMS.join(', ')}`, to);
  }
  checkFit(flags, to);
  if (isUnit) return unitWriter(flags, to, shared);
  const dialect = DIALECTS.get(to);
  if (dialect) return (value) => dialect.format(value, shared);
  // The library checks the unit, as it depends on the form: a clock takes hours, but not days.
  const largestUnit = flags['largest-unit'] as UnitName | undefined;
  if (to === 'clock') return (value) => value.toClock({ largestUnit });
  if (to === 'iso') {
    const options = largestUnit === undefined ? undefined : { ...shared, largestUnit };
    return (value) => value.toISO(options);
  }
  const options = { ...shared, locale, largestUnit, maxUnits: maxUnitsOf(flags['max-units']) };
  if (to === 'human') return (value) => value.toHuman(options);
  return createFormatter({ ...options, style: to as Style });
}

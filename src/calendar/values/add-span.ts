import { oneOf } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import type { Span } from './amount.js';
import { withinRange } from './temporal-errors.js';
import {
  type Dated,
  DAY_LENGTH,
  inZoneOf,
  isDateAlone,
  isTimeAlone,
  isZoned,
  type Value,
  wallOf,
} from './temporal-types.js';
import type { ZoneOptions } from './zone-options.js';

/** How an `Amount` is applied. */
export interface AmountOptions extends ZoneOptions {
  /** `'wall'` applies hours and less to the local clock, not as elapsed time. */
  readonly keep?: 'wall' | 'elapsed' | undefined;
}

export function keepOption({ keep }: AmountOptions): 'wall' | 'elapsed' | undefined {
  return oneOf('keep', keep, ['wall', 'elapsed']);
}

function addTime(value: Value, time: bigint): Value {
  if (!time) return value;
  const exact = {
    seconds: Number(time / 1_000_000_000n),
    nanoseconds: Number(time % 1_000_000_000n),
  };
  return (isDateAlone(value) && time % DAY_LENGTH ? wallOf(value) : value).add(exact);
}

function addDate(value: Dated, { years, months, weeks, days }: Span): Dated {
  // Temporal takes one sign at a time. Years and months go together where they can: 29 February
  // plus "1y 1mo" is 29 March, where a year alone would first cut it to the 28th.
  let result = value;
  if (years * months < 0n) {
    result = result.add({ years: Number(years) }).add({ months: Number(months) });
  } else if (years || months) {
    result = result.add({ years: Number(years), months: Number(months) });
  }
  const allDays = weeks * 7n + days;
  return allDays ? result.add({ days: Number(allDays) }) : result;
}

/**
 * Adds a span, largest unit first. Only the last local time is placed in the zone, so "1mo 1d" does
 * not mind a skipped hour on the way.
 */
export function move(value: Value, span: Span, options: AmountOptions): Value {
  const { years, months, weeks, days, time } = span;
  const onClock = keepOption(options) === 'wall' ? time : 0n;
  return withinRange((): Value => {
    if (isTimeAlone(value)) {
      if (years || months) {
        fail('invalid-argument', `"${value}" is a time alone, and months need a date; add one`);
      }
      return addTime(value, time % DAY_LENGTH);
    }
    if (!isZoned(value)) return addTime(addDate(value, span), time);
    // The second 02:30 of a night would become the first if it were placed again.
    const staysOnClock = !years && !months && weeks * 7n + days === 0n && !onClock;
    if (staysOnClock) return addTime(value, time - onClock);
    const wall = addTime(addDate(wallOf(value), span), onClock) as Dated;
    return addTime(inZoneOf(value, wall, options), time - onClock);
  });
}

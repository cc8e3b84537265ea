import { Temporal } from 'temporal-polyfill';
import { oneOf } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import type { Span } from './amount.js';
import { withinRange } from './temporal-errors.js';
import {
  type Dated,
  DAY_LENGTH,
  instantOf,
  inZoneOf,
  isDateAlone,
  isTimeAlone,
  isZoned,
  type Value,
  wallOf,
  type Zoned,
} from './temporal-types.js';
import type { ZoneOptions } from './zone-options.js';

/** Options for {@link addCalendar}, {@link subtractCalendar} and {@link lengthFrom}. */
export interface AmountOptions extends ZoneOptions {
  /**
   * How hours and less are applied; `'elapsed'` by default. `'wall'` applies them to the local
   * clock: noon plus `'24h'` is noon, even where clocks change. With `'wall'` and no
   * `disambiguation`, the result never moves against the amount: where 02:00 jumps to 03:00, 03:10
   * less `'30m'` is 01:40.
   */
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

/** Whether `moveWithClock` places a skipped or repeated result, since the caller gave no `disambiguation`. */
export function followsClock({ keep, disambiguation }: AmountOptions): boolean {
  return keep === 'wall' && !disambiguation;
}

/**
 * Adds a span to `local`, the date or the local time of `start`, so that the instant moves the way
 * the clock does. Where 02:00 jumps to 03:00, 03:10 less 30 minutes is 01:40, and not Temporal's
 * usual 03:40.
 */
export function moveWithClock(start: Zoned, local: Dated, span: Span): Zoned {
  const moved = move(local, span, {}) as Dated;
  const direction = Temporal.PlainDateTime.compare(wallOf(moved), wallOf(local));
  if (!direction) return start;
  const timeZone = start.timeZoneId;
  const usual = instantOf(moved, { timeZone });
  if (Temporal.ZonedDateTime.compare(usual, start) === direction) return usual;
  return instantOf(wallOf(moved), {
    timeZone,
    disambiguation: direction > 0 ? 'later' : 'earlier',
  });
}

import { type AmountOptions, keepOption } from '../values/add-span.js';
import type { Span } from '../values/amount.js';
import { DAY_IN_MS, instantOn } from './clocks.js';
import { clockOf, isPlainRange, type Plain } from './plain-time.js';

export function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  const moved = date.setUTCMonth(date.getUTCMonth() + months);
  // A day that the month lacks has run over into the next, whose day 0 is the one to take.
  return date.getUTCDate() === day ? moved : date.setUTCDate(0);
}

/** The time that `move` gives. */
export function movePlain(plain: Plain, span: Span, options: AmountOptions): number | undefined {
  const nanoseconds = span.time;
  if (nanoseconds && nanoseconds % 1_000_000n) return undefined;
  const length = nanoseconds ? Number(nanoseconds / 1_000_000n) : 0;
  const onClock = keepOption(options) === 'wall' ? length : 0;
  const years = Number(span.years);
  const months = Number(span.months);
  const days = Number(span.weeks ? span.weeks * 7n + span.days : span.days);
  if (years * months < 0) return undefined;
  let start: number | undefined = plain.time;
  if (years || months || days || onClock) {
    const clock = clockOf(plain);
    const wall = start + clock(start);
    const inMonth = years || months ? addMonths(wall, years * 12 + months) : wall;
    const onDay = inMonth + days * DAY_IN_MS;
    if (!isPlainRange(inMonth) || !isPlainRange(onDay) || !isPlainRange(onDay + onClock)) {
      return undefined;
    }
    start = instantOn(clock, onDay + onClock);
    if (start === undefined) return undefined;
  }
  const end = start + (length - onClock);
  return isPlainRange(end) ? end : undefined;
}

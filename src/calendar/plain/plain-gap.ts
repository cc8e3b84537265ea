import { type Clock, DAY_IN_MS, instantOn } from './clocks.js';
import { addMonths } from './move-plain.js';

/** Whole years, months and days, and the milliseconds that are left. All have one sign. */
export interface PlainGap {
  readonly years: number;
  readonly months: number;
  readonly days: number;
  readonly rest: number;
}

/** A month is whole once the day of the month is reached, so 31 January to 29 February is not. */
function wholeMonths(from: Date, to: Date, sign: number): number {
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  const months = years * 12 + to.getUTCMonth() - from.getUTCMonth();
  return (to.getUTCDate() - from.getUTCDate()) * sign < 0 ? months - sign : months;
}

/** What `calendarBetween` finds. */
export function plainGap(start: number, end: number, clock: Clock): PlainGap | undefined {
  const sign = Math.sign(end - start);
  const from = start + clock(start);
  const allDays = Math.trunc((end + clock(end) - from) / DAY_IN_MS);
  if (!allDays) return { years: 0, months: 0, days: 0, rest: end - start };
  const to = from + allDays * DAY_IN_MS;
  const lastWholeDay = instantOn(clock, to);
  if (lastWholeDay === undefined || allDays * sign < 0 || (end - lastWholeDay) * sign < 0) {
    return undefined;
  }
  const months = wholeMonths(new Date(from), new Date(to), sign);
  const days = (to - addMonths(from, months)) / DAY_IN_MS;
  return { years: Math.trunc(months / 12), months: months % 12, days, rest: end - lastWholeDay };
}

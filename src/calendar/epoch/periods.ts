/* The edges of the period that holds an epoch time. */
import { DAY, MONTH, YEAR } from '../../core/constants.js';
import { divide, type RoundingMode } from '../../core/rounding.js';
import { isDateUnit } from '../../core/unit-order.js';
import { DAY_IN_MS, instantOn, millisecondsIn, type ZoneClock } from './clocks.js';

export interface Period {
  readonly unit: number;
  readonly weekStart: number;
}

function floorTo(wall: number, size: number): number {
  return Math.floor(wall / size) * size;
}

function wallEdge(wall: number, { unit, weekStart }: Period, ahead: 0 | 1): number {
  if (unit === DAY) return floorTo(wall, DAY_IN_MS) + ahead * DAY_IN_MS;
  const date = new Date(wall);
  if (unit === YEAR) return Date.UTC(date.getUTCFullYear() + ahead, 0);
  if (unit === MONTH) return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + ahead);
  const daysIn = (date.getUTCDay() - weekStart + 7) % 7;
  return floorTo(wall, DAY_IN_MS) + (ahead * 7 - daysIn) * DAY_IN_MS;
}

/**
 * The start of the period, or of the one after it. For an hour or less, `undefined` if the offset
 * changes on the way.
 */
export function epochEdge(
  time: number,
  clock: ZoneClock,
  period: Period,
  ahead: 0 | 1,
): number | undefined {
  const offset = clock(time);
  if (isDateUnit(period.unit)) return instantOn(clock, wallEdge(time + offset, period, ahead));
  const size = millisecondsIn(period.unit);
  const edge = floorTo(time + offset, size) + ahead * size - offset;
  return clock(edge) === offset ? edge : undefined;
}

export function roundEpoch(
  time: number,
  clock: ZoneClock,
  period: Period,
  mode: RoundingMode,
): number | undefined {
  const low = epochEdge(time, clock, period, 0);
  const high = epochEdge(time, clock, period, 1);
  if (low === undefined || high === undefined) return undefined;
  const size = high - low;
  // `halfEven` goes by the number on the clock: 02:30 rounds to 02:00, and 03:30 to 04:00.
  const odd = isDateUnit(period.unit) ? 0 : Math.abs((low + clock(low)) / size) % 2;
  return divide(BigInt(odd * size + time - low), BigInt(size), mode) > odd ? high : low;
}

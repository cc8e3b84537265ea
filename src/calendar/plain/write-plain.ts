/* Gives the fast lane's results in the caller's kind, and text as Temporal writes it. */
import type { When } from '../values/when.js';
import type { ZoneOptions } from '../values/zone-options.js';
import { clockOf, isPlainRange, type Plain } from './plain-time.js';

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

function writeOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / 60_000);
  const sign = offset < 0 && minutes ? '-' : '+';
  return `${sign}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

function writeClock(wall: Date, isLastMoment: boolean): string {
  const clock = `${twoDigits(wall.getUTCHours())}:${twoDigits(wall.getUTCMinutes())}:${twoDigits(wall.getUTCSeconds())}`;
  if (isLastMoment) return `${clock}.999999999`;
  const milliseconds = wall.getUTCMilliseconds();
  return milliseconds ? clock + `${milliseconds / 1000}`.slice(1) : clock;
}

/** With `isLastMoment`, `time` ends a second, and text goes on to that second's last nanosecond. */
export function inKindOf(
  plain: Plain,
  time: number | undefined,
  { timeZone }: ZoneOptions,
  isLastMoment = false,
): When | undefined {
  if (time === undefined || !isPlainRange(time)) return undefined;
  const { kind } = plain;
  if (kind === 'Date') return new Date(time);
  if (kind === 'number') return time;
  const offset = clockOf(plain)(time);
  if (!isPlainRange(time + offset)) return undefined;
  const wall = new Date(time + offset);
  const day = `${wall.getUTCFullYear()}-${twoDigits(wall.getUTCMonth() + 1)}-${twoDigits(wall.getUTCDate())}`;
  if (kind === 'day') return day;
  const local = `${day}T${writeClock(wall, isLastMoment)}`;
  if (kind === 'local') return local;
  if (timeZone) return `${local}${writeOffset(offset)}[${timeZone}]`;
  return local + (plain.offset === 'Z' ? 'Z' : writeOffset(offset));
}

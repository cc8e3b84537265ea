/*
 * The fast lane's values. An epoch time is whole milliseconds in the years 1000 to 9998, given as a
 * `Date`, a number, fields or the usual ISO text. Whatever works on them gives `undefined` for
 * anything else, such as a skipped or repeated local time, and the caller then takes it to Temporal.
 */
import { Temporal } from 'temporal-polyfill';
import { FIELD_NAMES, fieldsOf, hasTime } from '../values/date-fields.js';
import { twoDigits, USUAL_ISO, writeOffset } from '../values/date-text.js';
import { zoneLikeHost } from '../values/host-zone.js';
import type { When } from '../values/when.js';
import { type ZoneOptions, zoneOrHost } from '../values/zone-options.js';
import { clockIn, instantOn, universalClock, type ZoneClock } from './clocks.js';
import { WallFields } from './wall-fields.js';

export interface EpochTime {
  /** The caller's kind. As text, an `'instant'` has `Z` or an offset, a `'local'` only a time, and a `'day'` neither. */
  readonly kind: 'Date' | 'number' | 'instant' | 'local' | 'day';
  /** Epoch milliseconds. A zoneless value is in UTC until it is placed. */
  readonly time: number;
  /** Left out for the host's, which many calls never need. */
  readonly clock: ZoneClock | undefined;
  /** The `Z` or offset that text was written with. */
  readonly offset: string;
}

const FIRST_TIME = -30_610_224_000_000;
const END_TIME = 253_370_764_800_000;

export function isLaneRange(time: number): boolean {
  return time >= FIRST_TIME && time < END_TIME;
}

function twoDigitsAt(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function lengthOfOffset(offset: string): number {
  if (offset.length <= 1) return 0;
  const minutes = twoDigitsAt(offset, 1) * 60 + twoDigitsAt(offset, 4);
  return minutes * (offset.startsWith('-') ? -60_000 : 60_000);
}

function readUsualISO(text: string, { timeZone }: ZoneOptions): EpochTime | undefined {
  const match = USUAL_ISO.exec(text);
  if (!match) return undefined;
  const [, local = '', offset = ''] = match;
  const day = twoDigitsAt(local, 8);
  // A field that is left out is `NaN` here.
  const wall = Date.UTC(
    twoDigitsAt(local, 0) * 100 + twoDigitsAt(local, 2),
    twoDigitsAt(local, 5) - 1,
    day,
    twoDigitsAt(local, 11) || 0,
    twoDigitsAt(local, 14) || 0,
    twoDigitsAt(local, 17) || 0,
    local.length > 20 ? Number(local.slice(20).padEnd(3, '0')) : 0,
  );
  const ahead = lengthOfOffset(offset);
  const time = wall - ahead;
  if (!isLaneRange(time) || (day > 28 && new Date(wall).getUTCDate() !== day)) return undefined;
  if (!offset) {
    return { kind: local.length > 10 ? 'local' : 'day', time, clock: universalClock, offset };
  }
  return { kind: 'instant', time, clock: timeZone ? clockIn(timeZone) : () => ahead, offset };
}

function readFields(when: When): EpochTime | undefined {
  const fields = fieldsOf(when);
  if (!fields) return undefined;
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = fields;
  const time = Date.UTC(year, month - 1, day, hour, minute, second, millisecond);
  // `Date` carries a field that is out of range, which then reads back as another number.
  const wall = new WallFields(time);
  if (!isLaneRange(time) || FIELD_NAMES.some((name) => wall[name] !== (fields[name] ?? 0))) {
    return undefined;
  }
  return { kind: hasTime(fields) ? 'local' : 'day', time, clock: universalClock, offset: '' };
}

/** `options` are checked ones. */
export function epochTimeOf(when: When, options: ZoneOptions): EpochTime | undefined {
  // A host with no Temporal must hear of it at the first date, not at the first change of clocks.
  if (!('Now' in Temporal)) return undefined;
  if (typeof when === 'string') return readUsualISO(when, options);
  const isNumber = typeof when === 'number';
  if (!isNumber && {}.toString.call(when) !== '[object Date]') return readFields(when);
  // Adding zero takes the sign off -0.
  const time = isNumber ? when + 0 : (when as Date).getTime();
  if (!Number.isInteger(time) || !isLaneRange(time)) return undefined;
  const clock = options.timeZone ? clockIn(options.timeZone) : undefined;
  return { kind: isNumber ? 'number' : 'Date', time, clock, offset: '' };
}

export function isZoneless({ kind }: EpochTime): boolean {
  return kind === 'local' || kind === 'day';
}

export function clockOf({ clock }: EpochTime): ZoneClock {
  return clock ?? clockIn(zoneLikeHost());
}

export function wallTimeOf(epoch: EpochTime): number {
  return epoch.time + clockOf(epoch)(epoch.time);
}

/** A `When` as an instant, reading a zoneless one in `timeZone` or the host's zone. */
export function placedEpochTimeOf(when: When, options: ZoneOptions): EpochTime | undefined {
  const epoch = epochTimeOf(when, options);
  if (!epoch || !isZoneless(epoch)) return epoch;
  const clock = clockIn(zoneOrHost(options));
  const time = instantOn(clock, epoch.time);
  return time === undefined ? undefined : { ...epoch, time, clock };
}

/** A `When` for elapsed time to pass from: a zoneless one is placed if the caller named a zone. */
export function anchoredEpochTimeOf(when: When, options: ZoneOptions): EpochTime | undefined {
  return options.timeZone ? placedEpochTimeOf(when, options) : epochTimeOf(when, options);
}

function timeOfDay(wall: Date, isLastMoment: boolean): string {
  const clock = `${twoDigits(wall.getUTCHours())}:${twoDigits(wall.getUTCMinutes())}:${twoDigits(wall.getUTCSeconds())}`;
  if (isLastMoment) return `${clock}.999999999`;
  const milliseconds = wall.getUTCMilliseconds();
  return milliseconds ? clock + `${milliseconds / 1000}`.slice(1) : clock;
}

/**
 * A result in the caller's kind, and text as Temporal writes it. With `isLastMoment`, a time of
 * 23:59:59.999 is written as 23:59:59.999999999.
 */
export function inKindOf(
  epoch: EpochTime,
  time: number | undefined,
  { timeZone }: ZoneOptions,
  isLastMoment = false,
): When | undefined {
  if (time === undefined || !isLaneRange(time)) return undefined;
  const { kind } = epoch;
  if (kind === 'Date') return new Date(time);
  if (kind === 'number') return time;
  const offset = clockOf(epoch)(time);
  if (!isLaneRange(time + offset)) return undefined;
  const wall = new Date(time + offset);
  const day = `${wall.getUTCFullYear()}-${twoDigits(wall.getUTCMonth() + 1)}-${twoDigits(wall.getUTCDate())}`;
  if (kind === 'day') return day;
  const local = `${day}T${timeOfDay(wall, isLastMoment)}`;
  if (kind === 'local') return local;
  if (timeZone) return `${local}${writeOffset(offset, 3)}[${timeZone}]`;
  return local + (epoch.offset === 'Z' ? 'Z' : writeOffset(offset, 3));
}

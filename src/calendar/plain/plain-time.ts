/*
 * The fast lane's values. A plain time is whole milliseconds in the years 1000 to 9998, given as a
 * `Date`, a number or the usual ISO text. Whatever works on them gives `undefined` for anything
 * else, such as a skipped or repeated local time, and the caller then takes it to Temporal.
 */
import { USUAL_ISO } from '../values/date-text.js';
import { hostZone } from '../values/host-zone.js';
import type { When } from '../values/when.js';
import { type ZoneOptions, zoneOrHost } from '../values/zone-options.js';
import { type Clock, clockIn, instantOn, universalClock } from './clocks.js';

export interface Plain {
  /** The caller's kind. The last three are text: with `Z` or an offset, with a time, and without. */
  readonly kind: 'Date' | 'number' | 'instant' | 'local' | 'day';
  /** Epoch milliseconds. A zoneless value is in UTC until it is placed. */
  readonly time: number;
  /** Left out for the host's, which many calls never need. */
  readonly clock: Clock | undefined;
  /** The `Z` or offset that text was written with. */
  readonly offset: string;
}

const FIRST_TIME = -30_610_224_000_000;
const END_TIME = 253_370_764_800_000;

export function isPlainRange(time: number): boolean {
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

function readPlainText(text: string, { timeZone }: ZoneOptions): Plain | undefined {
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
  if (!isPlainRange(time) || (day > 28 && new Date(wall).getUTCDate() !== day)) return undefined;
  if (!offset) {
    return { kind: local.length > 10 ? 'local' : 'day', time, clock: universalClock, offset };
  }
  return { kind: 'instant', time, clock: timeZone ? clockIn(timeZone) : () => ahead, offset };
}

/** `options` are checked ones. */
export function plainOf(when: When, options: ZoneOptions): Plain | undefined {
  if (typeof when === 'string') return readPlainText(when, options);
  const isNumber = typeof when === 'number';
  if (!isNumber && {}.toString.call(when) !== '[object Date]') return undefined;
  // Adding zero takes the sign off -0.
  const time = isNumber ? when + 0 : (when as Date).getTime();
  if (!Number.isInteger(time) || !isPlainRange(time)) return undefined;
  const clock = options.timeZone ? clockIn(options.timeZone) : undefined;
  return { kind: isNumber ? 'number' : 'Date', time, clock, offset: '' };
}

export function isZoneless({ kind }: Plain): boolean {
  return kind === 'local' || kind === 'day';
}

export function clockOf({ clock }: Plain): Clock {
  return clock ?? clockIn(hostZone());
}

export function wallTimeOf(plain: Plain): number {
  return plain.time + clockOf(plain)(plain.time);
}

/** A `When` as an instant, reading a zoneless one in `timeZone` or the host's zone. */
export function placedPlainOf(when: When, options: ZoneOptions): Plain | undefined {
  const plain = plainOf(when, options);
  if (!plain || !isZoneless(plain)) return plain;
  const clock = clockIn(zoneOrHost(options));
  const time = instantOn(clock, plain.time);
  return time === undefined ? undefined : { ...plain, time, clock };
}

/** A `When` for elapsed time to pass from: a zoneless one is placed if the caller named a zone. */
export function anchoredPlainOf(when: When, options: ZoneOptions): Plain | undefined {
  return options.timeZone ? placedPlainOf(when, options) : plainOf(when, options);
}

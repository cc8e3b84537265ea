/* What `Intl` does not publish about a zone, worked out from what it does. */
import { DAY_IN_MS } from '../epoch/clocks.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import type { Zoned } from '../values/temporal-types.js';

/** `Intl` gives an abbreviation only in a locale where it is in common use. */
const ABBREVIATING = [
  'en-US',
  'en-GB',
  'en-AU',
  'en-IE',
  'en-ZA',
  'en-CA',
  'en-IN',
  'en-HK',
  'en-GU',
  'ja',
  'id',
];

const HOUR_IN_NS = 3_600_000_000_000;

/** In days. No summer is longer. Morocco's offset outside Ramadan is, and counts as standard. */
const LONGEST_SUMMER = 300;

function hasFixedOffset({ timeZoneId }: Zoned): boolean {
  return /^[+-]/.test(timeZoneId);
}

/** The zone's name at that instant, or `''` for a bare offset, which older `Intl` does not take. */
export function zoneName(
  at: Zoned,
  locale: string,
  timeZoneName: Intl.DateTimeFormatOptions['timeZoneName'],
): string {
  if (hasFixedOffset(at)) return '';
  return partOf(
    dateFormat(locale, { timeZone: at.timeZoneId, timeZoneName }),
    at.epochMilliseconds,
    'timeZoneName',
  );
}

/** The offset in nanoseconds without daylight saving, which is never above the actual one. */
export function standardOffset(at: Zoned): number {
  const offset = at.offsetNanoseconds;
  const name = zoneName(at, 'en-US', 'long');
  const isNamedSummer = /Daylight|Summer/.test(name);
  // Ireland's summer is its legal standard, and some zones have no English name.
  if (!isNamedSummer && !/^GMT|^Irish/.test(name)) return offset;
  const began = at.add({ nanoseconds: 1 }).getTimeZoneTransition('previous');
  const ends = at.getTimeZoneTransition('next');
  const lower = [began?.subtract({ nanoseconds: 1 }), ends]
    .map((neighbour) => neighbour?.offsetNanoseconds ?? offset)
    .filter((neighbour: number): boolean => neighbour < offset);
  const isShortPeak =
    began &&
    ends &&
    lower.length === 2 &&
    ends.epochMilliseconds - began.epochMilliseconds < LONGEST_SUMMER * DAY_IN_MS;
  if (!isNamedSummer && !isShortPeak) return offset;
  // A neighbouring offset may belong to another standard time, as Samoa's did when it moved by a
  // day.
  const near = lower.filter((neighbour: number): boolean => offset - neighbour <= 2 * HOUR_IN_NS);
  return near.length ? Math.max(...near) : offset - HOUR_IN_NS;
}

export function abbreviation(at: Zoned): string {
  for (const locale of ABBREVIATING) {
    const name = zoneName(at, locale, 'short');
    if (/^[A-Za-z]+$/.test(name)) return name;
  }
  return at.offset.replace(/:00$/, '').replaceAll(':', '');
}

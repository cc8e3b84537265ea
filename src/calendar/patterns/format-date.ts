import { Temporal } from 'temporal-polyfill';
import { pickLocale } from '../../core/languages/locale.js';
import { clockOf, epochTimeOf, placedEpochTimeOf } from '../epoch/epoch-time.js';
import { WallFields } from '../epoch/wall-fields.js';
import { writeOffset } from '../values/date-text.js';
import { namedHostZone, zoneLikeHost } from '../values/host-zone.js';
import { instantOf, isTimeAlone, wallOf, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When, zonedOf } from '../values/when.js';
import { checked } from '../values/zone-options.js';
import { abbreviation, zoneName } from '../zones/zone-rules.js';
import { compiled, type CompiledPattern } from './compiled-pattern.js';
import { DATE_PATTERN_OPTIONS, type DatePatternOptions, type Namer, namerOf } from './names.js';
import { inISO, numberAt, type Wall } from './numeric-fields.js';
import { type DateField, isShortYear } from './pieces.js';

function writeDigits(field: DateField, value: number): string {
  const { letter, count } = field;
  if (letter === 'S') return `${value}`.padStart(9, '0').slice(0, count);
  if (isShortYear(field)) return `${Math.abs(value) % 100}`.padStart(2, '0');
  const digits = `${Math.abs(value)}`;
  const padded = digits.length < count ? '0'.repeat(count - digits.length) + digits : digits;
  return value < 0 ? `-${padded}` : padded;
}

function writeGMT(offset: number): string {
  return offset ? `GMT${writeOffset(offset, 5)}` : 'GMT';
}

/** `GMT-7` and `GMT+5:30`. */
function writeShortGMT(offset: number): string {
  return writeGMT(offset).replace(/(?<=[+-])0|:00$/g, '');
}

function writeOffsetField({ letter, count }: DateField, offset: number): string {
  if (letter === 'O') return count === 4 ? writeGMT(offset) : writeShortGMT(offset);
  if (letter === 'Z' && count < 5) return count === 4 ? writeGMT(offset) : writeOffset(offset, 4);
  return letter !== 'x' && !offset ? 'Z' : writeOffset(offset, count);
}

function writeZone(field: DateField, at: Zoned, locale: string): string {
  const { letter, count } = field;
  const { timeZoneId } = at;
  const offset = at.offsetNanoseconds / 1_000_000;
  if (!'zvV'.includes(letter)) return writeOffsetField(field, offset);
  if (count === 4) {
    return zoneName(at, locale, letter === 'z' ? 'long' : 'longGeneric') || writeGMT(offset);
  }
  if (letter === 'v') return zoneName(at, locale, 'shortGeneric') || writeShortGMT(offset);
  if (letter === 'z') return abbreviation(at);
  return count < 3
    ? timeZoneId
    : timeZoneId.slice(timeZoneId.lastIndexOf('/') + 1).replaceAll('_', ' ');
}

function writePieces(
  { pieces, hasEra }: CompiledPattern,
  wall: Wall,
  namesOf: Namer,
  zoneText: (field: DateField) => string,
): string {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const number = numberAt(piece.letter, wall, hasEra);
    if (number === undefined) text += zoneText(piece);
    else text += namesOf(piece)?.[0][number - 1] ?? writeDigits(piece, number);
  }
  return text;
}

/**
 * Writes a date by an LDML pattern, with ASCII digits and ISO weeks in every locale. Letters that
 * are text go in single quotes.
 *
 * | Letters | Field |
 * | --- | --- |
 * | `G`, `y`, `u`, `Y` | Era; year; signed year, whatever the era; ISO week-year. `yy` has two digits, but `uu` only pads. |
 * | `Q`, `q`, `M`, `L` | Quarter; the same; month in a date; month alone. Three letters are short, four long and five narrow. |
 * | `w`, `W` | ISO week of the year; week of the month, which is 0 before the week of its first Thursday |
 * | `d`, `D` | Day of the month; of the year |
 * | `E`, `e`, `c` | Weekday, in its stand-alone form. One or two of `e` or `c` count Monday as 1. |
 * | `a`, `b` | AM or PM. `b` has noon and midnight too, on the hour exactly. |
 * | `h`, `K`, `H`, `k` | Hours 1–12, 0–11, 0–23 and 1–24 |
 * | `m`, `s`, `S` | Minute; second; one decimal of a second for each `S` |
 * | `Z`, `X`, `x`, `O` | Offsets. `O` is `GMT-7`, and `OOOO` is `GMT-07:00`. |
 * | `z`, `v`, `V` | Zone name (`PDT`); generic name (`PT`); IANA name. `VVV` is its city, and `VVVV` the long generic name. |
 *
 * Quarters and the abbreviations of `z` are English in every locale. `b` has midnight only in
 * English, and noon only where `Intl` has a word for it. Where `Intl` has only a number for a
 * month, the next longer name is written.
 * @throws `invalid-argument` for an unknown letter, a date's letter with a time alone, or a pattern
 * that means something else in LDML, such as `YYYY-MM-DD`, `dd/mm/yyyy`, `HH:MM:SS`, `h:mm A`,
 * `ss.u` or `%Y-%m-%d`; the message says what to write. Also `too-long` for a pattern of over 1,000
 * characters, and the errors of a bad {@link When}.
 * @see {@link parseDate}, which reads it back, and {@link timeAgo} for a date in the locale's own
 * order.
 * @example
 * formatDate('2024-03-05T14:07', 'EEE d MMMM yyyy, h:mm a') // => 'Tue 5 March 2024, 2:07 PM'
 */
export function formatDate(when: When, pattern: string, options?: DatePatternOptions): string {
  const given = checked(options, DATE_PATTERN_OPTIONS);
  const form = compiled(pattern);
  const namesOf = namerOf(given);
  const epoch = form.hasZone ? placedEpochTimeOf(when, given) : epochTimeOf(when, given);
  if (epoch && !form.hasZoneName) {
    const offset = clockOf(epoch)(epoch.time);
    return writePieces(form, new WallFields(epoch.time + offset), namesOf, (field) =>
      writeOffsetField(field, offset),
    );
  }
  const host = form.hasZoneName ? namedHostZone : zoneLikeHost;
  const value = form.hasZone ? zonedOf(when, given, host) : valueOf(when, given);
  const wall =
    isTimeAlone(value) && !form.hasDate
      ? new Temporal.PlainDate(1970, 1, 1).toPlainDateTime(value)
      : inISO(wallOf(value));
  return writePieces(form, wall, namesOf, (field) =>
    writeZone(field, instantOf(value, given), pickLocale(given.locale)),
  );
}

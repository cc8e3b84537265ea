import { Temporal } from 'temporal-polyfill';
import { pickLocale } from '../../core/locale.js';
import { Duration } from '../../duration.js';
import { clockOf, placedPlainOf, plainOf } from '../plain/plain-time.js';
import { WallFields } from '../plain/wall-fields.js';
import { forgetHostZone } from '../values/host-zone.js';
import { instantOf, isTimeAlone, wallOf, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked } from '../values/zone-options.js';
import { abbreviation, zoneName } from '../zones/zone-rules.js';
import { compiled, type CompiledPattern } from './compiled-pattern.js';
import { type DatePatternOptions, type Namer, namerOf, PATTERN_OPTIONS } from './names.js';
import { inISO, numberAt, type Wall } from './numeric-fields.js';
import { type Field, isShortYear } from './pieces.js';

function writeNumber(field: Field, value: number): string {
  const { letter, count } = field;
  if (letter === 'S') return `${value}`.padStart(9, '0').slice(0, count);
  if (isShortYear(field)) return `${Math.abs(value) % 100}`.padStart(2, '0');
  const digits = `${Math.abs(value)}`;
  const padded = digits.length < count ? '0'.repeat(count - digits.length) + digits : digits;
  return value < 0 ? `-${padded}` : padded;
}

/** The five forms of `x`: `+01`, `+0100`, `+01:00`, and the last two with any seconds. */
function writeOffset(nanoseconds: number, form: number): string {
  const offset = Duration.nanoseconds(nanoseconds).round(form < 4 ? 'minute' : 'second');
  const minutes = form === 1 && !offset.getMinutes() ? '' : ':mm';
  const seconds = offset.getSeconds() ? ':ss' : '';
  const pattern = `hh${minutes}${seconds}`;
  const text = (offset.isNegative() ? '' : '+') + offset.toPattern(pattern);
  return form === 3 || form === 5 ? text : text.replaceAll(':', '');
}

function writeGMT(offset: number): string {
  return offset ? `GMT${writeOffset(offset, 5)}` : 'GMT';
}

function writeOffsetField({ letter, count }: Field, offset: number): string {
  if (letter === 'Z' && count < 5) return count === 4 ? writeGMT(offset) : writeOffset(offset, 4);
  return letter !== 'x' && !offset ? 'Z' : writeOffset(offset, count);
}

function writeZone(field: Field, at: Zoned, locale: string): string {
  const { letter, count } = field;
  const { timeZoneId, offsetNanoseconds } = at;
  if (letter !== 'z' && letter !== 'V') return writeOffsetField(field, offsetNanoseconds);
  if (count === 4) {
    return (
      zoneName(at, locale, letter === 'z' ? 'long' : 'longGeneric') || writeGMT(offsetNanoseconds)
    );
  }
  if (letter === 'z') return abbreviation(at);
  return count < 3
    ? timeZoneId
    : timeZoneId.slice(timeZoneId.lastIndexOf('/') + 1).replaceAll('_', ' ');
}

function writePieces(
  { pieces, hasEra }: CompiledPattern,
  wall: Wall,
  namesOf: Namer,
  zoneText: (field: Field) => string,
): string {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const number = numberAt(piece.letter, wall, hasEra);
    if (number === undefined) text += zoneText(piece);
    else text += namesOf(piece)?.[0][number - 1] ?? writeNumber(piece, number);
  }
  return text;
}

/**
 * Writes a date by an LDML pattern, with ASCII digits and ISO weeks in every locale. Letters that
 * are text go in single quotes. A classic slip, such as `YYYY-MM-DD`, is `invalid-argument`.
 * @example
 * formatDate('2024-03-05T14:07', 'EEE d MMMM yyyy, h:mm a') // => 'Tue 5 March 2024, 2:07 PM'
 */
export function formatDate(when: When, pattern: string, options?: DatePatternOptions): string {
  const given = checked(options, PATTERN_OPTIONS);
  const form = compiled(pattern);
  const namesOf = namerOf(given);
  const plain = form.hasZone ? placedPlainOf(when, given) : plainOf(when, given);
  if (plain && !form.hasZoneName) {
    const offset = clockOf(plain)(plain.time);
    return writePieces(form, new WallFields(plain.time + offset), namesOf, (field) =>
      writeOffsetField(field, offset * 1_000_000),
    );
  }
  if (form.hasZoneName && !given.timeZone) forgetHostZone();
  const read = valueOf(when, given);
  const value = form.hasZone ? instantOf(read, given) : read;
  const wall =
    isTimeAlone(value) && !form.hasDate
      ? new Temporal.PlainDate(1970, 1, 1).toPlainDateTime(value)
      : inISO(wallOf(value));
  return writePieces(form, wall, namesOf, (field) =>
    writeZone(field, instantOf(value, given), pickLocale(given.locale)),
  );
}

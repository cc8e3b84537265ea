import { Temporal } from 'temporal-polyfill';
import { pickLocale } from '../../core/locale.js';
import { Duration } from '../../duration.js';
import { instantOf, isTimeAlone, wallOf, type Zoned } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked } from '../values/zone-options.js';
import { abbreviation, zoneName } from '../zones/zone-rules.js';
import { withoutSlips } from './letter-slips.js';
import { type DatePatternOptions, namerOf, PATTERN_OPTIONS } from './names.js';
import { DATE_LETTERS, inISO, numberAt } from './numeric-fields.js';
import { type Field, isShortYear, piecesOf, uses, ZONE_LETTERS } from './pieces.js';

function writeNumber(field: Field, value: number): string {
  const { letter, count } = field;
  if (letter === 'S') return `${value}`.padStart(9, '0').slice(0, count);
  if (isShortYear(field)) return `${Math.abs(value) % 100}`.padStart(2, '0');
  return (value < 0 ? '-' : '') + `${Math.abs(value)}`.padStart(count, '0');
}

/** The five forms of `x`: `+01`, `+0100`, `+01:00`, and the last two with any seconds. */
function writeOffset(at: Zoned, form: number): string {
  const offset = Duration.nanoseconds(at.offsetNanoseconds).round(form < 4 ? 'minute' : 'second');
  const minutes = form === 1 && !offset.getMinutes() ? '' : ':mm';
  const seconds = offset.getSeconds() ? ':ss' : '';
  const pattern = `hh${minutes}${seconds}`;
  const text = (offset.isNegative() ? '' : '+') + offset.toPattern(pattern);
  return form === 3 || form === 5 ? text : text.replaceAll(':', '');
}

function writeZone({ letter, count }: Field, at: Zoned, locale: string): string {
  const { timeZoneId, offsetNanoseconds } = at;
  const gmt = offsetNanoseconds ? `GMT${writeOffset(at, 5)}` : 'GMT';
  if (letter === 'z') return count < 4 ? abbreviation(at) : zoneName(at, locale, 'long') || gmt;
  if (letter === 'V') {
    if (count === 4) return zoneName(at, locale, 'longGeneric') || gmt;
    return count < 3
      ? timeZoneId
      : timeZoneId.slice(timeZoneId.lastIndexOf('/') + 1).replaceAll('_', ' ');
  }
  if (letter === 'Z' && count < 5) return count === 4 ? gmt : writeOffset(at, 4);
  return letter !== 'x' && !offsetNanoseconds ? 'Z' : writeOffset(at, count);
}

/**
 * Writes a date by an LDML pattern, with ASCII digits and ISO weeks in every locale. Letters that
 * are text go in single quotes. A classic slip, such as `YYYY-MM-DD`, is `invalid-argument`.
 * @example
 * formatDate('2024-03-05T14:07', 'EEE d MMMM yyyy, h:mm a') // => 'Tue 5 March 2024, 2:07 PM'
 */
export function formatDate(when: When, pattern: string, options?: DatePatternOptions): string {
  const given = checked(options, PATTERN_OPTIONS);
  const pieces = withoutSlips(piecesOf(pattern));
  const namesOf = namerOf(given);
  const read = valueOf(when, given);
  const value = uses(pieces, ZONE_LETTERS) ? instantOf(read, given) : read;
  const onAnyDay = isTimeAlone(value) && !uses(pieces, DATE_LETTERS);
  const wall = onAnyDay
    ? new Temporal.PlainDate(1970, 1, 1).toPlainDateTime(value)
    : inISO(wallOf(value));
  const withEra = uses(pieces, 'G');
  return pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      const number = numberAt(piece.letter, wall, withEra);
      if (number === undefined) {
        return writeZone(piece, instantOf(value, given), pickLocale(given.locale));
      }
      return namesOf(piece)?.[0][number - 1] ?? writeNumber(piece, number);
    })
    .join('');
}

/*
 * Refuses letters that are valid LDML, but that their neighbours show to be slips, such as the
 * month in `HH:MM`.
 */
import { fail } from '../../core/errors.js';
import { type DateField, type Piece, uses } from './pieces.js';

/** A field among the others of its pattern. */
interface Context {
  readonly field: DateField;
  readonly previous: DateField | undefined;
  readonly next: DateField | undefined;
  /** The text just before the field. */
  readonly separator: string;
  /** Whether nothing but the separator lies between the previous field and this one. */
  readonly isAdjacent: boolean;
}

const HOUR_LETTERS = 'hHkK';

function contextsOf(pieces: readonly Piece[]): Context[] {
  const fields = pieces.filter((piece) => typeof piece !== 'string');
  return fields.map((field, i) => {
    const at = pieces.indexOf(field);
    const before = pieces[at - 1];
    const separator = typeof before === 'string' ? before : '';
    const isAdjacent = !separator || typeof pieces[at - 2] === 'object';
    return { field, previous: fields[i - 1], next: fields[i + 1], separator, isAdjacent };
  });
}

function isOneOf(field: DateField | undefined, letters: string): boolean {
  return field !== undefined && letters.includes(field.letter);
}

/** `HH:MM`. */
function isMonthForMinute({ field, previous, next, separator }: Context): boolean {
  if (field.letter !== 'M' || field.count > 2 || !isOneOf(previous, HOUR_LETTERS)) return false;
  return separator === ':' || (['', '.'].includes(separator) && !isOneOf(next, 'dyYum'));
}

/** `dd/mm/yyyy`, in a pattern that has no month. */
function isMinuteForMonth({ field, previous, next }: Context): boolean {
  if (field.letter !== 'm' || isOneOf(previous, HOUR_LETTERS) || isOneOf(next, 's')) return false;
  return isOneOf(previous, 'yYudD') || isOneOf(next, 'yYudD');
}

/** `ss.u`, which is a fraction in luxon and PHP. `uuuu` is the usual way to write a year. */
function isYearForFraction({ field, previous, separator, isAdjacent }: Context): boolean {
  const followsSeconds = isOneOf(previous, 's') && separator === '.' && isAdjacent;
  return field.letter === 'u' && field.count !== 4 && followsSeconds;
}

/** The decimals that luxon writes for `u`, `uu` and `uuu`. */
const LUXON_DECIMALS: Readonly<Record<number, number>> = { 1: 3, 2: 2, 3: 1 };

function slip({ letter, count }: DateField, is: string, meant: string, purpose: string): string {
  return `"${letter.repeat(count)}" is ${is}; write "${meant}" for ${purpose}`;
}

function slipsOf(pieces: readonly Piece[]): string[] {
  const contexts = contextsOf(pieces);
  const hasMonth = contexts.some(
    (context) => isOneOf(context.field, 'ML') && !isMonthForMinute(context),
  );
  const meansMonth = hasMonth || contexts.some(isMinuteForMonth);
  const needsYear = meansMonth || (uses(pieces, 'dDQq') && !uses(pieces, 'yu'));
  return contexts.flatMap((context) => {
    const { field, previous, separator } = context;
    const { letter, count } = field;
    if (isMonthForMinute(context)) return slip(field, 'the month', 'm'.repeat(count), 'minutes');
    if (!hasMonth && isMinuteForMonth(context)) {
      return slip(field, 'minutes', 'M'.repeat(count), 'the month');
    }
    if (letter === 'Y' && needsYear && !uses(pieces, 'w')) {
      return slip(field, "the week's year", 'y'.repeat(count), 'the year');
    }
    if (letter === 'D' && meansMonth && !uses(pieces, 'd')) {
      return slip(field, 'the day of the year', count === 1 ? 'd' : 'dd', 'the day of the month');
    }
    const followsMinutes = isOneOf(previous, 'mM') && (separator === ':' || separator === '');
    if (letter === 'S' && count <= 2 && followsMinutes && !uses(pieces, 's')) {
      return slip(field, 'a fraction of a second', 's'.repeat(count), 'seconds');
    }
    if (isYearForFraction(context)) {
      const decimals = LUXON_DECIMALS[count] ?? count;
      return slip(field, 'the year', 'S'.repeat(decimals), 'a fraction of a second');
    }
    return [];
  });
}

/** Gives the pieces back, or names every slip in them at once. */
export function withoutSlips(pieces: readonly Piece[]): readonly Piece[] {
  const slips = new Set(slipsOf(pieces));
  if (slips.size) fail('invalid-argument', `In a date pattern, ${[...slips].join('. ')}`);
  return pieces;
}

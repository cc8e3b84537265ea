import { Temporal } from 'temporal-polyfill';
import { DurationError } from '../../core/errors.js';
import { anchoredEpochTimeOf, epochTimeOf, inKindOf } from '../epoch/epoch-time.js';
import { fieldsOf, fromLooseFields } from '../values/date-fields.js';
import { hasLeapSecond, splitWritten } from '../values/date-text.js';
import { withinRange } from '../values/temporal-errors.js';
import {
  dateOf,
  instantOf,
  isDateAlone,
  isTimeAlone,
  isZoned,
  type Value,
  wallOf,
} from '../values/temporal-types.js';
import { fromWritten, type Like, momentOf, valueOf, type When } from '../values/when.js';
import { checked, zoneId, type ZoneOptions } from '../values/zone-options.js';

const LOOSE_DATE = /^(\d{4}|[+-]\d{6})-(\d{1,9})(?:-(\d{1,9}))?(?=$|[T ])/i;
const LOOSE_TIME = /(?:^|[T ])(\d{1,9}):(\d{1,9})(?::(\d{1,9})([.,]\d+)?)?$/i;

/** Rewrites a local date and time with each field's excess carried into the next. */
function carried(local: string): string {
  const [date = '', year, month, day = 1] = LOOSE_DATE.exec(local) ?? [];
  const [time = '', hours, minutes, seconds = 0, fraction = ''] = LOOSE_TIME.exec(local) ?? [];
  if (!local || date + time !== local) return local;
  const clock = { hours: Number(hours), minutes: Number(minutes), seconds: Number(seconds) };
  if (!date) return `${new Temporal.PlainTime().add(clock)}${fraction}`;
  const whole = new Temporal.PlainDate(Number(year), 1, 1)
    .add({ months: Number(month) - 1 })
    .add({ days: Number(day) - 1 });
  return time ? `${whole.toPlainDateTime().add(clock)}${fraction}` : `${whole}`;
}

/**
 * Carries fields that overflow, so that month 13 is January of the next year and day 0 is the last
 * of the month before. Only a string or fields can overflow.
 * @throws `invalid-date` for text that is no date; `out-of-range` for a result over 100,000,000
 * days from 1970; `invalid-argument` for an unknown zone or field, or what is no {@link When}.
 * @see {@link exists}, to test a date and leave it as it is.
 * @example
 * normalizeDate('2000-13-01') // => '2001-01-01'
 */
export function normalizeDate<W extends When>(when: W, options?: ZoneOptions | number): Like<W> {
  const given = checked(options);
  const epoch = epochTimeOf(when, given);
  const same = epoch && inKindOf(epoch, epoch.time, given);
  if (same !== undefined) return same as Like<W>;
  const fields = fieldsOf(when);
  if (fields) return `${fromLooseFields(fields)}` as Like<W>;
  const written = typeof when === 'string' && splitWritten(when);
  const { value, back } = written
    ? fromWritten({ ...written, local: withinRange(() => carried(written.local)) }, given, when)
    : momentOf(when, given);
  return back(value) as Like<W>;
}

function isReal(value: Value, timeZone: string | undefined): boolean {
  if (!timeZone || isZoned(value) || isTimeAlone(value)) return true;
  const placed = instantOf(value, { timeZone });
  return isDateAlone(value) ? value.equals(dateOf(placed)) : value.equals(wallOf(placed));
}

/**
 * Whether a date or time is real. It is false for text that is no date, an impossible date, second
 * 60, and a local time that its zone, or `timeZone`, skipped. A repeated time exists.
 * @throws `invalid-argument` for an unknown zone or field, or what is no {@link When}, such as
 * `null`.
 * @see {@link normalizeDate} and {@link zoneExists}.
 * @example
 * exists('2015-03-29T02:30', { timeZone: 'Europe/Amsterdam' }) // => false
 */
export function exists(when: When, options?: ZoneOptions | number): boolean {
  const { timeZone } = checked(options);
  if (anchoredEpochTimeOf(when, { timeZone })) return true;
  try {
    const written = typeof when === 'string' && splitWritten(when);
    if (!written) return isReal(valueOf(when, {}), timeZone);
    const isReadInZone = written.zone && !written.offset;
    const { value } = fromWritten(isReadInZone ? { ...written, zone: '' } : written, {}, when);
    return isReal(value, isReadInZone ? zoneId(written.zone) : timeZone) && !hasLeapSecond(written);
  } catch (error) {
    if (error instanceof DurationError && error.code !== 'invalid-argument') return false;
    throw error;
  }
}

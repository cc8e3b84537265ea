/*
 * Words such as "yesterday" and "last month" name a period of the calendar, not a length of time:
 * 26 hours before one in the morning is one whole day ago, but it is not yesterday.
 */
import { DAY, MONTH, WEEK, YEAR } from '../../core/constants.js';
import { isEnglish } from '../../core/languages/locale.js';
import { isDateUnit } from '../../core/unit-order.js';
import { nameOf } from '../../core/units.js';
import { isSame } from '../dates/periods.js';
import { DAY_IN_MS } from '../epoch/clocks.js';
import { dateFormat } from '../values/intl-formats.js';
import { withinRange } from '../values/temporal-errors.js';
import { type Times, wallTimes } from './times.js';

interface WeekInfo {
  readonly firstDay: number;
}

/** Older engines have the getter, newer ones the method, and some neither. */
interface LocaleWithWeeks extends Intl.Locale {
  readonly weekInfo?: WeekInfo;
  getWeekInfo?(): WeekInfo;
}

function firstWeekday(tag: string): number {
  if (!Intl.Locale) return isEnglish(tag) ? 7 : 1;
  const locale = new Intl.Locale(tag) as LocaleWithWeeks;
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

/** How many months or years begin between two times, in the locale's calendar. */
function startsBetween(ends: readonly number[], unit: number, locale: string): number {
  const month = unit === MONTH ? 'numeric' : undefined;
  const format = dateFormat(locale, { era: 'short', year: 'numeric', month, timeZone: 'UTC' });
  const last = Math.max(...ends);
  // No step passes over a whole period: the shortest month, in Ethiopia, has five days.
  const step = (unit === YEAR ? 300 : 5) * DAY_IN_MS;
  const periods = new Set([format.format(last)]);
  for (let time = Math.min(...ends); time < last; time += step) periods.add(format.format(time));
  return periods.size - 1;
}

/**
 * Whether the first time is in the period that lies `offset` periods from that of now: -1 and days
 * ask "was it yesterday?". The ISO calendar and the locale's must agree: on a Sunday, the day before
 * is "last week" only in the locale's if its weeks start on Sunday, so the answer is no.
 */
export function isInPeriod(times: Times, unit: number, offset: number, locale: string): boolean {
  if (unit === DAY) {
    const [at, now] = wallTimes(times);
    return Math.floor(at / DAY_IN_MS) - Math.floor(now / DAY_IN_MS) === offset;
  }
  const [at, now] = times.zoned();
  const name = nameOf(unit);
  const shift = { [`${name}s`]: offset };
  return withinRange((): boolean => {
    if (!isDateUnit(unit)) return isSame(at, now.add(shift), name);
    const [date, named] = [at.toPlainDate(), now.toPlainDate().add(shift)];
    if (!isSame(date, named, name)) return false;
    if (unit === WEEK) return isSame(date, named, name, { weekStart: firstWeekday(locale) });
    return startsBetween(wallTimes(times), unit, locale) === Math.abs(offset);
  });
}

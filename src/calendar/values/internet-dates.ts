/*
 * The dates of HTTP (RFC 9110) and e-mail (RFC 5322), and their kin in cookies and `Date#toString`:
 *
 *   Tue, 05 Mar 2024 14:07:00 GMT      5 Mar 24 14:07 +0100 (CET)
 *   Tuesday, 05-Mar-24 14:07:00 GMT    Tue Mar 05 2024 14:07:00 GMT+0100 (…)
 *   Tue Mar  5 14:07:00 2024           which HTTP takes as GMT
 */
import { fail, quote } from '../../core/errors.js';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** The zone names that e-mail defines. */
const OFFSETS: Readonly<Record<string, string>> = {
  Z: 'Z',
  UT: 'Z',
  UTC: 'Z',
  GMT: 'Z',
  EST: '-05:00',
  EDT: '-04:00',
  CST: '-06:00',
  CDT: '-05:00',
  MST: '-07:00',
  MDT: '-06:00',
  PST: '-08:00',
  PDT: '-07:00',
};

const FORMS = [
  /^(?:(?<weekday>[a-z]+)(?:, ?| ))?(?<day>\d\d?)(?<separator>[ -])(?<month>[a-z]{3})[ -](?<year>\d{4}|\d\d) (?<time>\d\d:\d\d(?::\d\d)?) (?<zone>.+)$/i,
  /^(?<weekday>[a-z]{3}) (?<month>[a-z]{3}) (?<day>\d\d) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) (?<zone>.+)$/i,
  /^(?<weekday>[a-z]{3}) (?<month>[a-z]{3}) (?<day>\d\d?) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/i,
];

/** An offset, with any abbreviation after it, or `undefined` for a name that e-mail lacks. */
function offsetOf(zone: string): string | undefined {
  const bare = zone.replace(/ ?\(.*\)$/, '');
  const numeric = /^(?:GMT|UTC)?([+-]\d\d:?\d\d(?: [a-z]+)?)$/i.exec(bare);
  return numeric ? numeric[1] : OFFSETS[bare.toUpperCase()];
}

/** The year that two digits stand for: 1950 to 2049. */
export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 50 ? 2000 : 1900);
}

function fitsWeekday(date: string, weekday: string): boolean {
  const midnight = new Date(`${date}T00:00Z`);
  const actual = WEEKDAYS[midnight.getUTCDay()];
  // An impossible date has no weekday, and is refused for what it is.
  if (!actual || !midnight.toISOString().startsWith(date)) return true;
  return [actual, actual.slice(0, 3)].includes(weekday.toLowerCase());
}

/** What a written year may be, the likelier first. In HTTP and cookies, 60 may be 1960 or 2060. */
function yearsFor(year: string, isHTTP: boolean): (string | number)[] {
  if (year.length > 2) return [year];
  const usual = fullYear(Number(year));
  return isHTTP && usual < 1970 ? [usual, usual + 100] : [usual];
}

/** The same time as ISO text, or `undefined` if the text is no such date. Its spaces are single. */
export function internetDateToISO(text: string): string | undefined {
  const fields = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!fields) return undefined;
  const { weekday, separator, day = '', month = '', year = '', time, zone = 'GMT' } = fields;
  const monthNumber = MONTHS.indexOf(month.toLowerCase()) + 1;
  const offset = offsetOf(zone);
  if (!monthNumber) return undefined;
  if (!offset) {
    fail('invalid-date', `${quote(text)} needs GMT or an offset, such as +0530, after its time`);
  }
  const dates = yearsFor(year, separator === '-').map(
    (full) => `${full}-${`${monthNumber}`.padStart(2, '0')}-${day.padStart(2, '0')}`,
  );
  const date =
    dates.find((each) => !weekday || fitsWeekday(each, weekday)) ??
    fail(
      'invalid-date',
      `${quote(text)} has the wrong weekday for ${dates.join(' or ')}; correct it, or the date`,
    );
  return `${date}T${time}${offset}`;
}

/* Tells a date from a name or a number. Which day it is does not matter. */

/** The languages whose months and weekdays are known by name. */
const LANGUAGES = 'en en-GB de fr es it pt nl sv da nb fi pl cs ru uk tr'.split(' ');

/** The other words that stand in a date or its time, as in `5th of March at 9 AM`. */
const FILLERS = 'st nd rd th er of de del at um den utc gmt am pm uhr r г р'.split(' ');

const LONGEST_DATE = 60;

const TIME = /\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[-+]\d\d:?\d\d)?/;

/**
 * `2025-03-05`, `3/5`, `2025. 3. 5.`, `5.3.`, `3/5/25` and `20250305`, but not the number `5.3`.
 */
const IN_FIGURES =
  /^(?:(?:\d{4}[-/.] ?)?\d\d?[-/] ?\d\d?|\d{4}\. ?\d\d?\. ?\d\d?\.?|\d\d?[-/.] ?\d\d?[-/.] ?(?:\d\d|\d{4})?|20\d\d[01]\d[0-3]\d)$/;

/** Two days with a dash between them: `Mar 3-7`, `3 Mar - 7 Mar` and `3.3.-7.3.`, but not `Mar-5-25`. */
export const RANGE: RegExp =
  /(?<![-\d])\d\d?(?:\.?[-–]|.{0,16} [-–] \D{0,16})\d\d?(?!\d)|\d [-–] \d{4}-/;

/** A day's name, where a sheet has no other date. Only English: the French `Sam` is also a person. */
export const WEEKDAY: RegExp =
  /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?$/i;

/** `Intl` is slow to give the names of months and weekdays, so each set is built on first use. */
let months: ReadonlySet<string> | undefined;
let otherWords: ReadonlySet<string> | undefined;

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function namesOf(part: 'month' | 'weekday', beside: Intl.DateTimeFormatOptions = {}): string[] {
  // Twelve days, each thirty after the last, fall in every month and on every weekday.
  const days = Array.from({ length: 12 }, (_, step) => new Date(2024, 0, 20 + step * 30));
  return LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).flatMap((width) => {
      const format = new Intl.DateTimeFormat(language, { ...beside, [part]: width });
      const parts = days.flatMap((day) => format.formatToParts(day));
      return parts.flatMap(({ type, value }) => (type === part ? wordsIn(value) : []));
    }),
  );
}

/**
 * True of `march` and `март`, in lower case, and of the form beside a day, as in `5 марта`.
 */
export function isMonthName(word: string): boolean {
  months ??= new Set([...namesOf('month'), ...namesOf('month', { day: 'numeric' })]);
  return months.has(word);
}

/**
 * Whether a cell names one day. `Wed 5 Mar 9:00` and `2025年3月5日` do, but `March 2025` and
 * `3.3.-7.3.` do not.
 */
export function isDate(cell: string): boolean {
  if (cell.length > LONGEST_DATE || !/\d/.test(cell)) return false;
  const text = cell
    .replace(/(?<=\d)T(?=\d)|(?<=\d)Z$|(?<=\d)[日일].*/g, ' ')
    .replace(/(?<=\d)[年月년월]/g, '-')
    .replace(TIME, '');
  const words = wordsIn(text);
  if (words.length) otherWords ??= new Set([...namesOf('weekday'), ...FILLERS]);
  if (!words.every((word) => isMonthName(word) || otherWords?.has(word))) return false;
  const figures = text.replace(/^\D+|[^\d.]\D*$/g, '');
  if (IN_FIGURES.test(figures)) return true;
  const [day, ...rest] = figures.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
  return day !== undefined && rest.length < 2 && words.some(isMonthName) && !RANGE.test(text);
}

/** True of `Week 2`, `2025-W10` and `March`, but not of `Holiday` or `3.3. evening`. */
export function isPeriodName(word: string): boolean {
  const isNumbered = /^(?:\d{4})?\D*\d\d?\D*$/.test(word);
  return isNumbered || isMonthName(word.toLowerCase().replace(/ \d{4}$/, ''));
}

/**
 * The day from 2009 to 2050 that a spreadsheet may mean by a number, or else `NaN`: 45721 for
 * `45721.5`.
 */
export function serialDay(cell: string = ''): number {
  return /^(?:4\d|5[0-4])\d{3}(?:[.,]\d+)?$/.test(cell) ? parseInt(cell) : NaN;
}

/* Tells a date from a name or a number. Which day it is does not matter. */

/** The languages whose months and weekdays are known by name. */
const LANGUAGES = 'en en-GB de fr es it pt nl sv da nb fi pl cs ru uk tr'.split(' ');

/** The other words that stand in a date or its time. */
const FILLERS = 'st nd rd th er of de del at um den utc gmt am pm uhr r г р'.split(' ');

const LONGEST_DATE = 60;

const TIME = /\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[-+]\d\d:?\d\d)?/;

const IN_FIGURES =
  /^(?:(?:\d{4}[-/.] ?)?\d\d?[-/] ?\d\d?|\d{4}\. ?\d\d?\. ?\d\d?\.?|\d\d?[-/.] ?\d\d?[-/.] ?(?:\d\d|\d{4})?|20\d\d[01]\d[0-3]\d)$/;

interface Names {
  readonly months: ReadonlySet<string>;
  readonly others: ReadonlySet<string>;
}

let names: Names | undefined;

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function namesOf(part: 'month' | 'weekday', beside: Intl.DateTimeFormatOptions = {}): string[] {
  // Thirty days apart, these fall in every month and on every weekday.
  const days = Array.from({ length: 12 }, (_, step) => new Date(2024, 0, 20 + step * 30));
  return LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).flatMap((width) => {
      const format = new Intl.DateTimeFormat(language, { ...beside, [part]: width });
      const parts = days.flatMap((day) => format.formatToParts(day));
      return parts.flatMap(({ type, value }) => (type === part ? wordsIn(value) : []));
    }),
  );
}

function knownNames(): Names {
  // Beside a day, some languages put the month in another case.
  return (names ??= {
    months: new Set([...namesOf('month'), ...namesOf('month', { day: 'numeric' })]),
    others: new Set([...namesOf('weekday'), ...FILLERS]),
  });
}

/** Takes a word in lower case. */
export function isMonthName(word: string): boolean {
  return knownNames().months.has(word);
}

/** Whether a cell names one day, perhaps with a weekday or a time. A month alone or a range does not. */
export function isDate(cell: string): boolean {
  if (cell.length > LONGEST_DATE || !/\d/.test(cell)) return false;
  const text = cell
    .replace(/(?<=\d)T(?=\d)|(?<=\d)Z$|(?<=\d)[日일].*/g, ' ')
    .replace(/(?<=\d)[年月년월]/g, '-')
    .replace(TIME, '');
  const words = wordsIn(text);
  if (!words.every((word) => isMonthName(word) || knownNames().others.has(word))) return false;
  const figures = text.replace(/^\D+|[^\d.]\D*$/g, '');
  if (IN_FIGURES.test(figures)) return true;
  const [day, ...rest] = figures.match(/(?<!\d)\d\d?(?!\d)/g) ?? [];
  return day !== undefined && rest.length < 2 && words.some(isMonthName);
}

/** The day that a cell may stand for as a spreadsheet counts days, if that is from 2009 to 2050. */
export function serialDay(cell: string | undefined): number | undefined {
  return /^(?:4\d|5[0-4])\d{3}(?:[.,]\d+)?$/.test(cell ?? '')
    ? parseInt(cell as string)
    : undefined;
}

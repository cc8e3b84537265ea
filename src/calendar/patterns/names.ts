import { boundedCache, type Cache, cachedByArguments } from '../../core/cache.js';
import { isRecord, oneOf } from '../../core/checks.js';
import { MAX_FORMATS, MAX_LOCALES } from '../../core/constants.js';
import { invalid } from '../../core/faults.js';
import { isAnyEnglish, type Locales, pickLocale } from '../../core/languages/locale.js';
import { type OptionNames, optionsOf, refuseKey } from '../../core/options.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import { optionNames } from '../values/option-names.js';
import { isObject, type ZoneOptions } from '../values/zone-options.js';
import type { DateField } from './pieces.js';

const WIDTH_NAMES = ['long', 'short', 'narrow'] as const;

type Width = (typeof WIDTH_NAMES)[number];

/** One list of names for every width, or `{ long, short, narrow }` with a list for any of them. */
export type NameList =
  readonly string[] | { readonly [W in Width]?: readonly string[] | undefined };

/**
 * Your own names for a pattern. Each is a list, or `{ long, short, narrow }` lists. A list of the
 * wrong length is `invalid-argument`.
 * @example
 * const names = { quarters: ['T1', 'T2', 'T3', 'T4'] };
 * formatDate('2025-07-14', 'QQQ y', { names }) // => 'T3 2025'
 */
export interface DateNames {
  /** Twelve, from January; the locale's by default. */
  readonly months?: NameList | undefined;
  /** Seven, from Monday; the locale's by default. */
  readonly weekdays?: NameList | undefined;
  /** Four. `Intl` has none, so they are English by default. */
  readonly quarters?: NameList | undefined;
  /** Two: before the common era, then the common era. The locale's by default. */
  readonly eras?: NameList | undefined;
  /** Two: before noon, then after. The locale's by default. */
  readonly dayPeriods?: NameList | undefined;
}

/** Options for {@link formatDate} and {@link parseDate}. */
export interface DatePatternOptions extends ZoneOptions {
  /** The language of names; English by default. */
  readonly locale?: Locales | undefined;
  /** Names to use in place of the locale's; none by default. */
  readonly names?: DateNames | undefined;
}

/** A field's names in order. The first list is the one that is written, and all of them are read. */
export type Spellings = readonly [readonly string[], ...(readonly string[])[]];

/** Gives a field's names, or `undefined` if it is written as a number. */
export type Namer = (field: DateField) => Spellings | undefined;

export const DATE_PATTERN_OPTIONS: OptionNames<DatePatternOptions> =
  /* @__PURE__ */ optionNames<DatePatternOptions>({
    timeZone: true,
    disambiguation: true,
    locale: true,
    names: true,
  });

const COUNTS = { months: 12, weekdays: 7, quarters: 4, eras: 2, dayPeriods: 2 } satisfies Record<
  keyof DateNames,
  number
>;
const KINDS: Readonly<Record<string, keyof DateNames>> = {
  M: 'months',
  L: 'months',
  E: 'weekdays',
  e: 'weekdays',
  c: 'weekdays',
  Q: 'quarters',
  q: 'quarters',
  G: 'eras',
  a: 'dayPeriods',
};

/** By the number of letters. Any other number is short. */
const WIDTHS: Readonly<Record<number, Width>> = { 4: 'long', 5: 'narrow' };

/** A time in the second millennium before the common era. */
const ANCIENT = -1e14;

/** TR35's words for the widths. */
const PEER_WIDTHS = [
  ['wide', 'long'],
  ['abbreviated', 'short'],
] as const;

/** TR35's English names in the widths that `Intl` does not give. */
const TWO_LETTER_WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];
const NARROW_DAY_PERIODS = ['a', 'p'];
const NOON_AND_MIDNIGHT = {
  long: ['noon', 'midnight'],
  short: ['noon', 'midnight'],
  narrow: ['n', 'mi'],
};

const namers: Cache<string, Namer> = /* @__PURE__ */ boundedCache(MAX_LOCALES);

function intlName(
  locale: string,
  calendar: string,
  letter: string,
  width: Width,
  i: number,
): string {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateFormat(locale, {
      ...options,
      timeZone: 'UTC',
      calendar,
      numberingSystem: 'latn',
    });
  if (KINDS[letter] === 'quarters') {
    return {
      long: `${['1st', '2nd', '3rd', '4th'][i]} quarter`,
      short: `Q${i + 1}`,
      narrow: `${i + 1}`,
    }[width];
  }
  if (letter === 'G') {
    return partOf(format({ era: width, year: 'numeric' }), i ? 0 : ANCIENT, 'era');
  }
  if (letter === 'a') {
    return partOf(
      format({ hour: 'numeric', hourCycle: 'h12' }),
      Date.UTC(2024, 0, 1, 1 + 12 * i),
      'dayPeriod',
    );
  }
  // 1 January 2024 was a Monday.
  if (KINDS[letter] === 'weekdays') {
    return format({ weekday: width }).format(Date.UTC(2024, 0, 1 + i));
  }
  // Beside a day, a month may be in another case, as Russian "марта" is. In Japanese it is a bare
  // number there, which will not do.
  const inDate =
    letter === 'M'
      ? partOf(format({ month: width, day: 'numeric' }), Date.UTC(2024, i), 'month')
      : '';
  return /\p{L}/u.test(inDate) ? inDate : format({ month: width }).format(Date.UTC(2024, i));
}

const intlNames = /* @__PURE__ */ cachedByArguments(
  MAX_FORMATS,
  (locale: string, calendar: string, letter: string, width: Width, count: number): string[] =>
    Array.from({ length: count }, (_, i) => intlName(locale, calendar, letter, width, i)),
);

/**
 * The calendar in which to ask for months. For a Gregorian month alone, Greek has the form of a
 * date, "Ιουλίου". The Buddhist calendar has the same months, and gives "Ιούλιος".
 */
function calendarOfMonths(locale: string, letter: string): string {
  return letter === 'L' && /^el\b/.test(locale) ? 'buddhist' : 'gregory';
}

/**
 * Where `Intl` has a bare number for a month, as in Bulgarian's short "03", the next wider name
 * stands in.
 */
function monthNames(locale: string, letter: string, width: Width): string[] {
  const names = intlNames(locale, calendarOfMonths(locale, letter), letter, width, COUNTS.months);
  const isWord = (name: string): boolean => /\p{L}/u.test(name);
  if (width === 'long' || names.every(isWord)) return names;
  const wider = monthNames(locale, letter, width === 'narrow' ? 'short' : 'long');
  return names.map((name, i) => (isWord(name) ? name : (wider[i] ?? name)));
}

/** The names to write in place of `Intl`'s, if there are better ones. */
function betterNames(
  locale: string,
  { letter, count }: DateField,
  width: Width,
): string[] | undefined {
  const kind = KINDS[letter];
  if (kind === 'months') return monthNames(locale, letter, width);
  if (!isAnyEnglish(locale)) return undefined;
  if (kind === 'weekdays' && count === 6) return TWO_LETTER_WEEKDAYS;
  return kind === 'dayPeriods' && count === 5 ? NARROW_DAY_PERIODS : undefined;
}

/** The lists in one kind of names, which is a list itself or has one for each width. */
function listsIn(given: unknown): unknown[] {
  if (!isObject(given)) return [given];
  optionsOf(given, WIDTH_NAMES);
  for (const [theirs, ours] of PEER_WIDTHS) {
    if (theirs in given && !(ours in given)) refuseKey(theirs, ours);
  }
  return [
    ...(isRecord(given) ? Object.values(given) : []),
    ...WIDTH_NAMES.map((width) => given[width]),
  ];
}

function checkNames(names: unknown): void {
  if (!isObject(names)) invalid('names', 'an object such as { months: […] }', names);
  const kinds = Object.keys(COUNTS);
  optionsOf(names, kinds);
  for (const key of isRecord(names) ? Object.keys(names) : []) oneOf('A key of names', key, kinds);
  for (const [kind, count] of Object.entries(COUNTS)) {
    for (const list of listsIn(names[kind])) {
      if (list === undefined) continue;
      if (
        !Array.isArray(list) ||
        list.length !== count ||
        ![...list].every((name) => typeof name === 'string' && name)
      ) {
        invalid(`names.${kind}`, `a list of ${count} names, or such lists by width`, list);
      }
    }
  }
}

function listFor(own: NameList = {}, width: Width): readonly string[] | undefined {
  return 'length' in own ? own : own[width];
}

/** A locale's word for 12:00 exactly. `Intl` has none for midnight. */
function askNoon(locale: string, width: Width): string[] {
  const options = {
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h12',
    timeZone: 'UTC',
  } as const;
  const format = dateFormat(locale, { ...options, dayPeriod: width });
  const [noon = '', later] = [0, 1].map((minute) =>
    partOf(format, Date.UTC(2024, 0, 1, 12, minute), 'dayPeriod'),
  );
  return noon && noon !== later ? [noon] : [];
}

const intlNoon = /* @__PURE__ */ cachedByArguments(MAX_FORMATS, askNoon);

/** The names of `b`. Where a language has no word for midnight or noon, TR35 has it write AM or PM. */
function periodSpellings(count: number, locale: string, names: DateNames): Spellings {
  const width = WIDTHS[count] ?? 'short';
  const halves = spellingsOf({ letter: 'a', count }, locale, names) as Spellings;
  const [am = '', pm = ''] = halves[0];
  const [noon = pm, midnight = am] = isAnyEnglish(locale)
    ? NOON_AND_MIDNIGHT[width]
    : intlNoon(locale, width);
  return [[am, pm, midnight, noon], ...halves.map((list) => [...list, ...list])];
}

function spellingsOf(field: DateField, locale: string, names: DateNames): Spellings | undefined {
  const { letter, count } = field;
  if (letter === 'b') return periodSpellings(count, locale, names);
  const kind = KINDS[letter];
  if (!kind || (count < 3 && 'MLecQq'.includes(letter))) return undefined;
  const width = WIDTHS[count] ?? 'short';
  const own = listFor(names[kind], width);
  if (own) return [own];
  const usual = intlNames(locale, 'gregory', letter, width, COUNTS[kind]);
  const better = betterNames(locale, field, width);
  return better && better !== usual ? [better, usual] : [usual];
}

/** Remembers each field of a compiled pattern, with `null` for one that is a number. */
function localeNamer(locale: string): Namer {
  const known = new WeakMap<DateField, Spellings | null>();
  return (field) => {
    let spellings = known.get(field);
    if (spellings === undefined) {
      spellings = spellingsOf(field, locale, {}) ?? null;
      known.set(field, spellings);
    }
    return spellings ?? undefined;
  };
}

export function namerOf({ locale: locales, names }: DatePatternOptions): Namer {
  const locale = pickLocale(locales);
  if (names === undefined) return namers(locale, localeNamer);
  checkNames(names);
  return (field) => spellingsOf(field, locale, names);
}

import { boundedCache, type Cache } from '../../core/cache.js';
import { invalid, isPlainObject, oneOf } from '../../core/checks.js';
import { type Locales, pickLocale } from '../../core/locale.js';
import { dateFormat, partOf } from '../values/intl-formats.js';
import type { ZoneOptions } from '../values/zone-options.js';
import type { Field } from './pieces.js';

type Width = 'long' | 'short' | 'narrow';

/** Names for every width, or for some widths. */
export type NameList = readonly string[] | { readonly [W in Width]?: readonly string[] };

/** Your own names. What is left out comes from `Intl`. */
export interface DateNames {
  /** Twelve, from January. */
  readonly months?: NameList;
  /** Seven, from Monday. */
  readonly weekdays?: NameList;
  /** Four. `Intl` has none, so they are English by default. */
  readonly quarters?: NameList;
  /** Before the common era, then the common era. */
  readonly eras?: NameList;
  /** Before noon, then after. */
  readonly dayPeriods?: NameList;
}

/** Options for `formatDate` and `parseDate`. */
export interface DatePatternOptions extends ZoneOptions {
  /** The language of names; English by default. */
  readonly locale?: Locales;
  /** Names to use in place of the locale's. */
  readonly names?: DateNames;
}

/** Gives a field's names in order, or `undefined` if it is written as a number. */
export type Namer = (field: Field) => readonly string[] | undefined;

const COUNTS = { months: 12, weekdays: 7, quarters: 4, eras: 2, dayPeriods: 2 } as const;
const KINDS: Readonly<Record<string, keyof DateNames>> = {
  M: 'months',
  L: 'months',
  E: 'weekdays',
  e: 'weekdays',
  Q: 'quarters',
  G: 'eras',
  a: 'dayPeriods',
};

/** By the number of letters. Any other number is short. */
const WIDTHS: Readonly<Record<number, Width>> = { 4: 'long', 5: 'narrow' };

/** A time in the second millennium before the common era. */
const ANCIENT = -1e14;

const lists: Cache<string, string[]> = /* @__PURE__ */ boundedCache(500);

function fromIntl(locale: string, letter: string, width: Width, i: number): string {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateFormat(locale, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
  if (letter === 'Q') {
    return {
      long: `${['1st', '2nd', '3rd', '4th'][i]} quarter`,
      short: `Q${i + 1}`,
      narrow: `${i + 1}`,
    }[width];
  }
  if (letter === 'G')
    {return partOf(format({ era: width, year: 'numeric' }), i ? 0 : ANCIENT, 'era');}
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
  // Beside a day, a month may be in another grammatical case, or be a bare number and a sign.
  const inDate =
    letter === 'M'
      ? partOf(format({ month: width, day: 'numeric' }), Date.UTC(2024, i), 'month')
      : '';
  return /\p{L}/u.test(inDate) ? inDate : format({ month: width }).format(Date.UTC(2024, i));
}

function checkNames(names: unknown): void {
  if (!isPlainObject(names)) invalid('names', 'an object such as { months: […] }', names);
  for (const [kind, given = {}] of Object.entries(names)) {
    const count = COUNTS[oneOf('A key of names', kind, Object.keys(COUNTS)) as keyof DateNames];
    for (const list of isPlainObject(given) ? Object.values(given) : [given]) {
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

export function namerOf({ locale: locales, names = {} }: DatePatternOptions): Namer {
  const locale = pickLocale(locales);
  checkNames(names);
  return ({ letter, count }: Field): readonly string[] | undefined => {
    const kind = KINDS[letter];
    if (!kind || (count < 3 && 'MLeQ'.includes(letter))) return undefined;
    const width = WIDTHS[count] ?? 'short';
    return (
      listFor(names[kind], width) ??
      lists(`${locale} ${letter} ${width}`, () =>
        Array.from({ length: COUNTS[kind] }, (_, i) => fromIntl(locale, letter, width, i)),
      )
    );
  };
}

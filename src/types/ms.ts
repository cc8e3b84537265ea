import type { Add, Head, Multiply, Scale, Tail } from './multiply.js';
import type { FirstTerm, Reverse, TooLong, TrimEnd, TrimStart, UnitOf } from './strings.js';

/** Each unit in nanoseconds, as one-digit factors and zeros: an hour is 6 × 6 with eleven zeros. */
interface Factors {
  week: ['89347', '00000000000'];
  day: ['8934', '00000000000'];
  hour: ['66', '00000000000'];
  minute: ['6', '0000000000'];
  second: ['', '000000000'];
  millisecond: ['', '000000'];
  microsecond: ['', '000'];
  nanosecond: ['', ''];
}

/** Reversed digits of a unit, as reversed nanoseconds. A year is (480 + 7) × 648 × 10^11. */
type InNanoseconds<Reversed extends string, Unit> = Unit extends keyof Factors
  ? `${Factors[Unit][1]}${Multiply<Reversed, Factors[Unit][0]> & string}`
  : `00000000000${Multiply<Add<`0${Multiply<Reversed, '68'> & string}`, Scale<Reversed, '7'>>, '899'> & string}`;

/**
 * Drops a reversed digit for each character of `Places`, rounding half away from zero: 125 with one
 * place is 13.
 */
type Round<Reversed extends string, Places extends string, Dropped = '0'> = Places extends ''
  ? Dropped extends '5' | '6' | '7' | '8' | '9'
    ? Scale<Reversed, '1', '1'>
    : Reversed
  : Round<Tail<Reversed>, Tail<Places>, Head<Reversed>>;

type Whole<Reversed extends string> = Reversed extends '' ? '0' : Reverse<Reversed>;

/** Writes reversed nanoseconds as milliseconds, the way that JavaScript prints a number. */
type Print<Reversed extends string> =
  `${Reversed}000000` extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer Rest}`
    ? `${Whole<TrimEnd<TrimEnd<Rest, '000'>, '0'>>}${TrimEnd<TrimEnd<`.${F}${E}${D}${C}${B}${A}`, '0'>, '.'>}`
    : never;

/** The compiler widens digits that no double prints as to `number`, which would accept anything. */
type ToNumber<Sign extends string, Digits> = Digits extends '0'
  ? 0
  : `${Sign}${Digits & string}` extends `${infer N extends number}`
    ? number extends N
      ? never
      : N
    : never;

type OfTerm<Sign extends string, T> = T extends {
  whole: infer Whole extends string;
  fraction: infer Fraction extends string;
  word: infer Name extends keyof UnitOf;
  rest: '';
}
  ? `${Whole}${Fraction}` extends ''
    ? never
    : UnitOf[Name] extends 'month'
      ? never
      : Round<
            InNanoseconds<Reverse<`${Whole}${Fraction}`>, UnitOf[Name]>,
            Fraction
          > extends infer Rounded extends string
        ? ToNumber<Sign, Print<Rounded>>
        : never
  : never;

type OfTrimmed<S extends string> = S extends `-${infer Rest}`
  ? OfTerm<'-', FirstTerm<Rest>>
  : OfTerm<'', FirstTerm<S>>;

/**
 * The milliseconds in a one-term literal, as a number literal type: `Ms<'42m'>` is `2_520_000`. A
 * year is 365.25 days. It is `never` for an invalid literal, for months, and past 200 characters.
 * It is also `never` if the exact count, rounded to the nanosecond, has more digits than a `number`
 * holds.
 * @example
 * import type { Ms } from 'nanospan';
 * const timeout: Ms<'1.5m'> = 90_000;
 */
export type Ms<S extends string> = S extends unknown
  ? Record<never, never> extends Record<S, 0>
    ? never
    : S extends TooLong
      ? never
      : OfTrimmed<TrimEnd<TrimStart<S, ' '>, ' '>>
  : never;

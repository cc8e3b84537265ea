import type { Head, Multiply, MultiplyAdd, Tail } from './multiply.js';
import type { FirstTerm, IsLonger, Reverse, Term, TrimEnd, TrimStart, UnitOf } from './strings.js';

interface Nanoseconds {
  year: '31557600000000000';
  week: '604800000000000';
  day: '86400000000000';
  hour: '3600000000000';
  minute: '60000000000';
  second: '1000000000';
  millisecond: '1000000';
  microsecond: '1000';
  nanosecond: '1';
}

/** Drops a reversed digit for each character of `Places`, rounding half away from zero. */
type Round<Reversed extends string, Places extends string, Dropped = '0'> = Places extends ''
  ? Dropped extends '5' | '6' | '7' | '8' | '9'
    ? MultiplyAdd<Reversed, '1', '1'>
    : Reversed
  : Round<Tail<Reversed>, Tail<Places>, Head<Reversed>>;

/** Writes reversed nanoseconds as milliseconds, the way that JavaScript prints a number. */
type Print<
  Reversed extends string,
  Places extends string = '000000',
  Fraction extends string = '',
> = Places extends ''
  ? `${TrimEnd<Reversed, '0'> extends '' ? '0' : Reverse<TrimEnd<Reversed, '0'>>}${TrimEnd<TrimEnd<`.${Fraction}`, '0'>, '.'>}`
  : Print<Tail<Reversed>, Tail<Places>, `${Head<Reversed>}${Fraction}`>;

/** The compiler widens digits that no double prints as to `number`, which would accept anything. */
type ToNumber<Sign extends string, Digits> = Digits extends '0'
  ? 0
  : `${Sign}${Digits & string}` extends `${infer N extends number}`
    ? number extends N
      ? never
      : N
    : never;

type OfTerm<Sign extends string, T> = T extends Term & { word: keyof UnitOf; rest: '' }
  ? `${T['whole']}${T['fraction']}` extends ''
    ? never
    : UnitOf[T['word']] extends infer Unit extends keyof Nanoseconds
      ? Multiply<
          Reverse<`${T['whole']}${T['fraction']}`>,
          Nanoseconds[Unit]
        > extends infer Product extends string
        ? Round<Product, T['fraction']> extends infer Rounded extends string
          ? ToNumber<Sign, Print<Rounded>>
          : never
        : never
      : never
  : never;

type OfTrimmed<S extends string> = S extends `-${infer Rest}`
  ? OfTerm<'-', FirstTerm<Rest>>
  : OfTerm<'', FirstTerm<S>>;

/**
 * The milliseconds in a one-term literal, as a number literal type: `Ms<'42m'>` is `2_520_000`.
 * A year is 365.25 days. It is `never` for an invalid literal, and where the exact count, rounded
 * to the nanosecond, has more digits than a `number` holds.
 */
export type Ms<S extends string> = S extends unknown
  ? Record<never, never> extends Record<S, 0>
    ? never
    : IsLonger<S, 200> extends true
      ? never
      : OfTrimmed<TrimEnd<TrimStart<S, ' '>, ' '>>
  : never;

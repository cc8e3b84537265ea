import type { UNITS } from '../core/units.js';

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

export type TrimStart<S extends string, Char extends string> = S extends `${Char}${infer Rest}`
  ? TrimStart<Rest, Char>
  : S;

export type TrimEnd<S extends string, Char extends string> = S extends `${infer Rest}${Char}`
  ? TrimEnd<Rest, Char>
  : S;

export type Reverse<
  S extends string,
  Out extends string = '',
> = S extends `${infer Head}${infer Rest}` ? Reverse<Rest, `${Head}${Out}`> : Out;

/** Matches one character. Unlike `string`, several in a row are not merged into one. */
type Char = string & Record<never, never>;

/** Matches a text of more than `Limit` characters, in one step rather than one for each. */
export type LongerThan<
  Limit extends number,
  Seen extends 0[] = [],
  Out extends string = `${Char}${Char}`,
> = Seen['length'] extends Limit ? Out : LongerThan<Limit, [...Seen, 0], `${Out}${Char}`>;

export type TooLong = LongerThan<200>;

/** The digits at the start, and the rest. */
type Digits<
  S extends string,
  Out extends string = '',
> = S extends `${infer Head extends Digit}${infer Rest}` ? Digits<Rest, `${Out}${Head}`> : [Out, S];

/** The word at the start, and the rest. */
type FirstWord<S extends string, Out extends string = ''> = S extends `${infer Head}${infer Rest}`
  ? Head extends Digit | ' ' | '.' | ',' | '-' | '+'
    ? [Out, S]
    : FirstWord<Rest, `${Out}${Head}`>
  : [Out, S];

/** One term, taken off the start of a text. Any part may be empty. */
export interface LiteralTerm {
  whole: string;
  fraction: string;
  word: string;
  rest: string;
}

type WithWord<Whole, Fraction, S extends string> =
  FirstWord<TrimStart<S, ' '>> extends [infer Name, infer Rest]
    ? { whole: Whole; fraction: Fraction; word: Name; rest: Rest }
    : never;

export type FirstTerm<S extends string> =
  Digits<S> extends [infer Whole, infer Rest extends string]
    ? Rest extends `.${infer Head extends Digit}${infer Tail}`
      ? WithWord<Whole, Digits<Tail, Head>[0], Digits<Tail, Head>[1]>
      : WithWord<Whole, '', Rest>
    : never;

/** Each spelling's unit, from the table that the parser uses. */
export type UnitOf = { [Row in (typeof UNITS)[number] as Row[number]]: Row[0] };

/* Long multiplication on strings of digits. "Reversed" digits have the ones first. */
import type { Digit } from './strings.js';

type Repeat<
  T extends 0[],
  Times,
  Done extends 0[] = [],
  Out extends 0[] = [],
> = `${Done['length']}` extends Times ? Out : Repeat<T, Times, [...Done, 0], [...Out, ...T]>;

type Marks = { [D in Digit]: Repeat<[0], D> };

type TwoDigits<T> = T extends { length: infer Length extends number }
  ? `${Length}` extends `${infer Tens extends Digit}${infer Ones extends Digit}`
    ? { tens: Tens; ones: Ones }
    : { tens: '0'; ones: `${Length}` }
  : never;

/** `A × B + C`. The compiler works out each entry once, and only if it is used. */
type Products = {
  [A in Digit]: {
    [B in Digit]: { [C in Digit]: TwoDigits<[...Repeat<Marks[A], B>, ...Marks[C]]> };
  };
};

export type Head<S extends string> = S extends `${infer First extends Digit}${string}`
  ? First
  : '0';
export type Tail<S extends string> = S extends `${string}${infer Rest}` ? Rest : '';

/** `X × Factor + Carry`, where `X` and the result are reversed. */
export type Scale<
  X,
  Factor extends Digit,
  Carry extends Digit = '0',
  Out extends string = '',
> = X extends `${infer D extends Digit}${infer Rest}`
  ? Scale<
      Rest,
      Factor,
      Products[D][Factor][Carry]['tens'] & Digit,
      `${Out}${Products[D][Factor][Carry]['ones']}`
    >
  : Carry extends '0'
    ? Out
    : `${Out}${Carry}`;

/** `X + Y + Carry`, all reversed. */
export type Add<
  X extends string,
  Y extends string,
  Carry = '0',
  Out extends string = '',
> = `${X}${Y}` extends ''
  ? Carry extends '0'
    ? Out
    : `${Out}1`
  : TwoDigits<[...Marks[Head<X>], ...Marks[Head<Y>], ...Marks[Carry & Digit]]> extends {
        tens: infer Tens;
        ones: infer Ones extends string;
      }
    ? Add<Tail<X>, Tail<Y>, Tens, `${Out}${Ones}`>
    : never;

/** Reversed `X` times each digit of `Factors` in turn. */
export type Multiply<X, Factors> = Factors extends `${infer Factor extends Digit}${infer Rest}`
  ? Multiply<Scale<X, Factor>, Rest>
  : X;

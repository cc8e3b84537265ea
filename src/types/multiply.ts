/* Long multiplication on strings of digits. "Reversed" digits have the ones first. */
import type { Digit } from './strings.js';

type Repeat<
  T extends 0[],
  Times extends Digit,
  Done extends 0[] = [],
  Out extends 0[] = [],
> = `${Done['length']}` extends Times ? Out : Repeat<T, Times, [...Done, 0], [...Out, ...T]>;

type Tally<D extends Digit> = Repeat<[0], D>;

/** `A × B + C + Carry`, which is at most 99, as its two digits. */
type Column<A extends Digit, B extends Digit, C extends Digit, Carry extends Digit> = `${[
  ...Repeat<Tally<A>, B>,
  ...Tally<C>,
  ...Tally<Carry>,
]['length'] &
  number}` extends `${infer First}${infer Second}`
  ? Second extends ''
    ? ['0', First]
    : [First, Second]
  : never;

export type Head<S extends string> = S extends `${infer First extends Digit}${string}`
  ? First
  : '0';
export type Tail<S extends string> = S extends `${string}${infer Rest}` ? Rest : '';

/** `X × Factor + Y`, where `X`, `Y` and the result are reversed. */
export type MultiplyAdd<
  X extends string,
  Factor extends Digit,
  Y extends string,
  Carry extends Digit = '0',
  Out extends string = '',
> = `${X}${Y}` extends ''
  ? `${Out}${Carry}`
  : Column<Head<X>, Factor, Head<Y>, Carry> extends [
        infer Tens extends Digit,
        infer Ones extends string,
      ]
    ? MultiplyAdd<Tail<X>, Factor, Tail<Y>, Tens, `${Out}${Ones}`>
    : never;

/** `X × Factor`, where `X` and the result are reversed and `Factor` is not. */
export type Multiply<
  X extends string,
  Factor extends string,
  Out extends string = '',
> = Factor extends ''
  ? Out
  : Multiply<
      X,
      Tail<Factor>,
      Head<Factor> extends '0' ? `0${Out}` : MultiplyAdd<X, Head<Factor>, `0${Out}`>
    >;

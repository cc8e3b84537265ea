import type { FirstTerm, LiteralTerm, LongerThan, TooLong, TrimStart, UnitOf } from './strings.js';

/**
 * For each fixed unit, the units that may follow it, and the most whole digits that it may have:
 * after hours come minutes or less, and 15 digits of hours are too many. The largest literal within
 * these bounds is inside the range of a `Duration`.
 */
interface Rules {
  week: { next: Rules['day']['next'] | 'day'; tooLarge: LongerThan<12> };
  day: { next: Rules['hour']['next'] | 'hour'; tooLarge: LongerThan<13> };
  hour: { next: Rules['minute']['next'] | 'minute'; tooLarge: LongerThan<14> };
  minute: { next: Rules['second']['next'] | 'second'; tooLarge: LongerThan<16> };
  second: { next: Rules['millisecond']['next'] | 'millisecond'; tooLarge: LongerThan<18> };
  millisecond: { next: 'nanosecond' | 'microsecond'; tooLarge: LongerThan<21> };
  microsecond: { next: 'nanosecond'; tooLarge: LongerThan<24> };
  nanosecond: { next: never; tooLarge: LongerThan<27> };
}

type UnitComplaint<T extends LiteralTerm, Unit, Allowed> = Unit extends keyof Rules
  ? Unit extends Allowed
    ? TrimStart<T['whole'], '0'> extends Rules[Unit]['tooLarge']
      ? `${T['whole']} ${T['word']} is too large for a literal; use Duration.from`
      : TrimStart<T['rest'], ' '> extends ''
        ? never
        : T['rest'] extends `.${string}`
          ? `the dot after ${T['word']} is not allowed; leave it out, or write a fraction as 0.5`
          : TermComplaint<TrimStart<T['rest'], ' '>, Rules[Unit]['next']>
    : `${T['word']} is out of order; write each unit once, largest first`
  : `${T['word']} has no fixed length; use Duration.from with unitLengths`;

type TermComplaint<S extends string, Allowed> =
  FirstTerm<S> extends infer T extends LiteralTerm
    ? `${T['whole']}${T['fraction']}` extends ''
      ? `expected a number and a unit, as in 1h30m, but found '${S}'`
      : T['word'] extends keyof UnitOf
        ? UnitComplaint<T, UnitOf[T['word']], Allowed>
        : T['word'] extends ''
          ? `'${S}' needs a unit after its number, as in 30s`
          : `${T['word']} is not a unit; use w, d, h, m, s, ms, us, ns or their names, in lower case`
    : never;

/** What is wrong with a literal, or `never`. */
export type Complaint<S extends string> = S extends unknown
  ? Record<never, never> extends Record<S, 0>
    ? 'this is not a literal; use Duration.from for text that is known only at run time'
    : S extends TooLong
      ? 'this is too long for a literal; use Duration.from'
      : TermComplaint<S extends `-${infer Rest}` ? Rest : S, keyof Rules>
  : never;

/**
 * Text that the compiler checks, for a parameter. A valid literal is an optional minus, then
 * decimal numbers with lower-case fixed units, largest first. It has at most 200 characters, and
 * each term is at most about ten billion years. The type is `S` if that is valid, and otherwise a
 * message, which the compiler's error shows.
 * @see {@link Duration.of}, and {@link DurationString} for a field of a settings type.
 * @example
 * import type { DurationLiteral } from 'nanospan';
 * const every = <S extends string>(period: DurationLiteral<S>) => Duration.of(period);
 * every('1 day 12h') // => '1d12h'
 */
export type DurationLiteral<S extends string> = [Complaint<S>] extends [never]
  ? S
  : `Invalid duration: ${Complaint<S>}`;

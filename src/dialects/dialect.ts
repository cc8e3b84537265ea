import { isDigit } from '../core/characters.js';
import { unlessIndex } from '../core/checks.js';
import { END, MAX_LENGTH, MONTH, SECOND, YEAR } from '../core/constants.js';
import { quote } from '../core/errors.js';
import { callerTaking, errorOf, type Fault, invalid } from '../core/faults.js';
import { inRange } from '../core/range.js';
import { type Resolver, resolver } from '../core/resolver.js';
import { modeOption, type RoundingMode, roundToStep } from '../core/rounding.js';
import { compactText } from '../core/split.js';
import { roundSum } from '../core/sum.js';
import { type Lengths, withLengths } from '../core/units.js';
import { Duration } from '../duration.js';
import {
  checkLength,
  type Cursor,
  cursorOver,
  expected,
  peek,
  report,
  type Term,
  withSubjects,
} from '../parse/cursor.js';
import { readInput } from '../parse/input.js';
import { type Settings, usualSettings } from '../parse/settings.js';
import { sumTerms, total } from '../parse/total.js';
import { lengthsOf, pickRoundingAndLengths } from '../parse/unit-lengths.js';
import type { DurationInput, LengthOptions } from '../types/input.js';
import { NANOSECOND_PLACES } from './numbers.js';

/**
 * Options for a dialect's `parse` and `format`. Only {@link postgres} and {@link dotnet} read text
 * by `unitLengths`, since the other systems have their own lengths or no months. In `format` it
 * applies to the input.
 */
export interface DialectOptions extends LengthOptions {
  /**
   * Rounds what is finer than the system's resolution. There is none by default, so such a value is
   * `inexact`.
   */
  readonly roundingMode?: RoundingMode | undefined;
}

/**
 * Another system's duration format. Its functions need no `this`, so `texts.map(go.parse)` works.
 */
export interface Dialect {
  /**
   * Reads what the system prints, and the ordinary forms that it takes. Digits below a nanosecond
   * are never `inexact`: they are first rounded to the nearest nanosecond, half away from zero,
   * where Go and pandas cut them off. With `roundingMode`, it rounds once, from all the digits.
   * @throws
   * - `out-of-range` for a value beyond the system's range.
   * - `inexact` for one finer than its resolution, with no `roundingMode`.
   * - `empty`, `syntax`, `missing-unit`, `unknown-unit`, `unit-order` or `ambiguous` for text that
   *   is not in the dialect.
   * - `calendar-unit` for months or years that need `unitLengths`.
   * - `too-long` for over 1,000 characters.
   * - `invalid-argument` for what is not a string, or a bad option.
   * @see {@link Dialect.format}
   * @example
   * go.parse('1.5ns') // => '2ns'
   * go.parse('1.5ns', { roundingMode: 'trunc' }) // => '1ns'
   * python.parse('0:00:01.0000001') // => throws inexact
   */
  parse(this: void, text: string, options?: DialectOptions | number): Duration;
  /**
   * Writes what the system prints. Text as the input is read as `Duration.from` reads it, and not
   * in the dialect.
   * @throws `out-of-range` for a value beyond the system's range; `inexact` for one finer than its
   * resolution, with no `roundingMode`; and the errors of `Duration.from` for bad input.
   * @see {@link Dialect.parse}
   * @example
   * go.format('1d') // => '24h0m0s'
   * prometheus.format('1.2ms') // => throws inexact
   */
  format(this: void, input: DurationInput, options?: DialectOptions | number): string;
}

/** What sets one system apart. */
export interface System {
  readonly name: string;
  /** The range and the resolution, in nanoseconds. */
  readonly min: bigint;
  readonly max: bigint;
  readonly resolution: bigint;
  /** Set where `read` checks the range itself, as PostgreSQL does for months, days and time apart. */
  readonly checksOwnRange?: boolean;
  /** The system's own unit lengths, which `unitLengths` does not override. */
  readonly lengths?: Lengths;
  /** Set where only months and years take their lengths from `unitLengths`. */
  readonly hasFixedDays?: boolean;
  /** Collects terms from the start of the text. Gives `false` after a syntax error. */
  read(cursor: Cursor, lengths: Lengths): boolean;
  /** Writes a value that is in range and a multiple of the resolution. */
  write(nanoseconds: bigint): string;
}

export const INT64_MAX = 9_223_372_036_854_775_807n;
export const INT64_MIN = -9_223_372_036_854_775_808n;

/** A call's options, checked and resolved. */
interface Choices {
  readonly mode: RoundingMode | undefined;
  /** For reading the input of `format`. */
  readonly settings: Settings;
  /** The given months and years, beside days of 24 hours. */
  readonly withFixedDays: Lengths;
}

function resolveChoices(options: DialectOptions): Choices {
  const mode = modeOption(options.roundingMode);
  const lengths = lengthsOf(options);
  const withFixedDays = withLengths([lengths[YEAR]?.nanoseconds, lengths[MONTH]?.nanoseconds]);
  return {
    mode,
    settings: usualSettings(callerTaking(options), lengths),
    withFixedDays,
  };
}

const choicesOf: Resolver<DialectOptions, Choices> = /* @__PURE__ */ resolver(
  pickRoundingAndLengths,
  resolveChoices,
);

/** Why the system cannot hold a value, if it cannot. With `anySize`, only the class's range applies. */
function misfit(
  system: System,
  value: bigint,
  lengths: Lengths,
  anySize?: boolean,
): Fault | undefined {
  const { name, min, max, resolution } = system;
  if (anySize ? !inRange(value) : value < min || value > max) {
    const fix = `keep it from ${compactText(min, lengths)} to ${compactText(max, lengths)}`;
    return { code: 'out-of-range', problem: `is out of range for ${name}`, fix };
  }
  if (resolution === 1n || value % resolution === 0n) return undefined;
  const problem = `is finer than the ${compactText(resolution)} that ${name} holds`;
  return { code: 'inexact', problem, fix: 'round it', option: 'roundingMode' };
}

function lengthsIn(system: System, { settings, withFixedDays }: Choices): Lengths {
  return system.lengths ?? (system.hasFixedDays ? withFixedDays : settings.lengths);
}

function mayBeFinerThanNanosecond({ unit, scale }: Term): boolean {
  return scale > (unit === SECOND ? NANOSECOND_PLACES : 0);
}

function parse(system: System, text: string, choices: Choices): Duration {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const { mode } = choices;
  const lengths = lengthsIn(system, choices);
  const { resolution } = system;
  const cursor = cursorOver(text);
  if (checkLength(cursor, MAX_LENGTH)) {
    if (!isDigit(peek(cursor)) && !text.trim()) {
      report(
        cursor,
        { code: 'empty', problem: 'is empty', fix: `write a duration such as ${example(system)}` },
        0,
        text.length,
      );
    } else if (system.read(cursor, lengths) && peek(cursor) !== END) {
      expected(cursor, `it as ${system.name} does, as in ${example(system)}`);
    }
  }
  let value = total(cursor, lengths);
  // The total is already rounded to a nanosecond. Rounding that again would make "1.5ns" 2 under
  // 'trunc', so a fraction is rounded from the terms.
  if (mode && cursor.terms.some(mayBeFinerThanNanosecond)) {
    value = roundSum(sumTerms(cursor.terms, lengths), resolution, mode) * resolution;
  } else if (mode && value % resolution) {
    value = roundToStep(value, resolution, mode);
  }
  const fault = !cursor.faults.length && misfit(system, value, lengths, system.checksOwnRange);
  if (fault) report(cursor, fault, 0, text.length);
  if (cursor.faults.length) {
    throw errorOf(withSubjects(cursor.faults, text), choices.settings.caller);
  }
  return new Duration(value);
}

function example(system: System): string {
  return quote(system.write(Duration.minutes(90).nanoseconds));
}

/** An input in nanoseconds, as the system holds it. Throws if it cannot. */
export function fitted(
  system: System,
  input: DurationInput,
  options?: DialectOptions | number,
): bigint {
  const { mode, settings } = choicesOf(unlessIndex(options));
  const given = readInput(input, settings);
  const value = mode ? roundToStep(given, system.resolution, mode) : given;
  const fault = misfit(system, value, settings.lengths);
  if (fault) {
    throw errorOf([{ ...fault, subject: compactText(given, settings.lengths) }], settings.caller);
  }
  return value;
}

export function dialect(system: System): Dialect {
  return Object.freeze<Dialect>({
    parse: (text, options): Duration => parse(system, text, choicesOf(unlessIndex(options))),
    format: (input, options): string => system.write(fitted(system, input, options)),
  });
}

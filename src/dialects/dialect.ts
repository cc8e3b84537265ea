import { END, isDigit, MAX_LENGTH } from '../core/characters.js';
import { invalid, unlessIndex } from '../core/checks.js';
import { DurationError, fail, quote } from '../core/errors.js';
import type { OptionNames } from '../core/option-names.js';
import { inRange } from '../core/range.js';
import { type Resolver, resolver } from '../core/resolver.js';
import { modeOption, type RoundingMode, roundToStep } from '../core/rounding.js';
import { roundSum } from '../core/sum.js';
import { type Lengths, MONTH, SECOND, withLengths, YEAR } from '../core/units.js';
import { Duration } from '../duration.js';
import { type DurationInput, readInput } from '../input.js';
import {
  checkLength,
  type Cursor,
  cursorOver,
  expected,
  peek,
  report,
  type Term,
} from '../parse/cursor.js';
import { issuesOf } from '../parse/read-text.js';
import { DEFAULTS, type Settings } from '../parse/settings.js';
import { sumTerms, total } from '../parse/total.js';
import { type LengthOptions, lengthsOf } from '../unit-lengths.js';
import { NANOSECOND_PLACES } from './fraction.js';

/** Options for both directions. */
export interface DialectOptions extends LengthOptions {
  /** Rounds what is finer than the system's resolution, which is otherwise `inexact`. */
  readonly roundingMode?: RoundingMode | undefined;
}

const DIALECT_OPTIONS: OptionNames<DialectOptions> = ['roundingMode', 'unitLengths'];

/** Another system's duration format. A number in place of the options is ignored, to suit `map`. */
export interface Dialect {
  /** Reads text as the system does. Throws `out-of-range` or `inexact` for what it cannot hold. */
  parse(this: void, text: string, options?: DialectOptions | number): Duration;
  /** Writes what the system prints. Throws `out-of-range` or `inexact` for what it cannot hold. */
  format(this: void, input: DurationInput, options?: DialectOptions | number): string;
}

/** What sets one system apart. */
export interface System {
  readonly name: string;
  /** The range and the resolution, in nanoseconds. */
  readonly min: bigint;
  readonly max: bigint;
  readonly resolution: bigint;
  /** Set where `read` checks the range itself, field by field. */
  readonly checksOwnRange?: boolean;
  /** The system's own unit lengths, which `unitLengths` does not override. */
  readonly lengths?: Lengths;
  /** Set where only months and years take their lengths from `unitLengths`. */
  readonly hasFixedDays?: boolean;
  /** Collects terms from the start of the text. Gives `false` after a syntax error. */
  read(cursor: Cursor, lengths: Lengths): boolean;
  /** The value is in range and a multiple of the resolution. */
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

function resolveChoices({ roundingMode, unitLengths }: DialectOptions): Choices {
  const mode = modeOption(roundingMode);
  const lengths = lengthsOf({ unitLengths });
  const withFixedDays = withLengths([lengths[YEAR]?.nanoseconds, lengths[MONTH]?.nanoseconds]);
  return { mode, settings: { ...DEFAULTS, lengths }, withFixedDays };
}

const choicesOf: Resolver<DialectOptions, Choices> = /* @__PURE__ */ resolver(
  DIALECT_OPTIONS,
  resolveChoices,
);

/** Why the system cannot hold a value, if it cannot. */
function misfit(
  system: System,
  value: bigint,
  anySize?: boolean,
): ['out-of-range' | 'inexact', string] | undefined {
  const { name, min, max, resolution } = system;
  if (anySize ? !inRange(value) : value < min || value > max) {
    return [
      'out-of-range',
      `is out of range for ${name}; keep it from ${Duration.from(min)} to ${Duration.from(max)}`,
    ];
  }
  if (resolution === 1n || value % resolution === 0n) return undefined;
  return [
    'inexact',
    `is finer than the ${Duration.from(resolution)} that ${name} holds; pass roundingMode`,
  ];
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
        'empty',
        `is empty; write a duration such as ${example(system)}`,
        0,
        text.length,
      );
    } else if (system.read(cursor, lengths) && peek(cursor) !== END) {
      expected(cursor, `it as ${system.name} does, as in ${example(system)}`);
    }
  }
  let value = total(cursor, lengths);
  // The total is already rounded to a nanosecond, so a fraction is rounded from the terms instead.
  if (mode && cursor.terms.some(mayBeFinerThanNanosecond)) {
    value = roundSum(sumTerms(cursor.terms, lengths), resolution, mode) * resolution;
  } else if (mode && value % resolution) {
    value = roundToStep(value, resolution, mode);
  }
  const fault = !cursor.issues.length && misfit(system, value, system.checksOwnRange);
  if (fault) report(cursor, ...fault, 0, text.length);
  if (cursor.issues.length) throw new DurationError(issuesOf(cursor, text));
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
  const fault = misfit(system, value);
  return fault ? fail(fault[0], `${new Duration(given)} ${fault[1]}`) : value;
}

export function dialect(system: System): Dialect {
  return Object.freeze<Dialect>({
    parse: (text, options): Duration => parse(system, text, choicesOf(unlessIndex(options))),
    format: (input, options): string => system.write(fitted(system, input, options)),
  });
}

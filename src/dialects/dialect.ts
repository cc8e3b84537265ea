import { END, MAX_LENGTH } from '../core/characters.js';
import { invalid, unlessIndex } from '../core/checks.js';
import { DurationError, fail, quote } from '../core/errors.js';
import { type OptionNames, optionsOf } from '../core/option-names.js';
import { inRange } from '../core/range.js';
import { modeOption, type RoundingMode, roundToStep } from '../core/rounding.js';
import { roundSum } from '../core/sum.js';
import { type Lengths, MONTH, withLengths, YEAR } from '../core/units.js';
import { Duration } from '../duration.js';
import type { DurationInput } from '../input.js';
import { checkLength, type Cursor, cursorOver, expected, peek, report } from '../parse/cursor.js';
import { issuesOf } from '../parse/text.js';
import { sumTerms, total } from '../parse/total.js';
import { type LengthOptions, lengthsOf } from '../unit-lengths.js';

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
  write(value: Duration): string;
}

export const INT64_MAX = 9_223_372_036_854_775_807n;
export const INT64_MIN = -9_223_372_036_854_775_808n;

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
  if (value % resolution === 0n) return undefined;
  return [
    'inexact',
    `is finer than the ${Duration.from(resolution)} that ${name} holds; pass roundingMode`,
  ];
}

function lengthsIn(system: System, given: Lengths): Lengths {
  if (system.lengths) return system.lengths;
  if (!system.hasFixedDays) return given;
  return withLengths([given[YEAR]?.nanoseconds, given[MONTH]?.nanoseconds]);
}

function parse(system: System, text: string, options: DialectOptions): Duration {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const mode = modeOption(options.roundingMode);
  const lengths = lengthsIn(system, lengthsOf(options));
  const { resolution } = system;
  const cursor = cursorOver(text);
  if (checkLength(cursor, MAX_LENGTH)) {
    if (!text.trim()) {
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
  if (mode) value = roundSum(sumTerms(cursor.terms, lengths), resolution, mode) * resolution;
  const fault = !cursor.issues.length && misfit(system, value, system.checksOwnRange);
  if (fault) report(cursor, ...fault, 0, text.length);
  if (cursor.issues.length) throw new DurationError(issuesOf(cursor, text));
  return Duration.nanoseconds(value);
}

function example(system: System): string {
  return quote(system.write(Duration.minutes(90)));
}

/** An input as the system holds it. Throws if it cannot. */
export function fitted(
  system: System,
  input: DurationInput,
  options?: DialectOptions | number,
): Duration {
  const { roundingMode, unitLengths } = optionsOf(unlessIndex(options), DIALECT_OPTIONS);
  const mode = modeOption(roundingMode);
  const given = Duration.from(input, { unitLengths });
  const value = mode ? roundToStep(given.nanoseconds, system.resolution, mode) : given.nanoseconds;
  const fault = misfit(system, value);
  return fault ? fail(fault[0], `${given} ${fault[1]}`) : Duration.nanoseconds(value);
}

export function dialect(system: System): Dialect {
  return Object.freeze<Dialect>({
    parse: (text, options): Duration =>
      parse(system, text, optionsOf(unlessIndex(options), DIALECT_OPTIONS)),
    format: (input, options): string => system.write(fitted(system, input, options)),
  });
}

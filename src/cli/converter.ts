import { oneOf } from '../core/checks.js';
import { NO_UNIT } from '../core/constants.js';
import { DurationError } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import { findUnit } from '../core/units.js';
import { createParser, Duration, type ParseOptions, type UnitLengths } from '../index.js';
import { vocabulary } from '../locale/index.js';
import { DIALECTS, INPUT_FORMS, ROUNDING_MODES } from './choices.js';
import type { Flags } from './flags.js';
import { faultsIn, issuesForCommand } from './remedies.js';
import { createWriter, type SharedOptions } from './writer.js';

/** The library, set up as the flags say. Bad input throws a `DurationError`, but not from `peek`. */
export interface Converter {
  read(text: string): Duration;
  /** What a text holds, whatever `--min` and `--max` say, or else what is wrong with it. */
  peek(text: string): Duration | DurationError;
  /** Whether `peek` finds a duration. */
  canRead(text: string): boolean;
  round(value: Duration): Duration;
  write(value: Duration): string;
}

function unitLengthsOf(text: string | undefined): UnitLengths | undefined {
  if (text === undefined || text === 'julian' || text === 'common' || text === 'work') return text;
  const pairs = text.split(',').map((pair) => pair.trim().split('='));
  if (pairs.some((pair) => pair.length !== 2)) {
    invalid('--unit-lengths', 'julian, common, work or a list such as day=8h,week=40h', text);
  }
  // `day=8` is passed as a number, for which the library offers "8h". For text it would offer "8s".
  return Object.fromEntries(
    pairs.map(([unit, length = '']) => [
      unit,
      /^\d{1,3}(\.\d+)?$/.test(length) ? Number(length) : length,
    ]),
  );
}

function reader(flags: Flags, shared: SharedOptions): Converter['read'] {
  const { from = 'auto', locale } = flags;
  oneOf('--from', from, INPUT_FORMS);
  const dialect = DIALECTS.get(from);
  const parse = createParser({
    defaultUnit: flags.unit,
    min: flags.min,
    max: flags.max,
    clock: flags.clock,
    syntax: dialect ? undefined : from,
    vocabulary: locale === undefined ? undefined : vocabulary(locale),
    unitLengths: shared.unitLengths,
  } as ParseOptions);
  if (!dialect) return parse;
  return (text) => parse(dialect.parse(text.replace(/\p{Zs}/gu, ' '), shared));
}

function peeker(flags: Flags, shared: SharedOptions): Converter['peek'] {
  let read: Converter['read'] | undefined;
  return (text) => {
    read ??= reader({ ...flags, min: undefined, max: undefined }, shared);
    try {
      return read(text);
    } catch (error) {
      if (error instanceof DurationError) return error;
      throw error;
    }
  };
}

function rounder({ round, unit }: Flags, shared: SharedOptions): Converter['round'] {
  if (round === undefined) return (value) => value;
  const text = findUnit(round) === NO_UNIT ? round : `1${round}`;
  const options = { defaultUnit: unit, unitLengths: shared.unitLengths, min: 1n };
  const step = Duration.tryFrom(text, options as ParseOptions);
  if (!step) invalid('--round', 'a unit or a positive duration, such as 15m', round);
  return (value) => value.round(step, shared.roundingMode);
}

/** Throws for a mistake in the flags, before any input is read. */
export function createConverter(flags: Flags): Converter {
  try {
    const shared = {
      unitLengths: unitLengthsOf(flags['unit-lengths']),
      roundingMode: oneOf('--rounding-mode', flags['rounding-mode'], ROUNDING_MODES),
    };
    const peek = peeker(flags, shared);
    const converter = {
      read: reader(flags, shared),
      peek,
      canRead: (text: string): boolean => !(peek(text) instanceof DurationError),
      round: rounder(flags, shared),
      write: createWriter(flags, shared),
    };
    // The library checks `largestUnit` only when it writes, so a zero is written to find a bad one now.
    if (flags['largest-unit'] !== undefined) converter.write(new Duration(0n));
    return converter;
  } catch (error) {
    throw error instanceof DurationError
      ? new DurationError(issuesForCommand(faultsIn(error), flags))
      : error;
  }
}

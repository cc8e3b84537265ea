import { invalid } from '../core/checks.js';
import { findUnit, lengthOf, NO_UNIT } from '../core/units.js';
import { type Style, STYLES } from '../format/english-language.js';
import {
  createFormatter,
  createParser,
  Duration,
  type ParseOptions,
  type UnitLengths,
} from '../index.js';
import { vocabulary } from '../locale/index.js';
import { type Syntax, SYNTAXES } from '../parse/settings.js';
import { lengthsOf } from '../unit-lengths.js';
import type { Flags } from './flags.js';
import { totalText } from './total-text.js';
import * as dialects from '../dialects/index.js';

/** The library, set up as the flags say. Each function throws a `DurationError` for bad input. */
export interface Converter {
  read(text: string): Duration;
  round(value: Duration): Duration;
  write(value: Duration): string;
}

const DIALECTS: ReadonlyMap<string, dialects.Dialect> = new Map(Object.entries(dialects));

function unitLengthsOf(text: string | undefined): UnitLengths | undefined {
  if (text === undefined || text === 'julian' || text === 'common' || text === 'work') return text;
  const pairs = text.split(',').map((pair: string): string[] => pair.trim().split('='));
  if (pairs.some(({ length }): boolean => length !== 2)) {
    invalid('--unit-lengths', 'julian, common, work or a list such as day=8h,week=40h', text);
  }
  return Object.fromEntries(pairs);
}

function reader(flags: Flags, unitLengths: UnitLengths | undefined): Converter['read'] {
  const { from = 'auto', locale } = flags;
  const dialect = DIALECTS.get(from);
  if (!dialect && !SYNTAXES.includes(from as Syntax)) {
    invalid('--from', `one of ${[...SYNTAXES, ...DIALECTS.keys()].join(', ')}`, from);
  }
  const parse = createParser({
    defaultUnit: flags.unit,
    min: flags.min,
    max: flags.max,
    clock: flags.clock,
    syntax: dialect ? undefined : from,
    vocabulary: locale === undefined ? undefined : vocabulary(locale),
    unitLengths,
  } as ParseOptions);
  if (!dialect) return parse;
  return (text: string): Duration =>
    parse(dialect.parse(text.replace(/\p{Zs}/gu, ' '), { unitLengths }));
}

function writer(flags: Flags, unitLengths: UnitLengths | undefined): Converter['write'] {
  const { to = 'compact', locale, 'max-units': maxUnits } = flags;
  if (STYLES.includes(to as Style)) {
    if (maxUnits !== undefined && !/^[1-9]\d*$/.test(maxUnits)) {
      invalid('--max-units', 'a whole number from 1', maxUnits);
    }
    return createFormatter({
      style: to as Style,
      locale,
      unitLengths,
      maxUnits: maxUnits ? Number(maxUnits) : undefined,
    });
  }
  if (maxUnits !== undefined) invalid('With --max-units, --to', `one of ${STYLES.join(', ')}`, to);
  if (to === 'iso') return (value: Duration): string => value.toISO();
  if (to === 'clock') return (value: Duration): string => value.toClock();
  const dialect = DIALECTS.get(to);
  if (dialect) return dialect.format;
  if (findUnit(to) === NO_UNIT) {
    invalid(
      '--to',
      `a unit such as ms, or one of ${[...STYLES, 'iso', 'clock', ...DIALECTS.keys()].join(', ')}`,
      to,
    );
  }
  const unit = lengthOf(findUnit(to), lengthsOf({ unitLengths }));
  return (value: Duration): string => totalText(value.nanoseconds, unit);
}

function rounder({ round, unit }: Flags, unitLengths: UnitLengths | undefined): Converter['round'] {
  if (round === undefined) return (value: Duration): Duration => value;
  const text = findUnit(round) === NO_UNIT ? round : `1${round}`;
  const step = Duration.tryFrom(text, { defaultUnit: unit, unitLengths, min: 1n } as ParseOptions);
  if (!step) invalid('--round', 'a unit or a positive duration, such as 15m', round);
  return (value: Duration): Duration => value.round(step);
}

export function createConverter(flags: Flags): Converter {
  const unitLengths = unitLengthsOf(flags['unit-lengths']);
  return {
    read: reader(flags, unitLengths),
    round: rounder(flags, unitLengths),
    write: writer(flags, unitLengths),
  };
}

import { DurationError, fail } from './core/errors.js';
import {
  invalid,
  isPlainObject,
  ofType,
  oneOf,
  optionsOf,
  unlessIndex,
  wholeNumber,
} from './core/options.js';
import type { RoundingMode } from './core/rounding.js';
import {
  COMMON,
  DAY,
  FIXED,
  HOUR,
  JULIAN,
  type Lengths,
  MINUTE,
  type UnitName,
  unitOption,
  WEEK,
  withLengths,
  YEAR,
} from './core/units.js';
import type { Style } from './format/english.js';
import type { ISOTextOptions } from './format/iso.js';
import type { SplitOptions } from './format/layout.js';
import { type Plan, resolvePlan, stylePlan, type TextOptions } from './format/plan.js';
import type { RelativeTextOptions } from './format/relative.js';
import { formatText } from './format/text.js';
import { type DurationInput, readInput } from './input.js';
import {
  type Bound,
  DEFAULTS,
  type Settings,
  type Syntax,
  SYNTAXES,
  type Vocabulary,
} from './parse/settings.js';

/**
 * `'julian'` is a year of 365.25 days and a month of 30.4375; `'common'` is 365 and 30. An object
 * gives your own, measured in 24-hour days. A week that is left out is 7 of the given days.
 */
export type UnitLengths =
  'julian' | 'common' | { readonly [Name in 'year' | 'month' | 'week' | 'day']?: DurationInput };

/** The option that allows months and years, or working days. */
export interface LengthOptions {
  /** Without it, a non-zero amount of months or years is `calendar-unit`. */
  readonly unitLengths?: UnitLengths;
}

/** How input is read. */
export interface ParseOptions extends LengthOptions {
  /** The unit of text that is one bare number, and of a `number` or a `bigint`. */
  readonly defaultUnit?: UnitName;
  /** The result for blank text, `null` and `undefined`. Typos still fail. */
  readonly ifEmpty?: DurationInput;
  /** The least that is accepted; `0` refuses negatives. */
  readonly min?: DurationInput;
  /** The most that is accepted. */
  readonly max?: DurationInput;
  /** What a clock with two fields means. */
  readonly clock?: 'h:m' | 'm:s';
  /** Accept only one form of text; `'auto'` by default. */
  readonly syntax?: Syntax;
  /** Require units largest first, each once. */
  readonly ordered?: boolean;
  /** Another language's words, from `nanospan/locale`. */
  readonly vocabulary?: Vocabulary;
  /** Longer text is refused before it is scanned; 1,000 characters by default. */
  readonly maxLength?: number;
}

/** Options for `toString`, `toLocaleString` and `createFormatter`. */
export interface FormatOptions extends TextOptions, LengthOptions {}

/** Options for `toISO`. */
export interface ISOOptions extends ISOTextOptions, LengthOptions {}

/** Options for `toParts`. */
export interface PartsOptions extends SplitOptions, LengthOptions {}

/** Options for `toRelative`. */
export interface RelativeOptions extends RelativeTextOptions, LengthOptions {}

/** Options for `toPattern`. */
export interface PatternOptions extends LengthOptions {
  /** For what the last field cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode;
}

/** Reads an option that is itself a duration, so that its fault is not taken for the input's. */
function durationOption(name: string, value: unknown, settings: Settings): bigint | undefined {
  try {
    return value === undefined ? undefined : readInput(value, settings);
  } catch (cause) {
    if (!(cause instanceof DurationError)) throw cause;
    return fail('invalid-argument', `${name} must be a duration: ${cause.message}`, { cause });
  }
}

export function lengthsOf({ unitLengths }: LengthOptions): Lengths {
  if (unitLengths === undefined) return FIXED;
  if (unitLengths === 'julian') return JULIAN;
  if (unitLengths === 'common') return COMMON;
  if (!isPlainObject(unitLengths)) {
    invalid('unitLengths', 'julian, common or an object such as { day: "8h" }', unitLengths);
  }
  const lengths: (bigint | undefined)[] = [];
  for (const [key, value] of Object.entries(unitLengths)) {
    const unit = unitOption('A key of unitLengths', key, YEAR, DAY) as number;
    const length = durationOption(`unitLengths.${key}`, value, DEFAULTS);
    if (length !== undefined && length <= 0n) invalid(`unitLengths.${key}`, 'positive', value);
    lengths[unit] = length;
  }
  const day = lengths[DAY];
  lengths[WEEK] ??= day && day * 7n;
  return withLengths(lengths);
}

function bound(nanoseconds: bigint | undefined): Bound | undefined {
  if (nanoseconds === undefined) return undefined;
  return { nanoseconds, text: (): string => formatText(nanoseconds, stylePlan('compact')) };
}

export function settingsOf(given: ParseOptions | number | undefined): Settings {
  if (unlessIndex(given) === undefined) return DEFAULTS;
  const options = optionsOf(given as ParseOptions);
  const { vocabulary } = options;
  const clock = oneOf('clock', options.clock, ['h:m', 'm:s']);
  const base: Settings = {
    ...DEFAULTS,
    defaultUnit: unitOption('defaultUnit', options.defaultUnit),
    lengths: lengthsOf(options),
  };
  const min = durationOption('min', options.min, base);
  const max = durationOption('max', options.max, base);
  if (min !== undefined && max !== undefined && min > max) {
    invalid('min', 'at most max', options.min);
  }
  if (vocabulary !== undefined && typeof Object(vocabulary).readUnit !== 'function') {
    invalid('vocabulary', 'the result of vocabulary() from nanospan/locale', vocabulary);
  }
  return {
    ...base,
    ifEmpty: durationOption('ifEmpty', options.ifEmpty, base),
    min: bound(min),
    max: bound(max),
    clock: clock && (clock === 'h:m' ? HOUR : MINUTE),
    syntax: oneOf('syntax', options.syntax, SYNTAXES) ?? 'auto',
    ordered: ofType('ordered', options.ordered, 'boolean') ?? false,
    // Compact text is the same in every language.
    vocabulary: options.syntax === 'compact' ? undefined : vocabulary,
    maxLength: wholeNumber('maxLength', options.maxLength, 0, Infinity) ?? DEFAULTS.maxLength,
  };
}

export function planOf(styleOrOptions: Style | FormatOptions = 'compact'): Plan {
  return typeof styleOrOptions === 'string'
    ? stylePlan(styleOrOptions)
    : resolvePlan(optionsOf(styleOrOptions), lengthsOf(styleOrOptions));
}

import { ofType, oneOf, wholeNumber } from '../core/checks.js';
import { MAX_LENGTH, NANOSECOND, YEAR } from '../core/constants.js';
import { callerTaking, invalid } from '../core/faults.js';
import { type Picker, type Resolver, resolver } from '../core/resolver.js';
import { findUnit, type UnitName, unitOption } from '../core/units.js';
import type { DurationInput, LengthOptions } from '../types/input.js';
import { boundsCheck } from './bounds.js';
import {
  type Settings,
  type Syntax,
  SYNTAXES,
  usualSettings,
  type Vocabulary,
  VOCABULARY_REVISION,
} from './settings.js';
import { boundOption, durationOption, lengthsOf } from './unit-lengths.js';

/**
 * Options for {@link Duration.from} and the other calls that read. `defaultUnit`, `clock` and
 * `unitLengths` also apply to `ifEmpty`, `min` and `max`.
 *
 * A message writes a `min` or `max` so that the same parser reads it as that limit. With
 * `unitLengths: 'work'`, `5d` is called `40h`. With `syntax: 'iso'` or `'clock'`, it is in that
 * form. Where a language gives a symbol another meaning, as Turkish does `h`, it is in English
 * words: `2 hours`.
 */
export interface ParseOptions extends LengthOptions {
  /**
   * The unit of text that is one bare number, and of a `number` or a `bigint`. By default such text
   * is refused unless it is zero, a `number` is milliseconds, and a `bigint` is nanoseconds.
   */
  readonly defaultUnit?: UnitName | undefined;
  /**
   * The result for blank text, `null`, `undefined`, and fields that are all `undefined`. Typos
   * still fail. By default blank text is `empty`, and `null` and `undefined` are
   * `invalid-argument`.
   */
  readonly ifEmpty?: DurationInput | undefined;
  /**
   * The least that is accepted, inclusive; `0` refuses negatives. It also holds for `ifEmpty`. No
   * limit by default, or with `-Infinity`.
   */
  readonly min?: DurationInput | undefined;
  /**
   * The most that is accepted, inclusive. It also holds for `ifEmpty`. No limit by default, or with
   * `Infinity`.
   */
  readonly max?: DurationInput | undefined;
  /**
   * What a clock with two fields means. By default `1:30` is `ambiguous`. `'d:h:m:s'` allows up to
   * four fields, the last of which is seconds.
   */
  readonly clock?: 'h:m' | 'm:s' | 'd:h:m:s' | undefined;
  /** Accept only one form of text; `'auto'` by default. */
  readonly syntax?: Syntax | undefined;
  /**
   * Require units largest first, each once, so that `30m 1h` is `unit-order`. `false` by default.
   */
  readonly ordered?: boolean | undefined;
  /** Another language's words, from `vocabulary` in `nanospan/locale`. English alone by default. */
  readonly vocabulary?: Vocabulary | undefined;
  /**
   * Longer text is `too-long`, and is not scanned. 1,000 characters by default. Whatever the limit,
   * one number may have at most 1,000.
   */
  readonly maxLength?: number | undefined;
}

export const pickParseOptions: Picker<ParseOptions> = ({
  defaultUnit,
  ifEmpty,
  min,
  max,
  unitLengths,
  clock,
  syntax,
  ordered,
  vocabulary,
  maxLength,
}) => ({
  defaultUnit,
  ifEmpty,
  min,
  max,
  unitLengths,
  clock,
  syntax,
  ordered,
  vocabulary,
  maxLength,
});

/**
 * The options that leave the fast lane open. The lane itself applies `defaultUnit`, `min`, `max` and
 * `maxLength`. `ifEmpty` and `clock` are about text such as "" and "1:30", which it hands on. For
 * `unitLengths`, see `readsPlainText`.
 */
type LaneOption = 'defaultUnit' | 'min' | 'max' | 'maxLength' | 'unitLengths' | 'ifEmpty' | 'clock';

/**
 * Whether each other option is set. Any that is set closes the lane: it would read "30m 1h", which
 * `ordered` must refuse. A new option does not compile until it is here or in `LaneOption`.
 */
type OtherOptions = Record<Exclude<keyof ParseOptions, LaneOption>, boolean>;

export function resolveSettings(options: ParseOptions): Settings {
  const { defaultUnit, unitLengths, vocabulary } = options;
  const clock = oneOf('clock', options.clock, ['h:m', 'm:s', 'd:h:m:s']);
  const lengths = lengthsOf(options);
  // `min`, `max` and `ifEmpty` are read with these, so `{ defaultUnit: 's', max: 90 }` is 90
  // seconds.
  const base: Settings = {
    ...usualSettings(callerTaking({ defaultUnit, unitLengths, clock }), lengths),
    defaultUnit: unitOption('defaultUnit', defaultUnit, YEAR, NANOSECOND, lengths),
    clock: clock && findUnit(clock[0]),
  };
  const min = boundOption('min', options.min, base);
  const max = boundOption('max', options.max, base);
  if (min !== undefined && max !== undefined && min > max) {
    invalid('min', 'no larger than the maximum', options.min);
  }
  if (vocabulary !== undefined && Object(vocabulary).revision !== VOCABULARY_REVISION) {
    invalid('vocabulary', "from this version's nanospan/locale", vocabulary);
  }
  const syntax = oneOf('syntax', options.syntax, SYNTAXES) ?? 'auto';
  const ordered = ofType('ordered', options.ordered, 'boolean') ?? false;
  const others: OtherOptions = { syntax: syntax !== 'auto', ordered, vocabulary: !!vocabulary };
  const unbounded: Settings = {
    ...base,
    caller: callerTaking(options),
    ifEmpty: durationOption('ifEmpty', options.ifEmpty, base),
    syntax,
    ordered,
    readsPlainText: base.readsPlainText && !Object.values(others).includes(true),
    // Compact text is the same in every language.
    vocabulary: syntax === 'compact' ? undefined : vocabulary,
    maxLength: wholeNumber('maxLength', options.maxLength, 0, Infinity) ?? MAX_LENGTH,
  };
  return { ...unbounded, outOfBounds: boundsCheck(min, max, unbounded) };
}

const DEFAULTS: Settings = /* @__PURE__ */ resolveSettings(/* @__PURE__ */ pickParseOptions({}));

const settingsFor: Resolver<ParseOptions, Settings> = /* @__PURE__ */ resolver(
  pickParseOptions,
  resolveSettings,
);

/** A number in place of the options is the index that `map` passes. */
export function settingsOf(given: ParseOptions | number | undefined): Settings {
  return given === undefined || typeof given === 'number' ? DEFAULTS : settingsFor(given);
}

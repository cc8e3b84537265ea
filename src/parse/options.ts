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

/** How input is read. */
export interface ParseOptions extends LengthOptions {
  /** The unit of text that is one bare number, and of a `number` or a `bigint`. */
  readonly defaultUnit?: UnitName | undefined;
  /** The result for blank text, `null`, `undefined`, and fields that are all `undefined`. Typos still fail. */
  readonly ifEmpty?: DurationInput | undefined;
  /** The least that is accepted; `0` refuses negatives. */
  readonly min?: DurationInput | undefined;
  /** The most that is accepted. */
  readonly max?: DurationInput | undefined;
  /** What a clock with two fields means. `'d:h:m:s'` allows four, and shorter clocks end in seconds. */
  readonly clock?: 'h:m' | 'm:s' | 'd:h:m:s' | undefined;
  /** Accept only one form of text; `'auto'` by default. */
  readonly syntax?: Syntax | undefined;
  /** Require units largest first, each once. */
  readonly ordered?: boolean | undefined;
  /** Another language's words, from `nanospan/locale`. */
  readonly vocabulary?: Vocabulary | undefined;
  /** Longer text is refused before it is scanned; 1,000 characters by default. */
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

import { ofType, oneOf, wholeNumber } from '../core/checks.js';
import { MAX_LENGTH, NANOSECOND, YEAR } from '../core/constants.js';
import { callerTaking, invalid } from '../core/faults.js';
import { type Picker, type Resolver, resolver } from '../core/resolver.js';
import { findUnit, type UnitName, unitOption } from '../core/units.js';
import type { DurationInput } from './input.js';
import {
  type Settings,
  type Syntax,
  SYNTAXES,
  usualSettings,
  type Vocabulary,
} from './settings.js';
import { durationOption, type LengthOptions, lengthsOf } from './unit-lengths.js';

/** How input is read. */
export interface ParseOptions extends LengthOptions {
  /** The unit of text that is one bare number, and of a `number` or a `bigint`. */
  readonly defaultUnit?: UnitName | undefined;
  /** The result for blank text, `null` and `undefined`. Typos still fail. */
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
 * For each option, whether the fast lane may read plain text such as "30m 1h" once it is set. `ordered`
 * would refuse that text, so it may not. A new option does not compile until it is here.
 */
const ALLOWS_FAST_LANE: { readonly [Name in keyof ParseOptions]-?: boolean } = {
  // The lane applies these itself. `usualSettings` rules on the lengths.
  defaultUnit: true,
  min: true,
  max: true,
  maxLength: true,
  unitLengths: true,
  // These are about text that the lane does not read.
  ifEmpty: true,
  clock: true,
  syntax: false,
  ordered: false,
  vocabulary: false,
};

/** An option that is `undefined`, `false` or `'auto'` is not set. */
function allowsFastLane(options: ParseOptions): boolean {
  return Object.entries(options).every(
    ([name, value]) => ALLOWS_FAST_LANE[name as keyof ParseOptions] || !value || value === 'auto',
  );
}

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
  const min = durationOption('min', options.min, base);
  const max = durationOption('max', options.max, base);
  if (min !== undefined && max !== undefined && min > max) {
    invalid('min', 'no larger than the maximum', options.min);
  }
  if (vocabulary !== undefined && typeof Object(vocabulary).readUnit !== 'function') {
    invalid('vocabulary', 'from nanospan/locale', vocabulary);
  }
  const syntax = oneOf('syntax', options.syntax, SYNTAXES) ?? 'auto';
  const ordered = ofType('ordered', options.ordered, 'boolean') ?? false;
  return {
    ...base,
    caller: callerTaking(options),
    ifEmpty: durationOption('ifEmpty', options.ifEmpty, base),
    min,
    max,
    syntax,
    ordered,
    readsPlainText: base.readsPlainText && allowsFastLane(options),
    // Compact text is the same in every language.
    vocabulary: syntax === 'compact' ? undefined : vocabulary,
    maxLength: wholeNumber('maxLength', options.maxLength, 0, Infinity) ?? MAX_LENGTH,
  };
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

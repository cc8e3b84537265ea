import { optionsOf, unlessIndex } from './core/options.js';
import { Duration } from './duration.js';
import { type Plan, resolvePlan } from './format/plan.js';
import { formatText } from './format/text.js';
import { type DurationInput, readInput, toNanoseconds } from './input.js';
import { type FormatOptions, lengthsOf, type ParseOptions, settingsOf } from './options.js';
import { DEFAULTS, type Settings } from './parse/settings.js';

/** What `createParser` gives. A number in place of the overrides is ignored, so it suits `map`. */
export type Parser = (
  input: DurationInput | null | undefined,
  overrides?: ParseOptions | number,
) => Duration;

/** What `createFormatter` gives. A number in place of the overrides is ignored, so it suits `map`. */
export type Formatter = (input: DurationInput, overrides?: FormatOptions | number) => string;

/** Resolves options now, and again only for a call that overrides some. */
function preset<Options extends object, Resolved>(
  options: Options | undefined,
  resolve: (options: Partial<Options>) => Resolved,
): (overrides?: Options | number) => Resolved {
  const base = { ...optionsOf(options) };
  const resolved = resolve(base);
  return (given?: Options | number): Resolved => {
    const overrides = unlessIndex(given);
    if (overrides === undefined) return resolved;
    const set = Object.entries(optionsOf(overrides)).filter(
      ([, value]): boolean => value !== undefined,
    );
    return resolve({ ...base, ...Object.fromEntries(set) });
  };
}

/**
 * `Duration.from` with its options checked once. Bad options throw here, not at the first use.
 * @example
 * createParser({ ifEmpty: '1h', max: '1d' })('') // => '1h'
 */
export function createParser(options?: ParseOptions): Parser {
  const settingsFor = preset<ParseOptions, Settings>(options, settingsOf);
  return (input, overrides): Duration =>
    Duration.nanoseconds(readInput(input, settingsFor(overrides)));
}

function resolveFormat(options: FormatOptions): { plan: Plan; settings: Settings } {
  const lengths = lengthsOf(options);
  return { plan: resolvePlan(options, lengths), settings: { ...DEFAULTS, lengths } };
}

/**
 * `toString` with its options checked once. `unitLengths` also governs the input that it is given.
 * @example
 * createFormatter({ style: 'long', locale: 'es' })('3s') // => '3 segundos'
 */
export function createFormatter(options?: FormatOptions): Formatter {
  const formatFor = preset(options, resolveFormat);
  return (input, overrides): string => {
    const { plan, settings } = formatFor(overrides);
    return formatText(toNanoseconds(input, settings), plan);
  };
}

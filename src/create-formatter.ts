import { type Plan, resolvePlan } from './format/plan.js';
import { formatText } from './format/text.js';
import { FORMAT_OPTIONS, type FormatOptions } from './format-options.js';
import { type DurationInput, toNanoseconds } from './input.js';
import { withOverrides } from './overrides.js';
import { DEFAULTS, type Settings } from './parse/settings.js';
import { lengthsOf } from './unit-lengths.js';

/** What `createFormatter` gives. A number in place of the overrides is ignored, so it suits `map`. */
export type Formatter = (input: DurationInput, overrides?: FormatOptions | number) => string;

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
  const formatFor = withOverrides(options, FORMAT_OPTIONS, resolveFormat);
  return (input, overrides): string => {
    const { plan, settings } = formatFor(overrides);
    return formatText(toNanoseconds(input, settings), plan);
  };
}

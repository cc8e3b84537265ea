import { Duration } from './duration.js';
import { type DurationInput, readInput } from './input.js';
import { withOverrides } from './overrides.js';
import type { Settings } from './parse/settings.js';
import { PARSE_OPTIONS, type ParseOptions, settingsOf } from './parse-options.js';

/** What `createParser` gives. A number in place of the overrides is ignored, so it suits `map`. */
export type Parser = (
  input: DurationInput | null | undefined,
  overrides?: ParseOptions | number,
) => Duration;

/**
 * `Duration.from` with its options checked once. Bad options throw here, not at the first use.
 * @example
 * createParser({ ifEmpty: '1h', max: '1d' })('') // => '1h'
 */
export function createParser(options?: ParseOptions): Parser {
  const settingsFor = withOverrides<ParseOptions, Settings>(options, PARSE_OPTIONS, settingsOf);
  return (input, overrides): Duration =>
    Duration.nanoseconds(readInput(input, settingsFor(overrides)));
}

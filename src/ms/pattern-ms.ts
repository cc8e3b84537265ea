import { boundedCache, type Cache } from '../core/cache.js';
import type { OptionKeys } from '../core/options.js';
import { modeOption, type RoundingMode } from '../core/rounding.js';
import { FIXED } from '../core/units.js';
import { compilePattern, formatPattern, type Pattern } from '../format/pattern.js';
import { isUnknown, magnitudeOf } from './magnitude.js';
import { givenOptions } from './options.js';

/** Options for `patternMs`. */
export interface PatternMsOptions {
  /** `'trunc'` by default, so `'m:ss'` writes 1.9 s as `0:01`. A countdown wants `'ceil'`. */
  readonly roundingMode?: RoundingMode | undefined;
}

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  roundingMode: true,
} satisfies OptionKeys<PatternMsOptions>);

const MAX_PATTERNS = 256;

type PatternByMode = Partial<Record<RoundingMode, Pattern>>;

const patterns: Cache<string, PatternByMode> = /* @__PURE__ */ boundedCache(MAX_PATTERNS);

function patternOf(written: string, roundingMode: RoundingMode): Pattern {
  const compile = (): Pattern => compilePattern({ roundingMode }, FIXED, written);
  // A pattern that is refused throws before it is kept.
  const byMode = patterns(written, () => ({ [roundingMode]: compile() }));
  return (byMode[roundingMode] ??= compile());
}

/** `h[h] mm[m]` gives `-h --m`. */
function withDashes({ lead, fields }: Pattern): string {
  return lead + fields.map(({ width, after }) => '-'.repeat(width) + after).join('');
}

/**
 * Writes milliseconds in a fixed shape. The letters `w d h m s` are fields, `S` is a decimal of a
 * second, and words go in `[brackets]`. The largest field takes the overflow. `NaN` and the
 * infinities give a dash for each letter of a field.
 * @throws `invalid-argument` for a bad pattern or option, or an `ms` that is no number. `too-long`
 * for a pattern over 1,000 characters. `out-of-range` beyond 2^63 seconds.
 * @see `Duration.toPattern`, and {@link clockMs} for a clock that grows as the value needs.
 * @example
 * patternMs(3600000, 'h[h] m[m]') // => '1h 0m'
 * patternMs(3725500, 'm:ss') // => '62:05'
 * patternMs(1345, 's.SS[s]', { roundingMode: 'halfExpand' }) // => '1.35s'
 * patternMs(NaN, 'h[h] mm[m]') // => '-h --m'
 */
export function patternMs(
  ms: number,
  pattern: string,
  options?: PatternMsOptions | number,
): string {
  const { roundingMode } = givenOptions(options, OPTIONS);
  const compiled = patternOf(pattern, modeOption(roundingMode) ?? 'trunc');
  if (isUnknown(ms)) return withDashes(compiled);
  const magnitude = magnitudeOf(ms);
  return formatPattern(ms < 0 ? -magnitude : magnitude, compiled);
}

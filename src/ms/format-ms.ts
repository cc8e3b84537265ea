import { invalid, oneOf, wholeNumber } from '../core/checks.js';
import { grouped, withoutExponent } from '../core/digits.js';
import { fail } from '../core/errors.js';
import { sumPlainText } from '../core/plain-text.js';
import { BEYOND_RANGE } from '../core/range.js';
import { refuseSlips } from '../core/slips.js';
import { DAY, nameOf, SECOND, SIZES, symbolOf } from '../core/units.js';

/** Options for `formatMs`. */
export interface FormatMsOptions {
  /** `'compact'` by default. */
  readonly style?: 'compact' | 'narrow' | 'long' | undefined;
  /** Stop at this many non-zero units, and drop the rest. */
  readonly maxUnits?: number | undefined;
}

const STYLES = ['compact', 'narrow', 'long'] as const;

function writeTerm(count: bigint, unit: number, style: string): string {
  if (style === 'compact') return count + symbolOf(unit);
  const digits = grouped(count);
  if (style === 'long') return `${digits} ${nameOf(unit)}${count === 1n ? '' : 's'}`;
  return digits + symbolOf(unit).replace('u', 'μ');
}

/**
 * Writes milliseconds as `Duration.from(ms).toString(…)` does, from days down to nanoseconds.
 * A number in place of the options is taken for the index from `map`, and ignored.
 * @example
 * formatMs(5400000) // => '1h30m'
 * formatMs(-93784005, { style: 'long', maxUnits: 2 }) // => '-1 day, 2 hours'
 */
export function formatMs(
  ms: number,
  styleOrOptions?: FormatMsOptions['style'] | FormatMsOptions | number,
): string {
  if (!Number.isFinite(ms)) invalid('ms', 'a finite number', ms);
  const options: FormatMsOptions =
    typeof styleOrOptions === 'string' ? { style: styleOrOptions } : Object(styleOrOptions);
  refuseSlips(options, ['style', 'maxUnits']);
  const style = oneOf('style', options.style, STYLES) ?? 'compact';
  const maxUnits = wholeNumber('maxUnits', options.maxUnits, 1, Infinity);
  let rest = BigInt(
    sumPlainText(`${withoutExponent(Math.abs(ms))}ms`) ??
      fail('out-of-range', `ms ${BEYOND_RANGE}`),
  );
  const sign = ms < 0 && rest ? '-' : '';
  const terms: string[] = [];
  for (let unit = DAY; rest && terms.length !== maxUnits; unit++) {
    const size = BigInt(SIZES[unit] as number);
    if (rest >= size) terms.push(writeTerm(rest / size, unit, style));
    rest %= size;
  }
  return (
    sign +
    (terms.join({ compact: '', narrow: ' ', long: ', ' }[style]) || writeTerm(0n, SECOND, style))
  );
}

import { DAY, SECOND } from '../core/constants.js';
import { grouped } from '../core/decimal.js';
import { invalid } from '../core/faults.js';
import { refuseKey, refuseSlips } from '../core/options.js';
import { UNITS } from '../core/units.js';
import { lengthAt, magnitudeOf } from './magnitude.js';

/** Options for `formatMs`. */
export interface FormatMsOptions {
  /** `'compact'` by default. */
  readonly style?: 'compact' | 'narrow' | 'long' | undefined;
  /** Stop at this many non-zero units, and drop the rest. */
  readonly maxUnits?: number | undefined;
}

const SEPARATORS = { compact: '', narrow: ' ', long: ', ' };

function writeTerm(count: bigint, unit: number, style: string): string {
  const [name, symbol, plural] = UNITS[unit] as (typeof UNITS)[number];
  if (style === 'compact') return count + symbol;
  return (
    grouped(count) +
    (style === 'long' ? ` ${count === 1n ? name : plural}` : symbol.replace('u', 'μ'))
  );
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
  const options: FormatMsOptions =
    typeof styleOrOptions === 'string' ? { style: styleOrOptions } : Object(styleOrOptions);
  const { style = 'compact', maxUnits = 7 } = options;
  refuseSlips(options, ['style', 'maxUnits']);
  if ('largest' in options) refuseKey('largest', 'maxUnits');
  if (!Object.hasOwn(SEPARATORS, style)) invalid('style', 'compact, narrow or long', style);
  if (typeof maxUnits !== 'number' || !(maxUnits >= 1) || maxUnits % 1) {
    invalid('maxUnits', 'a whole number', maxUnits);
  }
  let rest = magnitudeOf(ms, 'invalid-argument');
  if (!rest) return writeTerm(0n, SECOND, style);
  const terms: string[] = [];
  for (let unit = DAY; rest && terms.length < maxUnits; unit++) {
    const size = lengthAt(unit);
    if (rest >= size) terms.push(writeTerm(rest / size, unit, style));
    rest %= size;
  }
  return (ms < 0 ? '-' : '') + terms.join(SEPARATORS[style]);
}

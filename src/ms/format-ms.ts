import { oneOf } from '../core/checks.js';
import { DAY, NANOSECOND, SECOND } from '../core/constants.js';
import { grouped } from '../core/decimal.js';
import { invalid } from '../core/faults.js';
import { type OptionKeys, refuseKey, refuseSlips } from '../core/options.js';
import { type UnitName, UNITS } from '../core/units.js';
import { lengthAt, magnitudeOf } from './magnitude.js';
import { unitBetween } from './options.js';
import { termsOf, type UnitCount } from './terms.js';

/** Options for `formatMs`. */
export interface FormatMsOptions {
  /** `'compact'`, the default, is `1h30m`. `'narrow'` is `1h 30m`, and `'long'` is in full. */
  readonly style?: 'compact' | 'narrow' | 'long' | undefined;
  /** Show only the first N non-zero units; all by default. With 2, `1h 0m 59s 5ms` is `1h59s`. */
  readonly maxUnits?: number | undefined;
  /** The last unit that may be shown, from days down; nanoseconds by default. With `'s'`, 5m 0.9s is `5m`. */
  readonly smallestUnit?: UnitName | undefined;
}

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  style: true,
  maxUnits: true,
  smallestUnit: true,
} satisfies OptionKeys<FormatMsOptions>);

const STYLES = ['compact', 'narrow', 'long'] as const;

const SEPARATORS = { compact: '', narrow: ' ', long: ', ' };

function writeTerm({ count, unit }: UnitCount, style: string): string {
  const [name, symbol, plural] = UNITS[unit] as (typeof UNITS)[number];
  if (style === 'compact') return count + symbol;
  return (
    grouped(count) +
    (style === 'long' ? ` ${count === 1n ? name : plural}` : symbol.replace('u', 'μ'))
  );
}

/**
 * Writes milliseconds as `Duration.from(ms).toString(…)` does, from days down to nanoseconds.
 * @throws `invalid-argument` for a bad option, or an `ms` that is no finite number within 2^63
 * seconds of zero.
 * @see `Duration.toString`. {@link parseMs} reads the text back, and {@link humanMs} rounds.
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
  refuseSlips(options, OPTIONS);
  if ('largest' in options) refuseKey('largest', 'maxUnits');
  const { maxUnits = Infinity, smallestUnit } = options;
  const style = oneOf('style', options.style, STYLES) ?? 'compact';
  if (typeof maxUnits !== 'number' || !(maxUnits >= 1) || maxUnits % 1) {
    invalid('maxUnits', 'a whole number', maxUnits);
  }
  const smallest = unitBetween('smallestUnit', smallestUnit, DAY, NANOSECOND) ?? NANOSECOND;
  const magnitude = magnitudeOf(ms, 'invalid-argument');
  const terms = termsOf(magnitude - (magnitude % lengthAt(smallest)), maxUnits, DAY);
  // Zero is `0s`, or `0h` if the text stops at hours.
  if (!terms.length) return writeTerm({ count: 0n, unit: Math.min(smallest, SECOND) }, style);
  let text = '';
  for (const term of terms) text += (text && SEPARATORS[style]) + writeTerm(term, style);
  return ms < 0 ? `-${text}` : text;
}

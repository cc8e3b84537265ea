import { oneOf } from '../core/checks.js';
import { padded } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import { type Locales, pickLocale } from '../core/languages/locale.js';
import { withLocalNumerals } from '../core/languages/numerals.js';
import { type OptionKeys, refuseKey } from '../core/options.js';
import { modeOption, type RoundingMode, roundsAway } from '../core/rounding.js';
import { type ClockLayout, clockLayoutOf, type ClockShape } from './clock-shape.js';
import { isUnknown, magnitudeOf } from './magnitude.js';
import { givenOptions } from './options.js';

/** Options for `clockMs`. The keys `format` and `pattern` are refused, in favour of `shape`. */
export interface ClockMsOptions {
  /** The shortest form to write; `'m:ss'` by default. `'mm:ss'` writes `01:05`, and later `1:02:03`. */
  readonly shape?: ClockShape | undefined;
  /** `'trunc'` by default, so 1.9 s is `0:01`. A countdown wants `'ceil'`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** `'auto'`, the default, marks only negatives. A value that rounds to zero has no minus. */
  readonly sign?: 'auto' | 'always' | 'never' | undefined;
  /** The digits and the decimal mark: `1:02,3` in German. English by default. */
  readonly locale?: Locales | undefined;
}

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  shape: true,
  roundingMode: true,
  sign: true,
  locale: true,
} satisfies OptionKeys<ClockMsOptions>);

const SIGNS = ['auto', 'always', 'never'] as const;

const NANOSECONDS_PER_HOUR = 3_600_000_000_000n;

/** `rest` is the nanoseconds after the hours. It is a multiple of the layout's step, and under an hour. */
function layOut(hours: number, rest: number, layout: ClockLayout): string {
  const { widths, decimals, step } = layout;
  const seconds = Math.floor(rest / 1e9);
  const counts = [hours, Math.floor(seconds / 60), seconds % 60];
  let text = '';
  for (let field = 0; field < widths.length; field++) {
    const count = counts[field] as number;
    const width = widths[field] as number;
    if (text) text += `:${padded(count, 2)}`;
    else if (count || width) text = padded(count, width);
  }
  return decimals ? `${text}.${padded((rest - seconds * 1e9) / step, decimals)}` : text;
}

function writeClock(ms: number, layout: ClockLayout, mode: RoundingMode, sign?: string): string {
  // A double holds any number of hours that is in range, and the nanoseconds that they leave.
  const magnitude = magnitudeOf(ms);
  const hours = toDouble(magnitude / NANOSECONDS_PER_HOUR);
  const exact = toDouble(magnitude % NANOSECONDS_PER_HOUR);
  const { step } = layout;
  const steps = Math.floor(exact / step);
  const over = exact - steps * step;
  const isAway = roundsAway(mode, ms < 0, !!(steps & 1), over, step - over);
  const rest = (isAway ? steps + 1 : steps) * step;
  const fillsHour = rest === 36e11;
  const text = fillsHour ? layOut(hours + 1, 0, layout) : layOut(hours, rest, layout);
  if (ms < 0 && (hours || rest) && sign !== 'never') return `-${text}`;
  return sign === 'always' ? `+${text}` : text;
}

/**
 * Writes milliseconds as the clock of a player, a countdown or a race. It grows to the left as the
 * value needs, up to hours. `NaN` and the infinities give dashes, as for a video that has not loaded.
 * @throws `invalid-argument` for a bad shape or option, or an `ms` that is no number.
 * `out-of-range` beyond 2^63 seconds.
 * @see `Duration.toClock`, and {@link patternMs} for a shape that does not grow.
 * @example
 * clockMs(65432) // => '1:05'
 * clockMs(3723000, 'mm:ss') // => '1:02:03'
 * clockMs(NaN) // => '-:--'
 */
export function clockMs(ms: number, shapeOrOptions?: ClockShape | ClockMsOptions | number): string {
  const options: ClockMsOptions =
    typeof shapeOrOptions === 'string'
      ? { shape: shapeOrOptions }
      : givenOptions(shapeOrOptions, OPTIONS);
  if ('format' in options) refuseKey('format', 'shape');
  if ('pattern' in options) refuseKey('pattern', 'shape');
  const { shape = 'm:ss', locale } = options;
  const layout = clockLayoutOf(shape);
  const mode = modeOption(options.roundingMode) ?? 'trunc';
  const sign = oneOf('sign', options.sign, SIGNS);
  const text = isUnknown(ms) ? shape.replace(/\w/g, '-') : writeClock(ms, layout, mode, sign);
  return locale === undefined ? text : withLocalNumerals(text, pickLocale(locale));
}

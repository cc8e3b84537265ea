import { oneOf } from '../core/checks.js';
import { DAY, LAST_OF_TWO, NANOSECOND, SECOND } from '../core/constants.js';
import { decimalsText, powerOfTen } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import { type Style, STYLES } from '../core/languages/english.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import { type Language, localDigits } from '../core/languages/language.js';
import type { Locales } from '../core/languages/locale.js';
import type { OptionNames } from '../core/options.js';
import { leadingUnit, lengthAt, magnitudeOf } from './magnitude.js';
import { givenOptions } from './options.js';

/** Options for `humanMs`. */
interface HumanMsOptions {
  /** `'long'` by default. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
}

const OPTIONS: OptionNames<HumanMsOptions> = ['style', 'locale'];

const SIGNIFICANT_DIGITS = 3;

/**
 * Rounds 1.236 s to 1.24, in three significant digits, and from a minute up 1h 55m 40s to 1h 56m,
 * in two units.
 */
function roundForPeople(magnitude: bigint): bigint {
  const unit = leadingUnit(magnitude, DAY, SECOND);
  const step =
    unit < SECOND
      ? lengthAt(unit + 1)
      : powerOfTen(Math.max(0, `${toDouble(magnitude)}`.length - SIGNIFICANT_DIGITS));
  return ((magnitude + step / 2n) / step) * step;
}

function writeAmount(
  language: Language,
  unit: number,
  count: number,
  fraction: string,
  isNegative: boolean,
): string {
  const signed = (text: string): string => (isNegative ? language.signed(text, '-') : text);
  const [before, after] = language.frame(unit, count, fraction);
  if (after === undefined) return signed(before);
  const decimals = fraction && language.decimal + localDigits(fraction, language.digits);
  return before + signed(language.integer(count) + decimals) + after;
}

/**
 * Writes milliseconds as `Duration.from(ms).toHuman(…)` does: in two adjacent units, or under a minute
 * with three significant digits. A number in place of the options is taken for the index from `map`, and ignored.
 * @example
 * humanMs(95500, 'narrow') // => '1m 36s'
 * humanMs(1340, { locale: 'de' }) // => '1,34 Sekunden'
 */
export function humanMs(ms: number, styleOrOptions?: Style | HumanMsOptions | number): string {
  const { style, locale } =
    typeof styleOrOptions === 'string'
      ? { style: styleOrOptions, locale: undefined }
      : givenOptions(styleOrOptions, OPTIONS);
  const language = languageOf(pickWordedLocale(locale), oneOf('style', style, STYLES) ?? 'long');
  const rounded = roundForPeople(magnitudeOf(ms));
  const unit = rounded ? leadingUnit(rounded, DAY, NANOSECOND) : SECOND;
  const length = lengthAt(unit);
  const count = toDouble(rounded / length);
  const rest = rounded % length;
  // From seconds down a length is a power of ten. 1,000 + 50 is 1050, and without its 1 that is the
  // decimals 050.
  const fraction =
    rest && unit >= SECOND ? decimalsText(`${toDouble(length + rest)}`.slice(1), 0) : '';
  const first = writeAmount(language, unit, count, fraction, ms < 0 && rounded > 0n);
  if (fraction || !rest) return first;
  const second = writeAmount(language, unit + 1, toDouble(rest / lengthAt(unit + 1)), '', false);
  return first + language.joint(LAST_OF_TWO, second) + second;
}

import { oneOf, wholeNumber } from '../core/checks.js';
import { DAY, MINUTE, NANOSECOND, SECOND } from '../core/constants.js';
import { decimalsText, powerOfTen } from '../core/decimal.js';
import { toDouble } from '../core/doubles.js';
import { type Style, STYLES } from '../core/languages/english.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import { type Language, localDigits, positionInList } from '../core/languages/language.js';
import type { Locales } from '../core/languages/locale.js';
import type { Picker } from '../core/resolver.js';
import { leadingUnit, lengthAt, magnitudeOf } from './magnitude.js';
import { objectOrNone, takeOptions } from './options.js';
import { termsOf, type UnitCount } from './terms.js';

/** Options for `humanMs`. */
export interface HumanMsOptions {
  /** `'long'` by default. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** Show the first N non-zero units, with no decimals. With 1, 90 minutes are `2 hours`. */
  readonly maxUnits?: number | undefined;
}

const pickOptions: Picker<HumanMsOptions> = ({ style, locale, maxUnits }) => ({
  style,
  locale,
  maxUnits,
});

const SIGNIFICANT_DIGITS = 3;

/**
 * What a magnitude is rounded to. By default that is 10 ms for 1.236 s, which leaves three
 * significant digits, and from a minute up the second of two adjacent units.
 */
function stepFor(magnitude: bigint, maxUnits: number | undefined): bigint {
  if (maxUnits) return lengthAt(termsOf(magnitude, maxUnits)[maxUnits - 1]?.unit ?? NANOSECOND);
  const unit = leadingUnit(magnitude, DAY, SECOND);
  const isMinuteOrMore = unit !== SECOND;
  return isMinuteOrMore
    ? lengthAt(unit + 1)
    : powerOfTen(Math.max(0, `${toDouble(magnitude)}`.length - SIGNIFICANT_DIGITS));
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

/** Writes less than a minute in one unit: 1,050 ms is "1.05 seconds". */
function writeWithDecimals(language: Language, magnitude: bigint, isNegative: boolean): string {
  const unit = magnitude ? leadingUnit(magnitude, SECOND, NANOSECOND) : SECOND;
  const length = lengthAt(unit);
  const rest = magnitude % length;
  // From seconds down a length is a power of ten. 1,000 + 50 is 1050, and without its 1 that is the
  // decimals 050.
  const fraction = rest ? decimalsText(`${toDouble(length + rest)}`.slice(1), 0) : '';
  return writeAmount(language, unit, toDouble(magnitude / length), fraction, isNegative);
}

/**
 * Writes milliseconds as `Duration.from(ms).toHuman(…)` does: in two adjacent units, or under a minute
 * with three significant digits. Throws for `NaN`.
 * @example
 * humanMs(95500, 'narrow') // => '1m 36s'
 * humanMs(1340, { locale: 'de' }) // => '1,34 Sekunden'
 */
export function humanMs(ms: number, styleOrOptions?: Style | HumanMsOptions | number): string {
  const given: HumanMsOptions =
    typeof styleOrOptions === 'string' ? { style: styleOrOptions } : objectOrNone(styleOrOptions);
  const options = takeOptions(given, pickOptions);
  const style = oneOf('style', options.style, STYLES) ?? 'long';
  const language = languageOf(pickWordedLocale(options.locale), style);
  const maxUnits = wholeNumber('maxUnits', options.maxUnits, 1, Infinity);
  const magnitude = magnitudeOf(ms);
  const step = stepFor(magnitude, maxUnits);
  const rounded = ((magnitude + step / 2n) / step) * step;
  const isNegative = ms < 0 && rounded > 0n;
  if (!rounded || (!maxUnits && rounded < lengthAt(MINUTE))) {
    return writeWithDecimals(language, rounded, isNegative);
  }
  const terms = termsOf(rounded, maxUnits ?? 2);
  let text = '';
  for (let i = 0; i < terms.length; i++) {
    const { count, unit } = terms[i] as UnitCount;
    const term = writeAmount(language, unit, toDouble(count), '', isNegative && !i);
    text += i ? language.joint(positionInList(i, i === terms.length - 1), term) + term : term;
  }
  return text;
}

import { ofType, oneOf } from '../core/checks.js';
import { EXACT_LIMIT } from '../core/constants.js';
import { toDouble } from '../core/doubles.js';
import { type Style, STYLES } from '../core/languages/english.js';
import { languageOf, pickWordedLocale } from '../core/languages/intl-language.js';
import { type Language, localDigits, positionInList } from '../core/languages/language.js';
import type { Locales } from '../core/languages/locale.js';
import type { OptionKeys } from '../core/options.js';
import { humanLayoutOf, humanTermsOf, type HumanUnitOptions } from './human-layout.js';
import { magnitudeOf } from './magnitude.js';
import { givenOptions } from './options.js';
import type { UnitCount } from './terms.js';

/** Options for `humanMs`. */
export interface HumanMsOptions extends HumanUnitOptions {
  /** `'long'` by default. `'narrow'` writes `1h 56m`. */
  readonly style?: Style | undefined;
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** What stands between terms. By default it is the language's own, such as the comma of `1 hr, 5 min`. */
  readonly separator?: string | undefined;
}

const OPTIONS: string[] = /* @__PURE__ */ Object.keys({
  style: true,
  locale: true,
  separator: true,
  largestUnit: true,
  smallestUnit: true,
  maxUnits: true,
  roundingMode: true,
  zeros: true,
} satisfies OptionKeys<HumanMsOptions>);

function writeTerm(
  language: Language,
  { count: exact, unit }: UnitCount,
  fraction: string,
  isNegative: boolean,
): string {
  const double = toDouble(exact);
  const count = double < EXACT_LIMIT ? double : exact;
  const [before, after] = language.frame(unit, count, fraction);
  if (after === undefined) return isNegative ? language.signed(before, '-') : before;
  const decimals = fraction && language.decimal + localDigits(fraction, language.digits);
  const number = language.integer(count) + decimals;
  return before + (isNegative ? language.signed(number, '-') : number) + after;
}

/**
 * Writes milliseconds for people, rounded to two units in a row. Under a minute it writes three
 * significant digits, unless `largestUnit`, `smallestUnit` or `maxUnits` is given.
 * @throws `invalid-argument` for a bad option, or an `ms` that is no finite number. `out-of-range`
 * beyond 2^63 seconds.
 * @see `Duration.toHuman`, and {@link formatMs} for text that loses nothing.
 * @example
 * humanMs(95500, 'narrow') // => '1m 36s'
 * humanMs(1340, { locale: 'de' }) // => '1,34 Sekunden'
 * humanMs(95500123, { style: 'narrow', largestUnit: 'h' }) // => '26h 32m'
 * humanMs(3600000, { style: 'narrow', zeros: 'trailing' }) // => '1h 0m'
 */
export function humanMs(ms: number, styleOrOptions?: Style | HumanMsOptions | number): string {
  const options: HumanMsOptions =
    typeof styleOrOptions === 'string'
      ? { style: styleOrOptions }
      : givenOptions(styleOrOptions, OPTIONS);
  const style = oneOf('style', options.style, STYLES) ?? 'long';
  const language = languageOf(pickWordedLocale(options.locale), style);
  const separator = ofType('separator', options.separator, 'string');
  const layout = humanLayoutOf(options);
  const { terms, fraction, isNegative } = humanTermsOf(magnitudeOf(ms), ms < 0, layout);
  let text = '';
  for (let i = 0; i < terms.length; i++) {
    const isLast = i === terms.length - 1;
    const term = writeTerm(
      language,
      terms[i] as UnitCount,
      isLast ? fraction : '',
      isNegative && !i,
    );
    if (i) text += separator ?? language.joint(positionInList(i, isLast), term);
    text += term;
  }
  return text;
}

import { ofType, oneOf } from '../core/checks.js';
import { DAY, SECOND, YEAR } from '../core/constants.js';
import { isEnglish, type Locales, pickLocale } from '../core/locale.js';
import { type Picker, type Resolver, resolver } from '../core/resolver.js';
import type { RoundingMode } from '../core/rounding.js';
import { type UnitName, unitOption } from '../core/units.js';
import { type LengthOptions, lengthsOf } from '../parse/unit-lengths.js';
import { signedCount } from './components.js';
import { toFields } from './fields.js';
import { languageOf } from './intl-language.js';
import { type Phraser, placeOf } from './language.js';
import { bounds, type Layout, layoutOf, unitRange } from './layout.js';
import { type Ends, relativePhraser, relativeStyleOption, sharedEnds } from './relative-phrases.js';

/** Options for `toRelative`. */
export interface RelativeOptions extends LengthOptions {
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** `'long'` by default. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** `'auto'` allows words such as "tomorrow" for a single unit; `'always'` is the default. */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** Days by default. */
  readonly largestUnit?: UnitName | undefined;
  /** Seconds by default. */
  readonly smallestUnit?: UnitName | undefined;
  /** Stop at this many non-zero units; 1 by default. */
  readonly maxUnits?: number | undefined;
  /** Show this many units from the largest non-zero one, in place of the default of one. */
  readonly adjacentUnits?: number | undefined;
  /** For what the last unit cannot show; `'trunc'` by default. */
  readonly roundingMode?: RoundingMode | undefined;
  /** The text to give, as it is, where the result would be zero. */
  readonly ifZero?: string | undefined;
}

/** Options for relative text, checked and resolved. */
export interface RelativePlan {
  readonly layout: Layout;
  readonly locale: string;
  readonly style: 'narrow' | 'short' | 'long';
  readonly numeric: 'always' | 'auto' | undefined;
  readonly ifZero: string | undefined;
}

function resolveRelative(options: RelativeOptions): RelativePlan {
  const lengths = lengthsOf(options);
  const { roundingMode, adjacentUnits, maxUnits = adjacentUnits ?? 1 } = options;
  const largest = unitOption('largestUnit', options.largestUnit, YEAR, SECOND, lengths);
  const smallest = unitOption('smallestUnit', options.smallestUnit, YEAR, SECOND, lengths);
  const units = unitRange(...bounds(largest, smallest, DAY, SECOND), lengths);
  return {
    layout: layoutOf(units, { roundingMode, adjacentUnits, maxUnits }),
    locale: pickLocale(options.locale),
    style: relativeStyleOption(options.style),
    numeric: oneOf('numeric', options.numeric, ['always', 'auto']),
    ifZero: ofType('ifZero', options.ifZero, 'string'),
  };
}

const pickRelativeOptions: Picker<RelativeOptions> = ({
  largestUnit,
  smallestUnit,
  roundingMode,
  maxUnits,
  adjacentUnits,
  unitLengths,
  style,
  locale,
  numeric,
  ifZero,
}) => ({
  largestUnit,
  smallestUnit,
  roundingMode,
  maxUnits,
  adjacentUnits,
  unitLengths,
  style,
  locale,
  numeric,
  ifZero,
});

export const relativePlanOf: Resolver<RelativeOptions, RelativePlan> = /* @__PURE__ */ resolver(
  pickRelativeOptions,
  resolveRelative,
);

function englishEnds(isPast: boolean): Ends {
  return isPast ? ['', ' ago'] : ['in ', ''];
}

const HAS_SIGN = /(^| )[-+–]/;

export function formatRelative(
  nanoseconds: bigint,
  { layout, locale, style, numeric, ifZero }: RelativePlan,
): string {
  const { counts, last } = toFields(nanoseconds, layout);
  const terms = layout.units.filter((_, i) => i <= last && counts[i]);
  if (!terms.length && ifZero !== undefined) return ifZero;
  if (!terms.length) terms.push(...layout.units.slice(-1));
  const isOne = terms.length === 1;
  // A small negative value keeps its direction, even where it is rounded to zero.
  const isPast = nanoseconds < 0n;
  const phrase = relativePhraser(locale, style, isOne ? numeric : undefined, isPast);
  const write = (phraser: Phraser): string[] =>
    terms.map((term) =>
      phraser(term.unit, signedCount(counts[layout.units.indexOf(term)] ?? 0, false, term.unit)),
    );
  const phrases = write(phrase);
  if (isOne) return phrases.join();
  const [lead, shared] = isEnglish(locale) ? englishEnds(isPast) : sharedEnds(phrases, phrase);
  // A closing bracket is each term's own, as in Hebrew "an hour (1)".
  const trail = shared === ')' ? '' : shared;

  const { joint } = languageOf(locale, style);
  const list = (texts: readonly string[]): string =>
    texts
      .map((text, i) => (i ? joint(placeOf(i, i === terms.length - 1), text) + text : text))
      .join('');
  const inner = phrases.map((text) => text.slice(lead.length, text.length - trail.length).trim());
  // A language may word one unit's direction and only sign another's, or give two units one abbreviation.
  const isMixed = HAS_SIGN.test(phrases.join(' ')) && (lead + trail).length !== 1;
  if (!isMixed && inner.every((text) => /\p{L}/u.test(text))) return lead + list(inner) + trail;
  // Then the text is the duration in full words, with one sign.
  const { frame, integer } = languageOf(locale, 'long');
  // A language with no word for a month has "m", which would be read as minutes.
  const plain = write((unit, amount) =>
    frame(unit, amount, '').join(integer(amount)).replace(/ m$/, ' mo'),
  );
  return (isPast ? '-' : '+') + list(plain);
}

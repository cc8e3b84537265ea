import { cachedByArguments } from '../core/cache.js';
import { ofType, oneOf } from '../core/checks.js';
import { DAY, MAX_LOCALES, SECOND, YEAR } from '../core/constants.js';
import { languageOf } from '../core/languages/intl-language.js';
import { positionInList } from '../core/languages/language.js';
import { isEnglish, type Locales, pickLocale } from '../core/languages/locale.js';
import {
  type Ends,
  nearWordPhraser,
  relativePhraser,
  relativeStyleOption,
  sharedEnds,
} from '../core/languages/relative-phrases.js';
import type { Picker } from '../core/resolver.js';
import type { RoundingMode } from '../core/rounding.js';
import type { Count } from '../core/split.js';
import { FIXED, type Lengths, type UnitName, unitOption } from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import { signedCount } from './components.js';
import { toFields } from './fields.js';
import { bounds, type Layout, layoutOf, smallestOf, unitRange } from './layout.js';
import { makePlan, type Plan } from './plan.js';
import { writeFields } from './text.js';

/** Options for {@link Duration.toRelative}. */
export interface RelativeOptions extends LengthOptions {
  /** English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /** `'long'` by default. `'narrow'` writes `5m ago`. */
  readonly style?: 'narrow' | 'short' | 'long' | undefined;
  /** `'auto'` allows words such as "tomorrow" for a single unit; `'always'` is the default. */
  readonly numeric?: 'always' | 'auto' | undefined;
  /** Days by default. */
  readonly largestUnit?: UnitName | undefined;
  /** Seconds by default. */
  readonly smallestUnit?: UnitName | undefined;
  /** Show the first N non-zero units; 1 by default. With 2, `in 1 day` becomes `in 1 day, 5 minutes`. */
  readonly maxUnits?: number | undefined;
  /**
   * Show the first N units in a row. With 2, 1d 2h is `in 1 day, 2 hours`, and 1d 5m is `in 1 day`.
   * Off by default.
   */
  readonly adjacentUnits?: number | undefined;
  /** `'trunc'` by default, so 100 minutes are `in 1 hour`. With `'halfExpand'` they are `in 2 hours`. */
  readonly roundingMode?: RoundingMode | undefined;
  /**
   * The text to give, as it is, where the result would be zero. By default, zero is `in 0 seconds`.
   */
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

export function resolveRelative(options: RelativeOptions, lengths: Lengths): RelativePlan {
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

export const pickRelativeOptions: Picker<RelativeOptions> = ({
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

const unsignedPlanIn: (locale: string) => Plan = /* @__PURE__ */ cachedByArguments(
  MAX_LOCALES,
  (locale: string) => makePlan({ locale, sign: 'never' }, FIXED),
);

function englishEnds(isPast: boolean): Ends {
  return isPast ? ['', ' ago'] : ['in ', ''];
}

const SIGNED = /(^| )[-+–]/;

export function formatRelative(
  nanoseconds: bigint,
  { layout, locale, style, numeric, ifZero }: RelativePlan,
): string {
  const fields = toFields(nanoseconds, layout);
  // Minus half a second is "0 seconds ago", so the direction is that of the value before rounding.
  const isPast = nanoseconds < 0n;
  const shown = layout.units.filter((_, i) => i <= fields.last && fields.counts[i]);
  const phraser = numeric === 'auto' && shown.length < 2 ? nearWordPhraser : relativePhraser;
  const phrase = phraser(locale, style, isPast);
  if (!shown.length) return ifZero ?? phrase(smallestOf(layout).unit, 0);
  const phrases = shown.map((term) =>
    phrase(
      term.unit,
      signedCount(fields.counts[layout.units.indexOf(term)] as Count, false, term.unit),
    ),
  );
  if (shown.length === 1) return phrases.join();
  const [lead, trail] = isEnglish(locale) ? englishEnds(isPast) : sharedEnds(phrases, phrase);
  const terms = phrases.map((text) => text.slice(lead.length, text.length - trail.length).trim());
  // Narrow Nynorsk has "for 2 v. sidan" but "–3 d.", and those cannot be joined. Nor can terms that
  // lost their unit with the shared ends. Such text is written as a duration with a sign.
  const isMixed = SIGNED.test(phrases.join(' ')) && (lead + trail).length !== 1;
  if (isMixed || !terms.every((term) => /\p{L}/u.test(term))) {
    const text = writeFields(fields, { ...unsignedPlanIn(locale), layout });
    // A language with no word for a month has "m", which would be read as minutes.
    return (isPast ? '-' : '+') + text.replace(/ m(?![^ ,])/, ' mo');
  }
  const { joint } = languageOf(locale, style);
  const list = terms.map((term, i) =>
    i ? joint(positionInList(i, i === terms.length - 1), term) + term : term,
  );
  return lead + list.join('') + trail;
}

import { unlessIndex, wholeNumber } from '../../core/checks.js';
import { EXACT_LIMIT, HOUR } from '../../core/constants.js';
import { fail } from '../../core/errors.js';
import type { Style } from '../../core/languages/english.js';
import type { Locales } from '../../core/languages/locale.js';
import { optionsOf } from '../../core/options.js';
import { type Resolver, resolver } from '../../core/resolver.js';
import { abs } from '../../core/rounding.js';
import { type Count, split } from '../../core/split.js';
import { COMMON } from '../../core/units.js';
import { makePlan, type Plan } from '../../format/plan.js';
import { writeFields } from '../../format/text.js';
import { type Amount, spanOf } from '../values/amount.js';
import { optionNames } from '../values/option-names.js';

/** Options for {@link formatAmount}. */
export interface FormatAmountOptions {
  /**
   * The width of the words; `'long'` by default. "1 year, 2 months" is "1 yr, 2 mths" with
   * `'short'`, and "1y 2mo" with `'narrow'`.
   */
  readonly style?: Style | undefined;
  /** The language of the words; English by default, and where no tag is usable. */
  readonly locale?: Locales | undefined;
  /**
   * The most non-zero units to write; all by default. The rest is dropped, not rounded: with 1,
   * `'1h59m'` is "1 hour".
   */
  readonly maxUnits?: number | undefined;
}

const FORMAT_AMOUNT_OPTIONS = /* @__PURE__ */ optionNames<FormatAmountOptions>({
  style: true,
  locale: true,
  maxUnits: true,
});

/** A plan has years and months only if they have a length. Nothing here is divided by that length. */
const planOf: Resolver<Omit<FormatAmountOptions, 'maxUnits'>, Plan> = /* @__PURE__ */ resolver(
  ({ style, locale }) => ({ style, locale }),
  (options) => makePlan({ ...options, largestUnit: 'year' }, COMMON),
);

function toCount(signed: bigint): Count {
  const size = abs(signed);
  return size < EXACT_LIMIT ? Number(size) : size;
}

/**
 * Puts an amount in words, in its own years, months, weeks and days, so 18 months stay 18 months.
 * Elapsed time is written from hours down, and never becomes days. All of a `Duration` is elapsed
 * time.
 * @throws `invalid-argument` for mixed signs, or for a language other than English on a host whose
 * `Intl` has no unit words; and the errors of a bad {@link Amount}.
 * @see {@link calendarBetween} for an amount between two dates, and `Duration`'s `toLocaleString`
 * in `nanospan` for elapsed time in days.
 * @example
 * formatAmount('P1Y2M10D') // => '1 year, 2 months, 10 days'
 * formatAmount('1d 1500m', { style: 'narrow' }) // => '1d 25h'
 */
export function formatAmount(amount: Amount, options?: FormatAmountOptions | number): string {
  const { years, months, weeks, days, time } = spanOf(amount, options);
  const given = optionsOf(unlessIndex(options), FORMAT_AMOUNT_OPTIONS);
  const { style = 'long', locale = 'en' } = given;
  const maxUnits = wholeNumber('maxUnits', given.maxUnits, 1, Infinity) ?? Infinity;
  const plan = planOf({ style, locale });
  const dateParts = [years, months, weeks, days];
  const parts = [...dateParts, time];
  const negative = parts.some((part) => part < 0n);
  if (negative && parts.some((part) => part > 0n)) {
    fail(
      'invalid-argument',
      'The amount has mixed signs; give its units one sign, or word calendarBetween(start, addCalendar(start, amount))',
    );
  }
  const counts = [...dateParts.map(toCount), ...split(time, plan.layout.units.slice(HOUR))];
  const nonZeroUnits = counts.flatMap((count, unit) => (count ? [unit] : []));
  const last = nonZeroUnits[maxUnits - 1] ?? counts.length - 1;
  return writeFields({ negative, counts, last, fraction: '' }, plan);
}

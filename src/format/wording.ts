import { isRecord, ofType, oneOf } from '../core/checks.js';
import { FIRST, LAST_OF_MANY, MIDDLE, REGULAR_AMOUNT, SECOND } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { pluralOf } from '../core/languages/intl-language.js';
import { type Language, localDigits, respell } from '../core/languages/language.js';
import type { Count } from '../core/split.js';
import { isDateUnit, isSmaller } from '../core/unit-order.js';
import { type UnitName, unitOption } from '../core/units.js';
import { padOption } from './layout.js';

/**
 * A unit's word: a string, strings by plural category such as `{ one: 'hr', other: 'hrs' }`, or a
 * function of the unsigned amount.
 */
export type Label =
  | string
  | Readonly<Partial<Record<Intl.LDMLPluralRule, string | undefined>>>
  | ((amount: number) => string);

/** How each term is written. */
export interface WordingOptions {
  /**
   * `'zero'` writes `01h 05m 007ms`, and `'space'` pads with spaces. `'inner'` spares the first
   * term: `1h 05m`. `'none'` by default.
   */
  readonly pad?: 'none' | 'zero' | 'space' | 'inner' | undefined;
  /** What stands between a number and its unit. By default, what the language and style have. */
  readonly spacer?: string | undefined;
  /** The decimal mark. By default, the language's. */
  readonly decimal?: string | undefined;
  /**
   * `false` writes `1045 days`. By default, and with any other value, digits are grouped as the
   * language usually does: `1,045 days`. The compact style never groups.
   */
  readonly useGrouping?: boolean | 'auto' | 'always' | 'min2' | undefined;
  /** Ten strings, for 0 to 9. By default, the language's digits. */
  readonly digits?: readonly string[] | undefined;
  /**
   * Your own word for any unit; by default, the language's. A plural category that is left out
   * takes `other`, or else the usual word.
   */
  readonly labels?: Readonly<Partial<Record<UnitName, Label | undefined>>> | undefined;
  /** What stands between terms. By default, what the language and style have. */
  readonly separator?: string | undefined;
  /**
   * What stands before the last term, spaces included. With `' and '`, long text is
   * `1 day, 2 hours, and 3 minutes`. None by default.
   */
  readonly conjunction?: string | undefined;
  /**
   * With `conjunction: ' and '`, `false` drops the last comma of `1 day, 2 hours, and 3 minutes`.
   * `true` by default.
   */
  readonly serialComma?: boolean | undefined;
}

export interface Wording {
  readonly locale: string;
  readonly language: Language;
  readonly pad: string | undefined;
  readonly spacer: string | undefined;
  readonly decimal: string;
  readonly useGrouping: boolean;
  readonly digits: readonly string[] | undefined;
  /** By unit. */
  readonly labels: readonly (Label | undefined)[] | undefined;
  readonly joint: Language['joint'];
}

/** One amount of one unit, as it is to be shown. */
export interface ShownTerm {
  /** Its position in the list of terms. */
  readonly position: number;
  readonly unit: number;
  readonly count: Count;
  readonly fraction: string;
  /** `''`, `'-'` or `'+'`. */
  readonly sign: string;
}

/** The values that `Intl.NumberFormat` takes, so that one object serves both. */
const GROUPINGS = [true, false, 'auto', 'always', 'min2'] as const;

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function labelsByUnit(labels: unknown): Label[] {
  if (!isRecord(labels)) invalid('labels', 'an object such as { hour: "h" }', labels);
  const byUnit: Label[] = [];
  for (const [name, label] of Object.entries(labels)) {
    const unit = unitOption('A key of labels', name) as number;
    if (isRecord(label)) {
      for (const [category, word] of Object.entries(label)) {
        oneOf('A plural category', category, ['zero', 'one', 'two', 'few', 'many', 'other']);
        ofType('A label', word, 'string');
      }
    } else if (typeof label !== 'function') {
      ofType('A label', label, 'string');
    }
    byUnit[unit] = (isRecord(label) ? { ...label } : label) as Label;
  }
  return byUnit;
}

function jointOf(options: WordingOptions, language: Language): Language['joint'] {
  const ownSeparator = ofType('separator', options.separator, 'string');
  const conjunction = ofType('conjunction', options.conjunction, 'string');
  const serialComma = ofType('serialComma', options.serialComma, 'boolean');
  if ((ownSeparator ?? conjunction) === undefined) return language.joint;
  const separator = ownSeparator ?? language.joint(MIDDLE, '0');
  const mark = serialComma === false ? '' : separator.trimEnd() || (serialComma ? ',' : '');
  return (position: number): string =>
    conjunction === undefined || position < LAST_OF_MANY
      ? separator
      : (position === LAST_OF_MANY ? mark : '') + conjunction;
}

export function resolveWording(
  options: WordingOptions,
  locale: string,
  language: Language,
): Wording {
  const { digits, labels } = options;
  const pad = padOption(options.pad);
  if (
    digits !== undefined &&
    !(Array.isArray(digits) && digits.length === 10 && [...digits].every(isText))
  ) {
    invalid('digits', 'a list of ten strings', digits);
  }
  return {
    locale,
    language,
    pad: pad === 'none' ? undefined : pad,
    spacer: ofType('spacer', options.spacer, 'string'),
    decimal: ofType('decimal', options.decimal, 'string') ?? language.decimal,
    useGrouping: oneOf('useGrouping', options.useGrouping, GROUPINGS) !== false,
    digits: digits && [...digits],
    labels: labels === undefined ? undefined : labelsByUnit(labels),
    joint: jointOf(options, language),
  };
}

function writeNumber(
  wording: Wording,
  { position, unit, count, fraction, sign }: ShownTerm,
): string {
  const { language, pad, digits } = wording;
  const isPadded = pad && !isDateUnit(unit) && (pad !== 'inner' || position !== FIRST);
  const missing = isPadded ? Math.max(0, (isSmaller(unit, SECOND) ? 3 : 2) - `${count}`.length) : 0;
  let number = wording.useGrouping
    ? language.integer(count)
    : localDigits(`${count}`, language.digits);
  if (missing && pad !== 'space') number = (language.digits[0] as string).repeat(missing) + number;
  if (fraction) number += wording.decimal + localDigits(fraction, language.digits);
  if (digits) number = respell(number, language.digits, digits);
  if (sign) number = language.signed(number, sign);
  return missing && pad === 'space' ? ' '.repeat(missing) + number : number;
}

function labelFor(wording: Wording, { unit, count, fraction }: ShownTerm): string | undefined {
  const label = wording.labels?.[unit];
  if (typeof label === 'function') {
    const word: unknown = label(Number(`${count}.${fraction}`));
    return isText(word) ? word : invalid('A label', 'a string', word);
  }
  return typeof label === 'object'
    ? (label[pluralOf(wording.locale, count, fraction)] ?? label.other)
    : label;
}

/**
 * The words before a term's number, the number, and the words after it: `['', '5', ' min']`. Arabic
 * "two days" has only the first.
 */
export function wordTerm(
  wording: Wording,
  term: ShownTerm,
): [before: string, number: string, after: string] {
  const { language, spacer } = wording;
  const { unit, count, fraction, sign } = term;
  const label = labelFor(wording, term);
  let [before, after] = language.frame(
    unit,
    label === undefined ? count : REGULAR_AMOUNT,
    fraction,
  );
  if (after === undefined) return [sign ? language.signed(before, sign) : before, '', ''];
  if (label !== undefined || spacer !== undefined) {
    if (before) {
      const word = before.trimEnd();
      before = (label ?? word) + (spacer ?? before.slice(word.length));
      if (label !== undefined) after = '';
    } else {
      const word = after.trimStart();
      after = (spacer ?? after.slice(0, -word.length)) + (label ?? word);
    }
  }
  return [before, writeNumber(wording, term), after];
}

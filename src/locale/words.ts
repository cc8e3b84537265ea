import { languageOf } from '../core/languages/intl-language.js';
import { isFixedUnit } from '../core/unit-order.js';
import { nameOf, UNITS } from '../core/units.js';
import { withoutDot } from './dictionary.js';

/** One way that a language writes a unit. */
export interface Word {
  readonly text: string;
  readonly unit: number;
  /**
   * Where it stands beside the number: before in Swahili "saa 2". Arabic "two days" stands alone,
   * and implies its `amount`.
   */
  readonly side: 'before' | 'after' | 'alone';
  readonly amount?: number;
  /** Whether it is the form for an amount of one. */
  readonly isSingular?: boolean;
  /**
   * True for "Stunde", whose plural differs. False for Turkish "saat", which is also used for
   * several.
   */
  readonly hasOtherPlural?: boolean;
  /** Whether it is here because English has it. */
  readonly isEnglish?: boolean;
  /** What `Intl` writes after the number, with its space. */
  readonly after?: string;
  /** Where a unit is written on both sides of the number, the word after it. */
  readonly tail?: string;
}

/** The words and spaces around the number in one term. With no `after`, there is no number, and they imply the `amount`. */
export interface Form {
  readonly unit: number;
  readonly before: string;
  readonly after: string | undefined;
  readonly amount: number;
}

export function wordOf({ unit, before, after, amount }: Form): Word {
  const isSingular = amount === 1;
  const text = before.trim();
  if (after === undefined) return { text, unit, isSingular, side: 'alone', amount };
  return text
    ? { text, unit, isSingular, side: 'before', tail: after.trim() }
    : { text: after.trim(), unit, isSingular, side: 'after', after };
}

/** "pt" for "pt-BR". */
export function languageCode(locale: string): string {
  return locale.replace(/-.*/, '');
}

/** A word in lower case, with no dot. */
export function lettersOf({ text }: Word): string {
  return withoutDot(text).toLowerCase();
}

export const WORDED_STYLES = ['long', 'short', 'narrow'] as const;

/** Between them, these fall in every plural category of every language. */
export const WHOLE_SAMPLES: readonly number[] = [
  1, 2, 0, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 1e6,
];
const DECIMAL_SAMPLES: readonly string[] = ['0.0', '0.1', '0.5', '1.5', '1.0', '2.0', '2.2', '5.5'];

/** The words that the formatter writes for a locale. `clean` prepares them as the input will be. */
export function unitWords(locale: string, clean: (text: string) => string): Word[] {
  const words = new Map<string, Word>();
  const samples = [...WHOLE_SAMPLES, ...DECIMAL_SAMPLES].map((sample): string[] =>
    `${sample}`.split('.'),
  );
  for (const style of WORDED_STYLES) {
    const { frame } = languageOf(locale, style);
    for (const unit of UNITS.keys()) {
      for (const [whole, fraction = ''] of samples) {
        const amount = Number(`${whole}.${fraction}`);
        const [before = '', after] = clean(frame(unit, Number(whole), fraction).join('#')).split(
          '#',
        );
        const key = `${unit} ${before}#${after ?? amount}`;
        if (words.has(key)) continue;
        const hasOtherPlural =
          style === 'long' &&
          amount === 1 &&
          frame(unit, 3, '').join() !== frame(unit, 1, '').join();
        words.set(key, { ...wordOf({ unit, before, after, amount }), hasOtherPlural });
      }
    }
  }
  return [...words.values()];
}

/**
 * The English spellings that a language leaves free. Turkish "s" is hours, so the English one is
 * left out. Spanish "m" is months, but the English one stays beside it, since minutes are so much
 * more often meant.
 */
export function englishWords(local: readonly Word[]): Word[] {
  return UNITS.flatMap((spellings: readonly string[], unit: number): Word[] =>
    spellings
      .filter(
        (text: string): boolean =>
          !local.some(
            (word: Word): boolean =>
              withoutDot(word.text) === text &&
              word.unit !== unit &&
              (isFixedUnit(word.unit) || !isFixedUnit(unit)),
          ),
      )
      .map((text: string): Word => ({
        text,
        unit,
        side: 'after',
        isSingular: !text.endsWith('s'),
        hasOtherPlural: text === nameOf(unit),
        isEnglish: true,
      })),
  );
}

/** What joins the items of a list, with and without the mark that leads it: ", and" and "and". */
export function listWords(locale: string, clean: (text: string) => string): string[] {
  if (!globalThis.Intl?.ListFormat?.supportedLocalesOf(locale).length) return [];
  const literals = (['unit', 'conjunction'] as const).flatMap((type): string[] =>
    WORDED_STYLES.flatMap((style): string[] => {
      const list = new Intl.ListFormat(locale, { type, style });
      // Hebrew's "and" takes a hyphen unless a Hebrew letter follows.
      return ['11', '1111', '1א']
        .flatMap((items: string): { type: string; value: string }[] =>
          list.formatToParts([...items]),
        )
        .flatMap(({ type, value }): string[] => (type === 'literal' ? [value] : []));
    }),
  );
  const words = literals
    .map(clean)
    .flatMap((word): string[] => [word, word.replace(/^\p{Po} /u, '')]);
  return [...new Set(words)].filter(Boolean);
}

import { SECOND, YEAR } from '../core/constants.js';
import type { Phraser } from '../core/languages/language.js';
import { type Ends, relativePhraser, sharedEnds } from '../core/languages/relative-phrases.js';
import type { Cleaner } from './fold.js';
import { type Form, WHOLE_SAMPLES, WORDED_STYLES } from './words.js';

/** One way that a language says "ago" or "in", with the unit forms that go inside it. */
export interface Direction {
  readonly sign: number;
  /**
   * "vor" for German. Both are empty where each unit's word holds the direction, as in Tamil's
   * future.
   */
  readonly lead: string;
  readonly trail: string;
  readonly forms: readonly Form[];
  /**
   * Whether most units take it, as all take "vor". Then "vor 3 Std" is safe too, though `Intl`
   * never writes that.
   */
  readonly isGeneral: boolean;
}

export const NUMBER: RegExp = /\p{Nd}+(?:[.,'\u066b\u066c]\p{Nd}+|\s\p{Nd}{3})*/u;

/** Of the seven units from years to seconds, this many are most. */
const MOST_UNITS = 4;

function formOf(unit: number, amount: number, phrase: string): Form {
  // Only the first number is the amount: Mongolian's short word for a week is "7 days".
  const [before = '', after] = phrase.replace(NUMBER, '\n').split('\n');
  return { unit, before, after, amount };
}

/** One phrase of a unit, as `Intl` writes it. */
interface Sample {
  readonly unit: number;
  readonly amount: number;
  readonly text: string;
}

/**
 * The phrases of one style and sign that differ in more than digits: "vor 1 Tag" and "vor 2 Tagen",
 * but not "vor 3 Tagen".
 */
function samplesOf(phrase: Phraser): Sample[] {
  const samples = new Map<string, Sample>();
  for (let unit = YEAR; unit <= SECOND; unit++) {
    for (const amount of [...WHOLE_SAMPLES, 1.5]) {
      const text = phrase(unit, amount);
      const key = unit + text.replace(NUMBER, '#');
      if (!samples.has(key)) samples.set(key, { unit, amount, text });
    }
  }
  return [...samples.values()];
}

/**
 * Each lead and trail that `toRelative` may write once around several terms, as the "vor" of
 * "vor 2 Tagen, 3 Stunden". Both may be empty.
 */
function possibleEnds(samples: readonly Sample[], phrase: Phraser, clean: Cleaner): Ends[] {
  const leads = new Set(['']);
  const trails = new Set(['']);
  for (const { unit, amount, text } of samples) {
    const [nextSmaller, oneBelowThat] = [unit + 1, unit + 2];
    const smaller = samples.filter(
      (other) =>
        other.unit === nextSmaller || (other.unit === oneBelowThat && other.amount === amount),
    );
    for (const other of smaller) {
      const [lead, trail] = sharedEnds([text, other.text], phrase);
      leads.add(lead);
      trails.add(trail);
    }
  }
  return [...leads].flatMap((lead) =>
    [...trails].map((trail): Ends => [clean(lead), clean(trail)]),
  );
}

/**
 * Whether a form is one word. In "3 dagar sedan" the second is left over from the direction, and
 * names no unit.
 */
export function isOneWord({ before, after = '' }: Form): boolean {
  return /^\S+$/.test(`${before} ${after}`.trim());
}

/** Every way in which `toRelative` can write a direction in a locale, the longest first. */
export function directionsOf(locale: string, clean: Cleaner): Direction[] {
  if (!globalThis.Intl?.RelativeTimeFormat?.supportedLocalesOf(locale).length) return [];
  const directions = new Map<string, Direction>();
  for (const style of WORDED_STYLES) {
    for (const sign of [-1, 1]) {
      const phrase = relativePhraser(locale, style, sign < 0);
      const written = samplesOf(phrase);
      const samples = written.map((sample) => ({ ...sample, text: clean(sample.text) }));
      for (const [lead, trail] of possibleEnds(written, phrase, clean)) {
        const forms = samples
          .filter(({ text }) => text.startsWith(lead) && text.endsWith(trail))
          .map(({ unit, amount, text }) =>
            formOf(unit, amount, text.slice(lead.length, text.length - trail.length)),
          );
        const key = `${sign} ${lead}#${trail}`;
        const known = directions.get(key);
        const units = new Set(forms.filter(isOneWord).map(({ unit }) => unit));
        const isGeneral = known?.isGeneral || (units.size >= MOST_UNITS && !!(lead || trail));
        directions.set(key, {
          sign,
          lead,
          trail,
          isGeneral,
          forms: [...(known?.forms ?? []), ...forms],
        });
      }
    }
  }
  const size = ({ lead, trail }: Direction): number => lead.length + trail.length;
  return [...directions.values()].sort((a, b) => size(b) - size(a));
}

/** Whether a direction is no more than `+` or `-`, which the grammar reads itself. */
export function isSignOnly({ lead, trail }: Direction): boolean {
  return !trail && (lead === '+' || lead === '-');
}

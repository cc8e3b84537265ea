import { STYLES } from '../core/languages/english.js';
import type { RoundingMode } from '../core/rounding.js';
import { UNITS } from '../core/units.js';
import * as dialects from '../dialects/index.js';
import { SYNTAXES } from '../parse/settings.js';
import type { Flags } from './flags.js';
import { nearestWord } from './spelling.js';

export const DIALECTS: ReadonlyMap<string, dialects.Dialect> = new Map(Object.entries(dialects));

/** The values of `--to` that write a list of units. */
export const WORDED_FORMS: readonly string[] = [...STYLES, 'human'];

/** The values of `--to`, apart from units. */
export const OUTPUT_FORMS: readonly string[] = [
  ...WORDED_FORMS,
  'iso',
  'clock',
  ...DIALECTS.keys(),
];

export const INPUT_FORMS: readonly string[] = [...SYNTAXES, ...DIALECTS.keys()];

export const ROUNDING_MODES: readonly RoundingMode[] = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfExpand',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'halfEven',
];

const UNIT_NAMES = UNITS.flat();

const CHOICES = [
  ['to', [...OUTPUT_FORMS, ...UNIT_NAMES]],
  ['from', INPUT_FORMS],
  ['unit', UNIT_NAMES],
  ['round', UNIT_NAMES],
  ['largest-unit', UNIT_NAMES],
  ['rounding-mode', ROUNDING_MODES],
  ['clock', ['h:m', 'm:s', 'd:h:m:s']],
  ['unit-lengths', ['julian', 'common', 'work']],
] as const;

/** The value that was likely meant, where `subject` is a flag whose value is none of its choices. */
export function suggestValue(subject: string | undefined, flags: Flags): string | undefined {
  const [name, words] = CHOICES.find(([flag]) => subject === `--${flag}`) ?? [];
  const typed = name && flags[name];
  if (typed === undefined || !words || words.some((word) => word === typed)) return undefined;
  // `--clock hh:mm` is a slip for `h:m`.
  const meant = nearestWord(name === 'clock' ? typed.replace(/(\w)\1/g, '$1') : typed, words);
  return meant && `did you mean ${meant}?`;
}

/*
 * Decides whether options make a term's text differ from the language's: "05m" for "5m". Only where
 * they do not may a plan share the language's memo, or `Intl` write a range.
 *
 * A new text option does not compile until it is in `KeepsWording` or has a test in `REWORDS`.
 */
import type { FormatOptions } from './text-options.js';
import type { Wording } from './wording.js';

/** The options that leave the text of any one term as the language has it. */
type KeepsWording =
  // These choose the language, and so the memo.
  | 'locale'
  | 'style'
  // These choose the amounts.
  | 'largestUnit'
  | 'smallestUnit'
  | 'units'
  | 'unitLengths'
  | 'maxUnits'
  | 'adjacentUnits'
  | 'fallbackUnit'
  | 'zeros'
  | 'roundingMode'
  | 'minimumFractionDigits'
  | 'maximumFractionDigits'
  | 'maximumSignificantDigits'
  // These choose a term's sign, or replace the whole text.
  | 'sign'
  | 'ifZero'
  // A memo stops at 999, and `Intl` takes this option itself.
  | 'useGrouping';

/** `loneUnit` is given to ask only about a text of one term, in that unit. */
type Test = (wording: Wording, loneUnit: number | undefined) => boolean;

const changesJoints: Test = ({ joint, language }, loneUnit) =>
  loneUnit === undefined && joint !== language.joint;

const REWORDS: Readonly<Record<Exclude<keyof FormatOptions, KeepsWording>, Test>> = {
  pad: ({ pad }, loneUnit) => (pad === 'inner' ? loneUnit === undefined : pad !== undefined),
  spacer: ({ spacer }) => spacer !== undefined,
  decimal: ({ decimal, language }) => decimal !== language.decimal,
  digits: ({ digits }) => digits !== undefined,
  labels: ({ labels }, loneUnit) =>
    (loneUnit === undefined ? labels : labels?.[loneUnit]) !== undefined,
  separator: changesJoints,
  conjunction: changesJoints,
  serialComma: changesJoints,
};

const TESTS: readonly Test[] = /* @__PURE__ */ Object.values(REWORDS);

/** True for `{ labels: { hour: 'H' } }`, but false for the same if `loneUnit` is minutes. */
export function hasOwnWording(wording: Wording, loneUnit?: number): boolean {
  return TESTS.some((rewords) => rewords(wording, loneUnit));
}

import { MICROSECOND, NO_UNIT } from './constants.js';
import { quote } from './errors.js';
import { errorOf, type Fault, invalid } from './faults.js';
import { isWithinOneEdit } from './options.js';
import { findUnit, lengthOf, type Lengths, type Measure, oneOfUnits, UNITS } from './units.js';

/** A node of a trie of the spellings. From the root, `h` and then `r` lead to the node of "hr". */
export interface Prefix extends Array<Prefix | undefined> {
  /** The unit that the letters spell, if they spell one. */
  unit?: number;
}

function buildTrie(): Prefix {
  const root: Prefix = [];
  UNITS.forEach((spellings, unit) => {
    for (const spelling of spellings) {
      let prefix = root;
      for (const letter of spelling) {
        prefix = prefix[letter.toUpperCase().charCodeAt(0)] = prefix[letter.charCodeAt(0)] ??= [];
      }
      prefix.unit = unit;
    }
  });
  return root;
}

/** Leads from prefix to prefix by the code of each letter, in either case. */
export const TRIE: Prefix = /* @__PURE__ */ buildTrie();

/**
 * Whether a word's extra letters may carry meaning, so that it is no slip. "hourly" says more than
 * "hour", though "hourr" does not. In Chinese and its kin any extra letter may: "小时半" is an hour
 * and a half.
 */
function saysMore(typed: string, name: string): boolean {
  if (typed.length <= name.length || typed === name + name.at(-1)) return false;
  return typed.startsWith(name) || /\p{Lo}/u.test(typed);
}

/**
 * Whether a word looks like a try at a spelling, as "huors" and "minu" do. "jours" does not: its
 * first letter differs.
 */
function resembles(typed: string, spelling: string): boolean {
  const name = spelling.toLowerCase();
  if (typed.length < 3) return typed === name;
  return (
    typed[0] === name[0] &&
    !saysMore(typed, name) &&
    (isWithinOneEdit(typed, name) || name.startsWith(typed.replace(/(...)s$/, '$1')))
  );
}

/**
 * "minutes" for "mnutes". Nothing for "mil", which resembles words of two units. `known` has a row
 * for each unit.
 */
export function nearestSpelling(
  word: string,
  known: readonly (readonly string[])[],
): string | undefined {
  // To some a capital M is minutes, and to others months, so it is not offered "m".
  const typed = word === 'M' ? word : word.toLowerCase();
  const [near, rival] = known
    .map((spellings) => spellings.filter((name) => resembles(typed, name)))
    .filter(({ length }) => length);
  const best = near?.find((name) => name.toLowerCase() === typed) ?? near?.[0];
  return rival || best === word ? undefined : best;
}

/**
 * The fault in a word that is no unit. It offers months and years only if `lengths` has them, or is
 * left out. A form is offered nothing below milliseconds.
 */
export function notAUnit(
  word: string,
  known: readonly (readonly string[])[] = UNITS,
  lengths?: Lengths,
): Fault {
  function fix(isForForm?: boolean): string {
    const meant = nearestSpelling(word, known);
    const offered = isForForm ? known.slice(0, MICROSECOND) : known;
    return meant
      ? `did you mean ${quote(meant)}?`
      : `use ${oneOfUnits(offered.filter((_, unit) => !lengths || lengths[unit]))}`;
  }
  return { code: 'unknown-unit', problem: 'is not a unit', fix };
}

/** The row of a unit named in an argument or a field key. */
export function unitNamed(name: unknown, lengths?: Lengths): number {
  if (typeof name !== 'string') invalid('unit', 'a name such as "hour"', name);
  const unit = findUnit(name);
  if (unit === NO_UNIT) {
    throw errorOf([{ ...notAUnit(name, UNITS, lengths), subject: quote(name) }]);
  }
  return unit;
}

/** The length of a unit named in an argument. */
export function measureNamed(name: unknown, lengths: Lengths): Measure {
  return lengthOf(unitNamed(name, lengths), lengths);
}

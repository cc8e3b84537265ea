import { invalid } from './checks.js';
import { fail, quote } from './errors.js';
import { isWithinOneEdit } from './slips.js';
import {
  findUnit,
  lengthOf,
  type Lengths,
  type Measure,
  NO_UNIT,
  oneOfUnits,
  UNITS,
} from './units.js';

/** Whether a word looks like a try at a spelling. Another first letter makes another word: "jours", "mseconds". */
function resembles(typed: string, spelling: string): boolean {
  const name = spelling.toLowerCase();
  if (typed.length < 3) return typed === name;
  return (
    typed[0] === name[0] &&
    (isWithinOneEdit(typed, name) || name.startsWith(typed.replace(/(...)s$/, '$1')))
  );
}

/**
 * The end of a message about a word that is no unit: the one unit that it resembles, or else the
 * units to choose from. With `lengths`, `known` has a row for each unit, and those with no length
 * are not offered.
 */
export function notAUnit(
  word: string,
  known: readonly (readonly string[])[] = UNITS,
  lengths?: Lengths,
): string {
  // To some a capital M is minutes, and to others months.
  const typed = word === 'M' ? word : word.toLowerCase();
  const [near, rival] = known
    .map((spellings) => spellings.filter((name) => resembles(typed, name)))
    .filter(({ length }) => length);
  const best = near?.find((name) => name.toLowerCase() === typed) ?? near?.[0];
  return best && !rival
    ? `is not a unit; did you mean ${quote(best)}?`
    : `is not a unit; use ${oneOfUnits(known.filter((_, unit) => !lengths || lengths[unit]))}`;
}

/** The row of a unit named in an argument or a field key. */
export function unitNamed(name: unknown, lengths?: Lengths): number {
  if (typeof name !== 'string') invalid('unit', 'a name such as "hour"', name);
  const unit = findUnit(name);
  return unit === NO_UNIT
    ? fail('unknown-unit', `${quote(name)} ${notAUnit(name, UNITS, lengths)}`)
    : unit;
}

/** The length of a unit named in an argument. */
export function measureNamed(name: unknown, lengths: Lengths): Measure {
  return lengthOf(unitNamed(name, lengths), lengths);
}

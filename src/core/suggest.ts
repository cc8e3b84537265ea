import { invalid } from './checks.js';
import { fail, quote } from './errors.js';
import { findUnit, NO_UNIT, UNITS } from './units.js';

/** Edits between two words, where swapping neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above: number[] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i
        ? Math.min(
            (row[j - 1] as number) + 1,
            (above[j] as number) + 1,
            (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
            swapped ? (older[j - 2] as number) + 1 : Infinity,
          )
        : j;
    }
    older = above;
    above = row;
  }
  return above[b.length] as number;
}

/** The end of a message about a word that is no unit: the nearest one, or else some examples. */
export function notAUnit(word: string, known: readonly (readonly string[])[] = UNITS): string {
  const typed = word.toLowerCase();
  let remedy = `use one of ${known.map(([first]): string => first as string).join(', ')}`;
  let limit = typed.length > 4 ? 3 : typed.length > 2 ? 2 : 1;
  for (const name of known.flat()) {
    const edits = Math.abs(name.length - typed.length) < limit ? distance(typed, name) : limit;
    if (edits < limit) {
      limit = edits;
      remedy = `did you mean ${quote(name)}?`;
    }
  }
  return `is not a unit; ${remedy}`;
}

/** The row of a unit named in an argument or a field key. */
export function unitNamed(name: unknown): number {
  if (typeof name !== 'string') invalid('unit', 'a name such as "hour"', name);
  const unit = findUnit(name);
  return unit === NO_UNIT ? fail('unknown-unit', `${quote(name)} ${notAUnit(name)}`) : unit;
}

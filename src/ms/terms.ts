import { lengthAt } from './magnitude.js';

/** So many of a unit. */
export interface UnitCount {
  readonly count: bigint;
  readonly unit: number;
}

/** The first non-zero terms from `largest` down. 1h 0m 59s 5ms is 1 hour and 59 seconds if `maxUnits` is 2. */
export function termsOf(magnitude: bigint, maxUnits: number, largest: number): UnitCount[] {
  const terms: UnitCount[] = [];
  for (let unit = largest, rest = magnitude; rest && terms.length < maxUnits; unit++) {
    const length = lengthAt(unit);
    if (rest < length) continue;
    terms.push({ count: rest / length, unit });
    rest %= length;
  }
  return terms;
}

import { MICROSECOND, MILLISECOND, NANOSECOND, NO_UNIT, YEAR } from '../core/constants.js';
import type { Fault } from '../core/faults.js';
import { notAUnit } from '../core/unit-names.js';
import { findUnit, type Lengths, UNITS } from '../core/units.js';

/** A unit as the server knows it: a decade is 10 of our years. */
interface PostgresUnit {
  readonly unit: number;
  readonly count: bigint;
}

interface SpelledUnit extends PostgresUnit {
  readonly spellings: readonly string[];
}

/** The server's words that are not also ours. */
const OWN_UNITS: readonly SpelledUnit[] = [
  {
    unit: YEAR,
    count: 1000n,
    spellings: ['millennium', 'millennia', 'millenniums', 'mil', 'mils'],
  },
  { unit: YEAR, count: 100n, spellings: ['century', 'centuries', 'cent', 'c'] },
  { unit: YEAR, count: 10n, spellings: ['decade', 'decades', 'dec', 'decs'] },
  { unit: MILLISECOND, count: 1n, spellings: ['msecond', 'mseconds', 'millisecon'] },
  { unit: MICROSECOND, count: 1n, spellings: ['usecond', 'useconds', 'microsecon'] },
];

/** The unit that a word names, in any case. */
export function postgresUnit(word: string): PostgresUnit | undefined {
  const spelling = word.toLowerCase();
  const unit = findUnit(spelling);
  if (unit !== NO_UNIT) return { unit, count: 1n };
  return OWN_UNITS.find(({ spellings }) => spellings.includes(spelling));
}

/** The fault in a word that the server does not know. */
export function notAPostgresUnit(word: string, lengths: Lengths): Fault {
  const ownRows = OWN_UNITS.filter(({ count }) => count > 1n).map(({ spellings }) => spellings);
  return notAUnit(
    word,
    [...UNITS.slice(YEAR, NANOSECOND), ...ownRows],
    lengths.slice(YEAR, NANOSECOND),
  );
}

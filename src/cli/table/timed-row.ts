/* A row as those who look for sums see it, and whether its value shows a sum. */
import { DAY } from '../../core/constants.js';
import { abs } from '../../core/rounding.js';
import { fixed } from '../../core/units.js';
import { isEmpty, isWorded } from './cells.js';
import { isDate } from './dates.js';
import type { Row } from './rows.js';
import { clearest, nameIn, type TotalLabel, totalLabelOf } from './total-labels.js';

/** A row's duration, and where it stands. */
export interface Amount {
  readonly number: number;
  readonly text: string;
  readonly value: bigint;
}

export interface Tally {
  readonly sum: bigint;
  readonly rows: number;
}

export const NO_ROWS: Tally = { sum: 0n, rows: 0 };

export function plus(tally: Tally, sum: bigint, rows: number = 1): Tally {
  return { sum: tally.sum + sum, rows: tally.rows + rows };
}

export function minus(tally: Tally, part: Tally): Tally {
  return plus(tally, -part.sum, -part.rows);
}

/** A row that does not look like an entry may be off its sum by one part in this many. */
const LOOSE_FIT = 50n;

/** Rounding is not taken to explain more than one part in this many. */
const COARSEST_ROUNDING = 10n;

/** A row that has a duration, and may be an entry or a sum. */
export class TimedRow implements Amount {
  readonly number: number;
  readonly text: string;
  readonly value: bigint;
  /** The index of the duration, from 0. */
  readonly index: number;
  /** Its cells, with that of the duration left empty. */
  readonly cells: Row;
  readonly label: TotalLabel | undefined;
  /** Its cells, with those that name nothing left empty too: placeholders, "Total" and "All". */
  readonly names: Row;
  readonly #lastDigit: () => bigint;

  /** `lastDigit` gives what one in the last place of the text is worth. */
  constructor(amount: Amount, row: Row, index: number, lastDigit: () => bigint) {
    const cells = row.map((cell, column) => (column === index ? '' : cell));
    const labels = cells.map(totalLabelOf);
    this.number = amount.number;
    this.text = amount.text;
    this.value = amount.value;
    this.index = index;
    this.cells = cells;
    this.label = clearest(labels);
    this.names = cells.map((cell, column) =>
      isEmpty(cell) || labels[column]?.form === 'only' || /^all$/i.test(cell) ? '' : cell,
    );
    this.#lastDigit = lastDigit;
  }

  get isDated(): boolean {
    return this.cells.some(isDate);
  }

  /** How many of its cells name something in words. */
  get wordedCells(): number {
    return this.names.filter((cell) => isWorded(cell) && nameIn(cell)).length;
  }

  /** Whether it says that it is a total, and names nothing else. */
  get isOnlyTotal(): boolean {
    return this.label?.form === 'only' && !this.wordedCells;
  }

  equals({ sum, rows }: Tally): boolean {
    return rows > 0 && this.value === sum;
  }

  /** Whether it is this sum as a sheet may show it: rounded, or on a clock that wraps at 24 hours. */
  shows(tally: Tally): boolean {
    if (!tally.rows || this.equals(tally)) return tally.rows > 0;
    if (this.text.includes(':') && this.#wraps(tally)) return true;
    const gap = abs(this.value - tally.sum);
    if (gap * COARSEST_ROUNDING > abs(this.value)) return false;
    // Where there are decimals or minutes, each row may have been rounded to them too.
    const roundings = /\d\D+\d/.test(this.text) && tally.rows > 1 ? tally.rows + 1 : 1;
    return gap * 2n <= this.#lastDigit() * BigInt(roundings);
  }

  /** As `shows`, with more room, for a row that does not look like an entry. */
  isNear(tally: Tally): boolean {
    const isClose = abs(this.value - tally.sum) * LOOSE_FIT <= abs(tally.sum);
    return (tally.rows > 1 && isClose) || this.#wraps(tally) || this.shows(tally);
  }

  #wraps({ sum, rows }: Tally): boolean {
    return rows > 1 && this.value === sum % fixed(DAY).nanoseconds;
  }
}

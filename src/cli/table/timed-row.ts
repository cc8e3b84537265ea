/* A row that has a duration, and the three degrees to which that may match a sum. */
import { DAY } from '../../core/constants.js';
import { DurationError } from '../../core/errors.js';
import { abs } from '../../core/rounding.js';
import { fixed } from '../../core/units.js';
import type { Converter } from '../converter.js';
import { isEmpty, isWorded } from './cells.js';
import { isDate } from './dates.js';
import type { Row } from './rows.js';
import { clearest, nameIn, type TotalLabel, totalLabelOf } from './total-labels.js';

/** A row's number and its duration: all that a later message needs of the row. */
export interface TimedCell {
  readonly number: number;
  readonly text: string;
  readonly value: bigint;
}

/** Some rows: what they make, and how many they are. */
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

/** A row that is plainly a sum may be off by one part in 50: 98 passes for 100, and 97 does not. */
const LOOSE_FIT = 50n;

/** Rounding explains at most one part in 10: 8 may be 7.6 rounded, but 1 is not taken for 0.6. */
const COARSEST_ROUNDING = 10n;

export class TimedRow {
  readonly value: bigint;
  /** The row's cells, with the duration's left empty. */
  readonly cells: Row;
  readonly label: TotalLabel | undefined;
  /** The cells that name something, with the rest empty: `Total,n/a,All,Ann` is `,,,Ann`. */
  readonly names: Row;
  /** True of `Total`, `Acme Total` and `Total Paints`, but not of `Fix total in cart`. */
  readonly hasTotalLabel: boolean;
  /** True of `Total,,$800`, which says that it is a total and names nothing else. */
  readonly isOnlyTotal: boolean;
  /** The first column that holds a date, or -1. */
  readonly dateIndex: number;
  readonly isDated: boolean;

  constructor(
    readonly timedCell: TimedCell,
    row: Row,
    /** The column of the duration, from 0. */
    readonly index: number,
    /** Whether no later row has a duration. */
    readonly isLast: boolean,
    readonly converter: Converter,
  ) {
    this.value = timedCell.value;
    this.cells = row.map((cell, column) => (column === index ? '' : cell));
    const labels = this.cells.map(totalLabelOf);
    this.label = clearest(labels);
    this.hasTotalLabel = !!this.label && this.label.form !== 'inside';
    this.names = this.cells.map((cell, column) =>
      isEmpty(cell) || labels[column]?.form === 'only' || /^all$/i.test(cell) ? '' : cell,
    );
    this.isOnlyTotal = this.label?.form === 'only' && !this.wordedCells;
    this.dateIndex = this.cells.findIndex(isDate);
    this.isDated = this.dateIndex >= 0;
  }

  /** How many cells name something in words: one in `2025-03-03,Acme,$60,Total`. */
  get wordedCells(): number {
    return this.names.filter((cell) => isWorded(cell) && nameIn(cell)).length;
  }

  equals({ sum, rows }: Tally): boolean {
    return rows > 0 && this.value === sum;
  }

  /**
   * Whether the row is a sum as a sheet may show it. `37.3` and `37` show 37h20m rounded, and so does
   * the clock `13:20`, which has wrapped at 24 hours. A plain `3` does not show 27 hours.
   */
  shows({ sum, rows }: Tally): boolean {
    const { text, value } = this.timedCell;
    const hasWrapped = text.includes(':') && rows > 1 && value === sum % fixed(DAY).nanoseconds;
    if (value === sum || hasWrapped) return rows > 0;
    const gap = abs(value - sum);
    if (gap * COARSEST_ROUNDING > abs(value)) return false;
    // Each row may have been rounded too: three rows of `0.33` are shown by `1.00`.
    const roundings = /\d\D+\d/.test(text) && rows > 1 ? rows + 1 : 1;
    // A text is rounded to one in its last place: `00.01` for `37.25`, and `0:01` for `1:30`.
    const step = this.converter.peek(text.replace(/\d/g, '0').replace(/0(?=\D*$)/, '1'));
    if (step instanceof DurationError) return false;
    return gap * 2n <= abs(step.nanoseconds) * BigInt(roundings);
  }

  /**
   * As `shows`, with more room, for a row that is plainly a sum: `99` is near rows that make 100.
   */
  isNear(tally: Tally): boolean {
    const isClose = abs(this.value - tally.sum) * LOOSE_FIT <= abs(tally.sum);
    return (tally.rows > 1 && isClose) || this.shows(tally);
  }
}

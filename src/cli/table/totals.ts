import { DAY } from '../../core/constants.js';
import { abs } from '../../core/rounding.js';
import { fixed } from '../../core/units.js';
import { filledCells, type Row } from './rows.js';
import { type TotalLabel, totalLabel } from './total-labels.js';

/** A rounded total, or the total of rounded cells, is off by no more than one part in this many. */
const TOLERANCE = 50n;

/**
 * What a row is to the rows above it. A `coincidence` equals their sum and does not say that it is
 * one. A `mismatch` says so, and has another value.
 */
export type Verdict = 'data' | 'total' | 'subtotal' | 'coincidence' | 'mismatch';

interface Tally {
  sum: bigint;
  rows: number;
}

interface Entry {
  readonly row: Row;
  /** The cells beside the duration. */
  readonly others: Row;
  readonly label: TotalLabel;
  readonly value: bigint;
  readonly isLast: boolean;
}

function wordCells(row: Row): number {
  return row.filter((cell) => /^\p{L}/u.test(cell)).length;
}

/** Whether a value is a sum as a spreadsheet may show it: rounded, or on a clock that wraps at 24 hours. */
function shows(value: bigint, { sum, rows }: Tally): boolean {
  if (rows < 2) return rows === 1 && value === sum;
  const wrapped = sum % fixed(DAY).nanoseconds;
  return abs(value - sum) * TOLERANCE <= abs(sum) || value === wrapped;
}

/** Follows a column's running sums, to tell its total and subtotal rows from its data. */
export class Totals {
  readonly #all: Tally = { sum: 0n, rows: 0 };
  /** The rows since the last subtotal. */
  #group: Tally = { sum: 0n, rows: 0 };
  /** The other columns that every row of data has filled. */
  #labelColumns: number[] | undefined;
  #hasBadCell = false;
  readonly #index: number;

  constructor(index: number) {
    this.#index = index;
  }

  /** The sum of the data so far, in nanoseconds. */
  get sum(): bigint {
    return this.#all.sum;
  }

  /** From here on the sums are not known, so a label alone marks a total. */
  addBadCell(): void {
    this.#hasBadCell = true;
  }

  add(row: Row, value: bigint, isLast: boolean): Verdict {
    const verdict = this.#judge(row, value, isLast);
    if (verdict === 'data' || verdict === 'coincidence') {
      for (const tally of [this.#all, this.#group]) {
        tally.sum += value;
        tally.rows++;
      }
      const columns = this.#labelColumns ?? [...row.keys()];
      this.#labelColumns = columns.filter((column) => column !== this.#index && row[column]);
    } else {
      this.#group = { sum: 0n, rows: 0 };
    }
    return verdict;
  }

  #judge(row: Row, value: bigint, isLast: boolean): Verdict {
    const others = row.filter((_, column) => column !== this.#index);
    const entry = { row, others, label: totalLabel(others), value, isLast };
    const kind = isLast && shows(value, this.#all) ? 'total' : 'subtotal';
    if (this.#isLabelledSum(entry)) return kind;
    if (this.#isStaleTotal(entry)) return this.#hasBadCell ? kind : 'mismatch';
    if (this.#isUnlabelledTotal(entry)) return 'total';
    return this.#isCoincidence(entry) ? 'coincidence' : 'data';
  }

  /** Says that it is a sum, and shows one. */
  #isLabelledSum({ row, others, label, value, isLast }: Entry): boolean {
    if (!label || !(shows(value, this.#all) || shows(value, this.#group))) return false;
    // A client or a task may be called Total, but then its row is as full as the others.
    if (this.#isSparse(row) || (label === 'only' && wordCells(others) <= 1)) return true;
    return this.#equalsSum(value) && (isLast || this.#group.rows > 1);
  }

  /** Can only be a total, whatever its value. */
  #isStaleTotal({ row, others, label }: Entry): boolean {
    return label === 'only' && (this.#isSparse(row) || filledCells(others) === 1);
  }

  #isUnlabelledTotal({ row, others, value, isLast }: Entry): boolean {
    if (!isLast || !this.#lacksFirstLabel(row) || wordCells(others)) return false;
    return shows(value, this.#all) && (this.#equalsSum(value) || this.#all.rows > 2);
  }

  #isCoincidence({ row, value, isLast }: Entry): boolean {
    if (value === 0n || !this.#equalsSum(value)) return false;
    return this.#lacksFirstLabel(row) ? this.#group.rows > 1 : isLast && this.#all.rows > 2;
  }

  #equalsSum(value: bigint): boolean {
    return value === this.#all.sum || value === this.#group.sum;
  }

  #isSparse(row: Row): boolean {
    return this.#labelColumns?.some((column) => !row[column]) ?? false;
  }

  #lacksFirstLabel(row: Row): boolean {
    const [first] = this.#labelColumns ?? [];
    return first !== undefined && !row[first];
  }
}

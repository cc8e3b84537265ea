import { abs } from '../../core/rounding.js';
import { DAY, fixed } from '../../core/units.js';
import { filledCells, type Row } from './rows.js';
import { totalLabel } from './total-labels.js';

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
    const label = totalLabel(others);
    const isTotal = shows(value, this.#all);
    const isSubtotal = shows(value, this.#group);
    const isExact = value === this.#all.sum || value === this.#group.sum;
    const [firstLabel] = this.#labelColumns ?? [];
    const lacksFirstLabel = firstLabel !== undefined && !row[firstLabel];
    const texts = others.filter((cell) => /^\p{L}/u.test(cell));
    const isSparse = this.#labelColumns?.some((column) => !row[column]);
    const kind = isLast && isTotal ? 'total' : 'subtotal';

    // A client or a task may be called Total, but then its row is as full as the others.
    if (label === 'plain' && (isSparse || texts.length <= 1)) {
      if (isTotal || isSubtotal) return kind;
      if (isSparse || filledCells(others) === 1) return this.#hasBadCell ? kind : 'mismatch';
    }
    if (!isTotal && !isSubtotal) return 'data';
    if (label && (isSparse || (isExact && (isLast || this.#group.rows > 1)))) return kind;
    const isUnlabelled = lacksFirstLabel && !texts.length;
    if (isLast && isUnlabelled && isTotal && (isExact || this.#all.rows > 2)) return 'total';
    const isOdd = lacksFirstLabel ? this.#group.rows > 1 : isLast && this.#all.rows > 2;
    return isExact && value !== 0n && isOdd ? 'coincidence' : 'data';
  }
}

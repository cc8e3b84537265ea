import { SumsAbove } from './sums-above.js';
import { minus, NO_ROWS, plus, type Tally, type TimedRow } from './timed-row.js';

/** How many labels, subtotals and unchecked totals are remembered. */
export const MEMORY = 500;

/** The running sums of a column, against which a row is held. */
export class Ledger {
  /** Every row that has been counted. */
  all: Tally = NO_ROWS;
  readonly sumsAbove: SumsAbove = new SumsAbove();
  /** What `all` was at each of the latest sums that were left out. */
  readonly #closings: Tally[] = [];
  /** The longest entry since the last subtotal, or in the group that it closed. */
  #longest: bigint | undefined;
  /** The rows that match a sum and were counted all the same, and what `all` was after the latest. */
  #doubted = { rows: NO_ROWS, after: NO_ROWS };

  count(row: TimedRow, isDoubted: boolean): void {
    if (!this.group.rows || this.isLongest(row)) this.#longest = row.value;
    this.all = plus(this.all, row.value);
    this.sumsAbove.add(row);
    if (isDoubted) this.#doubted = { rows: plus(this.#doubted.rows, row.value), after: this.all };
  }

  closeGroup(): void {
    this.sumsAbove.close();
    this.#closings.push(this.all);
    if (this.#closings.length > MEMORY) this.#closings.shift();
  }

  /** The entries since the last subtotal. */
  get group(): Tally {
    return minus(this.all, this.#closings.at(-1) ?? NO_ROWS);
  }

  /** All, without the rows that look like sums above their rows. */
  get net(): Tally {
    return this.sumsAbove
      .rulings()
      .filter(({ kind }) => kind === 'sum-above' || kind === 'two-way')
      .reduce((rest, { matched }) => minus(rest, matched), this.all);
  }

  /** The sum that a row here would most likely show. */
  get expected(): bigint {
    const { group } = this;
    return group.rows && group.rows < this.all.rows ? group.sum : this.net.sum;
  }

  get sinceDoubted(): Tally {
    return this.#doubted.rows.rows ? minus(this.all, this.#doubted.after) : NO_ROWS;
  }

  isEqualTo(row: TimedRow): boolean {
    return row.equals(this.all) || row.equals(this.group);
  }

  isShownBy(row: TimedRow): boolean {
    return this.#sums().some((sum) => row.shows(sum));
  }

  isNear(row: TimedRow): boolean {
    return this.#sums().some((sum) => row.isNear(sum));
  }

  /** Whether a row would be a sum if the doubted rows above it were sums too. */
  closesDoubted(row: TimedRow): boolean {
    const { rows } = this.#doubted;
    if (!rows.rows || row.equals(this.all)) return false;
    return row.equals(this.sinceDoubted) || row.equals(minus(this.all, rows));
  }

  isLongest({ value }: TimedRow): boolean {
    return this.#longest !== undefined && value > this.#longest;
  }

  /** The sums that a row may show. One straight after a subtotal may cover several groups. */
  #sums(): Tally[] {
    const starts = this.group.rows ? this.#closings.slice(-1) : this.#closings;
    return [this.net, this.all, ...starts.map((start) => minus(this.all, start))];
  }
}

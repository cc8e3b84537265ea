import { abs } from '../../core/rounding.js';
import { minus, NO_ROWS, plus, type Tally, type TimedRow } from './timed-row.js';

/** How many labels and subtotals are remembered, so that a row takes bounded time and memory. */
const MEMORY = 500;

/** The running sums of a column, against which a row is held. */
export class Ledger {
  /** Every row that has been counted. */
  all: Tally = NO_ROWS;
  /** The rows since the last sum that was left out. */
  group: Tally = NO_ROWS;
  /** The rows since the last one that was doubtful, or had a word such as `Week 1` for its date. */
  sinceDoubt: Tally = NO_ROWS;
  /** The doubtful rows, which matched a sum and were counted all the same: `,5` after 2 and 3. */
  #doubtful = NO_ROWS;
  /** Set by `Total,9` above the entries. Any later total may then stand above its rows too. */
  startsWithTotal = false;
  /** The label of the row before, if that has a total word among others. */
  latestLabel: string | undefined;
  /** The tally `all`, as it stood at each of the latest sums that were left out. */
  readonly #closings: Tally[] = [];
  /** The longest row of the group, or of the one that has just closed. */
  #longest = 0n;
  readonly #usesOfLabels = new Map<string | undefined, 'entry' | 'sum'>();

  constructor(private readonly sumsAbove: { readonly tally: Tally }) {}

  count(row: TimedRow, isDoubtful: boolean): void {
    this.#remember(row, isDoubtful ? undefined : 'entry');
    if (!this.group.rows || row.value > this.#longest) this.#longest = row.value;
    this.all = plus(this.all, row.value);
    this.group = plus(this.group, row.value);
    this.sinceDoubt = isDoubtful ? NO_ROWS : plus(this.sinceDoubt, row.value);
    if (isDoubtful) this.#doubtful = plus(this.#doubtful, row.value);
  }

  closeGroup(sum: TimedRow): void {
    this.#remember(sum, 'sum');
    this.group = NO_ROWS;
    if (this.#closings.push(this.all) > MEMORY) this.#closings.shift();
  }

  /** The counted rows less the sums above their rows: 5 for `Ann,,5` over `,Website,3` and `,Support,2`. */
  get net(): Tally {
    return minus(this.all, this.sumsAbove.tally);
  }

  /**
   * The sum to name beside a row: the one that it matches, as 37h20m for `37.3`, or else that of
   * its group.
   */
  sumFor(row: TimedRow): bigint {
    const sums = this.#sums();
    const isInLaterGroup = this.group.rows > 0 && this.group.rows < this.all.rows;
    const match = sums.find((sum) => row.equals(sum)) ?? sums.find((sum) => row.isNear(sum));
    return (match ?? (isInLaterGroup ? this.group : this.net)).sum;
  }

  /** What the last row with this one's label, such as `Total Paints`, turned out to be. */
  earlierUseOf({ label }: TimedRow): 'entry' | 'sum' | undefined {
    return this.#usesOfLabels.get(label?.name);
  }

  /** True of 3 after the rows 1 and 2, but not after a single 3. */
  isSumOfSeveral(row: TimedRow): boolean {
    return this.group.rows > 1 && (row.equals(this.all) || row.equals(this.group));
  }

  /** Whether a row matches any sum. One that is plainly a sum need only be near it. */
  matches(row: TimedRow, isPlainlySum: boolean = false): boolean {
    return this.#sums().some((sum) => (isPlainlySum ? row.isNear(sum) : row.shows(sum)));
  }

  /**
   * Whether a row matches the whole table so far: after groups of 5 and 4, a 9 does and a 4 does
   * not.
   */
  isNearAll(row: TimedRow): boolean {
    return row.isNear(this.all) || row.isNear(this.net);
  }

  /**
   * Whether a row is a sum if the doubtful rows are. After 2, 3, a doubtful 5, 1 and 1, that holds
   * for 2 and 7.
   */
  matchesWithoutDoubtful(row: TimedRow): boolean {
    if (!this.#doubtful.rows || row.equals(this.all)) return false;
    return row.equals(this.sinceDoubt) || row.equals(minus(this.all, this.#doubtful));
  }

  /** A stale total is mostly longer than each entry of its group: 4 after 2 and 3, but not 3. */
  isLongerThanEach({ value }: TimedRow): boolean {
    return this.all.rows > 0 && value > this.#longest;
  }

  /** After 8, 8 and 8, a row of 17 is nearer to the sum than to the longest, and 16 is not. */
  isNearerToSum({ value }: TimedRow): boolean {
    return abs(value - this.net.sum) < abs(value - this.#longest);
  }

  #remember({ label }: TimedRow, use: 'entry' | 'sum' | undefined): void {
    this.latestLabel = label?.form === 'only' ? undefined : label?.name;
    if (label && use && this.#usesOfLabels.size < MEMORY) this.#usesOfLabels.set(label.name, use);
  }

  /**
   * The sums that a row may show. `Ann Total` straight after `Website Total` may cover several
   * groups.
   */
  #sums(): Tally[] {
    const groups = this.group.rows ? [this.group] : this.#closings.map((at) => minus(this.all, at));
    return [this.net, this.all, ...groups];
  }
}

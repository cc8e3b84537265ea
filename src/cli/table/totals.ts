/* Follows a column in one pass, and applies the rules that must wait for later rows. */
import { isPeriodName } from './dates.js';
import { Entries } from './entries.js';
import { Ledger } from './ledger.js';
import { COUNT_ALL, type Finding, isLeftOut, type Report, type RowKind } from './report.js';
import { kindOf, kindOfFirst, looksLikeEntry } from './row-kinds.js';
import { SumsAbove } from './sums-above.js';
import { minus, NO_ROWS, type Tally, type TimedCell, type TimedRow } from './timed-row.js';

export class Totals {
  /** After a cell such as `soon` the sums are not known, so no total is refused as stale. */
  hasBadCell = false;
  readonly #sumsAbove = new SumsAbove();
  readonly #ledger = new Ledger(this.#sumsAbove);
  readonly #entries = new Entries();
  /** The totals above their rows that do not match yet, with what had been counted before each. */
  readonly #waiting: { row: TimedRow; before: Tally }[] = [];
  #first: TimedRow | undefined;
  #lastSum: (Finding & { needsProof: boolean }) | undefined;
  /** Kept only for `--sum`: the rows after the grand total of dated rows, while none has a date. */
  #afterTotal: TimedCell[] | undefined;

  constructor(private readonly report: Report) {}

  /** Judges a row, and gives whether it is counted. */
  add(row: TimedRow): boolean {
    this.#sumsAbove.reach(row);
    let kind = kindOf(row, this.#entries, this.#ledger);
    if (this.hasBadCell && kind === 'stale-total') kind = 'subtotal';
    if (this.hasBadCell && kind === 'possible-stale-total') kind = 'possible-sum';
    // A long `Target` after the total is refused for that, in the end, and not as a stale total.
    const endsAfterTotal = this.#afterTotal && row.isLast && !this.#entries.findDateIn(row);
    if (endsAfterTotal && kind === 'possible-stale-total') kind = 'entry';
    // A total above its rows is told of once they have been read.
    if (kind !== 'entry' && kind !== 'sum-above') {
      const sum = this.hasBadCell ? undefined : this.#ledger.sumFor(row);
      this.report.tell({ ...row.timedCell, kind, sum });
    }
    const word = this.#entries.wordForDate(row);
    // Where `Week 1` is refused, `Week 2` is to be skipped too, though it may follow only one row.
    if (word && isPeriodName(word)) this.report.offer(row.timedCell.number);
    const isCounted = this.report.isCounted(kind);
    if (isCounted) this.#addEntry(row, kind);
    else this.#addSum(row, kind);
    if (isLeftOut(kind) && !row.isLast) this.report.results.addBlank();
    if (word) this.#ledger.sinceDoubt = NO_ROWS;
    return isCounted;
  }

  /** Tells what only the whole table shows. */
  finish(): void {
    this.#sumsAbove.close();
    this.#checkWaiting();
    for (const { row, before } of this.#waiting) {
      const { sum } = minus(this.#ledger.net, before);
      this.report.tell({ ...row.timedCell, kind: 'stale-total', sum, isAbove: true });
    }
    if (!this.hasBadCell) this.#judgeRowsAfterLastSum();
    // Without --sum, the sums above their rows have been printed like any entry.
    if (!this.hasBadCell && this.report.isSumming) this.#judgeSumsAbove();
    this.report.tellWaiting();
  }

  #addEntry(row: TimedRow, kind: RowKind): void {
    const ledger = this.#ledger;
    const mayBeSum = kind !== 'entry';
    const isDoubtful = mayBeSum && (ledger.matches(row) || ledger.matchesWithoutDoubtful(row));
    this.#afterTotal?.push(row.timedCell);
    // `,15` under rows that make 15 is their grand total, if only rows such as `Target` follow.
    if (mayBeSum && !row.wordedCells && row.equals(ledger.all)) this.#startAfterTotal();
    if (this.#afterTotal && this.#entries.findDateIn(row)) this.#afterTotal = undefined;
    this.#first ??= row;
    ledger.count(row, isDoubtful);
    this.#sumsAbove.add(row);
    if (!isDoubtful) this.#entries.add(row);
  }

  #addSum(row: TimedRow, kind: RowKind): void {
    const ledger = this.#ledger;
    const needsProof = !this.#lastSum && looksLikeEntry(row, this.#entries, ledger);
    this.#lastSum = { ...row.timedCell, kind, needsProof };
    this.#sumsAbove.close();
    if (!ledger.startsWithTotal && row.equals(ledger.group)) this.#sumsAbove.areSums = false;
    else this.#learnFromTotal(row);
    if (ledger.isNearAll(row) || kind === 'stale-total') this.#startAfterTotal();
    ledger.closeGroup(row);
    this.#checkWaiting();
    ledger.startsWithTotal ||= kind === 'sum-above';
    if (kind === 'sum-above') this.#waiting.push({ row, before: ledger.all });
  }

  #startAfterTotal(): void {
    if (this.report.isSumming && this.#entries.dateColumn >= 0) this.#afterTotal = [];
  }

  /**
   * A total shows whether the rows above their sections are sums.
   *
   *     Ann,,5
   *     ,Website,3
   *     ,Support,2
   *     Total,,5   < Ann's row is a sum; with 10, it is an entry
   */
  #learnFromTotal(row: TimedRow): void {
    const { all, net } = this.#ledger;
    if (row.equals(all)) this.#sumsAbove.areSums = false;
    else if (net.rows < all.rows && row.isNear(net)) this.#sumsAbove.areSums = true;
  }

  /**
   * A total above its rows is left out once they match it. If they never do, it is stale.
   *
   *     Total,9      < matched at the end
   *     Subtotal,5   < matched at the next subtotal
   *     Plan,5
   *     Subtotal,4
   *     Build,4
   */
  #checkWaiting(): void {
    for (let last = this.#waiting.at(-1); last; last = this.#waiting.at(-1)) {
      const { row, before } = last;
      const sums = [this.#ledger.net, this.#ledger.all].map((sum) => minus(sum, before));
      const match = sums.find((sum) => row.isNear(sum));
      if (!match && !this.hasBadCell) return;
      if (!before.rows) this.#learnFromTotal(row);
      this.report.tell({ ...row.timedCell, kind: 'sum-above', sum: match?.sum });
      this.#waiting.pop();
    }
  }

  /**
   * The rows after the last sum are counted, with a note. But those after the grand total of dated
   * rows need a date among them, and a sum that looks like an entry needs another to bear it out.
   *
   *     3.3.,8                            Plan,1
   *     4.3.,7                            Build,1
   *     Total,15                          Total rewrite,2   < an entry or a sum
   *     Target,16   < after the total     Test,5
   */
  #judgeRowsAfterLastSum(): void {
    for (const row of this.#afterTotal ?? []) this.report.tell({ ...row, kind: 'after-total' });
    const [last, { group, startsWithTotal }] = [this.#lastSum, this.#ledger];
    if (!last || !isLeftOut(last.kind) || !group.rows || startsWithTotal) return;
    const note = `the rows after the sum in row ${last.number} count as data; ${COUNT_ALL}`;
    const isInDoubt = last.needsProof && this.report.isSumming;
    if (isInDoubt) this.report.tell({ ...last, kind: 'entry-or-sum' });
    else if (!this.#afterTotal) this.report.results.note(note);
  }

  /** A sum above its rows was counted as it came, so `Ann,,5` is now taken back out. */
  #judgeSumsAbove(): void {
    if (this.#sumsAbove.areSums === false) return;
    const findings = this.#sumsAbove.findings();
    let sums = this.#sumsAbove.tally;
    if (this.#first && !this.#lastSum && !findings.length) {
      const kind = kindOfFirst(this.#first, this.#ledger);
      if (kind !== 'entry') findings.push({ ...this.#first.timedCell, kind, isAbove: true });
      if (kind === 'sum-above') sums = { sum: this.#first.value, rows: 1 };
    }
    for (const finding of findings) this.report.tell(finding);
    const told = findings.filter(({ kind }) => isLeftOut(kind)).length;
    const note = `${sums.rows - told} more sums above their rows are left out; ${COUNT_ALL}`;
    this.report.tellWaiting();
    if (told && told < sums.rows) this.report.results.note(note);
    this.report.results.takeBack(sums.sum);
  }
}

/* Follows a column, to tell its sums from its entries in one pass and bounded memory. */
import { Entries } from './entries.js';
import { type Finding, isLeftOut, type RowKind } from './findings.js';
import { Ledger, MEMORY } from './ledger.js';
import { type Evidence, kindOf, kindOfFirst, mayBeEntry } from './row-kinds.js';
import { minus, NO_ROWS, plus, type Tally, type TimedRow } from './timed-row.js';

/** What is known only once the table has ended. */
export interface Ending {
  readonly findings: readonly Finding[];
  /** The rows that were counted, and turned out to be sums. */
  readonly overcount: Tally;
  /** The row of the last subtotal, if entries came after it. */
  readonly openSubtotal?: number | undefined;
}

export class Totals {
  readonly #ledger = new Ledger();
  readonly #entries = new Entries();
  /** The labels with a total word, and what their rows turned out to be. */
  readonly #labels = new Map<string | undefined, 'entry' | 'sum'>();
  /** Totals above their rows, which wait to be checked, with what had been counted before each. */
  #waiting: { row: TimedRow; before: Tally }[] = [];
  #startsWithTotal = false;
  #firstEntry: TimedRow | undefined;
  #lastSum: { row: TimedRow; isUnproven: boolean } | undefined;
  /** Set where a total has shown whether the heads of sections are sums. */
  #areHeadsSums: boolean | undefined;
  #hasBadCell = false;
  readonly #tell: (finding: Finding) => void;

  /** `tell` is given each total above its rows, once it has been checked against them. */
  constructor(tell: (finding: Finding) => void) {
    this.#tell = tell;
  }

  /** From here on the sums are not known, so no row is refused for differing from them. */
  addBadCell(): void {
    this.#hasBadCell = true;
  }

  add(row: TimedRow, isLast: boolean): Finding {
    const ledger = this.#ledger;
    ledger.sumsAbove.reach(row, isLast);
    const evidence: Evidence = {
      row,
      isLast,
      isSparse: this.#entries.areFullerThan(row),
      namesake: this.#labels.get(row.label?.name),
      mayLead: !ledger.all.rows || this.#startsWithTotal,
      ledger,
      entries: this.#entries,
    };
    let kind = kindOf(evidence);
    if (this.#hasBadCell && kind === 'stale-total') kind = 'subtotal';
    if (this.#hasBadCell && kind === 'suspected-sum') kind = 'possible-sum';
    const sum = kind === 'entry' ? undefined : ledger.expected;
    if (isLeftOut(kind) || kind === 'stale-total') this.#addSum(evidence, kind);
    else this.#addEntry(row, kind);
    return { kind, row, sum };
  }

  finish(): Ending {
    const ledger = this.#ledger;
    ledger.sumsAbove.close();
    this.#checkWaiting(0);
    if (this.#hasBadCell) return { findings: [], overcount: NO_ROWS };
    const heads = this.#judgeHeads();
    const last = this.#lastSum;
    if (!last) return heads.findings.length ? heads : this.#judgeFirst();
    if (!ledger.group.rows || this.#startsWithTotal) return heads;
    if (!last.isUnproven) return { ...heads, openSubtotal: last.row.number };
    return { ...heads, findings: [...heads.findings, { kind: 'two-way', row: last.row }] };
  }

  #addEntry(row: TimedRow, kind: RowKind): void {
    const ledger = this.#ledger;
    const isDoubted = kind !== 'entry' && (ledger.isShownBy(row) || ledger.closesDoubted(row));
    this.#firstEntry ??= row;
    ledger.count(row, isDoubted);
    if (isDoubted) return;
    this.#entries.add(row);
    this.#remember(row, 'entry');
  }

  #addSum(evidence: Evidence, kind: RowKind): void {
    const { row, ledger } = evidence;
    this.#lastSum = { row, isUnproven: !this.#lastSum && mayBeEntry(evidence) };
    this.#remember(row, 'sum');
    const isOfGroup = !this.#startsWithTotal && row.equals(ledger.group);
    ledger.closeGroup();
    if (isOfGroup) this.#areHeadsSums = false;
    else this.#learnFromTotal(row);
    this.#checkWaiting(MEMORY);
    if (kind !== 'sum-above') return;
    this.#startsWithTotal = true;
    this.#waiting.push({ row, before: ledger.all });
  }

  #remember({ label }: TimedRow, role: 'entry' | 'sum'): void {
    if (label && this.#labels.size < MEMORY) this.#labels.set(label.name, role);
  }

  /** A total shows whether it counts the heads of sections. */
  #learnFromTotal(row: TimedRow): void {
    const { all, net } = this.#ledger;
    if (row.equals(all)) this.#areHeadsSums = false;
    else if (net.rows < all.rows && row.isNear(net)) this.#areHeadsSums = true;
  }

  /** Tells of the totals that the rows below them now match, and gives up on all but the latest few. */
  #checkWaiting(kept: number): void {
    const { all, net } = this.#ledger;
    const stale = this.#waiting.length - kept;
    this.#waiting = this.#waiting.filter(({ row, before }, index) => {
      const below = minus(net, before);
      if (this.#hasBadCell || row.isNear(below) || row.isNear(minus(all, before))) {
        if (!before.rows) this.#learnFromTotal(row);
        this.#tell({ kind: 'sum-above', row });
        return false;
      }
      if (index < stale) this.#tell({ kind: 'stale-total', row, sum: below.sum, isAbove: true });
      return index >= stale;
    });
  }

  #judgeHeads(): Ending {
    const findings: Finding[] = [];
    let overcount = NO_ROWS;
    const rulings = this.#areHeadsSums === false ? [] : this.#ledger.sumsAbove.rulings();
    for (const { kind: ruled, matched, named, firstUnmatched } of rulings) {
      const kind = this.#areHeadsSums && ruled === 'two-way' ? 'sum-above' : ruled;
      if (kind === 'entry') continue;
      if (kind === 'sum-above') overcount = plus(overcount, matched.sum, matched.rows);
      const isUnmatched = kind === 'suspected-sum' || !matched.rows;
      if (isUnmatched && firstUnmatched) findings.push({ ...firstUnmatched, kind });
      else findings.push(...named.map((row) => ({ kind, row, sum: row.value, isAbove: true })));
    }
    return { findings: findings.sort((a, b) => a.row.number - b.row.number), overcount };
  }

  #judgeFirst(): Ending {
    const row = this.#firstEntry;
    const kind = row ? kindOfFirst(row, this.#ledger) : 'entry';
    if (!row || kind === 'entry') return { findings: [], overcount: NO_ROWS };
    const overcount = kind === 'sum-above' ? plus(NO_ROWS, row.value) : NO_ROWS;
    return { findings: [{ kind, row, sum: row.value, isAbove: true }], overcount };
  }
}

/*
 * Finds the sums that stand above their rows, as in a report by person and project:
 *
 *   Ann,,5          a head: it fills a column, its mark, that the rows below it leave empty
 *   ,Website,3
 *   ,Support,2
 *
 * A sheet that writes a name only once, or has a remark here and there, has heads too, and one may
 * equal its rows by chance. So the heads with one mark are judged together, once all are known.
 */
import { isWorded } from './cells.js';
import { serialDay } from './dates.js';
import type { Finding, RowKind } from './findings.js';
import type { Row } from './rows.js';
import { type Amount, NO_ROWS, plus, type Tally, type TimedRow } from './timed-row.js';
import { totalLabelOf } from './total-labels.js';

/** How many heads with one mark are remembered, to be named in notes. */
const MOST_NAMED = 1000;

/** The heads that have one mark, and are all bare or all not. */
class Heads {
  /** Those that equal their rows. */
  matched: Tally = NO_ROWS;
  readonly named: Amount[] = [];
  /** The rows that those heads and their sections take up. */
  covered = 0;
  /** Up to two different sums of several rows, which chance seldom gives. */
  readonly longSums: Set<bigint> = new Set();
  unmatched = 0;
  firstUnmatched: Finding | undefined;
  hasDates = false;

  constructor(
    readonly mark: number,
    /** Where their rows have their first name, or -1. */
    readonly nameColumn: number,
    /** Whether they stand to the left of that column and leave it empty, as no entry does. */
    readonly areBare: boolean,
  ) {}
}

/** A head, and the rows below it so far. */
interface Section {
  readonly head: TimedRow;
  readonly heads: Heads;
  /** Without the rows that an inner sum already stands for. */
  below: Tally;
  covered: number;
}

/** What the heads with one mark turn out to be. */
export interface Ruling {
  readonly kind: RowKind;
  readonly matched: Tally;
  readonly named: readonly Amount[];
  readonly firstUnmatched: Finding | undefined;
}

/** Whether a table's first two rows are a head and its row, with the head's name on the right. */
function runsLeftwards({ names: head }: TimedRow, { names: next }: TimedRow): boolean {
  const [outer, inner] = [head.findIndex(isWorded), next.findIndex(isWorded)];
  return inner >= 0 && outer > inner && !next[outer] && !head[inner];
}

export class SumsAbove {
  /** Outermost first, so with marks from left to right. */
  readonly #open: Section[] = [];
  readonly #heads = new Map<string, Heads>();
  /** For each column, those that are filled in the rows whose names or words start in it. */
  readonly #filledAfter: Set<number>[] = [];
  /** The latest row. Only the next shows whether it is a head. */
  #latest: TimedRow | undefined;
  #rows = 0;
  /** Whether any row is neither a head nor under one. */
  #hasLooseRow = false;
  #isMirrored: boolean | undefined;

  /** Opens and closes sections as the next row shows. Call it before that row is judged. */
  reach(next: TimedRow, isLast: boolean): void {
    const latest = this.#latest;
    if (latest) this.#isMirrored ??= runsLeftwards(latest, next);
    if (this.#standsApart(next, isLast)) return this.close();
    const names = this.#namesOf(next);
    const closed = this.#open.find(({ heads }) => names[heads.mark])?.heads.mark ?? Infinity;
    const mark = latest
      ? this.#namesOf(latest).findIndex((name, column) => name && !names[column])
      : -1;
    if (!latest || mark < 0 || mark > closed) return this.close(closed);
    this.#latest = undefined;
    this.close(mark);
    const heads = this.#headsOf(latest, mark, names);
    this.#open.push({ head: latest, heads, below: NO_ROWS, covered: 0 });
  }

  add(row: TimedRow): void {
    this.#latest = row;
    this.#rows++;
    const names = this.#namesOf(row);
    for (const start of [names.findIndex(Boolean), names.findIndex(isWorded)]) {
      if (start < 0) continue;
      const filled = (this.#filledAfter[start] ??= new Set());
      names.forEach((name, column) => name && filled.add(column));
    }
  }

  /** Ends the sections whose mark is in this column or to its right. */
  close(column: number = 0): void {
    if (this.#latest) {
      this.#hasLooseRow ||= !this.#open.length;
      this.#addToSection(this.#latest.value, 1);
    }
    this.#latest = undefined;
    while ((this.#open.at(-1)?.heads.mark ?? -1) >= column) this.#end(this.#open.pop() as Section);
  }

  /** What the closed sections show so far. */
  rulings(): Ruling[] {
    return [...this.#heads.values()].map((heads) => {
      const { matched, named, firstUnmatched } = heads;
      const kind = heads.areBare ? this.#kindOfBare(heads) : this.#kindOfFull(heads);
      return { kind, matched, named, firstUnmatched };
    });
  }

  #kindOfBare({ mark, nameColumn, matched, longSums, unmatched, hasDates }: Heads): RowKind {
    // Other rows fill both columns, so these may be entries that lack a name.
    const isMixed = this.#filledAfter[mark]?.has(nameColumn);
    if (!matched.rows) return isMixed ? 'entry' : 'possible-sum';
    if (unmatched) return isMixed || hasDates ? 'possible-sum' : 'suspected-sum';
    // A head that equals one row proves little, unless the whole table is laid out that way.
    const isTelling = longSums.size > 1 || (!isMixed && (longSums.size > 0 || !this.#hasLooseRow));
    if (isTelling && !hasDates) return 'sum-above';
    return longSums.size ? 'two-way' : 'possible-sum';
  }

  /** These are as full as entries, so they are sums only if the whole table is laid out that way. */
  #kindOfFull({ mark, nameColumn, matched, covered, longSums, unmatched }: Heads): RowKind {
    if (covered < this.#rows) {
      return longSums.size && matched.rows > unmatched ? 'possible-sum' : 'entry';
    }
    if (longSums.size > 1) return 'sum-above';
    const isRemark = nameColumn >= 0 && nameColumn < mark;
    return longSums.size && !isRemark ? 'two-way' : 'possible-sum';
  }

  /** A row's names, with the outer levels to the left. */
  #namesOf({ names }: TimedRow): Row {
    return this.#isMirrored ? [...names].reverse() : names;
  }

  /** Whether a row is a total, with that label or none, and so belongs to no section. */
  #standsApart(row: TimedRow, isLast: boolean): boolean {
    if (row.isOnlyTotal) return true;
    const outer = this.#open[0]?.heads;
    if (!outer) return false;
    const atMark = row.cells.at(this.#isMirrored ? -1 - outer.mark : outer.mark) ?? '';
    if (row.label && totalLabelOf(atMark)?.form === 'only') return true;
    return isLast && outer.nameColumn >= 0 && !row.names.some(Boolean);
  }

  #headsOf(head: TimedRow, mark: number, next: Row): Heads {
    // Numbers to the left of the mark, such as the rows' own, name nothing.
    const nameColumn = next.findIndex((name, column) => (column < mark ? isWorded(name) : name));
    // What stands across the duration from the mark is a remark or an amount.
    const index = this.#isMirrored ? head.cells.length - 1 - head.index : head.index;
    const isAcross = mark < index && index < nameColumn;
    const areBare = nameColumn > mark && !isAcross && !this.#namesOf(head)[nameColumn];
    const key = `${mark} ${areBare}`;
    const heads = this.#heads.get(key) ?? new Heads(mark, nameColumn, areBare);
    this.#heads.set(key, heads);
    return heads;
  }

  #addToSection(sum: bigint, covered: number): void {
    const section = this.#open.at(-1);
    if (!section) return;
    section.below = plus(section.below, sum);
    section.covered += covered;
  }

  #end({ head, heads, below, covered }: Section): void {
    const { number, text, value } = head;
    const row = { number, text, value };
    const isDated = (): boolean => head.isDated || !!serialDay(this.#namesOf(head)[heads.mark]);
    const isMatch = heads.areBare ? head.shows(below) : head.equals(below) && !isDated();
    if (isMatch) {
      heads.matched = plus(heads.matched, value);
      heads.covered += covered + 1;
      heads.hasDates ||= isDated();
      if (heads.named.length < MOST_NAMED) heads.named.push(row);
      if (below.rows > 1 && heads.longSums.size < 2) heads.longSums.add(value);
    } else if (below.rows) {
      heads.unmatched++;
      heads.firstUnmatched ??= { kind: 'suspected-sum', row, sum: below.sum, isAbove: true };
    }
    this.#addToSection(isMatch && heads.areBare ? below.sum : value + below.sum, covered + 1);
  }
}

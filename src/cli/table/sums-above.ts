/*
 * Finds the sums that stand above their rows, as in a report by person and project:
 *
 *     Ann,,5       < the top of a section: it fills a column that the rows below it leave empty
 *     ,Website,3
 *     ,Support,2
 *
 * A sheet that writes a name only once has sections too, and a top may equal its rows by chance. So
 * the sections that open in one column make a level, and are judged together once all are known.
 */
import { isWorded } from './cells.js';
import { serialDay } from './dates.js';
import type { Finding, RowKind } from './report.js';
import type { Row } from './rows.js';
import { NO_ROWS, plus, type Tally, type TimedCell, type TimedRow } from './timed-row.js';
import { totalLabelOf } from './total-labels.js';

/** How many tops of a level, and how many sets of filled columns, are remembered. */
const MEMORY = 1000;

class Level {
  /** The tops that match their rows. */
  matching: Tally = NO_ROWS;
  differing = 0;
  /** Up to two values of tops that match several rows. Two such matches are hardly ever chance. */
  readonly sumsOfSeveral: Set<bigint> = new Set();
  hasDates = false;
  readonly tops: (TimedCell & { sum: bigint; isMatch: boolean; fill: string })[] = [];

  constructor(
    /** The column that its tops fill: that of `Ann` above. */
    readonly column: number,
    /** Where the rows below have their first name, or -1: the column of `Website`. */
    readonly innerColumn: number,
    /** Whether its tops leave the inner column empty. `Ann,,5` does, and `Ann,Login,5` does not. */
    readonly isSparse: boolean,
  ) {}
}

interface Section {
  readonly top: TimedRow;
  readonly level: Level;
  /** The rows below the top so far. An inner section that matches counts as one. */
  below: Tally;
}

/** True if the first two rows are `5,,Ann` and `3,Website,`, with the outer name on the right. */
function runsLeftwards({ names: top }: TimedRow, { names: next }: TimedRow): boolean {
  const [outer, inner] = [top.findIndex(isWorded), next.findIndex(isWorded)];
  return inner >= 0 && outer > inner && !next[outer] && !top[inner];
}

/** The columns in which a row names something: `0,2` for `Ann,,Docs,5`. */
function fillOf({ names }: TimedRow): string {
  return [...names.keys()].filter((column) => names[column]).join();
}

export class SumsAbove {
  /** Whether the tops are sums, once a total has shown it by counting them or not. */
  areSums: boolean | undefined;
  /** Outermost first. */
  readonly #open: Section[] = [];
  readonly #levels = new Map<string, Level>();
  /** For each column, those that are filled in the rows whose names or words start in it. */
  readonly #filledAfter: Set<number>[] = [];
  /** What the rows make that fill each set of columns. */
  readonly #sumsByFill = new Map<string, bigint>();
  /** The latest row. Only the next shows whether it is a top. */
  #latest: TimedRow | undefined;
  /** The levels of the sections that stand in no other. A row in no section adds `undefined`. */
  readonly #outermost = new Set<Level | undefined>();
  #isMirrored: boolean | undefined;

  /** Opens and closes sections as the next row shows. Call it before that row is judged. */
  reach(next: TimedRow): void {
    const latest = this.#latest;
    if (latest) this.#isMirrored ??= runsLeftwards(latest, next);
    if (this.#isOutsideSections(next)) return this.close();
    const names = this.#namesOf(next);
    const ended = this.#open.find(({ level }) => names[level.column])?.level.column ?? Infinity;
    const column = latest ? this.#namesOf(latest).findIndex((name, at) => name && !names[at]) : -1;
    if (!latest || column < 0 || column > ended) return this.close(ended);
    this.#latest = undefined;
    this.close(column);
    const level = this.#levelOf(latest, column, names);
    this.#open.push({ top: latest, level, below: NO_ROWS });
  }

  add(row: TimedRow): void {
    this.#latest = row;
    const [fill, sums] = [fillOf(row), this.#sumsByFill];
    if (sums.size < MEMORY) sums.set(fill, (sums.get(fill) ?? 0n) + row.value);
    const names = this.#namesOf(row);
    for (const start of [names.findIndex(Boolean), names.findIndex(isWorded)]) {
      if (start < 0) continue;
      const filled = (this.#filledAfter[start] ??= new Set());
      names.forEach((name, column) => name && filled.add(column));
    }
  }

  /** Ends the sections that opened in this column or to its right. */
  close(column: number = 0): void {
    if (this.#latest) this.#addToSection(this.#latest.value);
    this.#latest = undefined;
    while ((this.#open.at(-1)?.level.column ?? -1) >= column) this.#endInnermost();
  }

  /** The tops so far that a total would leave out. */
  get tally(): Tally {
    const tallies = this.#levelsOfSums().map(({ matching }) => matching);
    return tallies.reduce((all, { sum, rows }) => plus(all, sum, rows), NO_ROWS);
  }

  /**
   * What the tops turn out to be. Unless a total bears the sums out, they are refused if a row that
   * fills the same columns is no sum:
   *
   *     Ann,,2    < an entry or a sum
   *     ,Docs,2
   *     Bo,,5     < no sum
   */
  findings(): Finding[] {
    const fills = new Set(this.#levelsOfSums().flatMap(({ tops }) => tops.map(({ fill }) => fill)));
    const alike = [...fills].reduce((sum, fill) => sum + (this.#sumsByFill.get(fill) ?? 0n), 0n);
    const isInDoubt = alike > this.tally.sum;
    return [...this.#levels.values()].flatMap((level) => this.#judge(level, isInDoubt));
  }

  #levelsOfSums(): Level[] {
    const kinds: RowKind[] = ['sum-above', 'entry-or-sum'];
    return [...this.#levels.values()].filter((level) => kinds.includes(this.#kindOf(level)));
  }

  /** Where one top is stale, the tops that match are refused too. If none matches, the first is named. */
  #judge(level: Level, isInDoubt: boolean): Finding[] {
    let kind = this.#kindOf(level);
    if (kind === 'sum-above' && isInDoubt) kind = 'entry-or-sum';
    if (kind === 'entry-or-sum' && this.areSums) kind = 'sum-above';
    const tops = kind === 'entry' ? [] : level.tops.map((top) => ({ ...top, kind, isAbove: true }));
    if (!level.matching.rows) return tops.slice(0, 1);
    if (kind !== 'possible-stale-total') return tops.filter(({ isMatch }) => isMatch);
    return tops.map((top) => (top.isMatch ? { ...top, kind: 'entry-or-sum' } : top));
  }

  /**
   * Tops that leave the inner column empty are sums if they all match, and that is no chance.
   *
   *     Ann,,5       < a sum above its rows; with 6, a possible stale total, as Bo's matches
   *     ,Website,3
   *     ,Support,2
   *     Bo,,4
   *     ,Website,4
   */
  #kindOf(level: Level): RowKind {
    if (!level.isSparse) return this.#kindOfFull(level);
    const { matching, sumsOfSeveral, differing, hasDates } = level;
    // Beside a row such as `Cy,Docs,1`, a top may be an entry that lacks its project.
    const mayLackName = this.#filledAfter[level.column]?.has(level.innerColumn);
    if (!matching.rows) return mayLackName ? 'entry' : 'possible-sum';
    if (differing) return mayLackName || hasDates ? 'possible-sum' : 'possible-stale-total';
    // `Bo,,4` over one row of 4 proves little, unless every row of the table is in a section.
    const hasSomeProof = sumsOfSeveral.size > 0 || !this.#outermost.has(undefined);
    const isProven = sumsOfSeveral.size > 1 || (hasSomeProof && !mayLackName);
    if (isProven && !hasDates) return 'sum-above';
    return sumsOfSeveral.size ? 'entry-or-sum' : 'possible-sum';
  }

  /**
   * Tops that are as full as entries are sums only if every row is in a section that matches.
   *
   *     E1,Login,5   < an entry or a sum; a sum above its rows if an `E2,Search,4` matches too
   *     ,Form,3
   *     ,Tests,2
   */
  #kindOfFull(level: Level): RowKind {
    const { matching, sumsOfSeveral, differing } = level;
    const isMostlyMatching = sumsOfSeveral.size > 0 && matching.rows > differing;
    const isOnlyLevel = this.#outermost.size === 1 && this.#outermost.has(level);
    const holdsEveryRow = isOnlyLevel && !differing && !this.#open.length;
    if (!holdsEveryRow) return isMostlyMatching ? 'possible-sum' : 'entry';
    if (sumsOfSeveral.size > 1) return 'sum-above';
    // What `Plan,urgent,2` has over `Build,,1` stands after the name, so it is a remark.
    const isRemark = level.innerColumn >= 0 && level.innerColumn < level.column;
    return sumsOfSeveral.size && !isRemark ? 'entry-or-sum' : 'possible-sum';
  }

  /** A row's names, with the outer ones to the left. */
  #namesOf({ names }: TimedRow): Row {
    return this.#isMirrored ? [...names].reverse() : names;
  }

  /** A total belongs to no section: `Total,,9`, `Total,Both,9`, or a last row `,,9`. */
  #isOutsideSections(row: TimedRow): boolean {
    const outer = this.#open[0]?.level;
    if (row.isOnlyTotal || !outer) return row.isOnlyTotal;
    const outerCell = row.cells.at(this.#isMirrored ? -1 - outer.column : outer.column) ?? '';
    if (row.label && totalLabelOf(outerCell)?.form === 'only') return true;
    return row.isLast && outer.innerColumn >= 0 && !row.names.some(Boolean);
  }

  #levelOf(top: TimedRow, column: number, next: Row): Level {
    // In `2,,Website,3`, the row's own number names nothing.
    const inner = next.findIndex((name, at) => (at < column ? isWorded(name) : name));
    // In `Ann,5,` over `,3,urgent`, what stands beyond the duration is a remark, and no inner name.
    const index = this.#isMirrored ? top.cells.length - 1 - top.index : top.index;
    const isBeyond = column < index && index < inner;
    const isSparse = inner > column && !isBeyond && !this.#namesOf(top)[inner];
    const key = `${column} ${isSparse}`;
    const level = this.#levels.get(key) ?? new Level(column, inner, isSparse);
    this.#levels.set(key, level);
    return level;
  }

  /** Adds a row, or a whole section of the given level, to the section around it. */
  #addToSection(sum: bigint, level?: Level): void {
    const section = this.#open.at(-1);
    if (section) section.below = plus(section.below, sum);
    else this.#outermost.add(level);
  }

  #endInnermost(): void {
    const { top, level, below } = this.#open.pop() as Section;
    const { sum, rows } = below;
    const isDated = top.isDated || serialDay(this.#namesOf(top)[level.column]) > 0;
    const isMatch = level.isSparse ? top.shows(below) : top.equals(below) && !isDated;
    if (isMatch) {
      level.matching = plus(level.matching, top.value);
      level.hasDates ||= isDated;
      if (rows > 1 && level.sumsOfSeveral.size < 2) level.sumsOfSeveral.add(top.value);
    } else if (rows) level.differing++;
    const hasRoom = level.tops.length < MEMORY;
    if (rows && hasRoom) level.tops.push({ ...top.timedCell, sum, isMatch, fill: fillOf(top) });
    this.#addToSection(isMatch && level.isSparse ? sum : top.value + sum, level);
  }
}

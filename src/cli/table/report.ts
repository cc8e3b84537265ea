/* The kinds of row that a column holds, and what the user is told of each. */
import { quote } from '../../core/errors.js';
import { ambiguous } from '../../core/faults.js';
import { inRange } from '../../core/range.js';
import { Duration } from '../../index.js';
import type { Results } from '../results.js';
import type { Skips } from './skipped-rows.js';
import type { TimedCell } from './timed-row.js';

/** What a note calls each kind of row that is left out. */
const LEFT_OUT = {
  total: 'the total',
  subtotal: 'a subtotal',
  'sum-above': 'the sum of rows below it',
};

/** What a message says of each kind of row that `--sum` refuses. */
const REFUSED = {
  'stale-total': 'is labelled as a total',
  'possible-stale-total': 'looks like a total',
  'entry-or-sum': 'may be an entry, or a sum',
  'after-total': 'follows the total and has no date, so it may be no entry',
};

/** An entry is counted in silence, and a possible sum is counted with a note. */
export type RowKind = 'entry' | 'possible-sum' | keyof typeof LEFT_OUT | keyof typeof REFUSED;

export interface Finding extends TimedCell {
  readonly kind: RowKind;
  /** What the rows that it may sum make. */
  readonly sum?: bigint | undefined;
  /** Set where those rows stand below it. */
  readonly isAbove?: boolean;
}

/** More refusals would make a list too long for a shell, and more verdicts would fill the memory. */
const MOST_WAITING = { refusals: 500, verdicts: 10_000 };

export const COUNT_ALL = 'pass --all-rows if every row is an entry';

export function isLeftOut(kind: RowKind): kind is keyof typeof LEFT_OUT {
  return kind in LEFT_OUT;
}

export function isRefused(kind: RowKind): kind is keyof typeof REFUSED {
  return kind in REFUSED;
}

/** What is said of a row: `"8" is labelled as a total, but the rows above it make 5h`. */
function verdictOn({ kind, text, value, sum = value, isAbove }: Finding): string {
  const rows = `the rows ${isAbove ? 'below' : 'above'} it`;
  const made = inRange(sum) ? new Duration(sum).toString({ largestUnit: 'h' }) : 'too much to show';
  if (kind === 'after-total') return `${quote(text)} ${REFUSED[kind]}`;
  if (kind === 'entry-or-sum') return `${quote(text)} ${REFUSED[kind]} of ${rows}`;
  if (isRefused(kind)) return `${quote(text)} ${REFUSED[kind]}, but ${rows} make ${made}`;
  if (!isLeftOut(kind)) return `may be a sum (${quote(text)}), but is counted`;
  const shown = sum === value ? quote(text) : `${quote(text)}, though its rows make ${made}`;
  return `is ${LEFT_OUT[kind]} (${shown}) and, unless you pass --all-rows, is left out`;
}

/**
 * With `--sum`, the verdicts wait for the end. So a row's last verdict is its only one, and one
 * `--skip-rows` settles all the refusals.
 */
export class Report {
  readonly isSumming: boolean;
  readonly #verdicts = new Map<number, Finding>();
  #refusals = 0;
  /** The rows that a refusal offers to skip, beside those that are refused. */
  readonly #offered: number[] = [];

  constructor(
    readonly results: Results,
    private readonly skipped: Skips,
  ) {
    this.isSumming = results.flags.sum === true;
  }

  /** Without `--sum`, a stale `Total,8` is refused, but `Total (March),8` is printed. */
  isCounted(kind: RowKind): boolean {
    return isRefused(kind) ? !this.isSumming && kind !== 'stale-total' : !isLeftOut(kind);
  }

  offer(row: number): void {
    if (this.isSumming) this.#offered.push(row);
  }

  tell(finding: Finding): void {
    // Once a refused subtotal is skipped, the next one no longer matches. So it is offered too.
    if (finding.kind === 'subtotal' && this.#refusals) this.offer(finding.number);
    if (isRefused(finding.kind)) this.#refusals++;
    const { size } = this.#verdicts.set(finding.number, finding);
    const isFull = this.#refusals === MOST_WAITING.refusals || size === MOST_WAITING.verdicts;
    if (isFull || !this.isSumming) this.tellWaiting();
  }

  tellWaiting(): void {
    const findings = [...this.#verdicts.values()].sort((a, b) => a.number - b.number);
    const refused = findings.filter(({ kind }) => isRefused(kind)).map(({ number }) => number);
    const remedy = this.#remedy([...this.#offered.splice(0), ...refused]);
    for (const finding of findings) {
      const [{ kind, number, isAbove }, verdict] = [finding, verdictOn(finding)];
      // Without --sum, a total above its rows has had its line of output before it proves stale.
      const hasLine = this.isCounted(kind) || (isAbove && !this.isSumming);
      const note = `row ${number}${isRefused(kind) ? ':' : ''} ${verdict}`;
      if (isLeftOut(kind)) this.results.note(note);
      else if (hasLine) this.results.note(`${note}; ${this.#remedy([number])}`);
      else this.results.refuse({ ...finding, kind: 'row' }, ambiguous(verdict, remedy));
    }
    this.#verdicts.clear();
    this.#refusals = 0;
  }

  #remedy(rows: readonly number[]): string {
    return `${this.skipped.offer(rows)} to leave out what is no entry, or ${COUNT_ALL}`;
  }
}

/* The kinds of row that a column holds, and what the user is told of each. */
import { quote } from '../../core/errors.js';
import { ambiguous } from '../../core/faults.js';
import { inRange } from '../../core/range.js';
import { Duration } from '../../index.js';
import type { Results } from '../results.js';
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

/** How many refusals wait to be told together. More would make a list too long for a shell. */
const MOST_WAITING = 500;

export const COUNT_ALL = 'pass --all-rows to count every row';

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

/** With `--sum`, the refusals wait for the end, so that one `--skip-rows` settles them all. */
export class Report {
  readonly isSumming: boolean;
  readonly #refused: Finding[] = [];
  /** The rows that a refusal offers to skip, beside those that are refused. */
  readonly #offered: number[] = [];

  constructor(readonly results: Results) {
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
    const { kind, number, isAbove } = finding;
    // Once a refused subtotal is skipped, the next one no longer matches. So it is offered too.
    if (kind === 'subtotal' && this.#refused.length) this.offer(number);
    const verdict = `row ${number}${isRefused(kind) ? ':' : ''} ${verdictOn(finding)}`;
    if (isLeftOut(kind)) this.results.note(verdict);
    else if (this.isSumming && isRefused(kind)) this.#refused.push(finding);
    // Without --sum, a total above its rows has had its line of output before it proves stale.
    else if (kind === 'stale-total' && !isAbove) this.#refuse(finding, this.#remedy([number]));
    else this.results.note(`${verdict}; ${this.#remedy([number])}`);
    if (this.#refused.length === MOST_WAITING) this.tellRefused();
  }

  tellRefused(): void {
    const refused = this.#refused.splice(0);
    const remedy = this.#remedy([...this.#offered.splice(0), ...refused.map((row) => row.number)]);
    for (const finding of refused) this.#refuse(finding, remedy);
  }

  /** The flag holds the rows that are skipped already: after `--skip-rows 4`, row 9 gives `4,9`. */
  #remedy(rows: readonly number[]): string {
    const sorted = [...new Set(rows)].sort((a, b) => a - b);
    const list = [this.results.flags['skip-rows'] ?? [], sorted].flat();
    return `pass --skip-rows ${list.join()} to leave out what is no entry, or ${COUNT_ALL}`;
  }

  #refuse(finding: Finding, remedy: string): void {
    this.results.refuse({ ...finding, kind: 'row' }, ambiguous(verdictOn(finding), remedy));
  }
}

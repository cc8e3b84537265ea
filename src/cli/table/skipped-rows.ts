/* `--skip-rows`: how it is read, and what it does to a table. */
import { invalid } from '../../core/faults.js';
import type { SourceRow } from './rows.js';

export class Skips {
  /** The last row that is known to exist. */
  lastRow = 0;
  readonly ranges: readonly { readonly first: number; readonly last: number }[];

  constructor(text: string | undefined) {
    this.ranges = (text?.split(',') ?? []).map((part) => {
      const [, from, to = from] = /^ *(\d+) *(?:- *(\d+) *)?$/.exec(part) ?? [];
      const [first, last] = [Number(from), Number(to)];
      if (first > 0 && last >= first) return { first, last };
      return invalid('--skip-rows', 'row numbers from 1, such as 12,16-18', text);
    });
  }

  /** Empties the skipped rows, so that nothing judges them and the others keep their numbers. */
  async *apply(batches: AsyncIterable<SourceRow[]>): AsyncGenerator<SourceRow[]> {
    const ahead = this.ranges.toSorted((a, b) => a.first - b.first);
    for await (const rows of batches) {
      this.lastRow = Math.max(this.lastRow, rows.at(-1)?.number ?? 0);
      yield rows.map((row) => {
        const { number } = row;
        while (number > (ahead[0]?.last ?? Infinity)) ahead.shift();
        return number < (ahead[0]?.first ?? Infinity) ? row : { number, cells: [], text: '' };
      });
    }
  }

  /** After `--skip-rows 4`, row 9 gives `4,9`. A row that may not exist is not named again. */
  offer(rows: readonly (number | string)[]): string {
    const before = this.ranges
      .filter(({ first }) => first <= this.lastRow)
      .map(({ first, last }) => [...new Set([first, Math.min(last, this.lastRow)])].join('-'));
    const list = [...new Set([...before, ...rows.map(String)])];
    const sorted = list.sort((a, b) => parseInt(a) - parseInt(b)).join();
    const isPartial = this.ranges.some(({ last }) => last > this.lastRow);
    return `pass --skip-rows ${sorted}${isPartial ? ' as well' : ''}`;
  }
}

/* `--skip-rows`: how it is read, and what it does to a table. */
import { invalid } from '../../core/faults.js';
import type { SourceRow } from './rows.js';

/** The rows to skip, in order: `16-18,12` is the ranges 12 to 12 and 16 to 18. */
export type Ranges = readonly { readonly first: number; readonly last: number }[];

export function readRanges(text: string | undefined): Ranges {
  const ranges = (text?.split(',') ?? []).map((part) => {
    const [, from, to = from] = /^ *(\d+) *(?:- *(\d+) *)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (first > 0 && last >= first) return { first, last };
    return invalid('--skip-rows', 'row numbers from 1, such as 12,16-18', text);
  });
  return ranges.sort((a, b) => a.first - b.first);
}

/** Empties the skipped rows, so that nothing judges them and the others keep their numbers. */
export async function* withoutSkipped(
  batches: AsyncIterable<SourceRow[]>,
  skipped: Ranges,
): AsyncGenerator<SourceRow[]> {
  let next = 0;
  for await (const rows of batches) {
    yield rows.map((row) => {
      const { number } = row;
      while (number > (skipped[next]?.last ?? Infinity)) next++;
      return number < (skipped[next]?.first ?? Infinity) ? row : { number, cells: [], text: '' };
    });
  }
}

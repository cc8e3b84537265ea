import { MAX_LENGTH } from '../core/constants.js';
import type { Converter } from './converter.js';
import type { Results } from './results.js';

/** How many of the first lines can show that the input is a table. */
const SAMPLE_LINES = 20;

/** Matches "1,5 h" and "1h, 30m", whose comma does not divide cells. */
const ONE_DURATION = /^[-+]?[\d.]+[\p{L} ]*, ?\d[\d.]*[\p{L} ]*$/u;

/** Whether most lines are no duration, and have the same number of cells. */
function looksLikeTable(lines: readonly string[], converter: Converter): boolean {
  const rows = lines
    .filter((line) => /[,;\t|]/.test(line) && !ONE_DURATION.test(line))
    .filter((line) => !converter.canRead(line))
    .map((line) => line.replace(/"[^"]*"/g, ''));
  if (rows.length < 2 || rows.length * 2 <= lines.length) return false;
  // "1 hour, 5 mins or so" is prose, so a comma with a space after it divides cells only under a
  // header, which has no digits.
  const hasHeader = rows.some((row) => !/\d/.test(row));
  return [hasHeader ? ',' : /,(?! )/, ';', '\t', '|'].some((delimiter) => {
    const widths = rows.map((row) => row.split(delimiter).length).filter((width) => width > 1);
    return new Set(widths).size < widths.length;
  });
}

/** Converts each line or record of standard input. */
export async function addLines(
  batches: AsyncIterable<string[]>,
  kind: 'line' | 'record',
  results: Results,
): Promise<void> {
  const sample: string[] = [];
  let isTable = false;
  let number = 0;
  for await (const batch of batches) {
    if (kind === 'line' && !isTable && sample.length < SAMPLE_LINES) {
      sample.push(...batch.filter((line) => line.trim()).slice(0, SAMPLE_LINES - sample.length));
      isTable = looksLikeTable(sample, results.converter);
      if (isTable) {
        results.note(
          "the input looks like a table; pass --column with a header or a column's number",
        );
      }
    }
    for (const record of batch) {
      const text = record.length > MAX_LENGTH ? record : record.trim();
      number++;
      if (text) results.add({ text, kind, number, isExplained: isTable });
      else results.addBlank();
    }
    await results.flush();
  }
}

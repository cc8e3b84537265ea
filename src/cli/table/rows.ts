import { type CsvError, Parser } from 'csv-parse';

/** The most that a row may hold, so that an unclosed quote cannot fill the memory. */
export const MAX_ROW_BYTES = 1_000_000;

/** A row's cells, with no space around them. */
export type Row = readonly string[];

/** A row, and the text that it was read from. */
export interface SourceRow {
  /** From 1, as a spreadsheet counts rows. */
  readonly number: number;
  readonly cells: Row;
  readonly text: string;
  /** Set where a Markdown table starts. */
  readonly isHeader?: boolean;
}

/** Something in the input after which no more of the table can be read. */
export class TableError extends Error {}

export function filledCells(row: Row): number {
  return row.filter(Boolean).length;
}

export function tooLong(row: number): TableError {
  const fix = 'shorten it, or close a quote that opens in it';
  return new TableError(`row ${row}: is over ${MAX_ROW_BYTES} bytes; ${fix}`);
}

/** Gives the rows of each piece of text as it arrives. Every line end in it is LF. */
export async function* delimitedRows(
  texts: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  usualWidth: number,
): AsyncGenerator<SourceRow[]> {
  const rows: SourceRow[] = [];
  /** Row 0 is the row of delimiters that sets the parser's width, and is no part of the table. */
  let number = 0;
  let unfinished = 0;
  const parser = new Parser({
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
    raw: true,
    on_record(found: unknown): null {
      // The parser's types do not show that `raw` wraps the cells.
      const { record, raw } = found as { record: string[]; raw: string };
      if (number) rows.push({ number, cells: record.map((cell) => cell.trim()), text: raw });
      number++;
      return null;
    },
  });
  // An error also reaches the callbacks of `write` and `end`, which deal with it.
  parser.on('error', () => undefined);
  // The parser is slow on each row that is not as wide as its first, which may be a title.
  parser.write(`${delimiter.repeat(usualWidth - 1)}\n`);
  for await (const text of texts) {
    const failure = await new Promise((resolve) => parser.write(text, resolve));
    // The parser's own limit does not count delimiters, so it would hold an endless `,,,,`.
    unfinished = rows.length ? 0 : unfinished + text.length;
    yield rows.splice(0);
    if (failure || unfinished > MAX_ROW_BYTES) throw tooLong(number);
  }
  const failure = await new Promise((resolve) => parser.end(resolve));
  yield rows;
  if (!failure) return;
  if ((failure as CsvError).code !== 'CSV_QUOTE_NOT_CLOSED') throw tooLong(number);
  throw new TableError(`row ${number}: a quote opens and never closes; close it, or remove it`);
}

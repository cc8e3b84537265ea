import { Parser } from 'csv-parse';

/** The most that a row may hold, so that an unclosed quote cannot fill the memory. */
export const MAX_ROW_BYTES = 1_000_000;

/** A row's cells, with no space around them. */
export type Row = readonly string[];

/** Something in the input after which no more of the table can be read. */
export class TableError extends Error {}

export function filledCells(row: Row): number {
  return row.filter(Boolean).length;
}

function tableErrorAt(row: number, code: unknown): TableError {
  return new TableError(
    code === 'CSV_QUOTE_NOT_CLOSED'
      ? `row ${row}: a quote opens and never closes; close it, or remove it`
      : `row ${row}: is over ${MAX_ROW_BYTES} bytes; shorten it, or close a quote that opens in it`,
  );
}

/** Gives the rows of each piece of text as it arrives. Every line end in it is LF. */
export async function* rowsOf(
  texts: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  usualWidth: number,
): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  let count = 0;
  let isPrimed = false;
  let unfinished = 0;
  const parser = new Parser({
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
    on_record(cells: string[]): null {
      if (isPrimed) {
        rows.push(cells.map((cell) => cell.trim()));
        count++;
      }
      isPrimed = true;
      return null;
    },
  });
  const ended = new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
    parser.on('error', resolve).on('finish', resolve);
  });
  // The parser is slow on each row that is not as wide as its first, which may be a title.
  parser.write(`${delimiter.repeat(usualWidth - 1)}\n`);
  for await (const text of texts) {
    const failure = await new Promise((resolve) => parser.write(text, resolve));
    // The parser's own limit does not count delimiters.
    unfinished = rows.length ? 0 : unfinished + text.length;
    yield rows.splice(0);
    if (failure || unfinished > MAX_ROW_BYTES) throw tableErrorAt(count + 1, 'CSV_MAX_RECORD_SIZE');
  }
  parser.end();
  const failure = await ended;
  yield rows;
  if (failure) throw tableErrorAt(count + 1, failure.code);
}

import { Parser } from 'csv-parse';

/** The most that a row may hold, so that an unclosed quote cannot fill the memory. */
export const MAX_ROW_BYTES = 1_000_000;

/** A row's cells, with no space around them. */
export type Row = readonly string[];

/** A row, and the text that it was read from. */
export interface SourceRow {
  readonly cells: Row;
  readonly text: string;
}

/** Something in the input after which no more of the table can be read. */
export class TableError extends Error {}

export function filledCells(row: Row): number {
  return row.filter(Boolean).length;
}

/** Whether a row is only a line drawn across the table. */
export function isRuled(row: Row): boolean {
  return row.every((cell) => /^[-‐-―−─=_+:| ]*$/.test(cell));
}

/** Whether each quote that opens a cell closes it too, with any quotes inside it doubled. */
export function isWellQuoted(text: string, delimiter: string): boolean {
  let at = 0;
  while (at < text.length) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    const isQuoted = text[at] === '"';
    while (text[at] === '"') {
      at = text.indexOf('"', at + 1) + 1;
      if (!at) return false;
    }
    const next = text.indexOf(delimiter, at);
    const end = next < 0 ? text.length : next;
    if (isQuoted && text.slice(at, end).trim()) return false;
    at = end + 1;
  }
  return true;
}

export function tooLong(row: number): TableError {
  return new TableError(
    `row ${row}: is over ${MAX_ROW_BYTES} bytes; shorten it, or close a quote that opens in it`,
  );
}

function neverClosed(row: number): TableError {
  return new TableError(`row ${row}: a quote opens and never closes; close it, or remove it`);
}

/** Gives the rows of each piece of text as it arrives. Every line end in it is LF. */
export async function* delimitedRows(
  texts: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  usualWidth: number,
): AsyncGenerator<SourceRow[]> {
  const rows: SourceRow[] = [];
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
    raw: true,
    on_record(found: unknown): null {
      // The parser's types do not show that `raw` wraps the cells.
      const { record, raw } = found as { record: string[]; raw: string };
      if (isPrimed) {
        rows.push({ cells: record.map((cell) => cell.trim()), text: raw });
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
    if (failure || unfinished > MAX_ROW_BYTES) throw tooLong(count + 1);
  }
  parser.end();
  const failure = await ended;
  yield rows;
  if (failure) {
    throw failure.code === 'CSV_QUOTE_NOT_CLOSED' ? neverClosed(count + 1) : tooLong(count + 1);
  }
}

import { findMarkdownHeader, markdownRows } from './markdown.js';
import {
  delimitedRows,
  isRuled,
  isWellQuoted,
  MAX_ROW_BYTES,
  type Row,
  type SourceRow,
  TableError,
} from './rows.js';

/** How many of the first lines are looked at for the delimiter, the header and the decimal mark. */
const SAMPLE_LINES = 100;

/** A comma comes last, as the others' tables have commas in their numbers and their text. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** For a table of one column. No text holds it. */
const NO_DELIMITER = '\uffff';

/** How a table's text divides into cells. */
export interface Shape {
  readonly delimiter: string;
  /** The number of cells that most rows have. */
  readonly width: number;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** What cut the sample short. */
  readonly error: TableError | undefined;
  /** The more, the likelier this shape is. */
  readonly evenness: number;
  /** Set for a Markdown table: the row of its header, from 0. */
  readonly markdownHeader: number | undefined;
}

/** A table's first lines and all of its text, both without the `sep=` line that may name its delimiter. */
export interface Opening {
  readonly head: string;
  readonly texts: AsyncIterable<string>;
  readonly delimiter: string | undefined;
}

function checkIsText(head: string): void {
  if (head.startsWith('PK\x03\x04') || head.startsWith('ÐÏ\x11à')) {
    throw new TableError('the input is a workbook or an archive; save the sheet as CSV');
  }
  if (head.slice(0, 100).split('\0').length > 3) {
    throw new TableError(
      'the input may be UTF-16 with no byte-order mark, UTF-32, or no text at all; save it as CSV in UTF-8',
    );
  }
}

export async function openTable(source: AsyncGenerator<string>): Promise<Opening> {
  let start = '';
  let lineEnds = 0;
  while (lineEnds < SAMPLE_LINES && start.length <= MAX_ROW_BYTES) {
    const next = await source.next();
    if (next.done) break;
    start += next.value;
    lineEnds += next.value.split('\n', SAMPLE_LINES + 1).length - 1;
  }
  const [sepLine = '', delimiter] = /^"?sep=(.)"?\1* *\n/i.exec(start) ?? [];
  const head = start.split('\n', SAMPLE_LINES).join('\n').slice(sepLine.length);
  async function* texts(): AsyncGenerator<string> {
    yield start.slice(sepLine.length);
    yield* source;
  }
  checkIsText(head);
  return { head, texts: texts(), delimiter };
}

/** Gives the rows of each piece of text as it arrives. */
export function rowsOf(
  texts: AsyncIterable<string> | Iterable<string>,
  { delimiter, width, markdownHeader }: Pick<Shape, 'delimiter' | 'width' | 'markdownHeader'>,
): AsyncGenerator<SourceRow[]> {
  return markdownHeader === undefined
    ? delimitedRows(texts, delimiter, width)
    : markdownRows(texts, markdownHeader);
}

/** How many rows are divided into the usual number of cells. Each counts again if it has no stray quote, and again if it has a quoted cell. */
function evenness(rows: readonly SourceRow[], width: number, delimiter: string): number {
  if (width === 1) return 0;
  const isWhole = (cell: string): boolean => cell.startsWith('"') === cell.endsWith('"');
  const isClean = ({ cells, text }: SourceRow): boolean =>
    cells.every(isWhole) || (text.includes('""') && isWellQuoted(text, delimiter));
  const even = rows.filter(({ cells }) => cells.length === width);
  const isQuoted = ({ text }: SourceRow): boolean =>
    `${delimiter}${text}`.includes(`${delimiter}"`) && isWellQuoted(text, delimiter);
  return even.length + even.filter(isClean).length + even.filter(isQuoted).length;
}

async function shapeWith(head: string, delimiter: string, markdownHeader?: number): Promise<Shape> {
  const rows: SourceRow[] = [];
  let error: TableError | undefined;
  try {
    for await (const more of rowsOf([head], { delimiter, width: 1, markdownHeader })) {
      rows.push(...more);
    }
  } catch (thrown) {
    // The head may end inside a quote. A true error comes up again when the table is read.
    if (!(thrown instanceof TableError)) throw thrown;
    error = thrown;
  }
  const sample = rows.map(({ cells }) => (isRuled(cells) ? cells.map(() => '') : cells));
  const widths = sample.filter((row) => row.some(Boolean)).map((row) => row.length);
  const countOf = (width: number): number => widths.filter((other) => other === width).length;
  const [width = 1] = [...new Set(widths)].sort((a, b) => countOf(b) - countOf(a) || b - a);
  return {
    delimiter,
    width,
    sample,
    markdownHeader,
    error,
    evenness: evenness(rows, width, delimiter),
  };
}

/** The ways to divide a table, from the likeliest. */
export async function shapesOf({ head, delimiter }: Opening): Promise<Shape[]> {
  if (delimiter !== undefined) return [await shapeWith(head, delimiter)];
  const markdownHeader = findMarkdownHeader(head);
  if (markdownHeader !== undefined) return [await shapeWith(head, '|', markdownHeader)];
  const present = DELIMITERS.filter((mark) => head.includes(mark));
  const shapes = await Promise.all(present.map((mark) => shapeWith(head, mark)));
  const single = await shapeWith(head, NO_DELIMITER);
  // Under a heading of one cell, the commas in numbers are decimal marks.
  const lines = single.sample.flat().filter(Boolean);
  const firstNumber = lines.findIndex((line) => /^[-+]?\d/.test(line));
  const isOneColumn =
    firstNumber > 0 &&
    !DELIMITERS.some((mark) => lines[firstNumber - 1]?.includes(mark)) &&
    lines
      .slice(firstNumber)
      .every((line) => /^[-+]?\d[\d.]*,\d+[\p{L} ]*$|^[^,;\t|]*$/u.test(line));
  if (isOneColumn) return [single, ...shapes];
  return [...shapes.sort((a, b) => b.evenness - a.evenness), single];
}

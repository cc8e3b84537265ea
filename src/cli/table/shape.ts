import { isRuled, isWellQuoted } from './cells.js';
import { hasMarkdownTable, markdownRows } from './markdown.js';
import { delimitedRows, MAX_ROW_BYTES, type Row, type SourceRow, TableError } from './rows.js';
import type { Skips } from './skipped-rows.js';

/** How many of the first lines are looked at for the delimiter, the header and the decimal mark. */
const SAMPLE_LINES = 100;

/** In a tie the earlier wins, so `Plan;1,5` is divided at its semicolon. */
const DELIMITERS = ['\t', ';', ',', '|'];

/** The delimiter of a table of one column: a character that no text holds. */
const NO_DELIMITER = '\uffff';

/** How a table's text divides into cells. */
export interface Shape {
  readonly delimiter: string;
  /** The number of cells that most rows have. */
  readonly width: number;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** What cut the sample short, such as a quote that is still open. */
  readonly error: TableError | undefined;
  /** The score from `evennessOf`. The shape with the highest is the likeliest. */
  readonly evenness: number;
  /** The rows of the sample that start a Markdown table. Any other table has none. */
  readonly headers: readonly Row[];
}

/**
 * A table's first lines and all of its text, both without the `sep=` line that may name its
 * delimiter.
 */
export interface Opening {
  readonly head: string;
  readonly texts: AsyncIterable<string>;
  readonly delimiter: string | undefined;
  /** Gives the rows of each piece of text as it arrives. */
  readonly rowsOf: typeof delimitedRows;
}

function checkIsText(head: string): void {
  if (head.startsWith('PK\x03\x04') || head.startsWith('ÐÏ\x11à')) {
    throw new TableError('the input is a workbook or an archive; save the sheet as CSV');
  }
  const problem = 'the input may be UTF-16 with no byte-order mark, UTF-32, or no text at all';
  const hasNuls = head.slice(0, 100).split('\0').length > 3;
  if (hasNuls) throw new TableError(`${problem}; save it as CSV in UTF-8`);
}

export async function openTable(source: AsyncGenerator<string>, skipped: Skips): Promise<Opening> {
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
  const isMarkdown = delimiter === undefined && hasMarkdownTable(head);
  const readRows = isMarkdown ? markdownRows : delimitedRows;
  const rowsOf: Opening['rowsOf'] = (...table) => skipped.apply(readRows(...table));
  return { head, texts: texts(), delimiter: isMarkdown ? '|' : delimiter, rowsOf };
}

/**
 * A point for each row of the usual width, one more if it has no stray quote, and one more for a
 * quoted cell. At commas, `"a; b",1h` scores 3; at semicolons, 1.
 */
function evennessOf(rows: readonly SourceRow[], width: number, delimiter: string): number {
  if (width === 1) return 0;
  const isWhole = (cell: string): boolean => cell.startsWith('"') === cell.endsWith('"');
  const isClean = ({ cells, text }: SourceRow): boolean =>
    cells.every(isWhole) || (text.includes('""') && isWellQuoted(text, delimiter));
  const even = rows.filter(({ cells }) => cells.length === width);
  const isQuoted = ({ text }: SourceRow): boolean =>
    `${delimiter}${text}`.includes(`${delimiter}"`) && isWellQuoted(text, delimiter);
  return even.length + even.filter(isClean).length + even.filter(isQuoted).length;
}

async function shapeWith({ head, rowsOf }: Opening, delimiter: string): Promise<Shape> {
  const rows: SourceRow[] = [];
  let error: TableError | undefined;
  try {
    for await (const more of rowsOf([head], delimiter, 1)) rows.push(...more);
  } catch (thrown) {
    // The head may end inside a quote. A true error comes up again when the table is read.
    if (!(thrown instanceof TableError)) throw thrown;
    error = thrown;
  }
  const sample = rows.map(({ cells }) => (isRuled(cells) ? cells.map(() => '') : cells));
  const widths = sample.filter((row) => row.some(Boolean)).map((row) => row.length);
  const countOf = (width: number): number => widths.filter((other) => other === width).length;
  const [width = 1] = [...new Set(widths)].sort((a, b) => countOf(b) - countOf(a) || b - a);
  const headers = sample.filter((_, index) => rows[index]?.isHeader);
  const evenness = evennessOf(rows, width, delimiter);
  return { delimiter, width, sample, error, evenness, headers };
}

/** The ways to divide a table, from the likeliest. */
export async function shapesOf(opening: Opening): Promise<Shape[]> {
  if (opening.delimiter !== undefined) return [await shapeWith(opening, opening.delimiter)];
  const present = DELIMITERS.filter((mark) => opening.head.includes(mark));
  const shapes = await Promise.all(present.map((mark) => shapeWith(opening, mark)));
  const single = await shapeWith(opening, NO_DELIMITER);
  // Under a heading of one cell such as `Hours`, the line `1,5` is one number.
  const lines = single.sample.flat().filter(Boolean);
  const firstNumber = lines.findIndex((line) => /^[-+]?\d/.test(line));
  const hasOneHeading = firstNumber > 0 && !/[,;\t|]/.test(lines[firstNumber - 1] ?? '');
  const oneCell = /^[^,;\t|]*$|^[-+]?\d[\d.]*,\d+[\p{L} ]*$/u;
  const hasOneCellEach = lines.slice(firstNumber).every((line) => oneCell.test(line));
  if (hasOneHeading && hasOneCellEach) return [single, ...shapes];
  return [...shapes.sort((a, b) => b.evenness - a.evenness), single];
}

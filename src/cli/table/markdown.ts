/* A Markdown table: a header, a rule row such as `|---|--:|`, and rows with no quoting. */
import { MAX_ROW_BYTES, type SourceRow, TableError, tooLong } from './rows.js';

/** The marks of a quotation or a callout, in which a table may stand. */
const MARGIN = /^[\s>]*/;

const UNESCAPED_PIPE = /(?<!\\)\|/;

const EMPHASIS = /^(\*{1,3}|_{1,3}|`)(.+)\1$/;

/** A quoted cell of a CSV file, which may hold Markdown of its own. */
const QUOTED_CELL = /(?:^|[,;\t]) *"[^"]*(?:""[^"]*)*/gm;

function cellsOf(line: string): string[] {
  const cells = line.replace(MARGIN, '').trimEnd().split(UNESCAPED_PIPE);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.trim().replace(EMPHASIS, '$2').replaceAll('\\|', '|'));
}

function isRule(line: string): boolean {
  const cells = cellsOf(line);
  // In a file that pipes divide, `-|-` is two empty cells.
  const isDrawn = /--|:|^[\s>]*\|/.test(line);
  return (
    isDrawn &&
    line.includes('|') &&
    cells.length > 0 &&
    cells.every((cell) => /^:?-+:?$/.test(cell))
  );
}

/** The line of the header, from 0, if these first lines of the input hold a Markdown table. */
export function findMarkdownHeader(head: string): number | undefined {
  const lines = head.replace(QUOTED_CELL, (cell) => cell.replaceAll('|', ' ')).split('\n');
  const header = lines.findIndex(isRule) - 1;
  const startsTable =
    lines[header]?.includes('|') && !/^\s*\||\|\s*$/.test(lines[header - 1] ?? '');
  return startsTable ? header : undefined;
}

/** Gives the rows of each piece of text as it arrives. The prose around a table is empty rows. */
export async function* markdownRows(
  texts: AsyncIterable<string> | Iterable<string>,
  header: number,
): AsyncGenerator<SourceRow[]> {
  let count = 0;
  let unfinished = '';
  let names: string | undefined;
  /** How many lines of the present table have been read, and the first of them. */
  let lines = 0;
  let firstLine = '';

  function rowOf(text: string): SourceRow {
    const isProse = count++ < header || !text.replace(MARGIN, '') || /^#+ /.test(text);
    lines = isProse || !(lines || text.includes('|')) ? 0 : lines + 1;
    if (lines === 1) firstLine = text;
    if (lines === 2 && isRule(text)) {
      const found = cellsOf(firstLine).join('|');
      if (found !== (names ??= found)) {
        throw new TableError(
          `row ${count - 1}: a table with other headers starts here; remove one`,
        );
      }
    }
    return { cells: lines ? cellsOf(text) : [], text };
  }

  for await (const text of texts) {
    const whole = (unfinished + text).split('\n');
    unfinished = whole.pop() ?? '';
    yield whole.map(rowOf);
    if (unfinished.length > MAX_ROW_BYTES) throw tooLong(count + 1);
  }
  if (unfinished) yield [rowOf(unfinished)];
}

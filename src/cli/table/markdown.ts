/* A Markdown table: a header, a rule row such as `|---|--:|`, and rows with no quoting. */
import { MAX_ROW_BYTES, type Row, type SourceRow, TableError, tooLong } from './rows.js';

/** The marks of a quotation or a callout, in which a table may stand: `> | Plan | 2 |`. */
const MARGIN = /^[\s>]*/;

const OUTER_PIPE = /^[\s>]*\||\|\s*$/;

const EMPHASIS = /^(\*{1,3}|_{1,3}|`)(.+)\1$/;

/** A quoted cell of a CSV file. Markdown in one, as in `P-1,3h,"|-|-|"`, is only its text. */
const QUOTED_CELL = /(?:^|[,;\t]) *"[^"]*(?:""[^"]*)*/gm;

/** Three or more backticks or tildes that start a line or a list's item: `~~~` in `- ~~~sh`. */
const FENCE = /^[\s>]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,})/;

/** `| a \| b | **2** |` has the cells `a | b` and `2`. */
export function cellsOf(line: string): string[] {
  const text = line.replace(MARGIN, '').trimEnd();
  const cells = text.split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.trim().replace(EMPHASIS, '$2').replaceAll('\\|', '|'));
}

/** `|-|-|` and `--- | :-:` are rules. In a file that pipes divide, `-|-` is two empty cells. */
function isRule(line: string): boolean {
  if (!line.includes('|') || !/--|:|^[\s>]*\|/.test(line)) return false;
  const cells = cellsOf(line);
  return cells.length > 0 && cells.every((cell) => /^:?-+:?$/.test(cell));
}

/** True if the first rule has one row above it. A rule under several rows only sets off a total. */
export function hasMarkdownTable(head: string): boolean {
  const lines = head.replace(QUOTED_CELL, (cell) => cell.replaceAll('|', ' ')).split('\n');
  const header = lines.findIndex(isRule) - 1;
  return !!lines[header]?.includes('|') && !OUTER_PIPE.test(lines[header - 1] ?? '');
}

/** Empties the lines of a code fence or a comment, and makes `| 2 <!-- est. --> |` into `| 2 |`. */
class Hider {
  /** What hides the lines, such as `~~~` or `<!--`, and where it opened. */
  open: { readonly mark: string; readonly line: number } | undefined;
  #line = 0;

  hide(line: string): string {
    this.#line++;
    const mark = this.open?.mark ?? '';
    if (mark && mark !== '<!--') {
      if (FENCE.exec(line)?.[1]?.startsWith(mark)) this.open = undefined;
      return '';
    }
    if (mark && !line.includes('-->')) return '';
    const shown = (mark + line).replace(/<!--.*?(-->|$)/gs, (all, end) => (end ? '' : all));
    // `<!--` hides later lines if it starts or ends its own, but not in `Type <!-- first`.
    const opening = /^[\s>]*<!--|^[^|]*<!--\s*$/.test(shown) ? '<!--' : FENCE.exec(shown)?.[1];
    this.open = opening ? { mark: opening, line: this.#line } : undefined;
    return opening ? '' : shown;
  }
}

/**
 * Gives the rows of each piece of text as it arrives. A line outside a table is an empty row.
 *
 *     | Task | Hours |   < a header, as a rule follows it
 *     |------|-------|
 *     | Plan | 2     |
 *
 *     Try sort | uniq.   < prose
 *
 *     | Test | 3     |   < a row all the same, as it has an outer pipe
 */
export async function* markdownRows(
  texts: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<SourceRow[]> {
  const hider = new Hider();
  let number = 0;
  let unfinished = '';
  let header = '';
  let isInTable = false;
  /** The latest line waits for the next, which may be a rule. */
  const lines: string[] = [];

  /** Under a header with no outer pipes, `Test | 3` goes on with the table after a gap. */
  function goesOn(text: string, cells: Row): boolean {
    const isAlike = !OUTER_PIPE.test(header) && cells.length === cellsOf(header).length;
    return OUTER_PIPE.test(text) || (isAlike && cells.some((cell) => /^\d/.test(cell)));
  }

  function rowOf(text: string, next: string = ''): SourceRow {
    const cells = cellsOf(text);
    const isHeader = !isInTable && text.includes('|') && isRule(next);
    if (isHeader) header = text;
    const isGap = !text.replace(MARGIN, '') || /^#+ /.test(text);
    isInTable = !isGap && (isInTable || isHeader || (header !== '' && goesOn(text, cells)));
    return { number: ++number, cells: isInTable ? cells : [], text, isHeader };
  }

  for await (const text of texts) {
    const whole = (unfinished + text).split('\n');
    unfinished = whole.pop() ?? '';
    for (const line of whole) lines.push(hider.hide(line));
    const ready = lines.splice(0, lines.length - 1);
    yield ready.map((line, index) => rowOf(line, ready[index + 1] ?? lines[0]));
    if (unfinished.length > MAX_ROW_BYTES) throw tooLong(number + lines.length + 1);
  }
  if (unfinished) lines.push(hider.hide(unfinished));
  yield lines.map((line, index) => rowOf(line, lines[index + 1]));
  const problem = 'a code fence or comment opens on this line and never closes; close it';
  if (hider.open) throw new TableError(`row ${hider.open.line}: ${problem}`);
}

/* The signs that a row's cells do not stand under their headers. */
import { quote } from '../../core/errors.js';
import { type Fault, malformed } from '../../core/faults.js';
import type { Converter } from '../converter.js';
import { cellAt, isNumberOrDate, isRuled, isWellQuoted, unwrap } from './cells.js';
import type { Column } from './header.js';
import type { Row, SourceRow } from './rows.js';

function runsInto(what: 'cells' | 'rows'): Fault {
  return malformed(`has a quote that runs into the next ${what}`, 'close it, or remove it');
}

/**
 * Under `Task,Time,Note`, the row `a,1,5h,x` has a cell too many. `"a,1h,"x"` has too few, as its
 * first quote is not closed and takes in the cells after it.
 */
export function misplacedCells(cells: Row, text: string, column: Column): Fault | undefined {
  const { delimiter, headers } = column.shape;
  const width = column.header?.length ?? column.shape.width;
  const holdsCells = (cell: string): boolean => cell.startsWith('"') && cell.includes(delimiter);
  const hidesCells = cells.length < width && cells.slice(0, column.index + 1).some(holdsCells);
  if (hidesCells && !isWellQuoted(text, delimiter)) return runsInto('cells');
  if (!cells.slice(width).some(Boolean) || isRuled(cells)) return undefined;
  const fix = headers.length
    ? 'put a backslash before a pipe in a cell'
    : `put quotes around a cell that holds ${quote(delimiter)}`;
  return malformed(`has ${cells.length} cells, not ${width}`, fix);
}

/**
 * A quote that is not closed runs on to the next, which may be rows further on. That is a fault
 * only if it hides a duration, so a stray quote in a remark of two lines is let be.
 *
 *     1h,"Fix login   < has a quote that runs into the next rows
 *     2h,"Build"
 */
export function runawayQuote(
  { cells, text }: SourceRow,
  { index, shape }: Column,
  converter: Converter,
): Fault | undefined {
  const lines = text.trimEnd().split('\n');
  if (lines.length < 2 || isWellQuoted(text, shape.delimiter)) return undefined;
  const mayBeDuration = (cell: string): boolean => isNumberOrDate(cell) || converter.canRead(cell);
  const timedLines = lines.filter((line) => {
    const pieces = line.replaceAll('"', '').split(shape.delimiter).map(unwrap);
    return pieces.length >= Math.min(shape.width, 2) && pieces.some(mayBeDuration);
  });
  const hidesRows = timedLines.length > (mayBeDuration(cellAt(cells, index)) ? 1 : 0);
  return hidesRows ? runsInto('rows') : undefined;
}

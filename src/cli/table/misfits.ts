/* The signs that a row's cells do not stand under their headers. */
import { DurationError, quote } from '../../core/errors.js';
import type { Fault } from '../../core/faults.js';
import type { Converter } from '../converter.js';
import { cellAt, isNumberOrDate, unwrap } from './cells.js';
import type { Column } from './header.js';
import { isRuled, isWellQuoted, type Row, type SourceRow } from './rows.js';

const CLOSE_QUOTE = 'close it, or remove it';

function widthOf({ header, shape }: Column): number {
  return header?.length ?? shape.width;
}

export function extraCells(cells: Row, column: Column): Fault | undefined {
  const { delimiter, markdownHeader } = column.shape;
  const width = widthOf(column);
  if (!cells.slice(width).some(Boolean) || isRuled(cells)) return undefined;
  const fix =
    markdownHeader === undefined
      ? `put quotes around a cell that holds ${quote(delimiter)}`
      : 'put a backslash before a pipe in a cell';
  return { code: 'syntax', problem: `has ${cells.length} cells, not ${width}`, fix };
}

/** A quote that is not closed takes in the cells after it, up to the next quote. */
export function hiddenCells({ cells, text }: SourceRow, column: Column): Fault | undefined {
  const { delimiter } = column.shape;
  if (cells.length >= widthOf(column) || isWellQuoted(text, delimiter)) return undefined;
  const holdsCells = (cell: string): boolean => cell.startsWith('"') && cell.includes(delimiter);
  return cells.slice(0, column.index + 1).some(holdsCells)
    ? { code: 'syntax', problem: 'has a quote that runs into the next cells', fix: CLOSE_QUOTE }
    : undefined;
}

/** The next quote may be rows further on. A stray quote in a cell of several lines loses no duration. */
export function runawayQuote(
  { cells, text }: SourceRow,
  { index, shape }: Column,
  converter: Converter,
): Fault | undefined {
  const lines = text.trimEnd().split('\n');
  if (lines.length < 2 || isWellQuoted(text, shape.delimiter)) return undefined;
  const mayBeDuration = (cell: string): boolean =>
    isNumberOrDate(cell) || !(converter.peek(cell) instanceof DurationError);
  const timedLines = lines.filter((line) => {
    const pieces = line.replaceAll('"', '').split(shape.delimiter).map(unwrap);
    return pieces.length >= Math.min(shape.width, 2) && pieces.some(mayBeDuration);
  });
  return timedLines.length > (mayBeDuration(cellAt(cells, index)) ? 1 : 0)
    ? { code: 'syntax', problem: 'has a quote that runs into the next rows', fix: CLOSE_QUOTE }
    : undefined;
}

import { quote } from '../../core/errors.js';
import type { Converter } from '../converter.js';
import { unifyLineEnds } from '../encodings.js';
import type { Flags } from '../flags.js';
import type { Results } from '../results.js';
import { ColumnReader } from './column-reader.js';
import { findColumn } from './header.js';
import { openTable, rowsOf, shapesOf } from './shape.js';

/** Converts one column of a table. */
export async function addColumn(
  input: AsyncIterable<string>,
  flags: Flags & { readonly column: string },
  converter: Converter,
  results: Results,
): Promise<void> {
  const source = unifyLineEnds(input);
  let reader: ColumnReader | undefined;
  try {
    const opening = await openTable(source);
    const column = findColumn(flags.column, await shapesOf(opening), converter);
    const { shape, header, index, rowsAbove } = column;
    if (column.isDoubtful) {
      results.note(`row ${rowsAbove} is taken for the header (${quote(header?.[index])})`);
    }
    reader = new ColumnReader(column, flags, converter, results);
    for await (const rows of rowsOf(opening.texts, shape)) {
      for (const row of rows) reader.add(row);
      await results.flush();
    }
    reader.finish();
    reader = undefined;
  } finally {
    // After an error, the rows before it are still given, and the input is let go.
    reader?.release();
    await source.return(undefined);
  }
}

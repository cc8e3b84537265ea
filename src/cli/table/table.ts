import { quote } from '../../core/errors.js';
import { type DecodedInput, unifyLineEnds } from '../encodings.js';
import type { Results } from '../results.js';
import { ColumnReader } from './column-reader.js';
import { findColumn } from './header.js';
import { Report } from './report.js';
import { openTable, shapesOf } from './shape.js';
import { Skips } from './skipped-rows.js';
import { Totals } from './totals.js';

/** Converts one column of a table. `name` is its header, or its number from 1. */
export async function addColumn(text: DecodedInput, name: string, results: Results): Promise<void> {
  const skipped = new Skips(results.flags['skip-rows']);
  const source = unifyLineEnds(text);
  let reader: ColumnReader | undefined;
  try {
    const opening = await openTable(source, skipped);
    const column = findColumn(name, await shapesOf(opening), results);
    const { shape, header, index, rowsAbove, isDoubtful } = column;
    const heading = quote(header?.[index]);
    if (isDoubtful) results.note(`row ${rowsAbove} is taken for the header (${heading})`);
    const totals = results.flags['all-rows'] ? undefined : new Totals(new Report(results, skipped));
    reader = new ColumnReader(column, results, skipped, totals);
    for await (const rows of opening.rowsOf(opening.texts, shape.delimiter, shape.width)) {
      for (const row of rows) reader.add(row);
      await results.flush();
    }
    const { ranges, lastRow } = skipped;
    const beyond = ranges.find(({ first }) => first > lastRow);
    if (beyond) results.note(`there is no row ${beyond.first} to skip, as the last is ${lastRow}`);
    reader.finish();
  } finally {
    // After an error, the rows before it are still given, and the input is let go.
    reader?.release();
    await source.return(undefined);
  }
}

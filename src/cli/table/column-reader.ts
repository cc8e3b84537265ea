import { DurationError, quote } from '../../core/errors.js';
import { ambiguous, type Fault, malformed } from '../../core/faults.js';
import { DIALECTS } from '../choices.js';
import type { Input, Results } from '../results.js';
import { cellAt, isRuled, spreadsheetFault } from './cells.js';
import { DecimalMarks } from './decimal-marks.js';
import { type Column, hasName } from './header.js';
import { misplacedCells, runawayQuote } from './misfits.js';
import { type SourceRow, TableError } from './rows.js';
import { TimedRow } from './timed-row.js';
import type { Totals } from './totals.js';

/** Takes a table's rows in order, and passes on one cell of each. */
export class ColumnReader {
  /**
   * The latest row with a cell to read, or with a fault. It waits for the next, since the last may
   * be a total.
   */
  #held: { row: SourceRow; text: string; misfit: Fault | undefined } | undefined;
  #blanksAfterHeld = 0;
  /** The first row that has digits and ends before the column: `Plan;2` under `Task,Hours`. */
  #firstShort: Input | undefined;
  /** The headers of the Markdown table that has the column. */
  #headers = '';
  #isInOtherTable = false;
  /** Absent where `--locale` or a dialect says how numbers are written. */
  readonly #marks: DecimalMarks | undefined;

  constructor(
    private readonly column: Column,
    private readonly results: Results,
    /** Absent with `--all-rows`. */
    private readonly totals: Totals | undefined,
  ) {
    const { shape, index, rowsAbove } = column;
    if (results.flags.locale !== undefined || DIALECTS.has(results.flags.from ?? 'auto')) return;
    this.#marks = new DecimalMarks(shape.delimiter);
    for (const row of shape.sample.slice(rowsAbove)) this.#marks.learn(row[index] ?? '');
  }

  add(row: SourceRow): void {
    const { index, rowsAbove, header } = this.column;
    if (row.isHeader) this.#startTable(row);
    const cells = this.#isInOtherTable ? [] : row.cells;
    const runaway = runawayQuote(row, this.column, this.results.converter);
    if (row.number <= rowsAbove && !runaway) return;
    // Files that were joined end to end repeat their header, so a second `Task,Hours` is empty.
    const isHeader = header?.every((name, column) => name === (cells[column] ?? ''));
    const misfit = runaway ?? misplacedCells(cells, row.text, this.column);
    const text = isHeader || isRuled(cells) ? '' : cellAt(cells, index);
    if (text || misfit) {
      this.release();
      this.#held = { row, text, misfit };
      return;
    }
    if (cells.length <= index && /\d/.test(cells.join())) {
      this.#firstShort ??= this.#whole(row);
      this.results.note(`row ${row.number} ends before the column, and is left out`);
    }
    if (this.#held) this.#blanksAfterHeld++;
    else this.results.addBlank();
  }

  /** Passes on the row that is held. */
  release(isLast: boolean = false): void {
    const held = this.#held;
    if (held?.misfit) this.#refuse(this.#whole(held.row), held.misfit);
    else if (held) this.#convert(held.row, held.text, isLast);
    this.#held = undefined;
    this.results.addBlank(this.#blanksAfterHeld);
    this.#blanksAfterHeld = 0;
  }

  /** Passes on the last row, and has the whole table judged. */
  finish(): void {
    if (this.results.flags.sum && this.#firstShort && !this.#held) {
      const problem = 'ends before the column, and no row has a value in it';
      const fix = "give the column's place in these rows, as a number";
      this.#refuse(this.#firstShort, malformed(problem, fix));
    }
    this.release(true);
    this.totals?.finish();
  }

  /**
   * After `Task | Hours`, the same headers count, `Name | Role` is skipped, and `Day | Hours` is
   * refused.
   */
  #startTable({ number, cells }: SourceRow): void {
    if (number <= this.column.rowsAbove) this.#headers = cells.join('|');
    this.#isInOtherTable = cells.join('|') !== this.#headers;
    if (!this.#isInOtherTable) return;
    const { name } = this.column;
    const problem = 'a table with other headers starts here; remove one, or pass --skip-rows';
    if (!name || hasName(cells, name)) throw new TableError(`row ${number}: ${problem}`);
    this.results.note(`the table at row ${number} has no column ${quote(name)}, and is left out`);
  }

  #convert({ cells, number }: SourceRow, text: string, isLast: boolean): void {
    const input: Input = { text, kind: 'row', number };
    const respelled = this.#marks ? this.#marks.respell(text) : text;
    if (respelled === undefined) {
      const fix = "pass the table's language, as in --locale en or --locale de";
      return this.#refuse(input, ambiguous(`${quote(text)} may be thousands or a fraction`, fix));
    }
    const value = this.results.converter.peek(respelled);
    if (value instanceof DurationError) return this.#refuse(input, spreadsheetFault(text));
    if (!this.totals) return this.results.add(input, respelled);
    const cell = { number, text: respelled, value: value.nanoseconds };
    const row = new TimedRow(cell, cells, this.column.index, isLast, this.results.converter);
    if (this.totals.add(row)) this.results.add(input, respelled);
  }

  #whole({ cells, number }: SourceRow): Input {
    return { text: cells.join(this.column.shape.delimiter), kind: 'row', number };
  }

  /** With no fault of the table's, as for `soon`, the library says what is wrong with the text. */
  #refuse(input: Input, fault: Fault | undefined): void {
    if (this.totals) this.totals.hasBadCell = true;
    if (fault) this.results.refuse(input, fault);
    else this.results.add(input);
  }
}

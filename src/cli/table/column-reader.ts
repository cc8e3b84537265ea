import { DurationError, quote } from '../../core/errors.js';
import { ambiguous, type Fault } from '../../core/faults.js';
import { DIALECTS } from '../choices.js';
import type { Input, Results } from '../results.js';
import { cellAt, isNumberOrDate, isRuled, spreadsheetFault } from './cells.js';
import { DecimalMarks } from './decimal-marks.js';
import { type Column, hasName } from './header.js';
import { cellsOf } from './markdown.js';
import { misplacedCells, runawayQuote } from './misfits.js';
import { filledCells, type SourceRow, TableError } from './rows.js';
import type { Skips } from './skipped-rows.js';
import { TimedRow } from './timed-row.js';
import type { Totals } from './totals.js';

/** Takes a table's rows in order, and passes on one cell of each. */
export class ColumnReader {
  /** The latest row with a cell to read. It waits for the next, since the last may be a total. */
  #held: { row: SourceRow; text: string } | undefined;
  #blanksAfterHeld = 0;
  /** Whether a row with digits has ended before the column: `Plan;2` under `Task,Hours`. */
  #hasShortRow = false;
  #isAfterGap = false;
  /** The headers of the Markdown table that has the column. */
  #headers = '';
  /** The first and last rows of the table being read, if it has other headers. */
  #other: [number, number] | undefined;
  readonly #refusedTables: [number, number][] = [];
  /** Absent where `--locale` or a dialect says how numbers are written. */
  readonly #marks: DecimalMarks | undefined;

  constructor(
    private readonly column: Column,
    private readonly results: Results,
    private readonly skipped: Skips,
    /** Absent with `--all-rows`. */
    private readonly totals: Totals | undefined,
  ) {
    const { shape, index, rowsAbove } = column;
    if (results.flags.locale !== undefined || DIALECTS.has(results.flags.from ?? 'auto')) return;
    this.#marks = new DecimalMarks(shape.delimiter);
    for (const row of shape.sample.slice(rowsAbove)) this.#marks.learn(row[index] ?? '');
  }

  add(row: SourceRow): void {
    const [{ index, rowsAbove, header, shape }, { number }] = [this.column, row];
    // Files that were joined end to end repeat their header, so a second `Task,Hours` is empty.
    const isRepeat = header?.every((name, column) => name === (row.cells[column] ?? ''));
    if (row.isHeader) this.#startTable(row);
    else if (isRepeat && !shape.headers.length) this.#other = undefined;
    else if (number > rowsAbove && !isRepeat && this.#looksLikeHeader(row)) this.#startTable(row);
    if (this.#other && filledCells(row.cells)) this.#other[1] = number;
    const cells = this.#other ? [] : row.cells;
    const runaway = runawayQuote(row, this.column, this.results.converter);
    if (number <= rowsAbove && !runaway) return;
    const misfit = runaway ?? misplacedCells(cells, row.text, this.column);
    const text = isRepeat || isRuled(cells) ? '' : cellAt(cells, index);
    // A skipped row has no text, and is no gap.
    this.#isAfterGap &&= !text && !isRepeat;
    if (this.#held && row.text && !filledCells(row.cells)) this.#isAfterGap = true;
    if (text || misfit) this.release();
    else this.#passOver(row);
    if (misfit) this.#refuse({ text: cells.join(shape.delimiter), kind: 'row', number }, misfit);
    else if (text) this.#held = { row, text };
  }

  /** Passes on the row that is held. */
  release(isLast: boolean = false): void {
    if (this.#held) this.#convert(this.#held.row, this.#held.text, isLast);
    this.#held = undefined;
    this.results.addBlank(this.#blanksAfterHeld);
    this.#blanksAfterHeld = 0;
  }

  /** Passes on the last row, and has the whole table judged. */
  finish(): void {
    const [[first] = []] = this.#refusedTables;
    const skip = this.skipped.offer(this.#refusedTables.map((rows) => rows.join('-')));
    const problem = `row ${first}: a table with other headers seems to start here`;
    if (first) throw new TableError(`${problem}; ${skip}, and all its rows then go uncounted`);
    if (this.results.flags.sum && this.#hasShortRow && !this.#held && !this.results.failed) {
      throw new TableError("no row has a value in the column; pass the column's place as a number");
    }
    this.release(true);
    this.totals?.finish();
  }

  /** A row with no cell to read gives a blank line, and a note if it may hold a duration. */
  #passOver({ number, cells, text }: SourceRow): void {
    const [{ index }, { results }] = [this.column, this];
    const isShort = !this.#other && cells.length <= index && /\d/.test(cells.join());
    if (isShort) results.note(`row ${number} ends before the column, and is left out`);
    this.#hasShortRow ||= isShort;
    const isProse = !cells.length && text.includes('|');
    if (isProse && results.converter.canRead(cellAt(cellsOf(text), index))) {
      results.note(`row ${number} is taken for prose, and is left out; to count it, prefix |`);
    }
    if (this.#held) this.#blanksAfterHeld++;
    else results.addBlank();
  }

  /** Under `Task,Hours`: `Day,Hours`, `Task,Minutes`, or a row of only words after an empty one. */
  #looksLikeHeader({ cells }: SourceRow): boolean {
    const [{ index, header = [] }, { flags, converter }] = [this.column, this.results];
    const text = cellAt(cells, index);
    if (!flags.sum || this.#other || !/^\p{L}/u.test(text) || converter.canRead(text)) return false;
    const isAlike = header.some((name) => name && hasName(cells, name));
    return isAlike || (this.#isAfterGap && !cells.some(isNumberOrDate));
  }

  /** After `Task | Hours`, the same counts, `Name | Role` is left out, and `Day | Hours` is refused. */
  #startTable({ number, cells, isHeader }: SourceRow): void {
    const { name, rowsAbove } = this.column;
    if (number <= rowsAbove) this.#headers = cells.join('|');
    this.#other = cells.join('|') === this.#headers ? undefined : [number, number];
    if (!this.#other) return;
    const lack = `the table at row ${number} has no column ${quote(name)}, and is left out`;
    if (!isHeader || !name || hasName(cells, name)) this.#refusedTables.push(this.#other);
    else this.results.note(lack);
  }

  #convert({ cells, number }: SourceRow, text: string, isLast: boolean): void {
    const input: Input = { text, kind: 'row', number };
    const respelled = this.#marks ? this.#marks.respell(text) : text;
    if (respelled === undefined) {
      const fix = "pass the table's language, as in --locale en or --locale de";
      return this.#refuse(input, ambiguous(`${quote(text)} may be thousands or a fraction`, fix));
    }
    const value = this.results.converter.peek(respelled);
    if (value instanceof DurationError) {
      const heading = this.column.header?.[this.column.index];
      const lastResort = `${this.skipped.offer([number])} if it is no entry`;
      return this.#refuse({ ...input, heading, lastResort }, spreadsheetFault(text));
    }
    if (!this.totals) return this.results.add(input, respelled);
    const cell = { number, text: respelled, value: value.nanoseconds };
    const row = new TimedRow(cell, cells, this.column.index, isLast, this.results.converter);
    if (this.totals.add(row)) this.results.add(input, respelled);
  }

  /** With no fault of the table's, as for `soon`, the library says what is wrong with the text. */
  #refuse(input: Input, fault: Fault | undefined): void {
    if (this.totals) this.totals.hasBadCell = true;
    if (fault) this.results.refuse(input, fault);
    else this.results.add(input);
  }
}

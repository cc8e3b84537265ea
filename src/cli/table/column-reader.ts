import { DurationError, quote } from '../../core/errors.js';
import { type Fault, issueOf } from '../../core/faults.js';
import { abs } from '../../core/rounding.js';
import { DIALECTS } from '../choices.js';
import type { Converter } from '../converter.js';
import type { Flags } from '../flags.js';
import type { Input, Results } from '../results.js';
import { cellAt, spreadsheetFault } from './cells.js';
import { DecimalMarks } from './decimal-marks.js';
import { faultOf, type Finding, isLeftOut, isRefused, noteOn, OFFER } from './findings.js';
import type { Column } from './header.js';
import { extraCells, hiddenCells, runawayQuote } from './misfits.js';
import { isRuled, type Row, type SourceRow } from './rows.js';
import { TimedRow } from './timed-row.js';
import { Totals } from './totals.js';

interface HeldRow {
  readonly cells: Row;
  readonly number: number;
  /** The cell to read. */
  readonly text: string;
  /** Why its cells may not stand under their headers, if there is a sign of that. */
  readonly misfit: Fault | undefined;
}

/** The text of a duration with a one in its last place, and zeros in the others. */
function lastDigitOf(text: string): string {
  return text.replace(/\d/g, '0').replace(/0(?=\D*$)/, '1');
}

/** Takes a table's rows in order, and passes on one cell of each. */
export class ColumnReader {
  #count = 0;
  /** The latest row with a cell to read. It waits for the next, since the last may be a total. */
  #held: HeldRow | undefined;
  #blanksAfterHeld = 0;
  /** The first row that has digits, and ends before the column. */
  #firstShort: Input | undefined;
  readonly #column: Column;
  readonly #converter: Converter;
  readonly #results: Results;
  readonly #isSumming: boolean;
  /** Absent where every row counts. */
  readonly #totals: Totals | undefined;
  /** Absent where a language or a dialect says how numbers are written. */
  readonly #marks: DecimalMarks | undefined;

  constructor(column: Column, flags: Flags, converter: Converter, results: Results) {
    const { shape, index, rowsAbove } = column;
    this.#column = column;
    this.#converter = converter;
    this.#results = results;
    this.#isSumming = flags.sum === true;
    if (!flags['all-rows']) this.#totals = new Totals((finding) => this.#tell(finding));
    if (flags.locale === undefined && !DIALECTS.has(flags.from ?? 'auto')) {
      this.#marks = new DecimalMarks(shape.delimiter);
      for (const row of shape.sample.slice(rowsAbove)) this.#marks.learn(row[index] ?? '');
    }
  }

  add(row: SourceRow): void {
    const { index, rowsAbove, header } = this.#column;
    const { cells } = row;
    const number = ++this.#count;
    const runaway = runawayQuote(row, this.#column, this.#converter);
    if (number <= rowsAbove && !runaway) return;
    // Files that were joined end to end repeat their header.
    const isHeader = header?.every((name, column) => name === (cells[column] ?? ''));
    const misfit = runaway ?? hiddenCells(row, this.#column) ?? extraCells(cells, this.#column);
    const text = isHeader || isRuled(cells) ? '' : cellAt(cells, index);
    if (text || misfit) {
      this.release();
      this.#held = { cells, number, text, misfit };
      return;
    }
    if (cells.length <= index && /\d/.test(cells.join())) {
      this.#firstShort ??= { text: cells.join(this.#column.shape.delimiter), kind: 'row', number };
      this.#results.note(`row ${number} ends before the column, and is left out`);
    }
    if (this.#held) this.#blanksAfterHeld++;
    else this.#results.addBlank();
  }

  /** Passes on the row that is held. */
  release(isLast: boolean = false): void {
    if (this.#held) this.#convert(this.#held, isLast);
    this.#held = undefined;
    this.#results.addBlank(this.#blanksAfterHeld);
    this.#blanksAfterHeld = 0;
  }

  /** Passes on the last row, and takes back those that the whole table shows to be sums. */
  finish(): void {
    if (this.#isSumming && this.#firstShort && !this.#held) {
      const fix = "give the column's place in these rows, as a number";
      this.#refuse(this.#firstShort, {
        code: 'syntax',
        problem: 'ends before the column, and no row has a value in it',
        fix,
      });
    }
    this.release(true);
    if (!this.#totals) return;
    const { findings, overcount, openSubtotal } = this.#totals.finish();
    if (openSubtotal) {
      this.#results.note(`the rows after the sum in row ${openSubtotal} count as data; ${OFFER}`);
    }
    // Without --sum, these rows have been printed like the others.
    if (!this.#isSumming) return;
    for (const finding of findings) this.#tell(finding);
    const unnamed = overcount.rows - findings.filter(({ kind }) => isLeftOut(kind)).length;
    if (unnamed) this.#results.note(`${unnamed} more sums above their rows are left out; ${OFFER}`);
    this.#results.takeBack(overcount.sum);
  }

  #convert({ cells, number, text, misfit }: HeldRow, isLast: boolean): void {
    const input: Input = { text, kind: 'row', number };
    if (misfit) {
      return this.#refuse({ ...input, text: cells.join(this.#column.shape.delimiter) }, misfit);
    }
    const respelled = this.#marks ? this.#marks.respell(text) : text;
    if (respelled === undefined) {
      return this.#refuse(input, {
        code: 'ambiguous',
        subject: quote(text),
        problem: 'may be thousands or a fraction',
        fix: "pass the table's language, as in --locale en or --locale de",
      });
    }
    const value = this.#converter.peek(respelled);
    if (value instanceof DurationError) {
      const fault = spreadsheetFault(text);
      if (fault) return this.#refuse(input, fault);
      this.#totals?.addBadCell();
      return this.#results.add(input);
    }
    if (!this.#totals) return this.#results.add(input, respelled);
    const row = new TimedRow(
      { number, text, value: value.nanoseconds },
      cells,
      this.#column.index,
      () => this.#sizeOf(lastDigitOf(respelled)),
    );
    this.#pass(this.#totals.add(row, isLast), input, respelled, isLast);
  }

  #pass(finding: Finding, input: Input, respelled: string, isLast: boolean): void {
    const { kind } = finding;
    if (kind === 'stale-total' || (this.#isSumming && isRefused(kind))) {
      return this.#results.refuse(input, faultOf(finding));
    }
    // A sum above its rows is told of once they have been read.
    if (kind !== 'entry' && kind !== 'sum-above') this.#results.note(noteOn(finding));
    if (!isLeftOut(kind)) this.#results.add(input, respelled);
    else if (!isLast) this.#results.addBlank();
  }

  /** Tells of a row that has already had its line of output. */
  #tell(finding: Finding): void {
    const { number, text } = finding.row;
    if (!isRefused(finding.kind)) this.#results.note(noteOn(finding));
    else if (this.#isSumming) this.#results.refuse({ text, kind: 'row', number }, faultOf(finding));
    else this.#results.note(`row ${number}: ${issueOf(faultOf(finding)).message}`);
  }

  #refuse(input: Input, fault: Fault): void {
    this.#totals?.addBadCell();
    this.#results.refuse(input, fault);
  }

  #sizeOf(text: string): bigint {
    const value = this.#converter.peek(text);
    return value instanceof DurationError ? 0n : abs(value.nanoseconds);
  }
}

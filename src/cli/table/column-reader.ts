import { DurationError, quote } from '../../core/errors.js';
import type { Fault } from '../../core/faults.js';
import { inRange } from '../../core/range.js';
import { Duration } from '../../index.js';
import { DIALECTS } from '../choices.js';
import type { Converter } from '../converter.js';
import type { Flags } from '../flags.js';
import type { Input, Results } from '../results.js';
import { spreadsheetFault, unwrap } from './cells.js';
import { DecimalMarks } from './decimal-marks.js';
import type { Column } from './header.js';
import type { Row } from './rows.js';
import { Totals } from './totals.js';

interface NumberedRow {
  readonly row: Row;
  readonly number: number;
}

/** Takes a table's rows in order, and passes on one cell of each. */
export class ColumnReader {
  #count = 0;
  /** The latest row with a cell to read. It waits for the next, since the last may be a total. */
  #held: NumberedRow | undefined;
  #blanksAfterHeld = 0;
  /** The latest subtotal's row, once data has come after it. */
  #openSubtotal: number | undefined;
  #lastSubtotal: number | undefined;
  readonly #column: Column;
  readonly #converter: Converter;
  readonly #results: Results;
  readonly #totals: Totals;
  /** Absent where a language or a dialect says how numbers are written. */
  readonly #marks: DecimalMarks | undefined;

  constructor(column: Column, flags: Flags, converter: Converter, results: Results) {
    const { shape, index, rowsAbove } = column;
    this.#column = column;
    this.#converter = converter;
    this.#results = results;
    this.#totals = new Totals(index);
    if (flags.locale === undefined && !DIALECTS.has(flags.from ?? 'auto')) {
      this.#marks = new DecimalMarks(shape.delimiter);
      for (const row of shape.sample.slice(rowsAbove)) this.#marks.learn(row[index] ?? '');
    }
  }

  add(row: Row): void {
    const { index, rowsAbove, header } = this.#column;
    const number = ++this.#count;
    if (number <= rowsAbove) return;
    // Files that were joined end to end repeat their header.
    const isHeader = header?.every((name, place) => name === (row[place] ?? ''));
    if ((unwrap(row[index] ?? '') && !isHeader) || this.#misfit(row)) {
      this.release(false);
      this.#held = { row, number };
      return;
    }
    if (row.length <= index && /\d/.test(row.join())) {
      this.#results.note(`row ${number} ends before the column, and is left out`);
    }
    if (this.#held) this.#blanksAfterHeld++;
    else this.#results.addBlank();
  }

  /** Passes on the row that is held. */
  release(isLast: boolean): void {
    if (this.#held) this.#convert(this.#held, isLast);
    this.#held = undefined;
    this.#results.addBlank(this.#blanksAfterHeld);
    this.#blanksAfterHeld = 0;
    if (isLast && this.#openSubtotal) {
      this.#results.note(`the rows after the sum in row ${this.#openSubtotal} count as data`);
    }
  }

  /** Why a row's cells may not stand under their headers, if there is a sign of that. */
  #misfit(row: Row): Fault | undefined {
    const { header, shape } = this.#column;
    const { delimiter } = shape;
    const width = header?.length ?? shape.width;
    if (row.slice(width).some(Boolean)) {
      const fix = `put quotes around a cell that holds ${quote(delimiter)}`;
      return { code: 'syntax', problem: `has ${row.length} cells, not ${width}`, fix };
    }
    const swallowsRows = row.some((cell, place) => {
      const [, firstLine] = /^"([^"\n]*)\n/.exec(cell) ?? [];
      return cell.includes(delimiter) && firstLine?.split(delimiter).length === width - place;
    });
    return swallowsRows
      ? {
          code: 'syntax',
          problem: 'has a quote that runs into the next rows',
          fix: 'close it, or remove it',
        }
      : undefined;
  }

  #convert({ row, number }: NumberedRow, isLast: boolean): void {
    const misfit = this.#misfit(row);
    const text = misfit
      ? row.join(this.#column.shape.delimiter)
      : unwrap(row[this.#column.index] ?? '');
    const input: Input = { text, kind: 'row', number };
    if (misfit) return this.#refuse(input, misfit);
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
      this.#totals.addBadCell();
      return this.#results.add(input);
    }
    const verdict = this.#totals.add(row, value.nanoseconds, isLast);
    if (verdict === 'mismatch') {
      return this.#results.refuse(input, {
        code: 'ambiguous',
        subject: quote(text),
        problem: `is labelled as a total, but the rows above it make ${this.#sumText()}`,
        fix: 'remove the row, or change its label',
      });
    }
    if (verdict === 'total' || verdict === 'subtotal') {
      this.#lastSubtotal = number;
      this.#openSubtotal = undefined;
      const what = verdict === 'total' ? 'the total' : 'a subtotal';
      this.#results.note(`row ${number} is ${what} (${quote(text)}), and is left out`);
      if (!isLast) this.#results.addBlank();
      return;
    }
    if (verdict === 'coincidence') {
      this.#results.note(
        `row ${number} equals the sum of the rows above it, and counts as data; if it is a sum, label it Total`,
      );
    }
    this.#openSubtotal = this.#lastSubtotal;
    this.#results.add(input, respelled);
  }

  #refuse(input: Input, fault: Fault): void {
    this.#totals.addBadCell();
    this.#results.refuse(input, fault);
  }

  #sumText(): string {
    const { sum } = this.#totals;
    return inRange(sum) ? new Duration(sum).toString({ largestUnit: 'h' }) : 'too much to show';
  }
}

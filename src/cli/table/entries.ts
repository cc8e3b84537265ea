import { isEmpty, isNumberOrDate } from './cells.js';
import { isDate, serialDay } from './dates.js';
import type { TimedRow } from './timed-row.js';
import { nameIn } from './total-labels.js';

/** Two numbers that are this near may both be days. A sum of such numbers is far from them. */
const DAYS_APART = 366;

/** In the wrong encoding, a word may come out as any characters beyond ASCII. */
const LETTER = /[A-Za-z\P{ASCII}]/u;

/** What the entries so far look like, so that a row which is unlike them stands out. */
export class Entries {
  #count = 0;
  /** The columns that every entry fills. */
  #filled: number[] | undefined;
  /** For each column, how many numbers and dates it has, or -1 once it has had anything else. */
  readonly #figures: number[] = [];
  /** For each column, its latest name. */
  readonly #latest: string[] = [];

  add({ cells, names }: TimedRow): void {
    this.#count++;
    this.#filled = (this.#filled ?? [...cells.keys()]).filter((column) => cells[column]);
    cells.forEach((cell, column) => {
      if (names[column]) this.#latest[column] = cell;
      const figures = this.#figures[column] ?? 0;
      if (figures < 0 || isEmpty(cell)) return;
      this.#figures[column] = isNumberOrDate(cell) ? figures + 1 : -1;
    });
  }

  /** Whether a row leaves empty a column that they all fill. */
  areFullerThan({ cells }: TimedRow): boolean {
    return this.#filled?.some((column) => !cells[column]) ?? false;
  }

  /** What a row has in the first column that they all fill, if there is one. */
  firstLabelOf({ cells }: TimedRow): string | undefined {
    const [first] = this.#filled ?? [];
    return first === undefined ? undefined : (cells[first] ?? '');
  }

  /** The column in which a row has a word and they have numbers or dates, or -1. */
  oddWordIn({ cells }: TimedRow): number {
    return cells.findIndex((cell, column) => {
      const figures = this.#figures[column] ?? 0;
      // One stray number does not make a column of numbers, but a date may stand once for each day.
      const hasFigures = column === 0 ? figures > 0 : figures > 1 && figures * 2 >= this.#count;
      return (
        hasFigures &&
        LETTER.test(cell) &&
        !/^\S*\d/.test(cell) &&
        !isEmpty(cell) &&
        !isNumberOrDate(cell)
      );
    });
  }

  /** Whether a row has a date, perhaps as a spreadsheet's count of days where they have one too. */
  findDateIn(row: TimedRow): boolean {
    const isDay = (cell: string, column: number): boolean => {
      const [day, latest] = [serialDay(cell), serialDay(this.#latest[column])];
      return day !== undefined && latest !== undefined && Math.abs(day - latest) <= DAYS_APART;
    };
    return row.isDated || row.cells.some(isDay);
  }

  /** Whether a row has the date of the latest of them, as a day's subtotal does. */
  shareDateWith({ cells }: TimedRow): boolean {
    return cells.some((cell, column) => cell === this.#latest[column] && isDate(cell));
  }

  /** Whether a row's label names them, as "Acme Total" does below Acme's entries. */
  areNamedBy({ label }: TimedRow): boolean {
    return !!label?.rest && this.#latest.some((cell) => nameIn(cell) === label.rest);
  }
}

import { isEmpty, isNumberOrDate } from './cells.js';
import { isDate, RANGE, serialDay, WEEKDAY } from './dates.js';
import type { TimedRow } from './timed-row.js';
import { isPeriod, nameIn } from './total-labels.js';

/** 45721 after 45720 is a spreadsheet's day. 52000 after 45720 is more likely a sum of money. */
const DAYS_APART = 366;

/** In the wrong encoding, a word may come out as any characters beyond ASCII: `合计` as `ºÏ¼Æ`. */
function hasLetters(cell: string): boolean {
  return /[A-Za-z\P{ASCII}]/u.test(cell) && !isEmpty(cell);
}

/** What the entries hold in one column. A placeholder such as `n/a` is no date, number or word. */
class Contents {
  filled = 0;
  dates = 0;
  numbers = 0;
  words = 0;
  latest = '';
}

/** What the entries so far look like, so that a row which is unlike them stands out. */
export class Entries {
  /** False once an entry has had nothing but its duration, as `,,3` has. */
  areAllNamed = true;
  #count = 0;
  readonly #columns: Contents[] = [];

  add({ cells, names, dateIndex }: TimedRow): void {
    this.#count++;
    this.areAllNamed &&= names.some(Boolean);
    cells.forEach((cell, column) => {
      const contents = (this.#columns[column] ??= new Contents());
      if (cell) contents.filled++;
      if (names[column]) contents.latest = cell;
      if (column === dateIndex || serialDay(cell)) contents.dates++;
      else if (isNumberOrDate(cell)) contents.numbers++;
      else if (!isEmpty(cell)) contents.words++;
    });
  }

  /** The column that has the entries' dates, or -1. A `Holiday` here and there does not change it. */
  get dateColumn(): number {
    return this.#columns.findIndex(
      ({ dates, numbers, words }, column) => dates >= numbers + words && this.#fills(column, dates),
    );
  }

  /** Whether a row is sparse: under `3.3.,Plan,5`, the row `Total,,5` leaves the task empty. */
  areFullerThan({ cells }: TimedRow): boolean {
    return this.#columns.some(({ filled }, column) => filled === this.#count && !cells[column]);
  }

  /** Whether a row has no word and no date, while some entry has one, or fills a cell more. */
  areBetterLabelledThan(row: TimedRow): boolean {
    const isFigure = (cell: string): boolean => isNumberOrDate(cell) || row.converter.canRead(cell);
    if (this.findDateIn(row) || !row.cells.filter(hasLetters).every(isFigure)) return false;
    return this.#columns.some(
      ({ words, dates, numbers }, column) => words || dates || (numbers && !row.names[column]),
    );
  }

  /**
   * A row's cell in the first column that every entry fills: `Total` in `,Total,5` under `,Plan,5`.
   */
  labelCellOf({ cells }: TimedRow): string | undefined {
    const column = this.#columns.findIndex(({ filled }) => filled === this.#count);
    return column < 0 ? undefined : (cells[column] ?? '');
  }

  /**
   * The column in which a row has a word and the entries have only numbers or dates, or -1. Under
   * the laps `1,2` and `2,3`, that is 0 for `Summary,5`.
   */
  wordAmongFigures({ cells }: TimedRow): number {
    return this.#columns.findIndex(({ dates, numbers, words }, column) => {
      const cell = cells[column] ?? '';
      // `v2` and `PRJ-12` are codes, and may stand among numbers.
      const isCode = /^\S*\d/.test(cell);
      const isWord = hasLetters(cell) && !isCode && !isNumberOrDate(cell);
      return isWord && !words && this.#fills(column, dates + numbers);
    });
  }

  /**
   * What a row has in place of its date or weekday: `Week 1`, `10. KW` or `3.3.-7.3.`. If it leaves
   * the date empty, that may be a period in another cell, as in `,Week 1,15`.
   */
  wordForDate(row: TimedRow): string | undefined {
    const column = WEEKDAY.test(this.#columns[0]?.latest ?? '') ? 0 : this.dateColumn;
    if (column === row.dateIndex) return undefined;
    const cell = row.cells[column];
    if (!cell) return column >= 0 && this.areFullerThan(row) ? row.cells.find(isPeriod) : undefined;
    const isWord = hasLetters(cell) || RANGE.test(cell);
    return isWord && !isDate(cell) && !WEEKDAY.test(cell) ? cell : undefined;
  }

  /** Whether a row has a date: `5.3.` anywhere, or a spreadsheet's `45721` under `45720`. */
  findDateIn(row: TimedRow): boolean {
    const isDay = (cell: string, column: number): boolean =>
      Math.abs(serialDay(cell) - serialDay(this.#columns[column]?.latest)) <= DAYS_APART;
    return row.isDated || row.cells.some(isDay);
  }

  /**
   * Whether a row has the latest entry's date, as `3.3.,Total,8` has under `3.3.,Plan,8`.
   */
  shareDateWith({ cells }: TimedRow): boolean {
    return cells.some((cell, column) => cell === this.#columns[column]?.latest && isDate(cell));
  }

  /** Whether a row's label names the latest entries, as `Acme Total` does below Acme's. */
  areNamedBy({ label }: TimedRow): boolean {
    return !!label?.rest && this.#columns.some(({ latest }) => nameIn(latest) === label.rest);
  }

  /**
   * Whether this many dates or numbers set what a column holds. One is enough in the first column,
   * where a date may stand once a day. Any other column needs two, and at least half of the rows.
   */
  #fills(column: number, cells: number): boolean {
    return column === 0 ? cells > 0 : cells > 1 && cells * 2 >= this.#count;
  }
}

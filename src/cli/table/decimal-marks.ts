/**
 * A cell's first number, if it has a mark in it: `1,250` in `1,250h`, but nothing in the clock
 * `1:02.250`.
 */
const MARKED_NUMBER = /(?<=^[-+]?)\d+(?:[.,]\d+)+/;

/**
 * A number whose one mark may be before decimals or thousands: `1,250`, but not `0,250` or `1,25`.
 */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const GROUPED_BY_POINTS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;

/**
 * Settles whether `1,250` is a fraction or thousands, by how the column's other numbers are
 * written.
 */
export class DecimalMarks {
  readonly #seen = new Set<string>();

  constructor(private readonly delimiter: string) {}

  learn(cell: string): void {
    const [number] = MARKED_NUMBER.exec(cell) ?? [];
    if (!number || TWO_WAYS.test(number)) return;
    const marks = number.replace(/\d/g, '');
    // `1,5` shows a decimal comma. So does `1.200.000`, as a mark that comes twice is for
    // thousands.
    const isComma = marks.endsWith('..') || (marks.endsWith(',') && !marks.endsWith(',,'));
    this.#seen.add(isComma ? ',' : '.');
  }

  /**
   * The cell as the library reads numbers: `1,250` is `1.250` in a column with `0,5`. Gives
   * `undefined` if the column leaves it open.
   */
  respell(cell: string): string | undefined {
    this.learn(cell);
    const [number] = MARKED_NUMBER.exec(cell) ?? [];
    if (!number) return cell;
    const withPoint = (): string =>
      cell.replace(number, number.replaceAll('.', '').replace(',', '.'));
    if (!TWO_WAYS.test(number)) return GROUPED_BY_POINTS.test(number) ? withPoint() : cell;
    if (this.#seen.size === 1) return this.#seen.has(',') ? withPoint() : cell;
    // Spreadsheets divide by commas where decimals take a point. So `1.250` is a fraction and
    // `1,250` is thousands there, and both are open between semicolons.
    const isUsual = number.includes('.') ? this.delimiter !== ';' : this.delimiter === ',';
    return isUsual && !this.#seen.size ? cell : undefined;
  }
}

/** A cell's first number, if it has a mark in it. A clock's fraction is never thousands. */
const MARKED_NUMBER = /(?<=^[-+]?)\d+(?:[.,]\d+)+/;

/** A number whose one mark may be before decimals or thousands. */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const GROUPED_BY_POINTS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;

/** Settles whether `1,250` is a fraction or thousands, by how the column's other numbers are written. */
export class DecimalMarks {
  readonly #seen = new Set<string>();
  readonly #delimiter: string;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  learn(cell: string): void {
    const [number] = MARKED_NUMBER.exec(cell) ?? [];
    if (!number || TWO_WAYS.test(number)) return;
    const marks = number.replace(/\d/g, '');
    // A mark that comes twice is for thousands, which leaves the other for decimals.
    const isComma = marks.endsWith('..') || (marks.endsWith(',') && !marks.endsWith(',,'));
    this.#seen.add(isComma ? ',' : '.');
  }

  /** The cell as the library reads numbers, or `undefined` if the column leaves it open. */
  respell(cell: string): string | undefined {
    this.learn(cell);
    const [number] = MARKED_NUMBER.exec(cell) ?? [];
    if (!number) return cell;
    const withPoint = (): string =>
      cell.replace(number, number.replaceAll('.', '').replace(',', '.'));
    if (!TWO_WAYS.test(number)) return GROUPED_BY_POINTS.test(number) ? withPoint() : cell;
    if (this.#seen.size === 1) return this.#seen.has(',') ? withPoint() : cell;
    // Spreadsheets save with commas where decimals take a point, and with semicolons where they do not.
    const isUsual = number.includes('.') ? this.#delimiter !== ';' : this.#delimiter === ',';
    return isUsual && !this.#seen.size ? cell : undefined;
  }
}

import { DurationError, fail, quote } from '../../core/errors.js';
import type { Converter } from '../converter.js';
import { didYouMean } from '../spelling.js';
import { cellAt, isEmpty } from './cells.js';
import { filledCells, type Row } from './rows.js';
import type { Shape } from './shape.js';

/** How many headers a message lists. */
const MOST_LISTED = 40;

/** Where the durations are. */
export interface Column {
  readonly shape: Shape;
  /** The index in a row, from 0. */
  readonly index: number;
  /** How many rows stand above the data: titles, empty rows and the header. */
  readonly rowsAbove: number;
  readonly header?: Row | undefined;
  /** Set where the row that was taken for the header may be data with a slip in it. */
  readonly isDoubtful?: boolean;
}

function fold(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toUpperCase().toLowerCase();
}

function refuseMissing(wanted: string, { sample, width, error }: Shape): never {
  // The header may be in a quote that never closes.
  if (error && !sample.some((row) => filledCells(row) > 1)) throw error;
  const fullest = Math.min(width, Math.max(...sample.map(filledCells)));
  const isWide = (row: Row): boolean => row.length >= width && filledCells(row) * 2 > fullest;
  const header = sample.find(isWide) ?? sample.find(filledCells);
  if (!header) fail('invalid-argument', `there is no column ${wanted}, as the input is empty`);
  const names = header.slice(0, MOST_LISTED).map(quote);
  const list = names.join(', ') + (header.length > MOST_LISTED ? ', …' : '');
  const near = didYouMean(wanted, names);
  return fail('invalid-argument', `there is no column ${wanted}; the headers are ${list}${near}`);
}

function indexOfName(name: string, header: Row): number {
  const indexes = [...header.keys()].filter((index) => fold(header[index] ?? '') === fold(name));
  const exact = indexes.filter((index) => header[index] === name);
  const [first = 0, rival] = exact.length === 1 ? exact : indexes;
  if (rival === undefined) return first;
  return fail(
    'invalid-argument',
    `more than one column is ${quote(name)}; pass --column ${first + 1} or --column ${rival + 1}`,
  );
}

function columnNamed(name: string, shape: Shape): Column | undefined {
  const { sample } = shape;
  const wanted = fold(name);
  const named = sample.filter((row) => row.some((cell) => fold(cell) === wanted));
  // A title, or a line such as "Hours,40" under it, may have the word too.
  const isHeading = (row: Row): boolean =>
    filledCells(row) > 1 && !row.some((cell) => /^\d/.test(cell));
  const header = named.find(isHeading) ?? named.find((row) => filledCells(row) > 1) ?? named[0];
  if (!header) return undefined;
  return { shape, header, index: indexOfName(name, header), rowsAbove: sample.indexOf(header) + 1 };
}

/** The index of the first cell that holds a duration, though it may need a flag to be read. */
function firstDuration(cells: readonly string[], converter: Converter): number {
  const first = cells.findIndex((cell) => {
    const value = converter.peek(cell);
    if (!(value instanceof DurationError)) return true;
    return /\d/.test(cell) && ['ambiguous', 'calendar-unit', 'inexact'].includes(value.code);
  });
  const found = first < 0 ? cells.findIndex((cell) => /^[-+]?\d/.test(cell)) : first;
  return found < 0 ? cells.length : found;
}

function columnAt(index: number, shape: Shape, converter: Converter): Column | undefined {
  const { sample, markdownHeader } = shape;
  if (!sample.some((row) => row.length > index)) return undefined;
  if (markdownHeader !== undefined) {
    return { shape, index, header: sample[markdownHeader], rowsAbove: markdownHeader + 1 };
  }
  const cells = sample.map((row) => cellAt(row, index));
  const above = sample.slice(0, firstDuration(cells, converter));
  let header: Row | undefined;
  let isDoubtful = false;
  let isAfterGap = false;
  for (const row of above) {
    const cell = row[index] ?? '';
    if (isEmpty(cell)) {
      isAfterGap ||= !filledCells(row);
      continue;
    }
    const isUnderTitle =
      !header ||
      (filledCells(header) === 1 && filledCells(row) > 1) ||
      (header.length < shape.width && row.length === shape.width);
    if (!isUnderTitle && !isAfterGap) break;
    isDoubtful = /^[-+]?\d/.test(cell) || (!isUnderTitle && shape.width > 1);
    header = row;
    isAfterGap = false;
  }
  const rowsAbove = header ? sample.indexOf(header) + 1 : above.length;
  return { shape, index, header, rowsAbove, isDoubtful };
}

/** Finds the column that `--column` names, in the likeliest shape that has it. */
export function findColumn(wanted: string, shapes: readonly Shape[], converter: Converter): Column {
  const [likeliest] = shapes as [Shape];
  if (/^\d+$/.test(wanted)) {
    return columnAt(Number(wanted) - 1, likeliest, converter) ?? refuseMissing(wanted, likeliest);
  }
  for (const shape of shapes) {
    const column = columnNamed(wanted, shape);
    if (column) return column;
  }
  return refuseMissing(quote(wanted), likeliest);
}

import { DurationError, fail, quote } from '../../core/errors.js';
import type { Converter } from '../converter.js';
import type { Results } from '../results.js';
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
  /** What `--column` called it, unless that was a number. */
  readonly name?: string;
  /**
   * Set where the row that was taken for the header may be data with a slip in it, such as `1hh`.
   */
  readonly isDoubtful?: boolean;
}

/** `Time  SPENT` is `time spent`, and `Straße` is `strasse`. */
function fold(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toUpperCase().toLowerCase();
}

export function hasName(row: Row, name: string): boolean {
  return row.some((cell) => fold(cell) === fold(name));
}

function refuseMissing(wanted: string, { sample, width, error }: Shape): never {
  // In `Task,"Time`, the header is lost in a quote that never closes, and that is the fault.
  if (error && !sample.some((row) => filledCells(row) > 1)) throw error;
  const fullest = Math.min(width, Math.max(...sample.map(filledCells)));
  const isWide = (row: Row): boolean => row.length >= width && filledCells(row) * 2 > fullest;
  const header = sample.find(isWide) ?? sample.find(filledCells);
  const none = 'the input is empty, or has rows only in code fences and comments';
  if (!header) fail('invalid-argument', `there is no column ${wanted}, as ${none}`);
  const names = header.slice(0, MOST_LISTED).map(quote);
  const list = names.join(', ') + (header.length > MOST_LISTED ? ', …' : '');
  const near = didYouMean(wanted, names);
  return fail('invalid-argument', `there is no column ${wanted}; the headers are ${list}${near}`);
}

/** `Time` is column 2 of `time,Time`, by its exact spelling. In `Time,Time` it is refused. */
function indexOfName(name: string, header: Row): number {
  const indexes = [...header.keys()].filter((index) => fold(header[index] ?? '') === fold(name));
  const exact = indexes.filter((index) => header[index] === name);
  const [first = 0, rival] = exact.length === 1 ? exact : indexes;
  if (rival === undefined) return first;
  const fix = `pass --column ${first + 1} or --column ${rival + 1}`;
  return fail('invalid-argument', `more than one column is ${quote(name)}; ${fix}`);
}

function columnNamed(name: string, shape: Shape): Column {
  const { sample, headers } = shape;
  const named = sample.filter((row) => hasName(row, name)) as [Row, ...Row[]];
  // The title `Hours` and the line `Hours,40` have the word too, so `Task,Hours` is preferred.
  const wide = named.filter((row) => filledCells(row) > 1);
  const heading = wide.find((row) => !row.some((cell) => /^\d/.test(cell)));
  const header = named.find((row) => headers.includes(row)) ?? heading ?? wide[0] ?? named[0];
  const index = indexOfName(name, header);
  return { shape, name, header, index, rowsAbove: sample.indexOf(header) + 1 };
}

/**
 * The index of the first duration: 1 in `Time` and `1:30`, though that needs `--clock` to be read.
 */
function firstDuration(cells: readonly string[], converter: Converter): number {
  const first = cells.findIndex((cell) => {
    const value = converter.peek(cell);
    if (!(value instanceof DurationError)) return true;
    return /\d/.test(cell) && ['ambiguous', 'calendar-unit', 'inexact'].includes(value.code);
  });
  const found = first < 0 ? cells.findIndex((cell) => /^[-+]?\d/.test(cell)) : first;
  return found < 0 ? cells.length : found;
}

/**
 * `March` and `March,,` are titles above `Task,Hours,Note`: one is narrower, and one has a single
 * cell.
 */
function isTitle(above: Row, row: Row, { width }: Shape): boolean {
  const isNarrower = above.length < width && row.length === width;
  return isNarrower || (filledCells(above) === 1 && filledCells(row) > 1);
}

/**
 * With a column's number, the header is the first row above the durations that is no title. After
 * an empty row the search starts again, and what it finds is pointed out.
 *
 *     March,
 *     Task,Hours   < the header
 *     Plan,2
 */
function columnAt(index: number, shape: Shape, converter: Converter): Column | undefined {
  const { sample, headers } = shape;
  if (!sample.some((row) => row.length > index)) return undefined;
  let header = headers[0];
  if (header) return { shape, index, header, rowsAbove: sample.indexOf(header) + 1 };
  const cells = sample.map((row) => cellAt(row, index));
  const above = sample.slice(0, firstDuration(cells, converter));
  let isDoubtful = false;
  let isAfterGap = false;
  for (const row of above) {
    const cell = row[index] ?? '';
    if (isEmpty(cell)) {
      isAfterGap ||= !filledCells(row);
      continue;
    }
    const isUnderTitle = !header || isTitle(header, row, shape);
    if (!isUnderTitle && !isAfterGap) break;
    isDoubtful = /^[-+]?\d/.test(cell) || (!isUnderTitle && shape.width > 1);
    header = row;
    isAfterGap = false;
  }
  const rowsAbove = header ? sample.indexOf(header) + 1 : above.length;
  return { shape, index, header, rowsAbove, isDoubtful };
}

/** Finds the column that `--column` names, in the likeliest shape that has it. */
export function findColumn(wanted: string, shapes: readonly Shape[], results: Results): Column {
  const [likeliest] = shapes as [Shape];
  const where = results.flags['skip-rows'] ? ' in the rows that --skip-rows leaves' : '';
  if (/^\d+$/.test(wanted)) {
    const column = columnAt(Number(wanted) - 1, likeliest, results.converter);
    return column ?? refuseMissing(wanted + where, likeliest);
  }
  const shape = shapes.find(({ sample }) => sample.some((row) => hasName(row, wanted)));
  return shape ? columnNamed(wanted, shape) : refuseMissing(quote(wanted) + where, likeliest);
}

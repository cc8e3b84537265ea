import type { Temporal } from 'temporal-polyfill';
import type { WallFields } from '../epoch/wall-fields.js';
import type { Letter } from './pieces.js';

/** What the fields are read from. */
export type Wall = Temporal.PlainDateTime | WallFields;

/** A field that is a number. One that has names counts them from 1. */
interface Numeric {
  /** The most digits that it has. */
  readonly width: number;
  /** `withEra` is set where the pattern shows the era. The year 0 is then 1, as in 1 BC. */
  of(wall: Wall, withEra: boolean): number;
}

/** A Temporal value may be in any calendar, and patterns are in the ISO one. */
export function inISO(wall: Temporal.PlainDateTime): Wall {
  return wall.withCalendar('iso8601');
}

/** Week 1 is the one with the month's first Thursday, and days before it are in week 0. */
function weekOfMonth({ day, dayOfWeek }: Wall): number {
  return Math.floor((day - dayOfWeek + 10) / 7);
}

function quarter({ month }: Wall): number {
  return Math.ceil(month / 3);
}

/** In nanoseconds. */
function fraction(wall: Wall): number {
  return wall.millisecond * 1e6 + wall.microsecond * 1e3 + wall.nanosecond;
}

function halfOfDay({ hour }: Wall): number {
  return hour < 12 ? 1 : 2;
}

/** AM, PM, midnight or noon. */
function periodOfDay(wall: Wall): number {
  const isTwelve = !(wall.hour % 12 || wall.minute || wall.second || fraction(wall));
  return halfOfDay(wall) + (isTwelve ? 2 : 0);
}

/** Every field's value is at least 1 where it has names, so that name `n` is at `n - 1`. */
const NUMERIC: Readonly<Partial<Record<Letter, Numeric>>> = {
  G: { width: 1, of: ({ year }) => (year > 0 ? 2 : 1) },
  y: { width: 6, of: ({ year }, withEra): number => (withEra && year < 1 ? 1 - year : year) },
  Y: { width: 6, of: ({ yearOfWeek }) => yearOfWeek as number },
  u: { width: 6, of: ({ year }) => year },
  Q: { width: 1, of: quarter },
  q: { width: 1, of: quarter },
  M: { width: 2, of: ({ month }) => month },
  L: { width: 2, of: ({ month }) => month },
  w: { width: 2, of: ({ weekOfYear }) => weekOfYear as number },
  W: { width: 1, of: weekOfMonth },
  d: { width: 2, of: ({ day }) => day },
  D: { width: 3, of: ({ dayOfYear }) => dayOfYear },
  E: { width: 1, of: ({ dayOfWeek }) => dayOfWeek },
  e: { width: 1, of: ({ dayOfWeek }) => dayOfWeek },
  c: { width: 1, of: ({ dayOfWeek }) => dayOfWeek },
  a: { width: 1, of: halfOfDay },
  b: { width: 1, of: periodOfDay },
  h: { width: 2, of: ({ hour }) => hour % 12 || 12 },
  H: { width: 2, of: ({ hour }) => hour },
  k: { width: 2, of: ({ hour }) => hour || 24 },
  K: { width: 2, of: ({ hour }) => hour % 12 },
  m: { width: 2, of: ({ minute }) => minute },
  s: { width: 2, of: ({ second }) => second },
  S: { width: 9, of: fraction },
};

/** The number that a field has at a local time, or `undefined` for a zone's field. */
export function numberAt(letter: Letter, wall: Wall, withEra: boolean): number | undefined {
  return NUMERIC[letter]?.of(wall, withEra);
}

export function widthOf(letter: Letter): number {
  return NUMERIC[letter]?.width ?? 0;
}

export const DATE_LETTERS = 'GyYuQqMLwWdDEec';
export const TIME_LETTERS = 'abhHkKmsS';

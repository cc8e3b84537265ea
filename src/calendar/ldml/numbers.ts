import type { Temporal } from 'temporal-polyfill';
import type { Letter } from './pattern.js';

type Wall = Temporal.PlainDateTime;

/** A field that is a number, or a place in a list of names. */
export interface Numeric {
  /** The most digits that it has. */
  readonly width: number;
  /** `withEra` is set where the pattern shows the era, so that years count from 1 in both directions. */
  of(wall: Wall, withEra: boolean): number;
}

/** A Temporal value may be in any calendar, and patterns are in the ISO one. */
export function inISO(wall: Wall): Wall {
  return wall.withCalendar('iso8601');
}

/** Week 1 is the one with the month's first Thursday, and days before it are in week 0. */
function weekOfMonth({ day, dayOfWeek }: Wall): number {
  return Math.floor((day - dayOfWeek + 10) / 7);
}

/** Every field's value is at least 1 where it has names, so that name `n` is at `n - 1`. */
export const NUMERIC: Readonly<Partial<Record<Letter, Numeric>>> = {
  G: { width: 1, of: ({ year }): number => (year > 0 ? 2 : 1) },
  y: { width: 6, of: ({ year }, withEra): number => (withEra && year < 1 ? 1 - year : year) },
  Y: { width: 6, of: ({ yearOfWeek }): number => yearOfWeek as number },
  Q: { width: 1, of: ({ month }): number => Math.ceil(month / 3) },
  M: { width: 2, of: ({ month }): number => month },
  L: { width: 2, of: ({ month }): number => month },
  w: { width: 2, of: ({ weekOfYear }): number => weekOfYear as number },
  W: { width: 1, of: weekOfMonth },
  d: { width: 2, of: ({ day }): number => day },
  D: { width: 3, of: ({ dayOfYear }): number => dayOfYear },
  E: { width: 1, of: ({ dayOfWeek }): number => dayOfWeek },
  e: { width: 1, of: ({ dayOfWeek }): number => dayOfWeek },
  a: { width: 1, of: ({ hour }): number => (hour < 12 ? 1 : 2) },
  h: { width: 2, of: ({ hour }): number => hour % 12 || 12 },
  H: { width: 2, of: ({ hour }): number => hour },
  k: { width: 2, of: ({ hour }): number => hour || 24 },
  K: { width: 2, of: ({ hour }): number => hour % 12 },
  m: { width: 2, of: ({ minute }): number => minute },
  s: { width: 2, of: ({ second }): number => second },
  S: {
    width: 9,
    of: (wall): number => wall.millisecond * 1e6 + wall.microsecond * 1e3 + wall.nanosecond,
  },
};

export const DATE_LETTERS = 'GyYQMLwWdDEe';
export const TIME_LETTERS = 'ahHkKmsS';

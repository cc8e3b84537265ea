/* A unit is its row in the table, where years come first. So a larger unit is a lower number. */
import { DAY, MONTH } from './constants.js';

/** A week is larger than a day, and not larger than a week. */
export function isLarger(unit: number, other: number): boolean {
  return unit < other;
}

/** A minute is smaller than an hour, and every unit is smaller than `NO_UNIT`. */
export function isSmaller(unit: number, other: number): boolean {
  return unit > other;
}

/** True for weeks and less, and false for years, months and `NO_UNIT`. */
export function isFixedUnit(unit: number): boolean {
  return isSmaller(unit, MONTH);
}

/** True for years, months, weeks and days, and false for hours and less. */
export function isDateUnit(unit: number): boolean {
  return unit <= DAY;
}

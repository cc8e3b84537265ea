/* A unit is its row in the table, where years come first. So a larger unit is a lower number. */
import { DAY } from '../../core/constants.js';

/** A week is larger than a day, and not larger than a week. */
export function isLarger(unit: number, other: number): boolean {
  return unit < other;
}

/** True for years, months, weeks and days, and false for hours and less. */
export function isDateUnit(unit: number): boolean {
  return unit <= DAY;
}

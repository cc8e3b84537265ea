/* A unit is its row in the table, where years come first. So a smaller unit is a higher number. */
import { MONTH } from '../core/constants.js';

/** A minute is smaller than an hour, and every unit is smaller than `NO_UNIT`. */
export function isSmaller(unit: number, other: number): boolean {
  return unit > other;
}

/** True for weeks and less, and false for years, months and `NO_UNIT`. */
export function isFixedUnit(unit: number): boolean {
  return isSmaller(unit, MONTH);
}

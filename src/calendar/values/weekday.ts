import { invalid } from '../../core/faults.js';

/** Refuses what is no ISO weekday. Other libraries count Sunday as 0, so the message spells it out. */
export function checkWeekday(name: string, weekday: number): number {
  if (Number.isInteger(weekday) && weekday >= 1 && weekday <= 7) return weekday;
  return invalid(name, 'a whole number from 1 (Monday) to 7 (Sunday)', weekday);
}

export type { Amount } from './amount.js';
export {
  addCalendar,
  addElapsed,
  calendarBetween,
  elapsedBetween,
  lengthFrom,
  subtractCalendar,
  subtractElapsed,
} from './arithmetic.js';
export { compareDates, isBetween } from './compare.js';
export { fromExcel, fromJulianDay, toDate, toExcel, toJulianDay, toTemporal } from './convert.js';
export { datesBetween, nthWeekday } from './days.js';
export type { RecurrenceDefinition, RecurrenceJSON } from './definition.js';
export { formatDate } from './ldml/format.js';
export type { DateNames, DatePatternOptions } from './ldml/names.js';
export { parseDate, type ParseDateOptions } from './ldml/parse.js';
export type { AmountOptions } from './move.js';
export type { ZoneOptions } from './options.js';
export {
  endOf,
  isSame,
  type PeriodOptions,
  type RoundOptions,
  roundTo,
  startOf,
} from './periods.js';
export { Recurrence } from './recurrence.js';
export { timeAgo, type TimeAgoOptions } from './time-ago.js';
export { exists, normalizeDate } from './validity.js';
export type { Like, Moved, When } from './when.js';
export {
  abbreviationAt,
  dstOffsetAt,
  hasDst,
  offsetAt,
  standardOffsetAt,
  type Transition,
  transitions,
  zoneExists,
  zoneNames,
} from './zones.js';

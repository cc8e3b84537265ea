export {
  addCalendar,
  addElapsed,
  calendarBetween,
  elapsedBetween,
  lengthFrom,
  subtractCalendar,
  subtractElapsed,
} from './dates/arithmetic.js';
export { compareDates, isBetween } from './dates/compare.js';
export { fromExcel, fromJulianDay, toExcel, toJulianDay } from './dates/day-numbers.js';
export { datesBetween, type Day, nthWeekday } from './dates/days.js';
export {
  endOf,
  isSame,
  type PeriodOptions,
  type RoundOptions,
  roundTo,
  startOf,
} from './dates/periods.js';
export { type TemporalOf, toDate, toTemporal } from './dates/to-temporal.js';
export { exists, normalizeDate } from './dates/validity.js';
export { formatDate } from './patterns/format-date.js';
export type { DateNames, DatePatternOptions, NameList } from './patterns/names.js';
export { parseDate, type ParseDateOptions } from './patterns/parse-date.js';
export type { RecurrenceDefinition, RecurrenceJSON } from './recurrence/definition.js';
export { Recurrence, type StepOptions } from './recurrence/recurrence.js';
export { formatAmount, type FormatAmountOptions } from './relative/format-amount.js';
export { timeAgo, type TimeAgoOptions } from './relative/time-ago.js';
export type { AmountOptions } from './values/add-span.js';
export type { Amount } from './values/amount.js';
export type { DateFields } from './values/date-fields.js';
export type { SomeTemporal } from './values/temporal-types.js';
export type { Like, Moved, When } from './values/when.js';
export { zoneExists, type ZoneOptions } from './values/zone-options.js';
export {
  abbreviationAt,
  dstOffsetAt,
  hasDst,
  type LocalTimeOptions,
  offsetAt,
  type Placed,
  standardOffsetAt,
  type Transition,
  transitions,
  zoneNames,
} from './zones/offsets.js';

import { Temporal } from 'temporal-polyfill';
import { DAY, MONTH, NO_UNIT, SECOND, WEEK, YEAR } from '../../core/constants.js';
import { quote } from '../../core/errors.js';
import { errorOf, type Fault, invalid } from '../../core/faults.js';
import { divide, modeOption, type RoundingMode } from '../../core/rounding.js';
import { notAUnit } from '../../core/unit-names.js';
import { isDateUnit, isLarger } from '../../core/unit-order.js';
import { findUnit, nameOf, type UnitName, unitOption, UNITS } from '../../core/units.js';
import { clockOf, epochTimeOf, inKindOf, isZoneless } from '../epoch/epoch-time.js';
import { epochEdge, type Period, roundEpoch } from '../epoch/periods.js';
import { optionNames } from '../values/option-names.js';
import { withinRange } from '../values/temporal-errors.js';
import {
  dateOf,
  inZoneOf,
  isDateAlone,
  isTimeAlone,
  isZoned,
  positionOf,
  type Value,
  wallOf,
  type Zoned,
} from '../values/temporal-types.js';
import { type Like, momentOf, pairOf, valueOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';

/** Options for {@link startOf}, {@link endOf} and {@link isSame}. */
export interface PeriodOptions extends ZoneOptions {
  /** The first day of the week, from 1 (Monday) to 7 (Sunday); 1 by default. */
  readonly weekStart?: number | undefined;
}

/** Options for {@link roundTo}. */
export interface RoundOptions extends PeriodOptions {
  /**
   * Which start to take; `'halfExpand'` by default, which is the nearest, and the later at a tie.
   * To the hour, 10:20 is 11:00 with `'expand'` and 10:00 with `'trunc'`, even before 1970.
   */
  readonly roundingMode?: RoundingMode | undefined;
}

type Clocked = Exclude<Value, Temporal.PlainDate>;

const LAST_MOMENT = {
  hour: 23,
  minute: 59,
  second: 59,
  millisecond: 999,
  microsecond: 999,
  nanosecond: 999,
} as const;

const PERIOD_OPTIONS = /* @__PURE__ */ optionNames<PeriodOptions>({
  timeZone: true,
  disambiguation: true,
  weekStart: true,
});

const ROUND_OPTIONS = /* @__PURE__ */ optionNames<RoundOptions>({
  timeZone: true,
  disambiguation: true,
  weekStart: true,
  roundingMode: true,
});

/** What to say to the units of other date libraries, for which the nearest spelling misleads. */
const PEER_UNITS: ReadonlyMap<string, Pick<Fault, 'problem' | 'fix'>> = /* @__PURE__ */ new Map([
  ['M', { problem: 'may be a month or a minute', fix: 'write "month" or "minute"' }],
  ['date', { problem: 'is not a unit', fix: 'write "day"' }],
  ['isoWeek', { problem: 'is not a unit', fix: 'write "week", which starts on Monday' }],
]);

/** Refuses what is no ISO weekday. Other libraries count Sunday as 0, so the message spells it out. */
export function checkWeekday(name: string, weekday: number): number {
  if (Number.isInteger(weekday) && weekday >= 1 && weekday <= 7) return weekday;
  return invalid(name, 'a whole number from 1 (Monday) to 7 (Sunday)', weekday);
}

function periodOf(unit: UnitName, { weekStart = 1 }: PeriodOptions): Period {
  if (typeof unit !== 'string') invalid('unit', 'a name such as "day"', unit);
  const found = findUnit(unit);
  if (found === NO_UNIT) {
    const fault = PEER_UNITS.get(unit) ?? notAUnit(unit, UNITS.slice(YEAR, SECOND + 1));
    throw errorOf([{ code: 'unknown-unit', ...fault, subject: quote(unit) }]);
  }
  return {
    unit: isLarger(SECOND, found) ? (unitOption('unit', unit, YEAR, SECOND) as number) : found,
    weekStart: checkWeekday('weekStart', weekStart),
  };
}

/**
 * Whether the period's edges are found on the clock, as an hour's are, and not on the calendar, as
 * a week's are.
 */
function isOnClock(value: Value, { unit }: Period): value is Clocked {
  return isTimeAlone(value) ? !isLarger(unit, DAY) : !isDateUnit(unit) && !isDateAlone(value);
}

function roundClock(value: Clocked, { unit }: Period, roundingMode: RoundingMode): Clocked {
  // Only a time alone has a day on the clock, and whichever way that rounds, it wraps to midnight.
  if (unit === DAY) return Temporal.PlainTime.from('00:00');
  return value.round({ smallestUnit: nameOf(unit) as 'hour', roundingMode });
}

/** The start of the calendar period that holds the value, or of the one after it. */
function edge(value: Value, { unit, weekStart }: Period, ahead: 0 | 1): Value {
  let date = dateOf(value);
  if (unit === WEEK) date = date.subtract({ days: (date.dayOfWeek - weekStart + 7) % 7 });
  if (unit === MONTH) date = date.with({ day: 1 });
  if (unit === YEAR) date = date.with({ month: 1, day: 1 });
  date = date.add({ [`${nameOf(isDateUnit(unit) ? unit : DAY)}s`]: ahead });
  if (isDateAlone(value)) return date;
  return isZoned(value) ? inZoneOf(value, date, {}) : wallOf(date);
}

/**
 * The start of the next period that is still to come. Where clocks go back from 00:01 to 23:01,
 * midnight comes twice, and for the second 23:30 it is the second one.
 */
function edgeAhead(value: Value, period: Period): Value {
  const next = edge(value, period, 1);
  if (!isZoned(value) || positionOf(next) > positionOf(value)) return next;
  return inZoneOf(value, wallOf(next), { disambiguation: 'later' });
}

function start(value: Value, period: Period): Value {
  if (!isOnClock(value, period)) return edge(value, period, 0);
  const floor = roundClock(value, period, 'floor');
  // Where clocks jump from 00:01 to 01:01, there is no 01:00, and that hour starts at 01:01.
  if (!isZoned(value) || positionOf(floor) <= positionOf(value)) return floor;
  return value.add({ nanoseconds: 1 }).getTimeZoneTransition('previous') as Zoned;
}

function end(value: Value, period: Period): Value {
  if (!isOnClock(value, period)) {
    return edgeAhead(value, period).subtract(isDateAlone(value) ? { days: 1 } : { nanoseconds: 1 });
  }
  const fieldsBelowUnit = Object.entries(LAST_MOMENT).slice(period.unit - DAY);
  const last = value.with(Object.fromEntries(fieldsBelowUnit));
  if (!isZoned(value) || value.offset === (last as Zoned).offset) return last;
  const change = value.getTimeZoneTransition('next') as Zoned;
  return change.hour === value.hour ? last : change.subtract({ nanoseconds: 1 });
}

function roundOnClock(value: Clocked, period: Period, mode: RoundingMode): Value {
  if (!isZoned(value)) return roundClock(value, period, mode);
  const wall = wallOf(value);
  const goesDown = positionOf(roundClock(wall, period, mode)) <= positionOf(wall);
  return goesDown ? start(value, period) : roundClock(value, period, mode);
}

function round(value: Value, period: Period, mode: RoundingMode): Value {
  if (isOnClock(value, period)) return roundOnClock(value, period, mode);
  const low = edge(value, period, 0);
  if (mode === 'floor' || mode === 'trunc') return low;
  const high =
    mode === 'ceil' || mode === 'expand' ? edgeAhead(value, period) : edge(value, period, 1);
  const from = positionOf(low);
  return divide(positionOf(value) - from, positionOf(high) - from, mode) ? high : low;
}

function apply(
  when: When,
  unit: UnitName,
  given: PeriodOptions,
  find: (value: Value, period: Period) => Value,
): When {
  const { value, back } = momentOf(when, given);
  return back(withinRange((): Value => find(value, periodOf(unit, given))));
}

/**
 * The first moment of the second, minute, hour, day, week, month or year. A day whose midnight was
 * skipped starts at its first real time.
 * @throws `unknown-unit` for a name that is no unit, such as `'quarter'`; `invalid-argument` for a
 * unit below seconds, or for weeks or more of a time alone; and the errors of a bad {@link When}.
 * @see {@link endOf}, {@link roundTo} and {@link isSame}.
 * @example
 * startOf('2000-01-05T11:12:23', 'week') // => '2000-01-03T00:00:00'
 */
export function startOf<W extends When>(when: W, unit: UnitName, options?: PeriodOptions): Like<W> {
  const given = checked(options, PERIOD_OPTIONS);
  const epoch = epochTimeOf(when, given);
  const found =
    epoch &&
    inKindOf(epoch, epochEdge(epoch.time, clockOf(epoch), periodOf(unit, given), 0), given);
  return (found ?? apply(when, unit, given, start)) as Like<W>;
}

/**
 * The last nanosecond of the second, minute, hour, day, week, month or year. For a `Date` or a
 * number it is the last millisecond, and for a date alone the last day.
 * @throws `unknown-unit` for a name that is no unit, such as `'quarter'`; `invalid-argument` for a
 * unit below seconds, or for weeks or more of a time alone; and the errors of a bad {@link When}.
 * @see {@link startOf}
 * @example
 * endOf('2000-02-05', 'month') // => '2000-02-29'
 */
export function endOf<W extends When>(when: W, unit: UnitName, options?: PeriodOptions): Like<W> {
  const given = checked(options, PERIOD_OPTIONS);
  const epoch = epochTimeOf(when, given);
  const next = epoch && epochEdge(epoch.time, clockOf(epoch), periodOf(unit, given), 1);
  const found = epoch && next !== undefined ? inKindOf(epoch, next - 1, given, true) : undefined;
  return (found ?? apply(when, unit, given, end)) as Like<W>;
}

/**
 * The nearest start of a second, minute, hour, day, week, month or year. It goes by the period's
 * real length, so half of February is shorter than half of March.
 * @throws `unknown-unit` for a name that is no unit, such as `'quarter'`; `invalid-argument` for a
 * unit below seconds, or for weeks or more of a time alone; and the errors of a bad {@link When}.
 * @see {@link startOf}, which always goes down.
 * @example
 * roundTo('2000-01-01T11:12:23', 'hour', { roundingMode: 'ceil' }) // => '2000-01-01T12:00:00'
 */
export function roundTo<W extends When>(when: W, unit: UnitName, options?: RoundOptions): Like<W> {
  const given = checked(options, ROUND_OPTIONS);
  const mode = modeOption(given.roundingMode) ?? 'halfExpand';
  const epoch = epochTimeOf(when, given);
  const found =
    epoch &&
    inKindOf(epoch, roundEpoch(epoch.time, clockOf(epoch), periodOf(unit, given), mode), given);
  return (found ??
    apply(when, unit, given, (value, period) => round(value, period, mode))) as Like<W>;
}

/**
 * Whether two values fall in one second, minute, hour, day, week, month or year, in the zone of
 * `a`.
 * @throws `unknown-unit` for a name that is no unit, such as `'quarter'`; `invalid-argument` for a
 * unit below seconds, or for weeks or more of a time alone. Also `invalid-argument` if only one
 * value has a zone and there is no `timeZone`, or only one is a time alone; and the errors of a bad
 * {@link When}.
 * @see {@link compareDates} and {@link startOf}.
 * @example
 * isSame('2000-01-01T05:00', '2000-01-31', 'month') // => true
 */
export function isSame(a: When, b: When, unit: UnitName, options?: PeriodOptions): boolean {
  const given = checked(options, PERIOD_OPTIONS);
  const period = periodOf(unit, given);
  const left = epochTimeOf(a, given);
  const right = left && epochTimeOf(b, given);
  if (left && right && isZoneless(left) === isZoneless(right)) {
    const clock = clockOf(left);
    const one = epochEdge(left.time, clock, period, 0);
    const other = epochEdge(right.time, clock, period, 0);
    if (one !== undefined && other !== undefined) return one === other;
  }
  const [first, second] = pairOf(valueOf(a, given), b, given);
  return withinRange(() => positionOf(start(first, period)) === positionOf(start(second, period)));
}

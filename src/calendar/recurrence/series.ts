/* Finds a recurrence's occurrences by arithmetic, so that distance from the start costs nothing. */
import { Temporal } from 'temporal-polyfill';
import { divide } from '../../core/rounding.js';
import { type AmountOptions, move } from '../values/add-span.js';
import { scaled, type Span } from '../values/amount.js';
import { withinRange } from '../values/temporal-errors.js';
import {
  type Dated,
  DAY_LENGTH,
  isZoned,
  positionOf,
  wallOf,
  type Zoned,
} from '../values/temporal-types.js';

export interface Series {
  readonly start: Dated;
  readonly step: Span;
  readonly options: AmountOptions;
}

/** 1 to look later, and -1 to look earlier. */
export type SearchSign = 1n | -1n;

/** The Gregorian calendar's mean month, in nanoseconds. */
const MEAN_MONTH = 2_629_746_000_000_000n;

/** Two days: longer than any jump of a zone's clocks, and shorter than the time between two. */
const REACH = 172_800_000_000_000n;

/** A span's length if every month were as long as the given one. */
export function lengthWith({ years, months, weeks, days, time }: Span, month: bigint): bigint {
  return (years * 12n + months) * month + (weeks * 7n + days) * DAY_LENGTH + time;
}

export function occurrence({ start, step, options }: Series, n: bigint): Dated {
  return move(start, scaled(step, n), options) as Dated;
}

/** The nearest index whose occurrence is strictly past a position, in a series that only rises. */
function indexPast(series: Series, position: bigint, sign: SearchSign): bigint {
  const isPast = (n: bigint): boolean => (positionOf(occurrence(series, n)) - position) * sign > 0n;
  let n = divide(position - positionOf(series.start), lengthWith(series.step, MEAN_MONTH));
  if (isPast(n)) {
    while (isPast(n - sign)) n -= sign;
    return n;
  }
  n += sign;
  while (!isPast(n)) n += sign;
  return n;
}

/**
 * The local times past which the nearest occurrence may lie. Later local times are later instants,
 * except where clocks change: after the first 02:50 comes a second 02:10. So both offsets are
 * tried, at the position and at the change.
 */
function localThresholds(zone: string, position: bigint, sign: SearchSign): bigint[] {
  const early = withinRange(() => new Temporal.ZonedDateTime(position - REACH, zone));
  const late = withinRange(() => new Temporal.ZonedDateTime(position + REACH, zone));
  const offsets = [...new Set([early.offsetNanoseconds, late.offsetNanoseconds])].map(BigInt);
  const change = offsets.length > 1 && early.getTimeZoneTransition('next');
  const points = change ? [position, change.epochNanoseconds - (sign > 0n ? 1n : 0n)] : [position];
  return points.flatMap((point) => offsets.map((offset) => point + offset));
}

/** The indexes at which a zoned series that keeps local times may first be past a position. */
function candidates(series: Series, start: Zoned, position: bigint, sign: SearchSign): bigint[] {
  const local = { ...series, start: wallOf(start) };
  const indexes = localThresholds(start.timeZoneId, position, sign).map((threshold) =>
    indexPast(local, threshold, sign),
  );
  // A start at the second 02:30 of a night comes after occurrence 1 at the first 02:45, so both are
  // tried.
  if (indexes.includes(0n)) indexes.push(sign);
  const fromStart = position - start.epochNanoseconds;
  if (-REACH < fromStart && fromStart < REACH) indexes.push(0n);
  return indexes;
}

/** The occurrence that is `count` steps after or before a position. One step is the nearest. */
export function stepsFrom(
  series: Series,
  position: bigint,
  sign: SearchSign,
  count: bigint = 1n,
): Dated {
  const { start, options } = series;
  const further = (count - 1n) * sign;
  if (!isZoned(start) || options.keep !== 'wall') {
    return occurrence(series, indexPast(series, position, sign) + further);
  }
  // Only the occurrence that is found may be rejected, not those that it is compared with.
  const lenient =
    options.disambiguation === 'reject'
      ? { ...series, options: { keep: 'wall' } as const }
      : series;
  const distanceOf = (n: bigint): bigint => (positionOf(occurrence(lenient, n)) - position) * sign;
  const past = candidates(series, start, position, sign)
    .map((n) => ({ n, distance: distanceOf(n) }))
    .filter(({ distance }) => distance > 0n);
  // A skipped 02:45 becomes 03:45, which is after the next occurrence at 03:00. So steps count from
  // the last index that is not past.
  const first = further
    ? past
        .filter(({ n }) => distanceOf(n - sign) <= 0n)
        .reduce((last, next) => ((next.n - last.n) * sign > 0n ? next : last))
    : past.reduce((nearer, next) => (next.distance < nearer.distance ? next : nearer));
  return occurrence(series, first.n + further);
}

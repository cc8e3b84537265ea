import { Temporal } from 'temporal-polyfill';
import { wholeNumber } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import { intlPart } from '../../core/languages/host-intl.js';
import { Duration } from '../../duration.js';
import { clockIn } from '../epoch/clocks.js';
import { epochTimeOf, isZoneless } from '../epoch/epoch-time.js';
import { fieldsOf } from '../values/date-fields.js';
import { optionNames } from '../values/option-names.js';
import { withinRange } from '../values/temporal-errors.js';
import {
  alongside,
  DAY_LENGTH,
  instantOf,
  isZoned,
  type Value,
  type Zoned,
} from '../values/temporal-types.js';
import { type Like, momentOf, type TemporalObject, valueOf, type When } from '../values/when.js';
import { checked, zoneId, type ZoneOptions } from '../values/zone-options.js';
import { abbreviation, standardOffset } from './zone-rules.js';

/** A change of a zone's offset, as {@link transitions} gives it. */
export interface Transition<At = When> {
  /** The first instant with the new offset. */
  readonly at: At;
  /** The offset from UTC from then on. */
  readonly offset: Duration;
}

/** An instant in the kind of the `When` that was given. A zoneless one gains the zone. */
export type Placed<W extends When> =
  W extends TemporalObject<'PlainDate' | 'PlainDateTime' | 'PlainYearMonth'>
    ? Temporal.ZonedDateTime
    : Like<W>;

/** The zone functions name their zone, so this is the one option that they have. */
export type LocalTimeOptions = Pick<ZoneOptions, 'disambiguation'>;

const LOCAL_TIME_OPTIONS = /* @__PURE__ */ optionNames<LocalTimeOptions>({ disambiguation: true });

const MAX_YEARS = 2000;

function inZone(zone: string, value: Value, { disambiguation }: LocalTimeOptions): Zoned {
  const timeZone = zoneId(zone);
  return instantOf(value, { timeZone, disambiguation }).withTimeZone(timeZone);
}

function instantIn(zone: string, when: When, options: LocalTimeOptions | undefined): Zoned {
  const given = checked(options, LOCAL_TIME_OPTIONS);
  return inZone(zone, valueOf(when, given), given);
}

/**
 * The zones that `Intl` lists. It may have older spellings such as `Asia/Calcutta`, and lack
 * aliases such as `UTC`.
 * @throws `invalid-argument` on a host with no `Intl.supportedValuesOf`.
 * @see {@link zoneExists}, which knows aliases.
 * @example
 * zoneNames().includes('Europe/Paris') // => true
 */
export function zoneNames(): string[] {
  return intlPart('supportedValuesOf')('timeZone');
}

/**
 * How far the zone's clocks are ahead of UTC; negative if they are behind. A zoneless value is read
 * in that zone.
 * @throws `invalid-argument` for an unknown zone or a time alone, and the errors of a bad
 * {@link When}.
 * @see {@link standardOffsetAt} and {@link dstOffsetAt}, which add up to it, and
 * {@link transitions}.
 * @example
 * offsetAt('Asia/Kathmandu', '2024-01-01T00:00Z') // => '5h45m'
 */
export function offsetAt(zone: string, when: When, options?: LocalTimeOptions): Duration {
  const epoch = epochTimeOf(when, {});
  if (epoch && !isZoneless(epoch) && options === undefined) {
    return Duration.milliseconds(clockIn(zoneId(zone))(epoch.time));
  }
  return Duration.nanoseconds(instantIn(zone, when, options).offsetNanoseconds);
}

/**
 * The offset without daylight saving. `Intl` does not publish it, so in summer time it is taken to
 * be the lower neighbouring offset. Ireland's winter counts as standard. It differs from the tz
 * database at times in Morocco, Western Sahara and five Asian zones. A zoneless value is read in
 * the given zone.
 * @throws `invalid-argument` for an unknown zone or a time alone, and the errors of a bad
 * {@link When}.
 * @see {@link offsetAt} and {@link dstOffsetAt}.
 * @example
 * standardOffsetAt('Europe/Paris', '2025-07-01') // => '1h'
 */
export function standardOffsetAt(zone: string, when: When, options?: LocalTimeOptions): Duration {
  const at = instantIn(zone, when, options);
  return Duration.nanoseconds(withinRange(() => standardOffset(at)));
}

/**
 * The part of the offset that is daylight saving. Never negative, even in Ireland. A zoneless value
 * is read in the given zone.
 * @throws `invalid-argument` for an unknown zone or a time alone, and the errors of a bad
 * {@link When}.
 * @see {@link standardOffsetAt} for how it is derived, {@link offsetAt} and {@link hasDst}.
 * @example
 * dstOffsetAt('Australia/Lord_Howe', '2024-01-01T00:00Z') // => '30m'
 */
export function dstOffsetAt(zone: string, when: When, options?: LocalTimeOptions): Duration {
  const at = instantIn(zone, when, options);
  return Duration.nanoseconds(at.offsetNanoseconds - withinRange(() => standardOffset(at)));
}

/**
 * The zone's short name: the first alphabetic one that `Intl` has in 11 locales, or else an offset
 * such as `+0545`. It differs from the tz database in 40 zones, so use it only for display. A
 * zoneless value is read in the given zone.
 * @throws `invalid-argument` for an unknown zone or a time alone, and the errors of a bad
 * {@link When}.
 * @see {@link offsetAt}
 * @example
 * abbreviationAt('Europe/Amsterdam', '2024-07-01T00:00Z') // => 'CEST'
 */
export function abbreviationAt(zone: string, when: When, options?: LocalTimeOptions): string {
  return abbreviation(instantIn(zone, when, options));
}

function changes(from: Zoned, to: Zoned): Zoned[] {
  const found: Zoned[] = [];
  let at = withinRange(() => from.subtract({ nanoseconds: 1 })).getTimeZoneTransition('next');
  while (at && at.epochNanoseconds < to.epochNanoseconds) {
    found.push(at);
    at = at.getTimeZoneTransition('next');
  }
  return found;
}

/**
 * The changes of offset from `start` up to but not including `end`. A reversed range is empty, and
 * a zoneless value is read in the given zone.
 * @throws `out-of-range` for a range of over 2,000 years; `invalid-argument` for an unknown zone or
 * a time alone; and the errors of a bad {@link When}.
 * @see {@link offsetAt} and {@link hasDst}.
 * @example
 * transitions('Europe/Paris', '2024-01-01T00:00Z', '2024-07-01T00:00Z')[0]?.at // => '2024-03-31T01:00:00Z'
 */
export function transitions<W extends When>(
  zone: string,
  start: W,
  end: When,
  options?: LocalTimeOptions,
): Transition<Placed<W>>[] {
  const given = checked(options, LOCAL_TIME_OPTIONS);
  const { value, back } = momentOf(start, given);
  const from = inZone(zone, value, given);
  const to = instantIn(zone, end, given);
  if ((to.epochNanoseconds - from.epochNanoseconds) / DAY_LENGTH > MAX_YEARS * 366) {
    fail('out-of-range', `The range is too long; ask for at most ${MAX_YEARS} years at a time`);
  }
  function inKind(at: Zoned): When {
    if (isZoned(value)) return back(alongside(value, at));
    return typeof start === 'string' || fieldsOf(start) ? `${at}` : at;
  }
  return changes(from, to).map((at: Zoned): Transition<Placed<W>> => ({
    at: inKind(at) as Placed<W>,
    offset: Duration.nanoseconds(at.offsetNanoseconds),
  }));
}

/**
 * Whether the zone has daylight saving at any time in a year.
 * @throws `invalid-argument` for an unknown zone, or a year that is not a whole number from
 * -271,820 to 275,759.
 * @see {@link dstOffsetAt} and {@link transitions}.
 * @example
 * hasDst('America/Sao_Paulo', 2020) // => false
 */
export function hasDst(zone: string, year: number): boolean {
  wholeNumber('year', year ?? null, -271_820, 275_759);
  const from = inZone(zone, new Temporal.PlainDate(year, 1, 1), {});
  return [from, ...changes(from, from.add({ years: 1 }))].some(
    (at) => standardOffset(at) < at.offsetNanoseconds,
  );
}

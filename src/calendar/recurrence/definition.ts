/* Checks what a recurrence is made from, and gives its stored form. */
import { isRecord, oneOf } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import { invalid } from '../../core/faults.js';
import { DESIGNATORS } from '../../core/units.js';
import { formatSignedFields } from '../../format/iso.js';
import { type AmountOptions, keepOption } from '../values/add-span.js';
import { type Amount, elapsed, type Span, spanOf } from '../values/amount.js';
import { hostZone } from '../values/host-zone.js';
import { optionNames } from '../values/option-names.js';
import {
  type Dated,
  dated,
  DAY_LENGTH,
  isDateAlone,
  isZoned,
  wallOf,
} from '../values/temporal-types.js';
import { anchor, type Moment, momentOf, type When } from '../values/when.js';
import { checked, type ZoneOptions } from '../values/zone-options.js';
import { lengthWith, type Series } from './series.js';

/** What {@link Recurrence.from} takes. */
export interface RecurrenceDefinition<W extends When = When> extends ZoneOptions {
  /** Occurrence 0. It sets the kind and the zone of every result. */
  readonly start: W;
  /**
   * The step between occurrences. It must be positive in any month, so `'1mo - 30d'` is refused.
   */
  readonly every: Amount;
  /**
   * What stays the same where clocks change; `'wall'` by default, which keeps the local times.
   * `'elapsed'` keeps the gaps, so a day is 24 hours, and months and years are refused.
   */
  readonly keep?: 'wall' | 'elapsed' | undefined;
}

/** A recurrence as {@link Recurrence.toJSON} stores it. */
export interface RecurrenceJSON extends RecurrenceDefinition<string> {
  /** The step, as ISO 8601 with a sign on each negative field. */
  readonly every: string;
  /** What stays the same where clocks change. It is stored even if it is the default. */
  readonly keep: 'wall' | 'elapsed';
}

const RECURRENCE_KEYS = /* @__PURE__ */ optionNames<RecurrenceDefinition>({
  start: true,
  every: true,
  keep: true,
  timeZone: true,
  disambiguation: true,
});

function spanText({ years, months, weeks, days, time }: Span): string {
  const date = [years, months, weeks, days].map((count, i) =>
    count ? `${count}${DESIGNATORS[i]}` : '',
  );
  return `P${date.join('')}${time ? formatSignedFields(time).slice(1) : ''}`;
}

function spanOfEvery(every: Amount, keep: string, { coarse }: Moment): Span {
  const span = spanOf(every);
  const month = (span.years * 12n + span.months > 0n ? 28n : 31n) * DAY_LENGTH;
  if (lengthWith(span, month) <= 0n) invalid('every', 'positive in any month', every);
  if (coarse && span.time % 1_000_000n) {
    fail(
      'inexact',
      'A Date holds whole milliseconds; round every, or start from a string or a Temporal object',
    );
  }
  if (keep === 'elapsed' && (span.years || span.months)) {
    fail(
      'calendar-unit',
      "Months and years have no elapsed length; use days, or 'wall' in place of 'elapsed'",
    );
  }
  return span;
}

/**
 * A date alone stays one only if every occurrence is at midnight: with a step of "1d", but not of
 * "36h".
 */
function seriesStart(value: Dated, { time }: Span, options: AmountOptions): Dated {
  const atMidnight = !(time % DAY_LENGTH) && (options.keep === 'wall' || !options.timeZone);
  if (isDateAlone(value) && atMidnight) return value;
  return isZoned(value) ? value : (anchor(wallOf(value), options) as Dated);
}

export interface State {
  readonly moment: Moment;
  readonly series: Series;
  readonly stored: RecurrenceJSON;
}

export function stateOf(definition: RecurrenceDefinition): State {
  if (Object(definition) !== definition) {
    invalid('A recurrence', 'an object with start and every', definition);
  }
  const { timeZone, disambiguation } = checked(definition, RECURRENCE_KEYS);
  // An instance whose `start` is a getter may have any keys of its own, such as `_start`.
  const keys =
    isRecord(definition) || Object.hasOwn(definition, 'start') ? Object.keys(definition) : [];
  for (const key of keys) oneOf('A key of a recurrence', key, RECURRENCE_KEYS);
  const keep = keepOption(definition) ?? 'wall';
  const options = { timeZone, disambiguation, keep };
  const moment = momentOf(definition.start, options, hostZone);
  const value = dated(moment.value);
  const span = spanOfEvery(definition.every, keep, moment);
  const step = keep === 'wall' ? span : elapsed(lengthWith(span, 0n));
  return {
    moment,
    series: { start: seriesStart(value, span, options), step, options },
    stored: {
      start: typeof definition.start === 'string' ? (moment.back(value) as string) : `${value}`,
      every: spanText(span),
      keep,
      ...(timeZone && !isZoned(value) && { timeZone }),
      ...(disambiguation && disambiguation !== 'compatible' && { disambiguation }),
    },
  };
}

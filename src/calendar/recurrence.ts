import { fail } from '../core/errors.js';
import { invalid, isPlainObject, oneOf } from '../core/options.js';
import { Duration } from '../duration.js';
import { type Amount, elapsed, type Span, spanOf } from './amount.js';
import { type AmountOptions, keepOption } from './move.js';
import { checked, type ZoneOptions } from './options.js';
import { lengthWith, nearest, occurrence, type Series } from './series.js';
import {
  dated,
  type Dated,
  DAY_LENGTH,
  isDateAlone,
  isZoned,
  positionOf,
  type Value,
  wallOf,
} from './value.js';
import {
  anchor,
  type Moment,
  momentOf,
  type Moved,
  unanchor,
  valueBeside,
  type When,
} from './when.js';

/** What a recurrence is made from. */
export interface RecurrenceDefinition<W extends When = When> extends ZoneOptions {
  /** Occurrence 0. It sets the kind and the zone of every result. */
  readonly start: W;
  /** The positive step between occurrences. */
  readonly every: Amount;
  /** `'wall'` (the default) keeps local times across a DST change; `'elapsed'` keeps the gaps. */
  readonly keep?: 'wall' | 'elapsed';
}

/** A recurrence as it is stored. */
export interface RecurrenceJSON extends RecurrenceDefinition<string> {
  /** ISO 8601, with a sign on each negative field. */
  readonly every: string;
  /** Always present. */
  readonly keep: 'wall' | 'elapsed';
}

function spanText({ years, months, weeks, days, time }: Span): string {
  const date = [years, months, weeks, days].map((count, i): string =>
    count ? `${count}${'YMWD'[i]}` : '',
  );
  const clock = Duration.nanoseconds(time).abs().toISO().slice(1);
  return `P${date.join('')}${time < 0n ? clock.replace(/[\d.]+/g, '-$&') : time ? clock : ''}`;
}

function stepOf(every: Amount, keep: string, { coarse }: Moment): Span {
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
    fail('calendar-unit', "Months and years have no elapsed length; use keep: 'wall', or days");
  }
  return span;
}

/** A date alone stays one only if every occurrence is at midnight. */
function seriesStart(value: Dated, { time }: Span, options: AmountOptions): Dated {
  const atMidnight = !(time % DAY_LENGTH) && (options.keep === 'wall' || !options.timeZone);
  if (isDateAlone(value) && atMidnight) return value;
  return isZoned(value) ? value : (anchor(wallOf(value), options) as Dated);
}

/**
 * An immutable series of times that runs both ways from a start. Each occurrence is worked out from
 * the start, so month ends do not drift, and a search takes the same time at any distance.
 * @example
 * Recurrence.from({ start: '2024-01-31', every: '1 month' }).after('2024-03-01') // => '2024-03-31'
 */
export class Recurrence<W extends When = When> {
  /** What `toJSON` gives. It is an ordinary property, so deep equality sees it. */
  readonly definition: RecurrenceJSON;
  readonly #moment: Moment;
  readonly #series: Series;

  private constructor(definition: RecurrenceDefinition<W>) {
    if (!isPlainObject(definition))
      invalid('A recurrence', 'an object with start and every', definition);
    for (const key of Object.keys(definition))
      oneOf('A key of a recurrence', key, ['start', 'every', 'keep', 'timeZone', 'disambiguation']);
    const { timeZone, disambiguation } = checked<ZoneOptions>(definition);
    const keep = keepOption(definition) ?? 'wall';
    const options = { timeZone, disambiguation, keep };
    this.#moment = momentOf(definition.start, options);
    const value = dated(this.#moment.value);
    const span = stepOf(definition.every, keep, this.#moment);
    this.#series = {
      start: seriesStart(value, span, options),
      step: keep === 'wall' ? span : elapsed(lengthWith(span, 0n)),
      options,
    };
    const start =
      typeof definition.start === 'string' ? (this.#moment.back(value) as string) : `${value}`;
    this.definition = Object.freeze({
      start,
      every: spanText(span),
      keep,
      ...(timeZone && !isZoned(value) && { timeZone }),
      ...(disambiguation && disambiguation !== 'compatible' && { disambiguation }),
    });
    Object.freeze(this);
  }

  /** Makes one from a definition, or from what `toJSON` gave, whose results are then strings. */
  static from<W extends When>(
    this: void,
    definition: RecurrenceDefinition<W> | Recurrence<W>,
  ): Recurrence<W> {
    return definition instanceof Recurrence ? definition : new Recurrence(definition);
  }

  /** Occurrence `n`: 0 is the start, and a negative one is before it. */
  at(n: number | bigint): Moved<W> {
    if (typeof n !== 'bigint' && !Number.isInteger(n)) invalid('n', 'a whole number', n);
    return this.#result(occurrence(this.#series, BigInt(n)));
  }

  /** The first occurrence strictly after `when`. */
  after(when: When): Moved<W> {
    return this.#result(nearest(this.#series, this.#positionOf(when), 1n));
  }

  /** The last occurrence strictly before `when`. */
  before(when: When): Moved<W> {
    return this.#result(nearest(this.#series, this.#positionOf(when), -1n));
  }

  /** Whether `when` is exactly an occurrence. */
  includes(when: When): boolean {
    const position = this.#positionOf(when);
    return positionOf(nearest(this.#series, position - 1n, 1n)) === position;
  }

  /** The occurrences from `start` to `end`, both included, each worked out when it is asked for. */
  between(start: When, end: When): IterableIterator<Moved<W>> {
    return this.#walk(this.#positionOf(start), this.#positionOf(end));
  }

  /** Whether the definitions are the same. `'1w'` and `'7d'` are different definitions. */
  equals(other: Recurrence | RecurrenceDefinition): boolean {
    const theirs = Object(other).definition ?? Recurrence.from(other).definition;
    return JSON.stringify(this) === JSON.stringify(theirs);
  }

  /** The definition as plain data, which `from` reads back. */
  toJSON(): RecurrenceJSON {
    return { ...this.definition };
  }

  *#walk(from: bigint, to: bigint): IterableIterator<Moved<W>> {
    for (let position = from - 1n; position < to;) {
      const next = nearest(this.#series, position, 1n);
      position = positionOf(next);
      if (position <= to) yield this.#result(next);
    }
  }

  #positionOf(when: When): bigint {
    const { start, options } = this.#series;
    const value = valueBeside(this.#moment.value, when, options);
    return positionOf(isZoned(start) ? anchor(value, options) : value);
  }

  #result(value: Value): Moved<W> {
    return this.#moment.back(unanchor(this.#moment.value, value)) as Moved<W>;
  }
}

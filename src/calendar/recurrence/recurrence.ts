import { unlessIndex } from '../../core/checks.js';
import { fail } from '../../core/errors.js';
import { invalid } from '../../core/faults.js';
import { optionsOf } from '../../core/options.js';
import { optionNames } from '../values/option-names.js';
import {
  dated,
  dateOf,
  isFirstMoment,
  isZoned,
  positionOf,
  type Value,
  wallOf,
  type Zoned,
} from '../values/temporal-types.js';
import { anchor, type Moved, onOneLine, unanchor, valueOf, type When } from '../values/when.js';
import {
  type RecurrenceDefinition,
  type RecurrenceJSON,
  type State,
  stateOf,
} from './definition.js';
import { occurrence, type SearchSign, stepsFrom } from './series.js';

/** Options for a recurrence's `after` and `before`. */
export interface StepOptions {
  /** How many steps to go, as a whole number from 1; 1 by default. */
  readonly count?: number | bigint | undefined;
}

const STEP_OPTIONS = /* @__PURE__ */ optionNames<StepOptions>({ count: true });

/**
 * An instant's position among dates alone. A date stands for its day's first moment, even where
 * that is 01:00.
 */
function positionAmongDates(at: Zoned): bigint {
  const midnight = positionOf(dateOf(at));
  if (isFirstMoment(at)) return midnight;
  const wall = positionOf(wallOf(at));
  // A midnight that is repeated comes after the day's first moment.
  return wall === midnight ? wall + 1n : wall;
}

function positionIn({ moment, series }: State, when: When): bigint {
  const given = dated(valueOf(when, series.options));
  if (isZoned(given) !== isZoned(moment.value) && !series.options.timeZone) {
    fail(
      'invalid-argument',
      `Only one of "${moment.value}" and "${given}" has a zone; add timeZone to the recurrence's definition`,
    );
  }
  const [, value] = onOneLine(moment.value, given, series.options);
  if (isZoned(series.start)) return positionOf(anchor(value, series.options));
  return isZoned(value) ? positionAmongDates(value) : positionOf(value);
}

function inKind<Result>({ moment }: State, value: Value): Result {
  return moment.back(unanchor(moment.value, value)) as Result;
}

function search<Result>(
  state: State,
  when: When,
  sign: SearchSign,
  options: StepOptions | number | undefined,
): Result {
  const { count = 1 } = optionsOf(unlessIndex(options), STEP_OPTIONS);
  if (!(typeof count === 'bigint' || Number.isInteger(count)) || count < 1) {
    invalid('count', 'a whole number from 1', count);
  }
  return inKind(state, stepsFrom(state.series, positionIn(state, when), sign, BigInt(count)));
}

function* walk<Result>(state: State, from: bigint, to: bigint): IterableIterator<Result> {
  for (let position = from - 1n; position < to;) {
    const next = stepsFrom(state.series, position, 1n);
    position = positionOf(next);
    if (position <= to) yield inKind(state, next);
  }
}

/**
 * An immutable series of times that runs both ways from a start. Each occurrence is worked out from
 * the start, so month ends do not drift, and a search takes the same time at any distance.
 *
 * A skipped local time follows `disambiguation`, even going backward: where 02:00 jumps to 03:00,
 * the occurrence 30 minutes before 03:10 is 03:40. If that makes two occurrences coincide,
 * `between` gives one, while `at` and `count` count both.
 * @example
 * Recurrence.from({ start: '2024-01-31', every: '1 month' }).after('2024-03-01') // => '2024-03-31'
 */
export class Recurrence<W extends When = When> {
  /** The start, as an ISO string. These properties are the stored form, so deep equality sees them. */
  declare readonly start: string;
  /** The step, as ISO 8601 with a sign on each negative field. */
  declare readonly every: string;
  /**
   * What stays the same where clocks change: the local times (`'wall'`) or the gaps (`'elapsed'`).
   */
  declare readonly keep: 'wall' | 'elapsed';
  /**
   * @internal Hidden, but not `#private`, which would fail behind a proxy. A deep copy either lacks
   * it or, since it is a function, shares it.
   */
  declare private readonly recall?: () => State;

  private constructor(definition: RecurrenceDefinition<W>) {
    const state = stateOf(definition);
    Object.freeze(
      Object.defineProperty(Object.assign(this, state.stored), 'recall', { value: () => state }),
    );
  }

  /** @internal */
  private get state(): State {
    return (
      this.recall?.() ??
      fail(
        'invalid-argument',
        'A copy of a Recurrence has only its stored form; use the original, or Recurrence.from(copy), whose results are strings',
      )
    );
  }

  /**
   * Gives a recurrence back as it is. A deep copy may have only the stored form, with no working
   * methods, so pass it here first. Its results are then strings.
   */
  static from<W extends When>(this: void, definition: Recurrence<W>): Recurrence<W>;
  /**
   * Makes a recurrence from a definition, or from what `toJSON` gave, whose results are then
   * strings.
   * @throws `invalid-argument` for a step that is not positive, a start that is a time alone, or an
   * unknown key; `calendar-unit` for months or years with `keep: 'elapsed'`; `inexact` for a step
   * with a part of a millisecond from a `Date` or a number; and the errors of a bad {@link When} or
   * {@link Amount}.
   * @see {@link Recurrence.toJSON}
   * @example
   * Recurrence.from({ start: '2025-01-06T09:00', every: '2w' }).at(1) // => '2025-01-20T09:00:00'
   */
  static from<W extends When>(this: void, definition: RecurrenceDefinition<W>): Recurrence<W>;
  static from(this: void, definition: Recurrence | RecurrenceDefinition): Recurrence {
    return definition instanceof Recurrence && definition.recall
      ? definition
      : new Recurrence(definition);
  }

  /**
   * Occurrence `n`: 0 is the start, and a negative one is before it.
   * @throws `invalid-argument` if `n` is not whole; `out-of-range` for a result over 100,000,000
   * days from 1970.
   * @example
   * Recurrence.from({ start: '2025-01-31', every: '1 month' }).at(-2) // => '2024-11-30'
   */
  at(n: number | bigint): Moved<W> {
    if (typeof n !== 'bigint' && !Number.isInteger(n)) invalid('n', 'a whole number', n);
    return inKind(this.state, occurrence(this.state.series, BigInt(n)));
  }

  /**
   * The first occurrence strictly after `when`, or the one that is `count` steps on. The series
   * runs both ways, so the result may be before the start.
   * @throws `invalid-argument` for a bad `count`, or if only one of `when` and the start has a zone
   * and the definition has no `timeZone`; `out-of-range` for a result over 100,000,000 days from
   * 1970; and the errors of a bad {@link When}.
   * @see {@link Recurrence.before}
   * @example
   * Recurrence.from({ start: '2025-01-31', every: '1 month' }).after('2025-02-28') // => '2025-03-31'
   */
  after(when: When, options?: StepOptions | number): Moved<W> {
    return search(this.state, when, 1n, options);
  }

  /**
   * The last occurrence strictly before `when`, or the one that is `count` steps back.
   * @throws The errors of {@link Recurrence.after}.
   * @see {@link Recurrence.after}
   * @example
   * Recurrence.from({ start: '2025-01-31', every: '1 month' }).before('2025-03-31') // => '2025-02-28'
   */
  before(when: When, options?: StepOptions | number): Moved<W> {
    return search(this.state, when, -1n, options);
  }

  /**
   * Whether `when` is exactly an occurrence.
   * @throws `invalid-argument` if only one of `when` and the start has a zone and the definition
   * has no `timeZone`, and the errors of a bad {@link When}.
   * @example
   * Recurrence.from({ start: '2025-01-31', every: '1 month' }).includes('2025-03-28') // => false
   */
  includes(when: When): boolean {
    const position = positionIn(this.state, when);
    return positionOf(stepsFrom(this.state.series, position - 1n, 1n)) === position;
  }

  /**
   * The occurrences from `start` to `end`, both included, each worked out when it is asked for. A
   * reversed range is empty.
   * @throws The errors of {@link Recurrence.includes}, for either end.
   * @see {@link datesBetween} for every day.
   * @example
   * const rent = Recurrence.from({ start: '2025-01-31', every: '1 month' });
   * Array.from(rent.between('2025-04', '2025-06')) // => ['2025-04-30', '2025-05-31']
   */
  between(start: When, end: When): IterableIterator<Moved<W>> {
    return walk(this.state, positionIn(this.state, start), positionIn(this.state, end));
  }

  /**
   * Whether the definitions are the same. `'1w'` and `'7d'` are different definitions.
   * @throws The errors of {@link Recurrence.from}, if `other` is a bad definition.
   * @example
   * Recurrence.from({ start: '2025-01-06', every: '1w' }).equals({ start: '2025-01-06', every: 'P1W' }) // => true
   */
  equals(other: RecurrenceDefinition): boolean {
    return JSON.stringify(this) === JSON.stringify(Recurrence.from(other));
  }

  /**
   * The definition as data for JSON.
   * @see {@link Recurrence.from}, which reads it back.
   * @example
   * JSON.stringify(Recurrence.from({ start: '2025-01-31', every: '1 month' })) // => '{"start":"2025-01-31","every":"P1M","keep":"wall"}'
   */
  toJSON(): RecurrenceJSON {
    return { ...this };
  }
}

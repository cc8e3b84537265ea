import { ofType } from '../../core/checks.js';
import { END, MAX_LENGTH } from '../../core/constants.js';
import { errorOf, invalid } from '../../core/faults.js';
import { checkLength, cursorOver, expected, peek, withSubjects } from '../../parse/cursor.js';
import { optionNames } from '../values/option-names.js';
import type { SomeTemporal } from '../values/temporal-types.js';
import { valueOf, type When } from '../values/when.js';
import { checked } from '../values/zone-options.js';
import { assemble } from './assemble-date.js';
import { compiled } from './compiled-pattern.js';
import { looserPatterns } from './looser-pattern.js';
import { matchPattern } from './match-fields.js';
import { type DatePatternOptions, namerOf } from './names.js';

/** Options for {@link parseDate}. */
export interface ParseDateOptions extends DatePatternOptions {
  /** Whether other text may follow the date; `false` by default. */
  readonly allowTrailing?: boolean | undefined;
  /**
   * Supplies the fields above the largest one in the text, such as the year of `Mar 5`. There is
   * none by default, so a date needs its year.
   */
  readonly reference?: When | undefined;
}

const PARSE_DATE_OPTIONS = /* @__PURE__ */ optionNames<ParseDateOptions>({
  timeZone: true,
  disambiguation: true,
  locale: true,
  names: true,
  allowTrailing: true,
  reference: true,
});

/**
 * Reads text by an LDML pattern into the Temporal type that its fields make, which is a
 * `ZonedDateTime` if the text or `timeZone` gives a zone. `yy` is 1950 to 2049.
 * @throws
 * - `syntax` for text that does not fit the pattern.
 * - `invalid-date` for fields that are impossible or disagree.
 * - `ambiguous` for `h` with no AM or PM, and for an abbreviation such as `CST` with no zone. So is
 *   a year of two digits under `y`, `Y`, `u` or `uu`, with no era.
 * - `invalid-argument` for a date with no year and no `reference`, for a pattern that
 *   {@link formatDate} refuses, and for `zzzz`, `v`, `VVV` and `VVVV`, which are only written.
 * - `too-long` for text or a pattern of over 1,000 characters.
 * @see {@link formatDate} for the letters, and {@link toTemporal} for ISO, HTTP and e-mail dates.
 * @example
 * parseDate('05/03/2024 14:07', 'dd/MM/yyyy HH:mm') // => '2024-03-05T14:07:00'
 * parseDate('Mar 5', 'MMM d', { reference: '2025-01-01' }) // => '2025-03-05'
 */
export function parseDate(text: string, pattern: string, options?: ParseDateOptions): SomeTemporal {
  if (typeof text !== 'string') invalid('text', 'a string', text);
  const given = checked(options, PARSE_DATE_OPTIONS);
  const allowTrailing = ofType('allowTrailing', given.allowTrailing, 'boolean');
  const reference = given.reference === undefined ? undefined : valueOf(given.reference, given);
  const cursor = cursorOver(text);
  if (!checkLength(cursor, MAX_LENGTH)) throw errorOf(withSubjects(cursor.faults, text));
  const { pieces } = compiled(pattern);
  const namesOf = namerOf(given);
  const matches = matchPattern(cursor, pieces, namesOf);
  if (cursor.faults.length) {
    throw errorOf(withSubjects(cursor.faults, text), () =>
      looserPatterns(text, pieces, namesOf, !!allowTrailing),
    );
  }
  if (!allowTrailing && peek(cursor) !== END) {
    expected(cursor, 'nothing after the date');
    const cutsNumber = /^\d\d/.test(text.slice(cursor.at - 1));
    const remedies = allowTrailing === undefined && !cutsNumber ? ['pass allowTrailing'] : [];
    throw errorOf(withSubjects(cursor.faults, text), () => remedies);
  }
  return assemble({ text, matches, reference }, given);
}

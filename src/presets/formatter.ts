import { callerTaking } from '../core/faults.js';
import { type FormatPart, formatToParts } from '../format/parts.js';
import { makePlan, type Plan } from '../format/plan.js';
import { formatRange } from '../format/range.js';
import { type FormatOptions, pickFormatOptions } from '../format/text-options.js';
import { formatText } from '../format/text.js';
import { operand } from '../parse/operands.js';
import { type Settings, usualSettings } from '../parse/settings.js';
import { lengthsOf } from '../parse/unit-lengths.js';
import type { DurationInput } from '../types/input.js';
import { presetMaker } from './overrides.js';

/** A function that writes a duration. `overrides` replace its options for one call. */
export type Formatter = (input: DurationInput, overrides?: FormatOptions | number) => string;

/** What `createFormatter` gives: a `Formatter`, with two more ways to write. */
export interface FullFormatter extends Formatter {
  /**
   * The text in pieces, so that numbers and units can be styled apart.
   * @throws What {@link Duration.from} throws for bad input. `invalid-argument` for a bad option.
   * @example
   * createFormatter().formatToParts('5m') // => [{ type: 'number', value: '5', unit: 'minute' }, { type: 'unit', value: 'm', unit: 'minute' }]
   */
  formatToParts(this: void, input: DurationInput, overrides?: FormatOptions | number): FormatPart[];
  /**
   * Two values as a range. A shared unit is written once, and equal ends give just `5 min`.
   * @throws What {@link Duration.from} throws for bad input.
   * @example
   * createFormatter({ style: 'short' }).formatRange('5m', '10m') // => '5–10 min'
   */
  formatRange(this: void, start: DurationInput, end: DurationInput): string;
}

function resolveFormat(options: FormatOptions): { plan: Plan; settings: Settings } {
  const settings = usualSettings(callerTaking(options), lengthsOf(options));
  return { plan: makePlan(options, settings.lengths), settings };
}

const presetOf = /* @__PURE__ */ presetMaker(pickFormatOptions, resolveFormat);

/**
 * `toString` as a function of any input, with its options checked and copied once. `unitLengths`
 * also governs how the input is read.
 * @throws `invalid-argument` for a bad option. `calendar-unit` if it asks for months or years with
 * no `unitLengths`. The formatter throws what {@link Duration.from} does for bad input, `NaN` and
 * the infinities included.
 * @see {@link Duration.toString} and {@link createParser}.
 * @example
 * createFormatter({ style: 'long', locale: 'es' })('3s') // => '3 segundos'
 */
export function createFormatter(options?: FormatOptions): FullFormatter {
  const formatFor = presetOf(options);
  function format(input: DurationInput, overrides?: FormatOptions | number): string {
    const { plan, settings } = formatFor(overrides);
    return formatText(operand(input, undefined, settings), plan);
  }
  return Object.assign(format, {
    formatToParts(input: DurationInput, overrides?: FormatOptions | number): FormatPart[] {
      const { plan, settings } = formatFor(overrides);
      return formatToParts(operand(input, undefined, settings), plan);
    },
    formatRange(start: DurationInput, end: DurationInput, unit?: unknown): string {
      const { plan, settings } = formatFor();
      return formatRange(operand(start, undefined, settings), operand(end, unit, settings), plan);
    },
  });
}

/* Words the library's faults for the command, whose options are flags. */
import { HOUR, MINUTE, NO_UNIT, SECOND } from '../core/constants.js';
import type { DurationError, Issue } from '../core/errors.js';
import { type Fault, faultsOf, issueOf } from '../core/faults.js';
import { isFixedUnit } from '../core/unit-order.js';
import { findUnit, nameOf, symbolOf } from '../core/units.js';
import { suggestValue } from './choices.js';
import type { Flags } from './flags.js';

/** The flag for each of the library's options that the command has. */
const FLAGS: ReadonlyMap<string | undefined, keyof Flags> = new Map([
  ['defaultUnit', 'unit'],
  ['unitLengths', 'unit-lengths'],
  ['clock', 'clock'],
  ['min', 'min'],
  ['max', 'max'],
  ['largestUnit', 'largest-unit'],
  ['roundingMode', 'rounding-mode'],
]);

const LENGTH_KEY = 'unitLengths.';

/** Lists words as "a, b or c". */
function either(words: readonly string[]): string {
  const others = words.slice(0, -1).join(', ');
  return `${others && `${others} or `}${words.at(-1)}`;
}

/** The flag that would help, if the command has one that was not given. */
function offers({ code, subject, option, choices }: Fault, flags: Flags): string[] {
  const values = choices ? ` ${either(choices)}` : '';
  // --from does not apply to a flag's value, so `--max 1.02:00:00` is not offered it.
  if (option === 'dialect') return code === 'invalid-argument' ? [] : [`pass --from${values}`];
  const flag = FLAGS.get(option);
  // No flag applies to a length in --unit-lengths.
  if (!flag || flags[flag] !== undefined || subject?.startsWith(LENGTH_KEY)) return [];
  return [`pass --${flag}${flag === 'rounding-mode' ? ', such as halfExpand' : values}`];
}

function inFlagTerms(fault: Fault, flags: Flags): Fault {
  const { subject } = fault;
  if (subject?.startsWith(LENGTH_KEY)) {
    return { ...fault, subject: `The ${subject.slice(LENGTH_KEY.length)} in --unit-lengths` };
  }
  if (subject === 'A key of unitLengths') return { ...fault, subject: 'A unit in --unit-lengths' };
  const flag = FLAGS.get(subject);
  const named = flag ? `--${flag}` : subject;
  return { ...fault, subject: named, fix: fault.fix ?? suggestValue(named, flags) };
}

/** Words that start alike in many languages: `Minuten`, `minutos`, `секунды`. */
const STEMS: readonly (readonly [RegExp, number])[] = [
  [/^(?:minuu?t|мин(?:ут|$)|分[钟鐘]?$|분$)/, MINUTE],
  [/^(?:se[ckg]u?[ou]n[dt](?!a)|sek$|сек(?:унд|$)|秒$|초$)/, SECOND],
];

/**
 * The units in `Duration (min)`, `timeMs` and `Minutes spent`. There is none in `Min time`,
 * `Second shift`, `Time this week` or `Time (last 7 days)`.
 */
function unitsNamedIn(heading: string): number[] {
  const words = heading
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/(?:\d|\bper\b|\/) *\p{L}+|['’]s\b|\b(?:day|week)\b(?![)\]])/gu, '')
    .match(/\p{L}+/gu);
  const units = (words ?? [])
    .filter((word, at, all) => at === all.length - 1 || /..s$|.{7}/.test(word))
    .map((word) => STEMS.find(([stem]) => stem.test(word))?.[1] ?? findUnit(word));
  return [...new Set(units)].filter((unit) => unit !== NO_UNIT && isFixedUnit(unit));
}

function unitRemedy(heading: string): string {
  const [unit, rival] = unitsNamedIn(heading);
  if (unit === undefined) return 'pass --unit, as in --unit h for hours';
  if (rival !== undefined) return "pass --unit with the column's unit";
  return `pass --unit ${symbolOf(unit)} for the header's ${nameOf(unit)}s`;
}

/** `Time (h:mm)` and `Hours` have the clock `h:m`. `mm:ss` and `Minutes` have `m:s`. */
function clockNamedIn(heading: string): string | undefined {
  const [picture] = /\b(?:h+:m+|m+:s+)\b(?!:)/i.exec(heading) ?? [];
  if (picture) return /^h/i.test(picture) ? 'h:m' : 'm:s';
  const [unit, rival] = heading.includes(':') ? [] : unitsNamedIn(heading);
  if (rival !== undefined || (unit !== HOUR && unit !== MINUTE)) return undefined;
  return unit === HOUR ? 'h:m' : 'm:s';
}

/**
 * In a column of hours, `6` wants `--unit`. To write `6s`, as the library offers, would be wrong.
 * So would `--unit h` under the heading `Duration (min)`.
 */
export function inColumnTerms(fault: Fault, flags: Flags, heading: string = ''): Fault {
  const clock = fault.option === 'clock' && clockNamedIn(heading);
  if (clock) return { ...fault, choices: [clock] };
  if (fault.option !== 'defaultUnit' || flags.unit !== undefined) return fault;
  return { ...fault, fix: `${unitRemedy(heading)}, or add one`, option: undefined };
}

/** Adds a last remedy to a fault that no flag mends: to that of `6.5+`, but not to that of `1:30`. */
export function withLastResort(fault: Fault, flags: Flags, remedy: string | undefined): Fault {
  if (!remedy || offers(fault, flags).length) return fault;
  const fix = typeof fault.fix === 'function' ? fault.fix() : fault.fix;
  return { ...fault, fix: fix ? `${fix}, or ${remedy}` : remedy };
}

export function issuesForCommand(faults: readonly Fault[], flags: Flags): Issue[] {
  return faults.map((fault) => issueOf(inFlagTerms(fault, flags), () => offers(fault, flags)));
}

/** An error's faults. One that was thrown with a finished message has that as its problem. */
export function faultsIn(error: DurationError): readonly Fault[] {
  const faults = faultsOf(error);
  return faults.length
    ? faults
    : error.issues.map(({ message, ...rest }) => ({ ...rest, problem: message }));
}

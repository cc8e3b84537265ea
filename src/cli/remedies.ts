/* Words the library's faults for the command, whose options are flags. */
import type { DurationError, Issue } from '../core/errors.js';
import { type Fault, faultsOf, issueOf } from '../core/faults.js';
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

/**
 * In a column of hours, `6` wants `--unit`. To write `6s`, as the library offers, would be wrong.
 */
export function inColumnTerms(fault: Fault, flags: Flags): Fault {
  if (fault.option !== 'defaultUnit' || flags.unit !== undefined) return fault;
  return { ...fault, fix: 'pass --unit, as in --unit h for hours, or add one', option: undefined };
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

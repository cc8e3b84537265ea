/* Words the library's faults for the command, whose options are flags. */
import type { DurationError, Issue } from '../core/errors.js';
import { either, type Fault, faultsOf, issueOf } from '../core/faults.js';
import { suggestValue } from './choices.js';
import type { Flags } from './flags.js';

type Flag =
  'unit' | 'unit-lengths' | 'clock' | 'min' | 'max' | 'largest-unit' | 'rounding-mode' | 'from';

const FLAGS: ReadonlyMap<string | undefined, Flag> = new Map([
  ['defaultUnit', 'unit'],
  ['unitLengths', 'unit-lengths'],
  ['clock', 'clock'],
  ['min', 'min'],
  ['max', 'max'],
  ['largestUnit', 'largest-unit'],
  ['roundingMode', 'rounding-mode'],
  ['dialect', 'from'],
]);

const LENGTH_KEY = 'unitLengths.';

/** The flag that would help, if the command has one that was not given. */
function offers({ code, subject, option, choices }: Fault, flags: Flags): string[] {
  const flag = FLAGS.get(option);
  // No flag has a say in how a unit's length is read, and --from has none in any flag's value.
  const isBeyondFlag =
    subject?.startsWith(LENGTH_KEY) || (flag === 'from' && code === 'invalid-argument');
  const isGiven = flag !== 'from' && flag && flags[flag] !== undefined;
  if (!flag || isBeyondFlag || isGiven) return [];
  if (flag === 'rounding-mode') return ['pass --rounding-mode, such as halfExpand'];
  return [choices ? `pass --${flag} ${either(choices)}` : `pass --${flag}`];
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

export function issuesForCommand(error: DurationError, flags: Flags): Issue[] {
  return faultsOf(error).map((fault) =>
    issueOf(inFlagTerms(fault, flags), () => offers(fault, flags)),
  );
}

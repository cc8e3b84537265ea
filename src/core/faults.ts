/* A fault is kept as data until it is known who asked, since each caller has its own options to offer. */
import { DurationError, type ErrorCode, FAULTS, type Issue, quote } from './errors.js';

/** The options that can put a fault right. `dialect` stands for another system's reader. */
export type HelpfulOption =
  'defaultUnit' | 'ifEmpty' | 'clock' | 'unitLengths' | 'maxLength' | 'roundingMode' | 'dialect';

/** Something that is wrong. It is worded as "subject problem; fix, or pass option". */
export interface Fault {
  readonly code: ErrorCode;
  /** Quoted text, or the name of an option or an argument. */
  readonly subject?: string;
  readonly problem: string;
  /**
   * What anyone can do about it. One that takes work to find is a function, run only for a message.
   * It is told whether the message is for a form.
   */
  readonly fix?: string | ((isForForm?: boolean) => string);
  /** What only a programmer can do about it, such as passing a bigint. A form leaves it out. */
  readonly fixInCode?: string;
  readonly option?: HelpfulOption;
  /** The values of the option that would help, where only some do. */
  readonly choices?: readonly string[];
  readonly start?: number;
  readonly end?: number;
}

/** The fault in text that has two meanings. */
export function ambiguous(problem: string, fix: string): Fault {
  return { code: 'ambiguous', problem, fix };
}

/** The fault in text that does not fit the grammar. */
export function malformed(problem: string, fix: string): Fault {
  return { code: 'syntax', problem, fix };
}

/**
 * Whoever asked. It gives the remedies that it has for a fault, beyond the fault's own fix. Someone
 * who fills in a form has none, so a fix must name no option.
 */
export type Caller = (fault: Fault) => string[];

/**
 * A call of the library, which offers the options that it takes and was not given.
 * With `{ defaultUnit: undefined, clock: 'h:m' }` it may say "pass defaultUnit", but never
 * "pass clock" or "pass ifEmpty".
 */
export function callerTaking(options: Partial<Record<HelpfulOption, unknown>>): Caller {
  return ({ code, fixInCode, option, choices }) => {
    if (option === 'dialect') return [`use the ${choices?.join(' or ')} dialect`];
    const isOpen = option && option in options && options[option] === undefined;
    const values = choices ? ` ('${choices.join("' or '")}')` : '';
    const remedies = isOpen ? [`pass ${option}${values}`] : [];
    if (fixInCode) remedies.unshift(fixInCode);
    return code === 'calendar-unit' ? [...remedies, 'use nanospan/calendar'] : remedies;
  };
}

/** A call such as `add`, whose argument is read with no options. */
export const WITHOUT_OPTIONS: Caller = /* @__PURE__ */ callerTaking({});

export function issueOf(fault: Fault, caller?: Caller): Issue {
  const { code, subject, problem, fix, start = 0, end = 0 } = fault;
  const remedies = [typeof fix === 'function' ? fix() : fix, ...(caller?.(fault) ?? [])];
  const remedy = remedies.filter(Boolean).join(', or ');
  return {
    code,
    message: `${subject ? `${subject} ` : ''}${problem}${remedy && `; ${remedy}`}`,
    start,
    end,
  };
}

export function errorOf(
  faults: readonly Fault[],
  caller?: Caller,
  options?: { cause: unknown },
): DurationError {
  return new DurationError(
    faults.map((fault) => issueOf(fault, caller)),
    options,
    faults,
  );
}

/** Refuses an argument or an option, as in `maxUnits must be a whole number, not "2"`. */
export function invalid(subject: string, allowed: string, value: unknown): never {
  const code = 'invalid-argument';
  const problem = `must be ${allowed}, not ${quote(value)}`;
  const issue = { code, message: `${subject} ${problem}`, start: 0, end: 0 } as const;
  throw new DurationError([issue], undefined, [{ code, subject, problem }]);
}

/**
 * The faults behind an error, if it has any. The command words them again, to offer `--unit` for
 * `defaultUnit`.
 */
export function faultsOf(error: unknown): readonly Fault[] {
  return Object(error)[FAULTS] ?? [];
}

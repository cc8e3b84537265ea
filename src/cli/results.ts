import { MAX_LENGTH } from '../core/constants.js';
import { DurationError, fail } from '../core/errors.js';
import { errorOf, type Fault } from '../core/faults.js';
import { Duration } from '../index.js';
import { checkLength, cursorOver, report, withSubjects } from '../parse/cursor.js';
import type { Converter } from './converter.js';
import type { Flags } from './flags.js';
import { issueText, jsonLine, type OutputQueue } from './output.js';
import { faultsIn, inColumnTerms, issuesForCommand, withLastResort } from './remedies.js';

/** How many bad inputs with one cause get a message each. */
const MOST_TOLD = 10;

/** One text to convert, and where it stands. */
export interface Input {
  readonly text: string;
  readonly kind: 'argument' | 'line' | 'record' | 'row';
  readonly number: number;
  /** Set where a note has said what is wrong, so that it needs no message of its own. */
  readonly isExplained?: boolean;
  /** The header of a cell's column, which may name its unit. */
  readonly heading?: string | undefined;
  /** What to offer for a cell that cannot be read, if no flag would read it. */
  readonly lastResort?: string;
}

/** The bad inputs that have one cause. */
interface Cause {
  readonly first: Input;
  last: Input;
  count: number;
}

/**
 * A key for a fault's cause. "is over 5h" and "is over 6h" have the same, as quotes and amounts are
 * left out.
 */
function causeOf({ code, problem }: Fault): string {
  return `${code} ${problem.replace(/"(?:[^"\\]|\\.)*"|\S*\d\S*/g, '')}`;
}

/** Refuses what is too long, or shows signs of the wrong encoding. */
function checkText(text: string): void {
  const at = text.search(/[\0\ufffd]/);
  if (at < 0 && text.length <= MAX_LENGTH) return;
  const cursor = cursorOver(text);
  if (checkLength(cursor, MAX_LENGTH)) {
    const fix =
      text[at] === '\0'
        ? "the input may be UTF-16 with no byte-order mark, or UTF-32, so save it as UTF-8; if a NUL ends each record, pass --split '\\0'"
        : 'a character was lost in a change of encoding, so type it again';
    report(cursor, { code: 'syntax', problem: 'is not valid text', fix }, at, at + 1);
  }
  throw errorOf(withSubjects(cursor.faults, text));
}

/** Takes inputs one at a time, and prints what the flags ask for. */
export class Results {
  /** Whether any input was bad. */
  failed = false;
  #total = 0n;
  #hasEntries = false;
  readonly #causes = new Map<string, Cause>();
  readonly flags: Flags;
  readonly converter: Converter;
  readonly #output: OutputQueue;

  constructor(flags: Flags, converter: Converter, output: OutputQueue) {
    if (flags.check && flags.sum) {
      fail('invalid-argument', '--check and --sum do not go together; keep one');
    }
    this.flags = flags;
    this.converter = converter;
    this.#output = output;
  }

  /** Converts an input. Where a table has its own way to write numbers, `respelled` is read instead. */
  add(input: Input, respelled: string = input.text): void {
    try {
      checkText(respelled);
      const value = this.converter.read(respelled);
      this.#hasEntries = true;
      if (this.flags.sum) this.#total += value.nanoseconds;
      else this.#print(value, input.text);
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
      const faults = faultsIn(error)
        .map((fault) => withLastResort(fault, this.flags, input.lastResort))
        .map((fault) =>
          input.kind === 'argument' ? fault : inColumnTerms(fault, this.flags, input.heading),
        );
      this.#report(faults, { ...input, text: respelled });
    }
  }

  /** Takes out of the total what should not have been added. */
  takeBack(nanoseconds: bigint): void {
    this.#total -= nanoseconds;
  }

  /** Keeps the output in line with the input. */
  addBlank(count: number = 1): void {
    if (count && !this.flags.sum) this.#output.out('\n'.repeat(count));
  }

  /** Counts an input as bad, for a reason that is about all of it. */
  refuse(input: Input, fault: Fault): void {
    const whole = { ...fault, end: input.text.length };
    this.#report([withLastResort(whole, this.flags, input.lastResort)], input);
  }

  /** Tells the user something that is no result. */
  note(message: string): void {
    this.#output.err(`nanospan: ${message}\n`);
  }

  /** Settles once the output so far has been taken, so that a slow reader holds back the input. */
  flush(): Promise<void> {
    return this.#output.flush();
  }

  /** Gives one line to the bad inputs of each cause that had no message of their own. */
  countUntold(): void {
    for (const { first, last, count } of this.#causes.values()) {
      const more = count - MOST_TOLD;
      if (more <= 0) continue;
      const inputs = more === 1 ? `${first.kind} is` : `${first.kind}s are`;
      const like = `bad in the same way as ${first.kind} ${first.number}`;
      this.note(`${more} more ${inputs} ${like}, up to ${last.kind} ${last.number}`);
    }
    this.#causes.clear();
  }

  finish(): void {
    this.countUntold();
    if (!this.flags.sum || this.failed) return;
    if (!this.#hasEntries) this.note('the input has no entries, so the total is zero');
    try {
      this.#print(Duration.nanoseconds(this.#total), undefined);
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
      this.#report(faultsIn(error), undefined);
    }
  }

  #print(exact: Duration, input: string | undefined): void {
    const rounded = this.converter.round(exact);
    const value = this.converter.write(rounded);
    if (this.flags.json) {
      this.#output.out(jsonLine({ ok: true, input, value, nanoseconds: `${rounded.nanoseconds}` }));
    } else {
      this.#output.out(this.flags.check ? 'true\n' : `${value}\n`);
    }
  }

  #report(faults: readonly Fault[], input: Input | undefined): void {
    this.failed = true;
    if (this.flags.json) {
      const row = input?.kind === 'row' ? input.number : undefined;
      const issues = issuesForCommand(faults, this.flags);
      return this.#output.out(jsonLine({ ok: false, row, input: input?.text, issues }));
    }
    if (this.flags.check) return this.#output.out('false\n');
    this.addBlank();
    if (input && (input.isExplained || this.#count(faults[0] as Fault, input) > MOST_TOLD)) return;
    const location = input ? `${input.kind} ${input.number}` : 'the total';
    for (const issue of issuesForCommand(faults, this.flags)) {
      this.#output.err(issueText(location, input?.text ?? '', issue));
    }
  }

  /** Counts a bad input, and gives how many have had its cause. */
  #count(fault: Fault, input: Input): number {
    const key = causeOf(fault);
    const cause = this.#causes.get(key) ?? { first: input, last: input, count: 0 };
    this.#causes.set(key, cause);
    cause.last = input;
    return ++cause.count;
  }
}

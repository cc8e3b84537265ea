import { MAX_LENGTH } from '../core/constants.js';
import { DurationError, fail, type Issue } from '../core/errors.js';
import { errorOf, type Fault, issueOf } from '../core/faults.js';
import { Duration } from '../index.js';
import { checkLength, cursorOver, report, withSubjects } from '../parse/cursor.js';
import type { Converter } from './converter.js';
import type { Flags } from './flags.js';
import { issueText, jsonLine } from './output.js';
import { issuesForCommand } from './remedies.js';

/** Where the text goes. */
export interface Sink {
  out(text: string): void;
  err(text: string): void;
  flush(): Promise<void>;
}

/** One text to convert, and where it stands. */
export interface Input {
  readonly text: string;
  readonly kind: 'argument' | 'line' | 'record' | 'row';
  readonly number: number;
  /** Set where a note has said what is wrong, so that it needs no message of its own. */
  readonly isExplained?: boolean;
}

/** Refuses what is too long, or shows signs of the wrong encoding. */
function checkText(text: string): void {
  const at = text.search(/[\0\ufffd]/);
  if (at < 0 && text.length <= MAX_LENGTH) return;
  const cursor = cursorOver(text);
  if (checkLength(cursor, MAX_LENGTH)) {
    const fix =
      text[at] === '\0'
        ? 'the input may be UTF-16 with no byte-order mark, or UTF-32, so save it as UTF-8'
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
  readonly #flags: Flags;
  readonly #converter: Converter;
  readonly #sink: Sink;

  constructor(flags: Flags, converter: Converter, sink: Sink) {
    if (flags.check && flags.sum) {
      fail('invalid-argument', '--check and --sum do not go together; keep one');
    }
    this.#flags = flags;
    this.#converter = converter;
    this.#sink = sink;
  }

  /** Converts an input. Where a table has its own way to write numbers, `respelled` is read instead. */
  add(input: Input, respelled: string = input.text): void {
    try {
      checkText(respelled);
      const value = this.#converter.read(respelled);
      if (this.#flags.sum) this.#total += value.nanoseconds;
      else this.#print(value, input.text);
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
      this.#report(issuesForCommand(error, this.#flags), { ...input, text: respelled });
    }
  }

  /** Keeps the output in line with the input. */
  addBlank(count: number = 1): void {
    if (count && !this.#flags.sum) this.#sink.out('\n'.repeat(count));
  }

  /** Counts an input as bad, for a reason that is about all of it. */
  refuse(input: Input, fault: Fault): void {
    this.#report([issueOf({ ...fault, end: input.text.length })], input);
  }

  /** Tells the user something that is no result. */
  note(message: string): void {
    this.#sink.err(`nanospan: ${message}\n`);
  }

  /** Settles once the output so far has been taken, so that a slow reader holds back the input. */
  flush(): Promise<void> {
    return this.#sink.flush();
  }

  finish(): void {
    if (!this.#flags.sum || this.failed) return;
    try {
      this.#print(Duration.nanoseconds(this.#total), undefined);
    } catch (error) {
      if (!(error instanceof DurationError)) throw error;
      this.#report(issuesForCommand(error, this.#flags), undefined);
    }
  }

  #print(exact: Duration, input: string | undefined): void {
    const rounded = this.#converter.round(exact);
    const value = this.#converter.write(rounded);
    if (this.#flags.json) {
      this.#sink.out(jsonLine({ ok: true, input, value, nanoseconds: `${rounded.nanoseconds}` }));
    } else {
      this.#sink.out(this.#flags.check ? 'true\n' : `${value}\n`);
    }
  }

  #report(issues: readonly Issue[], input: Input | undefined): void {
    this.failed = true;
    if (this.#flags.json) {
      const row = input?.kind === 'row' ? input.number : undefined;
      return this.#sink.out(jsonLine({ ok: false, row, input: input?.text, issues }));
    }
    if (this.#flags.check) return this.#sink.out('false\n');
    this.addBlank();
    if (input?.isExplained) return;
    const place = input ? `${input.kind} ${input.number}` : 'the total';
    for (const issue of issues) this.#sink.err(issueText(place, input?.text ?? '', issue));
  }
}

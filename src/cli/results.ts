import { MAX_LENGTH } from '../core/characters.js';
import { DurationError, fail, type Issue } from '../core/errors.js';
import { Duration } from '../index.js';
import { checkLength, cursorOver, report } from '../parse/cursor.js';
import { issuesOf } from '../parse/text.js';
import { type Converter, createConverter } from './converter.js';
import { type Flags, inFlagTerms } from './flags.js';
import { describe } from './issue-text.js';
import { jsonLine } from './json-line.js';

/** Where the text goes. */
export interface Sink {
  out(text: string): void;
  err(text: string): void;
}

/** Refuses what is too long, or shows signs of the wrong encoding. */
function checkRecord(text: string): void {
  const at = text.search(/[\0\ufffd]/);
  if (at < 0 && text.length <= MAX_LENGTH) return;
  const cursor = cursorOver(text);
  if (checkLength(cursor, MAX_LENGTH)) {
    const likely = text[at] === '\0' ? 'UTF-16 with no byte-order mark, or UTF-32' : 'Windows-1252';
    report(
      cursor,
      'syntax',
      `is not valid text; the input may be ${likely}, so save it as UTF-8`,
      at,
      at + 1,
    );
  }
  throw new DurationError(issuesOf(cursor, text));
}

/** Takes inputs one at a time, and prints what the flags ask for. */
export class Results {
  /** Whether any input was bad. */
  failed = false;
  #count = 0;
  #total = 0n;
  readonly #flags: Flags;
  readonly #sink: Sink;
  readonly #converter: Converter;

  constructor(flags: Flags, sink: Sink) {
    if (flags.check && flags.sum) {
      fail('invalid-argument', '--check and --sum do not go together; keep one');
    }
    this.#flags = flags;
    this.#sink = sink;
    this.#converter = createConverter(flags);
  }

  addArgument(text: string): void {
    this.#add(text, 'argument');
  }

  addRecord(record: string): void {
    const text = record.length > MAX_LENGTH ? record : record.trim();
    if (text) return this.#add(text, this.#flags.split === undefined ? 'line' : 'record');
    this.#count++;
    if (!this.#flags.sum) this.#sink.out('\n');
  }

  finish(): void {
    if (!this.#flags.sum || this.failed) return;
    try {
      this.#print(Duration.nanoseconds(this.#total), undefined);
    } catch (error) {
      this.#refuse(error, 'the total', undefined);
    }
  }

  #add(text: string, kind: string): void {
    this.#count++;
    try {
      checkRecord(text);
      const value = this.#converter.read(text);
      if (this.#flags.sum) this.#total += value.nanoseconds;
      else this.#print(value, text);
    } catch (error) {
      this.#refuse(error, `${kind} ${this.#count}`, text);
    }
  }

  #print(exact: Duration, input: string | undefined): void {
    const rounded = this.#converter.round(exact);
    const value = this.#converter.write(rounded);
    if (this.#flags.json) {
      this.#sink.out(jsonLine({ ok: true, input, value, nanoseconds: `${rounded.nanoseconds}` }));
    } else this.#sink.out(this.#flags.check ? 'true\n' : `${value}\n`);
  }

  #refuse(error: unknown, place: string, input: string | undefined): void {
    if (!(error instanceof DurationError)) throw error;
    const { json, check, sum } = this.#flags;
    const issues = error.issues.map((issue: Issue): Issue => ({
      ...issue,
      message: inFlagTerms(issue.message),
    }));
    this.failed = true;
    if (json) return this.#sink.out(jsonLine({ ok: false, input, issues }));
    if (check) return this.#sink.out('false\n');
    if (!sum) this.#sink.out('\n');
    for (const issue of issues) this.#sink.err(describe(place, input ?? '', issue));
  }
}

/* What the command shows, made safe for a terminal, and the order in which it is written. */
import type { Writable } from 'node:stream';
import { escapeControls, type Issue } from '../core/errors.js';

/** How much is shown on each side of where an issue starts. */
const CONTEXT = 36;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '  ')].length;
}

/** An issue for a terminal: where it is, its message, the text, and carets under the part at issue. */
export function issueText(location: string, text: string, { message, start, end }: Issue): string {
  const from = Math.max(0, start - CONTEXT);
  const to = start + CONTEXT;
  const before = (from ? '…' : '') + escapeControls(text.slice(from, start));
  const marked = escapeControls(text.slice(start, Math.min(end || to, to)));
  const shown = before + escapeControls(text.slice(start, to)) + (to < text.length ? '…' : '');
  const carets = ' '.repeat(widthOf(before)) + '^'.repeat(widthOf(marked) || 1);
  const heading = `nanospan: ${location}: ${message}\n`;
  return text ? `${heading}  ${shown}\n  ${carets}\n` : heading;
}

const CONTROLS = /[\p{C}\u2028\u2029]/gu;

function escapeCodeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of JSON that is safe to show, as `JSON.stringify` leaves some controls as they are. */
export function jsonLine(value: object): string {
  const json = JSON.stringify(value);
  return `${json.replace(CONTROLS, (char) => char.split('').map(escapeCodeUnit).join(''))}\n`;
}

/** Gathers results and messages, and writes them in order, in as few writes as that allows. */
export class OutputQueue {
  readonly #queue: { stream: Writable; text: string }[] = [];
  readonly #stdout: Writable;
  #stderr: Writable | undefined;

  constructor(stdout: Writable, stderr: Writable) {
    this.#stdout = stdout;
    this.#stderr = stderr;
  }

  out(text: string): void {
    this.#add(this.#stdout, text);
  }

  err(text: string): void {
    if (this.#stderr) this.#add(this.#stderr, text);
  }

  /** Settles once the streams have taken everything, so a slow reader holds back the input. */
  async flush(): Promise<void> {
    for (const { stream, text } of this.#queue.splice(0)) {
      if (stream !== this.#stdout && !this.#stderr) continue;
      const error = await new Promise<Error | null | undefined>((resolve) =>
        stream.write(text, resolve),
      );
      if (error && stream === this.#stdout) throw error;
      // Nobody is reading the messages, but the results are still wanted.
      if (error) this.#stderr = undefined;
    }
  }

  #add(stream: Writable, text: string): void {
    const last = this.#queue.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#queue.push({ stream, text });
  }
}

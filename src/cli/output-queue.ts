import type { Writable } from 'node:stream';

/** Gathers text for several streams, and writes it in order, in as few writes as that allows. */
export class OutputQueue {
  #queue: { stream: Writable; text: string }[] = [];

  add(stream: Writable, text: string): void {
    const last = this.#queue.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#queue.push({ stream, text });
  }

  /** Settles once the streams have taken everything, so a slow reader holds back the input. */
  async flush(): Promise<void> {
    for (const { stream, text } of this.#queue.splice(0)) {
      await new Promise<void>((resolve, reject): void => {
        stream.write(text, (error): void => (error ? reject(error) : resolve()));
      });
    }
  }
}

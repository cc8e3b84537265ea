import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

/** Bytes 0x80 to 0x9F of Windows-1252. Some Node releases' `TextDecoder` gives controls for them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * In bytes that were read as Latin-1, matches one UTF-8 character such as "Ã©", or else one byte
 * beyond ASCII.
 */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const UNFINISHED_UTF8 = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

function utf16DecoderFor([first, second]: Uint8Array): TextDecoder | undefined {
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le');
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be');
  return undefined;
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The text of a stream: UTF-16 after its byte-order mark, or else UTF-8, with Windows-1252 for other bytes. */
export class DecodedInput implements AsyncIterable<string> {
  /** Whether any byte so far was taken for Windows-1252, which is a guess. */
  hasGuessed = false;
  readonly #chunks: AsyncIterable<Uint8Array>;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    let isFirst = true;
    for await (const text of this.#texts()) {
      yield isFirst ? text.replace(/^\ufeff/, '') : text;
      if (text) isFirst = false;
    }
  }

  async *#texts(): AsyncGenerator<string> {
    let utf16: TextDecoder | undefined;
    let hasBegun = false;
    let held: Buffer = Buffer.alloc(0);
    for await (const chunk of this.#chunks) {
      const bytes = Buffer.concat([held, chunk]);
      if (!hasBegun && bytes.length < 2) {
        held = bytes;
        continue;
      }
      if (!hasBegun) utf16 = utf16DecoderFor(bytes);
      hasBegun = true;
      const unfinished = utf16 ? null : UNFINISHED_UTF8.exec(bytes.subarray(-3).toString('latin1'));
      const whole = bytes.subarray(0, bytes.length - (unfinished?.[0].length ?? 0));
      held = bytes.subarray(whole.length);
      yield utf16 ? utf16.decode(whole, { stream: true }) : this.#decode(whole);
    }
    yield utf16 ? utf16.decode() : this.#decode(held);
  }

  #decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    this.hasGuessed = true;
    return bytes.toString('latin1').replace(BEYOND_ASCII, (found) => {
      const sequence = found.length > 1 && Buffer.from(found, 'latin1');
      return sequence && isUtf8(sequence) ? sequence.toString() : fromWindows1252(found);
    });
  }
}

/** Turns CRLF and CR into LF, wherever the chunks divide. */
export async function* unifyLineEnds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const text of texts) {
    if (!text) continue;
    const isRestOfPair = afterReturn && text.startsWith('\n');
    yield (isRestOfPair ? text.slice(1) : text).replace(/\r\n?/g, '\n');
    afterReturn = text.endsWith('\r');
  }
}

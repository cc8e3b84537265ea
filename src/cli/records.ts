import { MAX_LENGTH } from '../core/constants.js';
import { invalid } from '../core/faults.js';
import { unifyLineEnds } from './encodings.js';

export interface Separator {
  readonly pattern: RegExp;
  /** Whether a match at the end of a chunk could go on in the next, as one of `/,+/` could. */
  readonly mayGrow: boolean;
}

export function separatorOf(text: string = '\\n'): Separator {
  const [, source, flags] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
  // In a pattern, `\0` before a digit would be an octal number.
  const literal = text
    .split('\\0')
    .map((part) => part.replace(/[$()*+.?[\]^{|}]|\\(?![tnr])/g, '\\$&'))
    .join('\\x00');
  try {
    const pattern = new RegExp(source ?? literal, `g${flags ?? ''}`);
    if (!pattern.test('') && text.length <= MAX_LENGTH) {
      return { pattern, mayGrow: source !== undefined };
    }
  } catch {
    // A bad pattern gets the same message as one that matches no text.
  }
  return invalid('--split', 'text or a valid /regex/ that needs at least one character', text);
}

/**
 * Gives the records of each chunk as it arrives. One of over 1,000 characters is cut to 1,001, so
 * that it is still seen to be too long but is never held whole.
 */
export async function* records(
  input: AsyncIterable<string>,
  { pattern, mayGrow }: Separator,
): AsyncGenerator<string[]> {
  const namesReturn = pattern.source.includes('\\r');
  const texts = namesReturn ? input : unifyLineEnds(input);
  let pending = '';
  let overlong: string | undefined;

  function take(isLast: boolean): string[] {
    const taken: string[] = [];
    let from = 0;
    for (const { index, 0: match } of pending.matchAll(pattern)) {
      const end = index + match.length;
      const touchesNextChunk = !isLast && end === pending.length;
      if (mayGrow && touchesNextChunk && match.length < MAX_LENGTH) break;
      if (!match) continue;
      taken.push(overlong ?? pending.slice(from, Math.min(index, from + MAX_LENGTH + 1)));
      overlong = undefined;
      from = end;
    }
    pending = pending.slice(from);
    const roomForSeparator = isLast ? 0 : MAX_LENGTH;
    if (pending.length > MAX_LENGTH + roomForSeparator) {
      overlong ??= pending.slice(0, MAX_LENGTH + 1);
      // The end is kept, as a separator may have begun in it.
      pending = pending.slice(-MAX_LENGTH);
    }
    if (isLast && (overlong ?? pending.trim())) taken.push(overlong ?? pending);
    return taken;
  }

  for await (const text of texts) {
    pending += text;
    yield take(false);
  }
  yield take(true);
}

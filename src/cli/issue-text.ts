import { escapeControls, type Issue } from '../core/errors.js';

/** How much is shown on each side of where a fault starts. */
const CONTEXT = 36;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

function columns(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '  ')].length;
}

/** An issue for a terminal: where it is, its message, the text, and carets under the fault. */
export function describe(place: string, text: string, { message, start, end }: Issue): string {
  const from = Math.max(0, start - CONTEXT);
  const to = start + CONTEXT;
  const before = (from ? '…' : '') + escapeControls(text.slice(from, start));
  const fault = escapeControls(text.slice(start, Math.min(end || to, to)));
  const shown = before + escapeControls(text.slice(start, to)) + (to < text.length ? '…' : '');
  const carets = ' '.repeat(columns(before)) + '^'.repeat(columns(fault) || 1);
  const heading = `nanospan: ${place}: ${message}\n`;
  return text ? `${heading}  ${shown}\n  ${carets}\n` : heading;
}

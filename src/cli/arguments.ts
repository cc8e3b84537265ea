import { escapeControls, quote } from '../core/errors.js';
import type { Results } from './results.js';

const FILE_ENDING = /\.(?:csv|tsv|txt|log|xlsx?|ods)$/i;

/** A text as it is typed in a shell. */
function shellWord(text: string): string {
  if (/^[\w./-]+$/.test(text)) return text;
  return `'${escapeControls(text).replaceAll("'", "'\\''")}'`;
}

/** How to give a file to the command, if an argument is the name of one. */
export function adviceForFile(
  text: string,
  exists: (path: string) => boolean,
  hasColumn: boolean = false,
): string | undefined {
  if (!FILE_ENDING.test(text) && !exists(text)) return undefined;
  const lead = `${quote(text)} looks like a file's name`;
  const column = hasColumn ? '' : ', and for a table pass --column NAME';
  if (/\.(?:xlsx?|ods)$/i.test(text)) {
    return `${lead}; save it as CSV, and give that as standard input${column}`;
  }
  return `${lead}; give it as standard input, with < ${shellWord(text)}${column}`;
}

/** Converts each argument, with advice where they are a file's name or one duration in pieces. */
export function addArguments(
  texts: readonly string[],
  results: Results,
  exists: (path: string) => boolean,
): void {
  const isBad = (text: string): boolean => !results.converter.canRead(text);
  texts.forEach((text, index) => {
    const advice = isBad(text) ? adviceForFile(text, exists) : undefined;
    if (advice) results.note(advice);
    results.add({ text, kind: 'argument', number: index + 1, isExplained: advice !== undefined });
  });
  const joined = texts.join(' ');
  if (texts.every((text) => text.trim()) && texts.some(isBad) && !isBad(joined)) {
    results.note(`each argument is one duration, so quote the spaces: ${shellWord(joined)}`);
  }
}

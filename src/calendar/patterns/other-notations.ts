/* Recognizes the patterns of strftime, moment, .NET and spreadsheets, to say what LDML has instead. */
import { escapeControls, fail, quote } from '../../core/errors.js';

const MAX_EXAMPLE_LENGTH = 100;

/** A whole pattern in quotes, if it is short enough for a message. */
export function asExample(pattern: string | undefined): string | undefined {
  const example = pattern && escapeControls(pattern);
  return example && example.length <= MAX_EXAMPLE_LENGTH ? `"${example}"` : undefined;
}

const STRFTIME: Readonly<Record<string, string>> = {
  Y: 'yyyy',
  y: 'yy',
  m: 'MM',
  b: 'MMM',
  B: 'MMMM',
  d: 'dd',
  e: 'd',
  j: 'DDD',
  a: 'EEE',
  A: 'EEEE',
  G: 'YYYY',
  V: 'ww',
  u: 'e',
  H: 'HH',
  I: 'hh',
  M: 'mm',
  S: 'ss',
  f: 'SSSSSS',
  p: 'a',
  z: 'xx',
  Z: 'z',
  F: 'yyyy-MM-dd',
  T: 'HH:mm:ss',
  R: 'HH:mm',
  D: 'MM/dd/yy',
};

const TOKENS: Readonly<Record<string, string>> = {
  ddd: 'write EEE for the weekday',
  dddd: 'write EEEE for the weekday',
  DDDD: 'write DDD for the day of the year',
  mmm: "write MMM for the month's name",
  mmmm: "write MMMM for the month's name",
  sss: 'write SSS for milliseconds',
  fff: 'write SSS for milliseconds',
  WW: 'write ww for the week of the year',
  A: 'write a alone for AM or PM',
  tt: 'write a for AM or PM',
  T: "write 'T', with the quotes",
  o: "there are no ordinals, so write d for the day, or put text in 'quotes'",
  "'": "close the quote, or write '' for an apostrophe",
};

/** What to write in place of a run of letters that LDML lacks. */
export function remedyForToken(token: string): string | undefined {
  return TOKENS[token];
}

/** The LDML for a strftime pattern, or `undefined` if part of it has none. */
function fromStrftime(pattern: string): string | undefined {
  let ldml = '';
  for (const [piece, unpadded, directive] of pattern.matchAll(/%(-?)(.?)|[A-Za-z]+|[^%A-Za-z]+/g)) {
    if (directive === undefined) {
      ldml += /[A-Za-z]/.test(piece) ? `'${piece}'` : piece.replaceAll("'", "''");
      continue;
    }
    const letters = STRFTIME[directive];
    if (!letters) return undefined;
    ldml += unpadded && letters.length === 2 && directive !== 'y' ? letters.slice(1) : letters;
  }
  return ldml;
}

/** Refuses what LDML would take for fields among punctuation. */
export function refuseOtherNotations(pattern: string): void {
  const unquoted = pattern.replace(/'[^']*'/g, ' ');
  if (
    /^[^A-Za-z]*%-?([A-Za-z])(?!\1)/.test(unquoted) ||
    /%-?[A-Za-z][^%]*%-?[A-Za-z](?![A-Za-z])/.test(unquoted)
  ) {
    const remedy = asExample(fromStrftime(pattern)) ?? 'LDML letters, as in "yyyy-MM-dd HH:mm"';
    fail('invalid-argument', `${quote(pattern)} is a pattern for strftime; write ${remedy}`);
  }
  const [, letter] = /\[([A-Za-z])\](?=[A-Za-z])/.exec(unquoted) ?? [];
  if (letter) {
    fail(
      'invalid-argument',
      `Brackets do not quote text in a date pattern; write '${letter}' for [${letter}]`,
    );
  }
}

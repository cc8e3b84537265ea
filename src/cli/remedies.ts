/** The library's words for its options, and the command's. They apply in this order. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/, or pass ifEmpty|, or use nanospan\/calendar/, ''],
  [/pass (\w+) \('([^']+)' or '([^']+)'\)/, 'pass $1 $2 or $3'],
  [/pass (\w+) \('([^']+)'\)/, 'pass $1 $2'],
  [/use the ([\w, ]+) dialect/, 'pass --from $1'],
  [/^unitLengths\.(\w+)/, 'The $1 in unitLengths'],
  [/defaultUnit/, '--unit'],
  [/unitLengths/, '--unit-lengths'],
  [/largestUnit/, '--largest-unit'],
  [/pass roundingMode/, '$&, such as halfExpand'],
  [/roundingMode/, '--rounding-mode'],
  [/(?<=^|pass )clock|(?<=^|most )(?:min|max)\b/g, '--$&'],
];

const QUOTED = /("(?:[^"\\]|\\.)*")/;

function reword(words: string): string {
  return REWORDINGS.reduce((text, [found, wanted]) => text.replace(found, wanted), words);
}

/** Rewrites the library's advice in terms of flags, leaving quoted text as it is. */
export function inFlagTerms(message: string): string {
  // No other option has a say in how a unit's length is read.
  const usable = message.startsWith('unitLengths.')
    ? message.replace(/,? or pass (?:defaultUnit|clock|unitLengths)[^"]*$/, '')
    : message;
  return usable
    .split(QUOTED)
    .map((piece) => (piece.startsWith('"') ? piece : reword(piece)))
    .join('');
}

/*
 * ISO 8601 as a pattern, to find durations in other text. The fields are read with it too, so
 * that this entry loads none of the parser; a property test holds the two to the same language.
 */

/** Each field's number is a group. It matches as much as is valid, down to a lone P. */
export const FIELDS: string = /* @__PURE__ */ 'PYMWD(?:THMS)?'.replace(
  /[YMWDHS]/g,
  '(?:([-+]?\\d+(?:[.,]\\d+)?)$&)?',
);

function finder(): RegExp {
  return new RegExp(`(?<!\\w)[-+]?${FIELDS}(?<![PT])(?!\\w)`);
}

/**
 * Finds an upper-case ISO 8601 duration that stands as a word in other text. It has no flags; for
 * every match, use `new RegExp(ISO_DURATION, 'g')`.
 * @see {@link parseISOFields}, which reads a match.
 * @example
 * 'Please wait PT5M, then retry'.match(ISO_DURATION)?.[0] // => 'PT5M'
 */
export const ISO_DURATION: RegExp = /* @__PURE__ */ finder();

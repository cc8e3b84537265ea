/* The numbers that the layers share. They stand first in the build, where a bundler can fold them in. */

// The rows of `UNITS`.
export const YEAR = 0;
export const MONTH = 1;
export const WEEK = 2;
export const DAY = 3;
export const HOUR = 4;
export const MINUTE = 5;
export const SECOND = 6;
export const MILLISECOND = 7;
export const MICROSECOND = 8;
export const NANOSECOND = 9;
export const NO_UNIT = -1;

// The positions in a list, each of which may have its own joint before it. "a, b, c and d" has
// FIRST, SECOND_OF_MANY, MIDDLE and LAST_OF_MANY. In "a and b", the b is LAST_OF_TWO.
export const FIRST = 0;
export const SECOND_OF_MANY = 1;
export const MIDDLE = 2;
export const LAST_OF_MANY = 3;
export const LAST_OF_TWO = 4;

/**
 * An amount whose words have a number in every language. Two is not: Arabic has one word for "two
 * days".
 */
export const REGULAR_AMOUNT = 100;

// Character codes, for the scanners.
export const SPACE = 32;
export const OPEN_BRACKET = 40;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
export const COLON = 58;
export const CAPITAL_D = 68;
export const CAPITAL_H = 72;
export const CAPITAL_M = 77;
export const CAPITAL_P = 80;
export const UNDERSCORE = 95;
export const LOWER_A = 97;
export const LOWER_P = 112;
export const LOWER_T = 116;
/** What `codeAt` gives past the end. */
export const END = -1;
/** Passed as a decimal mark or a group mark where the number may have none. */
export const NO_MARK = -2;
/** Passed as the decimal mark where both "1.5" and "1,5" will do. */
export const EITHER_MARK = -3;

/** The default limit on a text, and the only limit on one number. */
export const MAX_LENGTH = 1000;
/** The most characters of a text that a message shows. */
export const MAX_QUOTED = 40;
/** A longer locale tag is not looked up. */
export const MAX_TAG_LENGTH = 100;
/** A cache with an entry for each locale holds this many. */
export const MAX_LOCALES = 256;
/** A cache of `Intl` formats, of which one locale may need several, holds this many. */
export const MAX_FORMATS = 1024;
/** Options nest no deeper than `labels.hour.one`. */
export const MAX_OPTION_DEPTH = 2;
/** Below this magnitude a double holds every whole number. */
export const EXACT_LIMIT = 9_007_199_254_740_992;

/*
 * plain  = ["-"] ( term { [", "] term } | number )
 * term   = number unit             an English unit, in any case but for a lone capital "M"
 * number = digits ["." digits] | "." digits
 *
 * Spaces may stand around a term and before its unit. The general parser reads all of this alike.
 * Text is not plain if an "m" in it may be months.
 */
import { DAY, MAX_LENGTH, MONTH, SECOND, WEEK, YEAR } from './constants.js';
import { TRIE } from './unit-names.js';

// These three tests, and the character codes below, repeat characters.ts and constants.ts. V8 inlines
// what a module keeps to itself, but not what it exports, so importing them costs a fifth of the time.
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : -1);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/**
 * Whether a total past 2^53 is still exact. A double holds every multiple of 64 below 2^59, and of
 * 512 below 2^62. So whole milliseconds are exact for 18 years, and whole seconds for 146.
 */
function isCoarse(total: number, before: number, step: number): boolean {
  const grain = total < 2 ** 59 ? 64 : 512;
  return total < 2 ** 62 && Number.isInteger(before / grain) && Number.isInteger(step / grain);
}

/** An "m" with a count from 1 to 12 that is first or follows years. */
interface DoubtfulM {
  /** The text before its term. */
  readonly before: string;
  /** The units after it. */
  readonly later: number[];
}

function addLaterUnit(doubts: readonly DoubtfulM[], unit: number): void {
  for (const { later } of doubts) later.push(unit);
}

/**
 * Judges a doubtful "m" as parse/letters.ts does. It may be months in:
 *
 *  2m 3d        Weeks or days follow, and months would put it all in order.
 *  1 year 6m    It follows a word for years, and no seconds or less come next.
 *  1y 6m 3d     The same after "y", but only with weeks or days later. "1y 6m" is plain.
 */
function mayBeMonths({ before, later }: DoubtfulM): boolean {
  const hasDays = later.includes(WEEK) || later.includes(DAY);
  // Units are rows of the table, so a higher number is a smaller unit.
  const wouldBeInOrder = later.every((unit, i) => unit > (later[i - 1] ?? MONTH));
  if (!before) return hasDays && wouldBeInOrder;
  const [next] = later;
  const nextIsSecondsOrLess = next !== undefined && next >= SECOND;
  const followsLoneY = /y\W*$/i.test(before);
  return !nextIsSecondsOrLess && (hasDays || !followsLoneY);
}

/** A term that doubles cannot add exactly: its number as written, and its unit's length. */
export type InexactTerm = [digits: string, size: number];

/**
 * Sums the nanoseconds of plain text as it goes, and gives `undefined` for any other. `sizes` has
 * each unit's length. `bareUnit` is the unit of a text such as "90". Doubles cannot add the "1ns"
 * of "365d 1ns", so that term is put in `inexact`. With no such list, the result is `null`.
 */
export function sumPlainText(
  text: string,
  sizes: readonly number[],
  bareUnit?: number,
  inexact?: InexactTerm[],
): number | null | undefined {
  const END = -1;
  const SPACE = 32;
  const COMMA = 44;
  const MINUS = 45;
  const DOT = 46;
  const ZERO = 48;
  const CAPITAL_M = 77;
  const LOWER_M = 109;
  if (text.length > MAX_LENGTH) return undefined;
  let sum = 0;
  let at = 0;
  let code = codeAt(text, at);
  while (isSpace(code)) code = codeAt(text, ++at);
  const isNegative = code === MINUS;
  if (isNegative) code = codeAt(text, ++at);
  const first = at;
  let isFirstOrAfterYears = true;
  let doubts: DoubtfulM[] | undefined;
  for (;;) {
    const start = at;
    let mantissa = 0;
    let divisor = 1;
    for (; isDigit(code); code = codeAt(text, ++at)) mantissa = mantissa * 10 + (code - ZERO);
    if (code === DOT && isDigit(codeAt(text, at + 1))) {
      for (; isDigit((code = codeAt(text, ++at))); divisor *= 10) {
        mantissa = mantissa * 10 + (code - ZERO);
      }
    }
    const end = at;
    while (isSpace(code)) code = codeAt(text, ++at);
    let prefix = TRIE;
    for (let next; code > 0 && (next = prefix[code]); code = codeAt(text, ++at)) prefix = next;
    let { unit } = prefix;
    if (prefix === TRIE && code === END && start === first) unit = mantissa ? bareUnit : SECOND;
    if (unit === undefined) return undefined;
    const size = sizes[unit];
    const letter = codeAt(text, at - 1);
    // "6M" may mean months, so the general parser decides. "6MIN" is safe.
    if (!size || end === start || code === DOT || letter === CAPITAL_M) return undefined;
    if (doubts) addLaterUnit(doubts, unit);
    // "5m" alone is common, and is never months.
    if (
      isFirstOrAfterYears &&
      letter === LOWER_M &&
      (code !== END || start !== first) &&
      mantissa >= divisor &&
      mantissa <= 12 * divisor
    ) {
      (doubts ??= []).push({ before: text.slice(first, start), later: [] });
    }
    isFirstOrAfterYears = unit === YEAR;
    const step = size / divisor;
    const total = sum + mantissa * step;
    // Exact if the last digit is worth whole nanoseconds, as in "1.5us" but not "1.5ns", and a
    // double holds the total.
    if (step && Number.isInteger(step) && (total < 2 ** 53 || isCoarse(total, sum, step))) {
      sum = total;
    } else if (inexact) {
      inexact.push([text.slice(start, end), size]);
    } else {
      return null;
    }
    const isJoined = code === COMMA && codeAt(text, at + 1) === SPACE;
    if (isJoined) code = codeAt(text, ++at);
    while (isSpace(code)) code = codeAt(text, ++at);
    if (code === END && !isJoined) {
      if (doubts?.some(mayBeMonths)) return undefined;
      return isNegative ? 0 - sum : sum;
    }
  }
}

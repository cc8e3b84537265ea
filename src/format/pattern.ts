/*
 * pattern = { field | "[" literal "]" | any character that is no ASCII letter }
 * field   = a run of one of "w" "d" "h" "m" "s" "S"
 */
import { MAX_LENGTH } from '../core/constants.js';
import { padded } from '../core/decimal.js';
import { fail, quote } from '../core/errors.js';
import { invalid } from '../core/faults.js';
import type { RoundingMode } from '../core/rounding.js';
import { findUnit, lengthOf, type Lengths } from '../core/units.js';
import type { LengthOptions } from '../types/input.js';
import { toFields } from './fields.js';
import { decimalPlace, type Layout, layoutOf } from './layout.js';

/** Options for {@link Duration.toPattern}. */
export interface PatternOptions extends LengthOptions {
  /** `'trunc'` by default, so `'m:ss'` writes 1.9 s as `0:01`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** A pattern, checked and taken apart. */
export interface Pattern {
  /** The fields in the order written, each with the literal text after it. */
  readonly fields: readonly PatternField[];
  /** The literal text before the first field. */
  readonly lead: string;
  readonly layout: Layout;
  /** How many `S` it has in all. */
  readonly places: number;
}

interface PatternField {
  /** The index of its unit in the layout, or -1 for decimals. */
  readonly index: number;
  readonly width: number;
  after: string;
}

/** The letters of the units from weeks down. */
const LETTERS = 'wdhms';

/** Text in brackets, a run of one letter, or any other character. */
const PIECES = /\[([^\]]*)\]|([A-Za-z])\2*|./gs;

/** A spreadsheet's `[h]:mm`, where the brackets hold a field. In `h[h]:mm` they hold a word. */
const ELAPSED = /^((?:[^[a-z]|\[[^\]]*\])*?)\[(([dhms])\3?)\](?=[:.][dhms])/i;

function refusePiece(piece: string, remedy: string): never {
  return fail('invalid-argument', `${quote(piece)} in the pattern ${remedy}`);
}

function withElapsedField(pattern: string): string {
  const [found, lead, field, letter] = ELAPSED.exec(pattern) ?? [];
  if (!found || !field) return pattern;
  const rest = pattern.slice(found.length);
  const isLabel = withoutLiterals(rest).includes(`${letter}`.toLowerCase());
  return isLabel ? pattern : lead + field.toLowerCase() + rest;
}

function withoutLiterals(pattern: string): string {
  return pattern.replace(/\[[^\]]*\]/g, '[]');
}

/**
 * Refuses what other pattern languages write, where it would come out as plausible digits: `h'h'`
 * would give 1'1'.
 */
function checkHabits(bare: string): void {
  const runs = bare.replace(/(.)\1+/g, '$1');
  for (const [words] of bare.matchAll(/'[^']*'|"[^"]*"|\\\w/g)) {
    if ([...LETTERS].some((letter) => words.includes(letter) && runs.split(letter).length > 2)) {
      refusePiece(words, 'would repeat a field; put words in [brackets], as in "h[h] mm[m]"');
    }
  }
  const [decimals] = /s[.,:]m?s+|s[.,]0+/.exec(bare) ?? [];
  if (decimals) refusePiece(decimals, 'would not show decimals; write S for each, as in "ss.SSS"');
  if (/m:S/.test(bare) && !bare.includes('s')) {
    refusePiece('S', 'is a decimal of a second; write s for seconds');
  }
}

export function compilePattern(
  { roundingMode }: PatternOptions,
  lengths: Lengths,
  written: unknown,
): Pattern {
  if (typeof written !== 'string') invalid('pattern', 'a string', written);
  if (written.length > MAX_LENGTH) {
    fail('too-long', `The pattern is over ${MAX_LENGTH} characters; shorten it`);
  }
  const pattern = withElapsedField(written);
  const bare = withoutLiterals(pattern);
  const letters = [...LETTERS].filter((letter) => bare.includes(letter));
  const start = { after: '' };
  const fields: PatternField[] = [];
  for (const [piece, literal, letter] of pattern.matchAll(PIECES)) {
    if (piece === '[' || (letter && !`${LETTERS}S`.includes(letter))) {
      refusePiece(piece, 'has no meaning; use w d h m s, S for decimals, and [brackets] for words');
    }
    if (letter) fields.push({ index: letters.indexOf(letter), width: piece.length, after: '' });
    else (fields.at(-1) ?? start).after += literal ?? piece;
  }
  if (!fields.length) invalid('pattern', 'text with at least one of w d h m s S', written);
  checkHabits(bare);
  const units = letters.map((letter) => lengthOf(findUnit(letter), lengths));
  const places = bare.split('S').length - 1;
  if (places) units.push(decimalPlace(Math.min(places, 9)));
  return { fields, lead: start.after, layout: layoutOf(units, { roundingMode }), places };
}

export function formatPattern(
  nanoseconds: bigint,
  { fields, lead, layout, places }: Pattern,
): string {
  const { negative, counts, last } = toFields(nanoseconds, layout);
  // Runs of S share out the decimals in turn, so `SSS SSS` is "123 456". With no `s`, the first
  // also takes the seconds.
  const decimals = places
    ? padded(counts[last] ?? 0, Math.min(places, 9)) + '0'.repeat(Math.max(0, places - 9))
    : '';
  let from = 0;
  let to = decimals.length - places;
  let text = negative ? `${lead}-` : lead;
  for (const { index, width, after } of fields) {
    if (index < 0) {
      to += width;
      text += decimals.slice(from, to) + after;
      from = to;
    } else {
      text += padded(counts[index] ?? 0, width) + after;
    }
  }
  return text;
}

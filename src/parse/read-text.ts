import { codeAt, END, isDigit, isLetter, lower, MINUS, PLUS } from '../core/characters.js';
import { toBigInt } from '../core/doubles.js';
import { type Issue, quote } from '../core/errors.js';
import { sumPlainText } from '../core/plain-text.js';
import { FIXED, WEEK } from '../core/units.js';
import {
  checkLength,
  type Cursor,
  cursorOver,
  expected,
  type Fault,
  report,
  skipSpaces,
  type Term,
} from './cursor.js';
import { LOWER_P, LOWER_T, readISO, withTimeMark } from './iso-fields.js';
import { sumPlainFields } from './plain-fields.js';
import { DEFAULTS, type Settings } from './settings.js';
import { tidy } from './tidy.js';
import { total } from './total.js';
import { checkCompact, readUnits } from './unit-text.js';

/** What a text holds. The total means nothing if there are issues. */
export interface Reading {
  readonly nanoseconds: bigint;
  readonly terms: Term[];
  readonly issues: Fault[];
}

/** Whether a P, perhaps with a sign before it and a T after it, is all of the first word. */
function startsISO({ text, at }: Cursor, first: number): boolean {
  const code = first === MINUS || first === PLUS ? codeAt(text, ++at) : first;
  if (lower(code) !== LOWER_P) return false;
  const next = codeAt(text, at + 1);
  return !isLetter(lower(next) === LOWER_T ? codeAt(text, at + 2) : next);
}

/** Says why a value is outside the caller's bounds, if it is. */
export function outOfBounds(nanoseconds: bigint, { min, max }: Settings): string | undefined {
  if (min && nanoseconds < min.nanoseconds) return `is too short; the minimum is ${min.text()}`;
  if (max && nanoseconds > max.nanoseconds) return `is too long; the maximum is ${max.text()}`;
  return undefined;
}

/** Collects the terms of a text in whichever syntax it has, and what is wrong with it. */
function scanTerms(text: string, settings: Settings): Cursor {
  const { syntax, ifEmpty } = settings;
  const cursor = cursorOver(text);
  const first = skipSpaces(cursor);
  if (first === END) {
    const remedy = 'is empty; write a duration such as "1h30m", or pass ifEmpty';
    if (ifEmpty === undefined) report(cursor, 'empty', remedy, 0);
    return cursor;
  }
  const read =
    syntax === 'iso' || (syntax === 'auto' && !isDigit(first) && startsISO(cursor, first))
      ? readISO(cursor)
      : (syntax !== 'compact' || checkCompact(cursor, settings)) && readUnits(cursor, settings);
  if (read && skipSpaces(cursor) !== END) expected(cursor, 'nothing after the duration');
  return cursor;
}

function scan(text: string, settings: Settings): Reading {
  const cursor = settings.vocabulary?.scan(text, settings, scanTerms) ?? scanTerms(text, settings);
  const { terms, issues } = cursor;
  const nanoseconds = terms.length ? total(cursor, settings.lengths) : (settings.ifEmpty ?? 0n);
  const excess = !issues.length && outOfBounds(nanoseconds, settings);
  if (excess) report(cursor, 'out-of-range', excess, 0, text.length);
  return { nanoseconds, terms, issues };
}

/** Anything but printable ASCII and the letters of Latin and Cyrillic, which `tidy` leaves as they are. */
const UNTIDY = /[^ -~À-ɏЀ-ӿ]/;

function scanTidied(original: string, settings: Settings): Reading {
  const { text, starts, ends } = tidy(original, settings.vocabulary?.fold);
  const reading = scan(text, settings);
  for (const span of [...reading.terms, ...reading.issues] as { start: number; end: number }[]) {
    span.start = starts[span.start] ?? 0;
    span.end = Math.max(span.start, ends[span.end] as number);
  }
  return reading;
}

/** The fast lane: the length of plain text that the settings accept, or else `undefined`. */
export function readPlainText(text: string, settings: Settings): bigint | undefined {
  const { vocabulary, ordered, syntax, lengths, maxLength } = settings;
  const isUsual =
    settings === DEFAULTS ||
    (!vocabulary &&
      !ordered &&
      syntax === 'auto' &&
      text.length <= maxLength &&
      lengths[WEEK] === FIXED[WEEK]);
  const sum = isUsual ? (sumPlainText(text, true) ?? sumPlainFields(text)) : undefined;
  if (sum === undefined) return undefined;
  const nanoseconds = toBigInt(sum);
  return outOfBounds(nanoseconds, settings) ? undefined : nanoseconds;
}

/** Reads text in any syntax. Never throws; pass the result to `issuesOf` for whole messages. */
export function readText(text: string, settings: Settings): Reading {
  if (text.length > settings.maxLength) {
    const cursor = cursorOver(text);
    checkLength(cursor, settings.maxLength, 'shorten it, or raise maxLength');
    return { nanoseconds: 0n, terms: [], issues: cursor.issues };
  }
  if (settings.vocabulary) {
    return UNTIDY.test(text) ? scanTidied(text, settings) : scan(text, settings);
  }
  // The scanner refuses every character that needs tidying, so plain text is passed over only once.
  const reading = scan(text, settings);
  return reading.issues.length && UNTIDY.test(text) ? scanTidied(text, settings) : reading;
}

export function issuesOf({ issues }: { readonly issues: readonly Fault[] }, text: string): Issue[] {
  return issues
    .map(({ code, message, start, end }) => {
      const said = typeof message === 'string' ? message : message();
      return {
        code,
        message: `${quote(text.slice(start, end))} ${withTimeMark(said, text)}`,
        start,
        end,
      };
    })
    .sort((a, b) => a.start - b.start);
}

import { END } from '../core/constants.js';
import { toBigInt } from '../core/doubles.js';
import { sumPlainText } from '../core/plain-text.js';
import { SIZES } from '../core/units.js';
import {
  type Cursor,
  cursorOver,
  expected,
  matchAt,
  report,
  skipSpaces,
  type Term,
  type TextFault,
  tooLong,
} from './cursor.js';
import { scanScientific } from './exponent.js';
import { readISO } from './iso.js';
import { sumPlainFields } from './plain-fields.js';
import type { Settings } from './settings.js';
import { tidy } from './tidy.js';
import { total } from './total.js';
import { checkCompact, readUnits } from './unit-text.js';

/** What a text holds. The total means nothing if there are faults. */
export interface Reading {
  readonly nanoseconds: bigint;
  readonly terms: Term[];
  readonly faults: TextFault[];
}

/** The start of ISO text: "P1D", "-PT5M" or a lone "P", but not "plus". */
const ISO_START = /[-+]?pt?(?!\p{L})/iuy;

/** Collects the terms of a text in whichever syntax it has, and what is wrong with it. */
function scanTerms(text: string, settings: Settings): Cursor {
  const { syntax, ifEmpty } = settings;
  const cursor = cursorOver(text);
  if (skipSpaces(cursor) === END) {
    if (ifEmpty === undefined) {
      report(
        cursor,
        {
          code: 'empty',
          problem: 'is empty',
          fix: 'write a duration',
          option: 'ifEmpty',
        },
        0,
      );
    }
    return cursor;
  }
  const read =
    syntax === 'iso' || (syntax === 'auto' && matchAt(cursor, ISO_START))
      ? readISO(cursor)
      : (syntax !== 'compact' || checkCompact(cursor, settings)) && readUnits(cursor, settings);
  if (read && skipSpaces(cursor) !== END) expected(cursor, 'nothing after the duration');
  return cursor;
}

/** An exponent is tried last, and only if no unit was found: Breton "1e30" is an hour and a half. */
function scan(text: string, settings: Settings): Cursor {
  const cursor = settings.vocabulary?.scan(text, settings, scanTerms) ?? scanTerms(text, settings);
  return cursor.terms.length ? cursor : (scanScientific(text, settings) ?? cursor);
}

function scanAndSum(text: string, settings: Settings): Reading {
  const cursor = scan(text, settings);
  const { terms, faults } = cursor;
  const nanoseconds = terms.length ? total(cursor, settings.lengths) : (settings.ifEmpty ?? 0n);
  const excess = !faults.length && settings.outOfBounds?.(nanoseconds);
  if (excess) report(cursor, excess, 0, text.length);
  return { nanoseconds, terms, faults };
}

/** Anything but printable ASCII and the letters of Latin and Cyrillic, which `tidy` leaves as they are. */
const UNTIDY = /[^ -~À-ɏЀ-ӿ]/;

function scanTidied(original: string, settings: Settings): Reading {
  const { text, starts, ends } = tidy(original, settings.vocabulary?.fold);
  const reading = scanAndSum(text, settings);
  for (const span of [...reading.terms, ...reading.faults] as { start: number; end: number }[]) {
    span.start = starts[span.start] ?? 0;
    span.end = Math.max(span.start, ends[span.end] as number);
  }
  return reading;
}

/** The fast lane: the length of plain text that the settings accept, or else `undefined`. */
export function readPlainText(text: string, settings: Settings): bigint | undefined {
  if (!settings.readsPlainText || text.length > settings.maxLength) return undefined;
  const sum = sumPlainText(text, SIZES, settings.defaultUnit) ?? sumPlainFields(text);
  if (sum === undefined) return undefined;
  const nanoseconds = toBigInt(sum);
  return settings.outOfBounds?.(nanoseconds) ? undefined : nanoseconds;
}

/** Reads text in any syntax. Never throws. */
export function readText(text: string, settings: Settings): Reading {
  if (text.length > settings.maxLength) {
    return { nanoseconds: 0n, terms: [], faults: [tooLong(settings.maxLength, text.length)] };
  }
  return UNTIDY.test(text) ? scanTidied(text, settings) : scanAndSum(text, settings);
}

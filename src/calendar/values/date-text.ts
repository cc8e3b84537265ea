/* Takes a date's text apart for Temporal to read, and writes an offset. */
import { fail, quote } from '../../core/errors.js';
import { internetDateToISO } from './internet-dates.js';

/** An ISO string in its parts. */
export interface Written {
  readonly local: string;
  readonly offset: string;
  readonly zone: string;
  /**
   * Whether the zone is a short word after a space, such as the CEST of "+0200 CEST", which may be
   * only a label.
   */
  readonly isAbbreviation?: boolean;
  /** Brackets other than the zone's, such as the calendar. */
  readonly annotations: string;
}

/** Well above the longest date that has an offset, a zone and a calendar. */
const MAX_DATE_LENGTH = 200;

/** A zone's abbreviation. PostgreSQL writes "BC" in the same spot, and that must not be ignored. */
const ABBREVIATION = /^(?!BCE?$)(?:[A-Z]{2,5}|ChST)$/;

/**
 * An offset with a label after it: "+0100 (CET)", or "+0545 +0545" where a zone has no
 * abbreviation.
 */
const LABELLED_OFFSET = /(:\d[\d.,]* ?(?:GMT|UTC)?([+-]\d\d):?(\d\d)) (?:\([^()]*\)|\2\3?)$/;

/** The word in `GMT+01:00`. */
const OFFSET_PREFIX = /(?<=:\d[\d.,]* )(?:GMT|UTC)(?=[+-]\d\d:?\d\d$)/;

/** A date from the year 1000, perhaps a time to the millisecond, and then perhaps `Z` or an offset. */
export const USUAL_ISO: RegExp =
  /^([1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:$|[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?))(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

export function isUniversal(zone: string): boolean {
  return /^(?:UTC|GMT)$/i.test(zone);
}

export function splitWritten(text: string): Written {
  if (text.length > MAX_DATE_LENGTH) {
    fail('too-long', `${quote(text)} is over ${MAX_DATE_LENGTH} characters; shorten it`);
  }
  const usual = USUAL_ISO.exec(text);
  if (usual) return { local: usual[1] ?? '', offset: usual[2] ?? '', zone: '', annotations: '' };
  const tidy = text.trim().replace(/\s+/g, ' ').replaceAll('−', '-');
  let rest = (internetDateToISO(tidy) ?? tidy)
    .replace(LABELLED_OFFSET, '$1')
    .replace(OFFSET_PREFIX, '');
  const take = (pattern: RegExp): string => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(0, match.index).trimEnd();
    return match?.[1] ?? '';
  };
  const annotations = take(/(\[[^[\]=]+=[^[\]]+\])$/);
  const bracketed = take(/\[!?([^[\]]+)\]$/);
  const zone = bracketed || take(/(?<=^[\dT+-].*[\dZ]) (?!z$|[ap]m$)([a-z][\w+/-]*)$/i);
  const isAbbreviation = !bracketed && (ABBREVIATION.test(zone) || isUniversal(zone));
  // The minus of an offset differs from a date's by following a time.
  const offset = take(/(?<=(?:[T ]\d[\d:.,]*|:[\d.,]+) ?)(Z|[+-]\d[\d:.]*)$/i);
  return { local: rest, offset, zone, isAbbreviation, annotations };
}

export function isTimeText(local: string): boolean {
  return /^(?:T|\d+:)/i.test(local);
}

/** Gives a year, or a year and month, its first day. */
export function wholeDate(local: string): string {
  const [, year, month = '-01'] = /^(\d{4}|[+-]\d{6})(-\d\d)?$/.exec(local) ?? [];
  return year ? `${year}${month}-01` : local;
}

/** Temporal reads second 60 as 59. */
export function hasLeapSecond({ local }: Written): boolean {
  return /(?:^|[T ])\d\d:\d\d:60|[T ]\d{4}60/i.test(local);
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/**
 * An offset in milliseconds, in one of the five forms of LDML's `x`: `+01`, `+0100`, `+01:00`, and
 * the last two with any seconds.
 */
export function writeOffset(offset: number, form: number): string {
  const step = form < 4 ? 60 : 1;
  const total = Math.round(Math.abs(offset) / 1000 / step) * step;
  const minutes = Math.floor(total / 60) % 60;
  const seconds = total % 60;
  const separator = form === 3 || form === 5 ? ':' : '';
  let text = (offset < 0 && total ? '-' : '+') + twoDigits(Math.floor(total / 3600));
  if (minutes || form > 1) text += separator + twoDigits(minutes);
  return seconds ? text + separator + twoDigits(seconds) : text;
}

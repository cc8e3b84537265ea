/* Takes a date's text apart, for Temporal to read. */
import { fail, quote } from '../../core/errors.js';

/** An ISO string in its three parts. */
export interface Written {
  readonly local: string;
  readonly offset: string;
  readonly zone: string;
  /** Brackets other than the zone's, such as the calendar. */
  readonly annotations: string;
}

/** Well above the longest date that has an offset, a zone and a calendar. */
const MAX_LENGTH = 200;

export function splitWritten(text: string): Written {
  if (text.length > MAX_LENGTH) {
    fail('too-long', `${quote(text)} is over ${MAX_LENGTH} characters; shorten it`);
  }
  let rest = text.trim().replace(/\s+/g, ' ').replaceAll('−', '-');
  const take = (pattern: RegExp): string => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(0, match.index).trimEnd();
    return match?.[1] ?? '';
  };
  const annotations = take(/(\[[^[\]=]+=[^[\]]+\])$/);
  const zone =
    take(/\[!?([^[\]]+)\]$/) || take(/(?<=^[\dT+-].*[\dZ]) (?!z$|[ap]m$)([a-z][\w+/-]*)$/i);
  // The minus of an offset differs from a date's by following a time.
  const offset = take(/(?<=(?:[T ]\d[\d:.,]*|:[\d.,]+) ?)(Z|[+-]\d[\d:.]*)$/i);
  return { local: rest, offset, zone, annotations };
}

export function isTimeText(local: string): boolean {
  return /^(?:T|\d+:)/i.test(local);
}

/** Gives a year, or a year and month, its first day. */
export function wholeDate(local: string): string {
  const [, year, month = '-01'] = /^(\d{4}|[+-]\d{6})(-\d\d)?$/.exec(local) ?? [];
  return year ? `${year}${month}-01` : local;
}

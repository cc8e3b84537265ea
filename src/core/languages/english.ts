import { DAY, MICROSECOND, MONTH, SECOND } from '../constants.js';
import { grouped } from '../decimal.js';
import type { Count } from '../split.js';
import { isDateUnit } from '../unit-order.js';
import { nameOf, symbolOf } from '../units.js';
import { emptyMemo, type Frame, type Language, type Phraser } from './language.js';

export const STYLES = ['compact', 'narrow', 'short', 'long'] as const;

/**
 * `'compact'` is `1d2h`, `'narrow'` is `1d 2h`, `'short'` is `1 day, 2 hr`, and `'long'` is
 * `1 day, 2 hours`.
 */
export type Style = (typeof STYLES)[number];

const SHORT: readonly string[] = ['yr', 'mth', 'wk', 'day', 'hr', 'min', 'sec', 'ms', 'μs', 'ns'];

const JOINTS: Readonly<Record<Style, string>> = {
  compact: '',
  narrow: ' ',
  short: ', ',
  long: ', ',
};

function wordFor(style: Style, unit: number, plural: boolean): string {
  if (style === 'long') return ` ${nameOf(unit)}${plural ? 's' : ''}`;
  if (style === 'short') return ` ${SHORT[unit]}${plural && isDateUnit(unit) ? 's' : ''}`;
  return style === 'narrow' && unit === MICROSECOND ? 'μs' : symbolOf(unit);
}

/** Gives what `Intl` gives for `'en'`, without the cost of making its objects. */
export function english(style: Style): Language {
  return {
    digits: [...'0123456789'],
    decimal: '.',
    memo: emptyMemo(),
    joint: (): string => JOINTS[style],
    integer: style === 'compact' ? String : grouped,
    signed: (number: string, sign: string): string => sign + number,
    frame: (unit: number, count: Count, fraction: string): Frame => [
      '',
      wordFor(style, unit, count !== 1 || !!fraction),
    ],
  };
}

function dotted(unit: number): string {
  return `${unit === MONTH ? 'mo' : SHORT[unit]}.`;
}

/** Gives what `Intl.RelativeTimeFormat` gives for `'en'`, also on hosts that lack it. */
export function englishPhraser(style: Style, isPast: boolean): Phraser {
  return (unit, amount) => {
    const word =
      style === 'short' && unit !== DAY ? ` ${dotted(unit)}` : wordFor(style, unit, amount !== 1);
    const term = grouped(amount) + word;
    return isPast ? `${term} ago` : `in ${term}`;
  };
}

/** The words of `numeric: 'auto'`, where there are any: "yesterday" for -1 day, and "this hour" for 0 hours. */
export function englishNearWord(style: Style, unit: number, offset: number): string | undefined {
  if (unit === DAY) return ['yesterday', 'today', 'tomorrow'][offset + 1];
  if (!isDateUnit(unit) && offset) return undefined;
  const which = ['last', 'this', 'next'][offset + 1];
  const name = style === 'long' || !isDateUnit(unit) ? nameOf(unit) : dotted(unit);
  return unit === SECOND ? 'now' : which && `${which} ${name}`;
}

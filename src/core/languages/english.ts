import { DAY, HOUR, MICROSECOND, MONTH, SECOND } from '../constants.js';
import { grouped } from '../decimal.js';
import type { Count } from '../split.js';
import { nameOf, symbolOf } from '../units.js';
import { emptyMemo, type Frame, type Language, type Phraser } from './language.js';

export const STYLES = ['compact', 'narrow', 'short', 'long'] as const;

/** `'compact'` is `1d2h`, `'narrow'` is `1d 2h`, `'short'` is `1 day, 2 hr`, and `'long'` is in full. */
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
  if (style === 'short') return ` ${SHORT[unit]}${plural && unit < HOUR ? 's' : ''}`;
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

const NEAR_DAYS: readonly string[] = ['yesterday', 'today', 'tomorrow'];

/** Gives what `Intl.RelativeTimeFormat` gives for `'en'`, also on hosts that lack it. */
export function englishPhraser(style: Style, inWords: boolean, isPast: boolean): Phraser {
  return (unit, amount) => {
    const dotted = `${unit === MONTH ? 'mo' : SHORT[unit]}.`;
    if (inWords && amount <= (unit > DAY ? 0 : 1)) {
      const step = 1 + (isPast ? -amount : amount);
      if (unit === DAY) return `${NEAR_DAYS[step]}`;
      const name = style === 'long' || unit > DAY ? nameOf(unit) : dotted;
      return unit === SECOND ? 'now' : `${['last', 'this', 'next'][step]} ${name}`;
    }
    const word =
      style === 'short' && unit !== DAY ? ` ${dotted}` : wordFor(style, unit, amount !== 1);
    const term = grouped(amount) + word;
    return isPast ? `${term} ago` : `in ${term}`;
  };
}

import type { Count } from '../core/split.js';
import { HOUR, MICROSECOND, nameOf, symbolOf } from '../core/units.js';
import { emptyMemo, type Frame, type Language } from './language.js';

export const STYLES = ['compact', 'narrow', 'short', 'long'] as const;

/** `'compact'` is `1d2h`, `'narrow'` is `1d 2h`, `'short'` is `1 day, 2 hr`, and `'long'` is in full. */
export type Style = (typeof STYLES)[number];

const SHORT: readonly string[] = ['yr', 'mth', 'wk', 'day', 'hr', 'min', 'sec', 'ms', 'μs', 'ns'];

function grouped(count: Count): string {
  const digits = `${count}`;
  return count < 1000 ? digits : `${grouped(BigInt(count) / 1000n)},${digits.slice(-3)}`;
}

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
    joint: (): string => (style === 'compact' ? '' : style === 'narrow' ? ' ' : ', '),
    integer: style === 'compact' ? String : grouped,
    signed: (number: string, sign: string): string => sign + number,
    frame: (unit: number, count: Count, fraction: string): Frame => [
      '',
      wordFor(style, unit, count !== 1 || !!fraction),
    ],
  };
}

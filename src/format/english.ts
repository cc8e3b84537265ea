import type { Count } from '../core/split.js';
import { HOUR, MICROSECOND, MONTH, UNITS } from '../core/units.js';
import type { Frame, Language } from './language.js';

export const STYLES = ['compact', 'narrow', 'short', 'long'] as const;

/** `'compact'` is `1d2h`, `'narrow'` is `1d 2h`, `'short'` is `1 day, 2 hr`, and `'long'` is in full. */
export type Style = (typeof STYLES)[number];

const SHORT = 'yr mth wk day hr min sec ms μs ns';

function grouped(count: Count): string {
  const digits = `${count}`;
  return count < 1000 ? digits : `${grouped(BigInt(count) / 1000n)},${digits.slice(-3)}`;
}

function frames(style: Style, plural: boolean): Frame[] {
  return UNITS.map(([name, symbol], unit: number): Frame => {
    const s = plural && (style === 'long' || unit < HOUR) ? 's' : '';
    const words: Record<Style, string> = {
      compact: symbol,
      narrow: unit === MONTH ? 'm' : unit === MICROSECOND ? 'μs' : symbol,
      short: ` ${SHORT.split(' ')[unit]}${s}`,
      long: ` ${name}${s}`,
    };
    return ['', words[style]];
  });
}

/** Gives what `Intl` gives for `'en'`, without the cost of making its objects. */
export function english(style: Style): Language {
  const one = frames(style, false);
  const other = frames(style, true);
  return {
    digits: [...'0123456789'],
    decimal: '.',
    separator: style === 'compact' ? '' : style === 'narrow' ? ' ' : ', ',
    integer: style === 'compact' ? String : grouped,
    signed: (number: string, sign: string): string => sign + number,
    frame: (unit: number, count: Count, fraction: string): Frame =>
      (count === 1 && !fraction ? one : other)[unit] as Frame,
  };
}

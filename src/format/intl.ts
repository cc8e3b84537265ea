import { boundedCache, type Cache } from '../core/cache.js';
import type { Count } from '../core/split.js';
import { nameOf } from '../core/units.js';
import { english, type Style } from './english.js';
import { type Frame, type Language, PLAIN_AMOUNT } from './language.js';

/** Words for whole amounts below this are remembered. */
const SMALL = 1000;

const languages: Cache<string, Language> = /* @__PURE__ */ boundedCache(256);
const pluralRules: Cache<string, Intl.PluralRules> = /* @__PURE__ */ boundedCache(256);

function decimalsOf(fraction: string): { minimumFractionDigits: number } {
  return { minimumFractionDigits: fraction.length };
}

function fromIntl(locale: string, style: 'narrow' | 'short' | 'long'): Language {
  const plain = new Intl.NumberFormat(locale);
  const numberFormats: Cache<string, Intl.NumberFormat> = boundedCache(40);
  const frames: Cache<string, Frame> = boundedCache(100);
  const lists: Cache<string, string[]> = boundedCache(200);
  const smallFrames: Frame[][] = [];
  const smallIntegers: string[] = [];
  // Without list data, `ListFormat` would answer in the host's language.
  const [listLocale] = Intl.ListFormat.supportedLocalesOf(locale);
  const list = listLocale && new Intl.ListFormat(listLocale, { type: 'unit', style });

  function format(count: Count, fraction: string, options?: Intl.NumberFormatOptions): string {
    const make = (): Intl.NumberFormat =>
      new Intl.NumberFormat(locale, { ...options, ...decimalsOf(fraction) });
    return numberFormats(`${options?.unit}${fraction.length}`, make).format(
      fraction ? (`${count}.${fraction}` as `${number}`) : count,
    );
  }

  function frame(unit: number, count: Count, fraction: string): Frame {
    const term = format(count, fraction, { style: 'unit', unit: nameOf(unit), unitDisplay: style });
    const marked = term.replace(format(count, fraction), '#');
    // A phrase with no number is only good for the whole amount that it names.
    if (marked === term && fraction) return frame(unit, PLAIN_AMOUNT, '');
    return frames(marked, (): Frame => marked.split('#') as [string, string]);
  }

  function joints(length: number, initial: string): string[] {
    return lists(length + initial, (): string[] => {
      const items = Array<string>(length).fill('#');
      items[length - 1] = `${initial}#`;
      return (list ? list.format(items) : items.join(', ')).replace(`${initial}#`, '#').split('#');
    });
  }

  return {
    digits: Array.from({ length: 10 }, (_, digit: number): string => plain.format(digit)),
    decimal: (plain.formatToParts(0.5)[1] as Intl.NumberFormatPart).value,
    separator: joints(4, '0')[2] as string,
    integer: (count: Count): string =>
      count < SMALL
        ? (smallIntegers[count as number] ??= plain.format(count))
        : plain.format(count),
    signed: (number: string, sign: string): string =>
      numberFormats(
        '',
        (): Intl.NumberFormat => new Intl.NumberFormat(locale, { signDisplay: 'always' }),
      )
        .format(sign === '-' ? -1 : 1)
        .replace(plain.format(1), (): string => number),
    frame: (unit: number, count: Count, fraction: string): Frame =>
      count < SMALL && !fraction
        ? ((smallFrames[unit] ??= [])[count as number] ??= frame(unit, count, ''))
        : frame(unit, count, fraction),
    joints,
  };
}

/** `locale` is one that `pickLocale` gave. */
export function languageOf(locale: string, style: Style): Language {
  return style === 'compact' || locale === 'en'
    ? languages(style, english as (style: string) => Language)
    : languages(`${style} ${locale}`, (): Language => fromIntl(locale, style));
}

export function pluralOf(locale: string, count: Count, fraction: string): Intl.LDMLPluralRule {
  if (locale === 'en') return count === 1 && !fraction ? 'one' : 'other';
  const make = (): Intl.PluralRules => new Intl.PluralRules([locale, 'en'], decimalsOf(fraction));
  // Rules look only at the last six digits and at whether there are more; a double would lose them.
  const whole = count < 1e7 ? count : (BigInt(count) % 1_000_000n) + 10_000_000n;
  return pluralRules(`${fraction.length} ${locale}`, make).select(Number(`${whole}.${fraction}`));
}

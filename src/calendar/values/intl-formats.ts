import { boundedCache, type Cache } from '../../core/cache.js';
import { MAX_FORMATS } from '../../core/constants.js';

const dateFormats: Cache<string, Intl.DateTimeFormat> = /* @__PURE__ */ boundedCache(MAX_FORMATS);

/** `locale` is one that `pickLocale` gave. English stands in for it, never the host's language. */
export function dateFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return dateFormats(
    locale + JSON.stringify(options),
    (): Intl.DateTimeFormat => new Intl.DateTimeFormat([locale, 'en'], options),
  );
}

/** One part of a formatted date, or `''` if the format has none. */
export function partOf(format: Intl.DateTimeFormat, time: number, type: string): string {
  return format.formatToParts(time).find((part) => part.type === type)?.value ?? '';
}

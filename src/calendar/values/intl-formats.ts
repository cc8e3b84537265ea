import { boundedCache, type Cache } from '../../core/cache.js';
import { MAX_FORMATS } from '../../core/constants.js';
import { intlPart, refuseHost } from '../../core/languages/host-intl.js';

const dateFormats: Cache<string, Intl.DateTimeFormat> = /* @__PURE__ */ boundedCache(MAX_FORMATS);

/** `locale` is one that `pickLocale` gave. English stands in for it, never the host's language. */
export function dateFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return dateFormats(
    locale + JSON.stringify(options),
    (): Intl.DateTimeFormat => new (intlPart('DateTimeFormat'))([locale, 'en'], options),
  );
}

/** Refuses a host that cannot split a date. The names in a date and the offsets of a zone both need that. */
export function checkDateParts(): void {
  if (!intlPart('DateTimeFormat').prototype.formatToParts) {
    refuseHost('DateTimeFormat.prototype.formatToParts');
  }
}

/**
 * Refuses a zone whose offsets the host cannot give. The polyfill looks for an offset only when it is
 * read, which may be outside any `guard`. `UTC` and `+02:00` need nothing.
 */
export function checkHostHasOffsets(zone: string): void {
  if (!/^UTC$|^[+-]/.test(zone)) checkDateParts();
}

/** One part of a formatted date, or `''` if the format has none. */
export function partOf(format: Intl.DateTimeFormat, time: number, type: string): string {
  checkDateParts();
  return format.formatToParts(time).find((part) => part.type === type)?.value ?? '';
}

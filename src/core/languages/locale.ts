import { boundedCache, type Cache } from '../cache.js';
import { MAX_FORMATS, MAX_TAG_LENGTH } from '../constants.js';
import { invalid } from '../faults.js';

/** A language tag, or a list in which the first usable one wins. */
export type Locales = string | Intl.Locale | readonly (string | Intl.Locale)[];

const tags: Cache<string, string> = /* @__PURE__ */ boundedCache(MAX_FORMATS);

/**
 * The locale whose data serves a tag: `pt-BR` for `pt_BR`. It is `''` if the tag is malformed or
 * unknown.
 */
function resolveTag(tag: string): string {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-'));
    return supported ? new Intl.NumberFormat(supported).resolvedOptions().locale : '';
  } catch {
    return '';
  }
}

/** The English that needs nothing from `Intl`. */
export function isEnglish(locale: unknown): locale is string {
  return locale === 'en' || locale === 'en-US';
}

/** English of any country, such as `en-GB`. */
export function isAnyEnglish(locale: string): boolean {
  return /^en\b/.test(locale);
}

/** The first usable locale that passes a test. */
export function firstLocale(
  locales: Locales,
  passes?: (locale: string) => boolean,
): string | undefined {
  for (const locale of Array.isArray(locales) ? locales : [locales]) {
    if (isEnglish(locale)) return locale;
    if (typeof locale !== 'string' && {}.toString.call(locale) !== '[object Intl.Locale]') {
      invalid('locale', 'a tag such as "de", or a list of tags', locale);
    }
    const tag = `${locale}`;
    const resolved = tag.length <= MAX_TAG_LENGTH && tags(tag, resolveTag);
    if (resolved && (!passes || passes(resolved))) return resolved;
  }
  return undefined;
}

/** The first usable locale, or English. Never the host's. */
export function pickLocale(locales?: Locales): string {
  return locales === undefined ? 'en' : (firstLocale(locales) ?? 'en');
}

let host: string | undefined;

export function hostLocale(): string {
  if (!globalThis.Intl?.NumberFormat) return 'en';
  return (host ??= new Intl.NumberFormat().resolvedOptions().locale);
}

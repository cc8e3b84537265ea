/*
 * Node's `Intl`, changed to act as that of other hosts. The facts about Hermes come from its source,
 * its `doc/IntlAPIs.md` and facebook/hermes issue 2011. No phone was run.
 */
const REAL = Intl;

export function intlWithout(...missing) {
  const kept = Object.getOwnPropertyNames(REAL).filter((name) => !missing.includes(name));
  return Object.fromEntries(kept.map((name) => [name, REAL[name]]));
}

const SECONDS_IN = { hour: 3600, minute: 60 };
const DATE_UNITS = ['year', 'month', 'week', 'day'];

/** It has no `formatRange`, refuses units below a millisecond, and takes only what a double holds. */
function hermesNumberFormat(isIOS) {
  return class NumberFormat {
    static supportedLocalesOf = REAL.NumberFormat.supportedLocalesOf;
    format;
    resolvedOptions;

    constructor(locales?, given?) {
      const options = { ...given };
      const { unit } = options;
      if (/^(micro|nano)second$/.test(unit)) throw new RangeError(`Invalid unit: ${unit}`);
      const scale = (isIOS && SECONDS_IN[unit]) || 1;
      if (scale > 1) options.unit = 'second';
      if (isIOS) delete options.signDisplay;
      const real = new REAL.NumberFormat(
        isIOS && DATE_UNITS.includes(unit) ? 'en' : locales,
        options,
      );
      // A bigint throws a `TypeError` here, as it does in Hermes.
      this.format = (value) => real.format(value * scale);
      this.resolvedOptions = () => real.resolvedOptions();
    }
  };
}

function hermes(isIOS) {
  const { Collator, DateTimeFormat, getCanonicalLocales } = intlWithout();
  return { Collator, DateTimeFormat, getCanonicalLocales, NumberFormat: hermesNumberFormat(isIOS) };
}

export const ios = () => hermes(true);
export const iosWithPluralRules = () => ({ ...hermes(true), PluralRules: REAL.PluralRules });
export const android = () => hermes(false);

export function withoutDateParts() {
  class DateTimeFormat extends REAL.DateTimeFormat {}
  DateTimeFormat.prototype.formatToParts = undefined;
  return { ...intlWithout(), DateTimeFormat };
}

/** Runs with a fresh library, so that nothing cached hides what `Intl` lacks. With no `intl`, the global is gone. */
export function onHost(intl, use, folders = ['', 'locale/', 'calendar/', 'ms/']) {
  if (intl) globalThis.Intl = intl;
  else delete globalThis.Intl;
  try {
    jest.resetModules();
    const entries = folders.map((folder) => jest.requireActual(`../../src/${folder}index.js`));
    return use(Object.assign({}, ...entries));
  } finally {
    globalThis.Intl = REAL;
  }
}

export function textOrError(call) {
  try {
    return `${call()}`;
  } catch (error) {
    return `${error.name} ${error.code}: ${error.message}`;
  }
}

/* What the host's `Intl` can do. Each question is asked at first use, so that a polyfill may load after this module. */
import { fail } from '../errors.js';
import { nameOf } from '../units.js';

/** Refuses a call that cannot do without a part of `Intl`, such as `'PluralRules'`. */
export function refuseHost(part: string): never {
  return fail('invalid-argument', `Intl.${part} is missing on this host; load a polyfill`);
}

/** A part that some hosts lack, such as React Native's Hermes. */
export function intlPart<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  return globalThis.Intl?.[name] ?? refuseHost(name);
}

const isWritten: boolean[] = [];

function keepsAmount(unit: number): boolean {
  try {
    const format = new Intl.NumberFormat('en', {
      style: 'unit',
      unit: nameOf(unit),
      unitDisplay: 'long',
      // A polyfill with no English data answers in a language that it has.
      numberingSystem: 'latn',
    });
    return format.format(100).includes('100');
  } catch {
    return false;
  }
}

/** Hermes refuses microseconds, and on iOS it writes 100 hours as "360,000 seconds". Both are false. */
export function hostWritesUnit(unit: number): boolean {
  return (isWritten[unit] ??= keepsAmount(unit));
}

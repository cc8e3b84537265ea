import { invalid } from './faults.js';

/** True for `{…}` and `Object.create(null)` from any realm, and for no class instance. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (Object(value) !== value) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || Object.hasOwn(prototype, 'isPrototypeOf');
}

/** True for any object but a list or a function. */
export function isOptionsObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `texts.map(parse)` passes an index where the options belong. This gives `undefined` for it. */
export function unlessIndex<T>(options: T | number): T | undefined {
  return typeof options === 'number' ? undefined : options;
}

/** An option that is one of a few words, or left out. */
export function oneOf<T extends string | boolean>(
  name: string,
  value: unknown,
  allowed: readonly T[],
): T | undefined {
  return value === undefined || allowed.includes(value as T)
    ? (value as T | undefined)
    : invalid(name, `one of ${allowed.join(', ')}`, value);
}

/** An option that is a whole number, or left out. `Infinity` passes where it is the `max`. */
export function wholeNumber(
  name: string,
  value: number | undefined,
  min: number,
  max: number,
): number | undefined {
  return value === undefined ||
    (typeof value === 'number' && Math.floor(value) === value && value >= min && value <= max)
    ? value
    : invalid(name, `a whole number from ${min} to ${max}`, value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') invalid(name, 'a function', value);
}

/** An option of one primitive type, or left out. */
export function ofType<T>(name: string, value: T, type: 'string' | 'boolean'): T {
  return value === undefined || typeof value === type ? value : invalid(name, `a ${type}`, value);
}

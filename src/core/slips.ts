import { fail, quote } from './errors.js';

/** Whether two words are the same, or differ by one letter or by one swap of neighbours. */
export function isWithinOneEdit(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  return (
    restsMatch(1, 1) ||
    restsMatch(1, 0) ||
    restsMatch(0, 1) ||
    (restsMatch(2, 2) && a[at] === b[at + 1] && a[at + 1] === b[at])
  );
}

export function refuseKey(key: string, meant: string): never {
  return fail('invalid-argument', `${quote(key)} is not an option; write ${meant}`);
}

/** Refuses a key that is an option's name in another case or, for eight letters or more, mistyped. */
export function refuseSlips(options: object, names: readonly string[]): void {
  for (const key in options) {
    for (const name of names.includes(key) ? [] : names) {
      const typed = key.toLowerCase();
      const meant = name.toLowerCase();
      if (name.length < 8 ? typed === meant : isWithinOneEdit(typed, meant)) refuseKey(key, name);
    }
  }
}

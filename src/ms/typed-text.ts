/*
 * Rewrites what people type in a field as plain text, which core/plain-text.ts then reads:
 *
 *  1:30:00              1h30min00s
 *  1,045 days           1045 days
 *  1,5h                 1.5h
 *  1h30                 1h30min
 *  1 hr. and 30 min.    1 hr 30 min
 *  1H 30M               1H 30m
 *
 * No rule is wider than the class's. What the rules leave alone, the plain reader refuses.
 */
import { MINUTE, SECOND } from '../core/constants.js';

/** The values of the `clock` option. */
export const CLOCKS = ['h:m', 'm:s', 'd:h:m:s'] as const;

export type Clock = (typeof CLOCKS)[number];

/** Its groups are the first field with its sign, the second, any third, and any decimals. */
const CLOCK = /^(-?\d+):([0-5]?\d)(?::([0-5]?\d))?(?:[.,](\d+))?$/;

function fromClock(
  [text, first, second, third, decimals]: RegExpExecArray,
  clock: Clock | undefined,
): string {
  const fraction = decimals ? `.${decimals}` : '';
  if (third) return `${first}h${second}min${third}${fraction}s`;
  if (clock === 'h:m') return `${first}h${second}${fraction}min`;
  // With no option, "1:30" has two meanings. "1:30.5" is a lap time, and "0:00" is zero either way.
  const endsInSeconds = clock ?? decimals ?? !/[1-9]/.test(text);
  return endsInSeconds ? `${first}min${second}${fraction}s` : text;
}

/** The groups in "1,045 days". `formatMs` writes none after the first number, and a clock has none. */
const GROUPS = /^[\s\x85]*-?[1-9]\d{0,2}(,\d{3})+(?!,?\d|:)/;

export function withoutGroups(text: string): string {
  return text.includes(',') ? text.replace(GROUPS, (number) => number.replaceAll(',', '')) : text;
}

/** A comma is a decimal mark in "1,5" and "0,500". In "0m2,125s" it could be a group's, so it stays. */
function withDecimalPoints(text: string): string {
  return text.replace(/\d+(,\d+)?/g, (number) =>
    GROUPS.test(number) ? number : number.replace(',', '.'),
  );
}

/** Whole hours or minutes, then two digits that end the text. Its one group is set for hours. */
const LAST_DIGITS = /(?:^|[^\d.])\d+ ?(?:(h)[a-z]*|m|min[a-z]*)\.? ?(?:and |& ?)?[0-5]\d$/i;

/** "2h15" ends in minutes, and "4m05" in seconds. A `bareUnit` that says otherwise puts that in doubt. */
function withLastUnit(text: string, bareUnit: number | undefined): string {
  const found = LAST_DIGITS.exec(text);
  if (!found) return text;
  const [unit, symbol] = found[1] ? [MINUTE, 'min'] : [SECOND, 's'];
  return (bareUnit ?? unit) === unit ? text + symbol : text;
}

/** A unit's last letter, then "and" or "&" with any dot and comma before it, up to the next term. */
const JOINER = /([a-z])\.? ?,? ?(?:\band|&) ?(?=\.?\d)/gi;

/** The dot of "90 min.", but not that of "1h.5m", which may start a fraction. */
const DOT_AFTER_UNIT = /([a-z])\.(?=[ ,]|$)/gi;

/** Hours, and the number and the M of the next term. Anywhere else, a capital M may be months. */
const M_AFTER_HOURS = /([\d ]h[a-z]*,? ?[\d.]+ ?)m/gi;

/** A run of spaces of any kind, unless it is one plain space. */
const ODD_SPACES = /(?! [!-~])\p{White_Space}+/gu;

/** Plain text of the same length of time, if the rules cover all of it. `typed` has no groups. */
export function asPlainText(
  typed: string,
  bareUnit: number | undefined,
  clock: Clock | undefined,
): string {
  const text = typed.replace(ODD_SPACES, ' ').trim();
  const fields = CLOCK.exec(text);
  if (fields) return fromClock(fields, clock);
  return withLastUnit(text.includes(',') ? withDecimalPoints(text) : text, bareUnit)
    .replace(JOINER, '$1 ')
    .replace(DOT_AFTER_UNIT, '$1')
    .replace(M_AFTER_HOURS, '$1m');
}

/**
 * The fast lane for bad text. A rule can help only text that has a mark such as a colon, or that
 * goes on after its first unit. "5 parsecs" does neither.
 */
export function mayBeTyped(text: string): boolean {
  return /[^\w .-]|\d *[a-z]+[^a-z]/i.test(text);
}
